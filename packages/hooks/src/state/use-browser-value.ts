import { useSyncExternalStore } from 'react';

const subscribeToNothing = () => () => undefined;

/** Something that only the browser knows, and that never changes. Server HTML and the render that hydrates it get `onServer`. */
export function useBrowserValue<T>(read: () => T, onServer: T): T {
  return useSyncExternalStore(subscribeToNothing, read, () => onServer);
}
