import { useCallback, useImperativeHandle, useRef, type ForwardedRef, type RefCallback } from 'react';

/** Hands a component's root element both to its hook and to the app's `ref`. `setRoot` goes on that element. */
export function useRootRef<TElement extends HTMLElement>(
  hookRef: RefCallback<TElement>,
  appRef: ForwardedRef<TElement>,
) {
  const root = useRef<TElement | null>(null);
  const setRoot = useCallback(
    (element: TElement | null) => {
      root.current = element;
      hookRef(element);
    },
    [hookRef],
  );
  useImperativeHandle(appRef, () => root.current!, []);
  return { root, setRoot };
}
