import type { Options } from '../../../core/src/interface/model.ts';
import { startPersisting, type Engine, type StateStorage } from '../../../core/src/interface/store.ts';
import { persistToUrl } from './persist-to-url.ts';
import { addListeners } from '../view/listeners.ts';
import { useLayoutEffect } from './use-layout-effect.ts';
import { useRerender } from './use-rerender.ts';

function webStorage(name: 'local' | 'session' | undefined): StateStorage {
  // Blocked storage throws as soon as it is named, so that happens inside the calls, which are guarded.
  const storage = () => (name === 'session' ? sessionStorage : localStorage);
  return { getItem: (key) => storage().getItem(key), setItem: (key, text) => storage().setItem(key, text) };
}

/** Restores after mounting, so that the first render matches the server's, and saves from then on. */
export function usePersistence({ store, saving }: Engine, { persist }: Options): void {
  const rerender = useRerender();
  const key = persist?.key;
  // An object may be new on each render, so only a change of name starts again.
  const storageName = typeof persist?.storage === 'string' ? persist.storage : undefined;

  useLayoutEffect(() => {
    if (key === undefined) return;
    const given = store.options.persist?.storage;
    const start = (storage: StateStorage) => startPersisting(store, saving, key, storage);
    const persistence =
      given === 'url'
        ? persistToUrl(key, start)
        : start(typeof given === 'object' ? given : webStorage(given));
    rerender();

    const stopListening = addListeners(window, { pagehide: () => persistence.flush(true) });
    return () => {
      stopListening();
      persistence.stop();
    };
  }, [store, saving, key, storageName, rerender]);
}
