import {
  startPersisting,
  type Engine,
  type PersistOptions,
  type StateStorage,
} from '../../../core/src/interface/store.ts';
import { addListeners } from '../view/listeners.ts';
import { useLayoutEffect } from './use-layout-effect.ts';
import { useRerender } from './use-rerender.ts';

/** One query parameter for each key. Changes replace the history entry, so Back still leaves the page. */
const urlStorage: StateStorage = {
  getItem: (key) => new URL(location.href).searchParams.get(key),
  setItem(key, value) {
    const url = new URL(location.href);
    url.searchParams.set(key, value);
    history.replaceState(history.state, '', url);
  },
};

function storageOf(storage: PersistOptions['storage'] = 'local'): StateStorage {
  if (typeof storage === 'object') return storage;
  return storage === 'url' ? urlStorage : storage === 'session' ? sessionStorage : localStorage;
}

/** Restores after mounting, so that the first render matches the server's, and saves from then on. */
export function usePersistence({ store, saving }: Engine, persist: PersistOptions | undefined): void {
  const rerender = useRerender();
  const key = persist?.key;
  const name = typeof persist?.storage === 'string' ? persist.storage : undefined;

  useLayoutEffect(() => {
    if (key === undefined) return;
    const given = store.options.persist?.storage;
    const path = location.pathname;
    // Blocked storage throws as soon as it is named, so that happens inside the calls that are guarded.
    const persistence = startPersisting(store, saving, key, {
      getItem: (at) => storageOf(given).getItem(at),
      // The last write comes after a router has left, and must not put the state into the next page's address.
      setItem: (at, value) =>
        (given !== 'url' || location.pathname === path) && storageOf(given).setItem(at, value),
    });
    rerender();

    const stopListening = addListeners(window, { pagehide: persistence.flush });
    return () => {
      stopListening();
      persistence.stop();
    };
  }, [store, saving, key, name, rerender]);
}
