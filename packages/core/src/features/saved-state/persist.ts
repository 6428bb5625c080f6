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

/** The write under way to each storage, if it is async. A tree that starts meanwhile must read what that leaves. */
const slowWrites = /* @__PURE__ */ new WeakMap<StateStorage, Promise<void>>();

/** Each tree's state before anything was restored. React starts persisting again in StrictMode, and after hiding a tree. */
const starts = /* @__PURE__ */ new WeakMap<object, { key: string; state: SavedState }>();

const isSlow = (answer: unknown): answer is PromiseLike<unknown> =>
  typeof answer === 'object' && answer !== null;

/** Restores the state kept under a key, then keeps it up to date. State that cannot be read is never overwritten. */
export function startPersisting(store: Store, saving: Saving, key: string, storage: StateStorage) {
  const options = () => store.options.persist;
  if (starts.get(store)?.key !== key) starts.set(store, { key, state: saving.save(options()) });
  const atStart = starts.get(store)!.state;
  /** The text that this tree last read or wrote, or `undefined` while the storage must not be written. */
  let stored: string | undefined;
  let timer: ReturnType<typeof setTimeout> | undefined;
  let isWriting = false;
  let isStopped = false;
  let isAsync = false;
  let next: string | undefined;

  function fail(action: 'read' | 'write', cause: unknown): void {
    const reason = cause instanceof Error ? cause.message.replace(/^Espalier: /, '') : String(cause);
    store.report(
      new Error(`Espalier: could not ${action} the state under the key "${key}": ${reason}`, { cause }),
    );
  }

  /** Makes the tree follow the storage. A storage that answers at once is followed at once, before the next paint. */
  async function load(resetsIfEmpty: boolean): Promise<void> {
    const before = saving.save(options());
    stored = undefined;
    try {
      if (slowWrites.has(storage)) await slowWrites.get(storage);
      const answer = storage.getItem(key);
      isAsync = isSlow(answer);
      const text = isSlow(answer) ? await answer : answer;
      if (isStopped) return;
      if (text != null || resetsIfEmpty) restore(saving.read(text ?? atStart), before);
      stored = text ?? JSON.stringify(atStart);
      schedule();
    } catch (error) {
      fail('read', error);
    }
  }

  function restore(saved: SavedState, before: SavedState): void {
    // What the user did while a slow storage answered is newer than what it holds.
    const now = saving.save(options());
    const isChanged = (name: keyof SavedState) => JSON.stringify(now[name]) !== JSON.stringify(before[name]);
    const changed = Object.keys({ ...before, ...now }).filter((name) => isChanged(name as keyof SavedState));
    saving.apply({
      ...saved,
      omit: [...(saved.omit ?? []), ...(options()?.omit ?? []), ...(changed as StateSlice[])],
      value: options()?.value && !isChanged('value') ? saved.value : undefined,
    });
  }

  /** Another tab, which may run a newer release, can have written since. If that is unreadable, writing ends. */
  function refuseUnreadable(text: string | null | undefined): void {
    try {
      if (text != null && text !== stored) saving.read(text);
    } catch (error) {
      stored = undefined;
      throw error;
    }
  }

  /** One write at a time, so that a slow one cannot land after a newer one. */
  async function write(isPageClosing: boolean): Promise<void> {
    isWriting = true;
    while (next !== undefined && stored !== undefined && next !== stored) {
      const text = next;
      next = undefined;
      try {
        // A page that is closing would not live to hear a slow storage's answer.
        if (!(isPageClosing && isAsync)) {
          const answer = storage.getItem(key);
          refuseUnreadable(isSlow(answer) ? await answer : answer);
        }
        const pending = storage.setItem(key, (stored = text));
        if (pending) await pending;
      } catch (error) {
        fail('write', error);
      }
    }
    isWriting = false;
    slowWrites.delete(storage);
  }

  function flush(isPageClosing = false): void {
    if (timer === undefined) return;
    clearTimeout(timer);
    timer = undefined;
    next = JSON.stringify(saving.save(options()));
    if (isWriting) return;
    const writing = write(isPageClosing);
    if (isWriting && isAsync) slowWrites.set(storage, writing);
  }

  function schedule(): void {
    if (stored !== undefined) timer ??= setTimeout(() => flush(), WRITE_DELAY);
  }

  const unwatch = saving.watch(schedule);
  void load(false);

  return {
    flush,
    fail,
    isWritable: () => stored !== undefined,
    /** Follows the storage again. If that is empty, the tree goes back to how it started, or stays as it is. */
    reload: (resetsIfEmpty: boolean) => void load(resetsIfEmpty),
    stop() {
      flush();
      unwatch();
      isStopped = true;
    },
  };
}
