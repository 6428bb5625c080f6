import type { Store } from '../../store/store.ts';
import type { SavedState, StateSlice } from './format.ts';
import type { SaveOptions, Saving } from './saved-state-feature.ts';

/** Changes within this many milliseconds are written together. */
const WRITE_DELAY = 100;

/** Somewhere to keep text, such as `localStorage` or a store on a server. Both methods may be async. */
export interface StateStorage {
  getItem(key: string): string | null | undefined | PromiseLike<string | null | undefined>;
  setItem(key: string, value: string): unknown;
}

/** Where and what to persist. */
export interface PersistOptions extends SaveOptions {
  key: string;
  /** The names work in `useTreeState`, and are safe on the server. Default there: `'local'`. */
  storage?: StateStorage | 'local' | 'session' | 'url' | undefined;
}

/** Restores the state kept under a key, then keeps it up to date. State that cannot be read is never overwritten. */
export function startPersisting(store: Store, saving: Saving, key: string, storage: StateStorage) {
  const options = () => store.options.persist;
  const atStart = saving.save(options());
  /** The text that the storage holds, or `undefined` while it must not be written. */
  let stored: string | undefined;
  let timer: ReturnType<typeof setTimeout> | undefined;
  let isWriting = false;
  let isStopped = false;
  let next: string | undefined;

  function fail(action: string, cause: unknown): void {
    const reason = cause instanceof Error ? cause.message.replace(/^Espalier: /, '') : String(cause);
    store.report(
      new Error(`Espalier: could not ${action} the state under the key "${key}": ${reason}`, { cause }),
    );
  }

  function restore(text: string | null | undefined): void {
    if (isStopped) return;
    if (text != null) {
      const saved = saving.read(text);
      // What the user did while a slow storage answered is newer than what it holds.
      const now = saving.save(options());
      const isChanged = (name: keyof SavedState) =>
        JSON.stringify(now[name]) !== JSON.stringify(atStart[name]);
      const changed = Object.keys({ ...atStart, ...now }).filter((name) =>
        isChanged(name as keyof SavedState),
      );
      saving.apply({
        ...saved,
        omit: [...(saved.omit ?? []), ...(options()?.omit ?? []), ...(changed as StateSlice[])],
        value: options()?.value && !isChanged('value') ? saved.value : undefined,
      });
    }
    stored = text ?? JSON.stringify(atStart);
    schedule();
  }

  /** One write at a time, so that a slow one cannot land after a newer one. */
  async function write(): Promise<void> {
    isWriting = true;
    while (next !== undefined && next !== stored) {
      stored = next;
      try {
        const pending = storage.setItem(key, next);
        if (pending) await pending;
      } catch (error) {
        fail('write', error);
      }
    }
    isWriting = false;
  }

  function flush(): void {
    if (timer === undefined) return;
    clearTimeout(timer);
    timer = undefined;
    next = JSON.stringify(saving.save(options()));
    if (!isWriting) void write();
  }

  function schedule(): void {
    if (stored !== undefined) timer ??= setTimeout(flush, WRITE_DELAY);
  }

  const unwatch = saving.watch(schedule);
  void (async () => {
    try {
      // A storage that answers at once is restored at once, before the first paint.
      const answer = storage.getItem(key);
      restore(typeof answer === 'object' && answer ? await answer : answer);
    } catch (error) {
      fail('read', error);
    }
  })();

  return {
    flush,
    stop() {
      flush();
      unwatch();
      isStopped = true;
    },
  };
}
