import { useReducer } from 'react';

/**
 * Gives a function that renders the component again. A layout effect needs it after changing a store on
 * mount: `useSyncExternalStore` subscribes only after the first paint, which would show the old state.
 */
export function useRerender(): () => void {
  const [, rerender] = useReducer((renders: number) => renders + 1, 0);
  return rerender;
}
