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
  /** The name under which the state is stored. Give each tree its own. */
  key: string;
  /**
   * Where the state is stored. The names work in `useTreeState`, and are safe on the server.
   * @default 'local'
   */
  storage?: StateStorage | 'local' | 'session' | 'url' | undefined;
}

/** Keeps one tree and one key of a storage in step. */
export interface Persistence {
  /** Writes a change that waits. */
  flush(isPageClosing?: boolean): void;
  /** Reports that the storage has failed. */
  fail(action: 'read' | 'write', cause: unknown): void;
  /** Whether the storage has been read, and holds nothing that this release cannot read. */
  isWritable(): boolean;
  /** Follows the storage again. If that is empty, the tree goes back to how it started, or stays as it is. */
  reload(resetsIfEmpty: boolean): void;
  stop(): void;
}

/** The write under way to each storage, if it is async. A tree that starts meanwhile must read what that leaves. */
const asyncWrites = /* @__PURE__ */ new WeakMap<StateStorage, Promise<void>>();

/** Each tree's state before anything was restored. React starts persisting again in StrictMode, and after hiding a tree. */
const initialStates = /* @__PURE__ */ new WeakMap<Store, { key: string; state: SavedState }>();

function isPromise(answer: unknown): answer is PromiseLike<unknown> {
  return typeof answer === 'object' && answer !== null;
}

/** The fields that differ between two saved states. */
function changedFields(before: SavedState, after: SavedState): (keyof SavedState)[] {
  const names = Object.keys({ ...before, ...after }) as (keyof SavedState)[];
  return names.filter((name) => JSON.stringify(before[name]) !== JSON.stringify(after[name]));
}

/** Restores the state kept under a key, then keeps it up to date. State that cannot be read is never overwritten. */
export function startPersisting(
  store: Store,
  saving: Saving,
  key: string,
  storage: StateStorage,
): Persistence {
  const save = () => saving.save(store.options.persist);
  if (initialStates.get(store)?.key !== key) initialStates.set(store, { key, state: save() });
  const initialState = initialStates.get(store)!.state;
  /** The text that this tree last read or wrote, or `undefined` while the storage must not be written. */
  let storedText: string | undefined;
  /** The text to write once the write under way has ended. */
  let queuedText: string | undefined;
  let timer: ReturnType<typeof setTimeout> | undefined;
  let isWriting = false;
  let isStopped = false;
  let isAsync = false;

  function fail(action: 'read' | 'write', cause: unknown): void {
    const reason = cause instanceof Error ? cause.message.replace(/^Espalier: /, '') : String(cause);
    store.report(
      new Error(`Espalier: could not ${action} the state under the key "${key}": ${reason}`, { cause }),
    );
  }

  /** Makes the tree follow the storage. A storage that answers at once is followed at once, before the next paint. */
  async function load(resetsIfEmpty: boolean): Promise<void> {
    const before = save();
    storedText = undefined;
    try {
      if (asyncWrites.has(storage)) await asyncWrites.get(storage);
      const answer = storage.getItem(key);
      isAsync = isPromise(answer);
      const text = isPromise(answer) ? await answer : answer;
      if (isStopped) return;
      if (text != null || resetsIfEmpty) restore(saving.read(text ?? initialState), before);
      storedText = text ?? JSON.stringify(initialState);
      schedule();
    } catch (error) {
      fail('read', error);
    }
  }

  function restore(saved: SavedState, before: SavedState): void {
    const { omit = [], value: savesValue } = store.options.persist ?? {};
    // What the user did while an async storage answered is newer than what it holds.
    const isByUser = (name: string) => name !== 'expanded' || !saving.isAtDefaultLevel();
    const changed = changedFields(before, save()).filter(isByUser);
    saving.apply({
      ...saved,
      omit: [...(saved.omit ?? []), ...omit, ...(changed as StateSlice[])],
      value: savesValue && !changed.includes('value') ? saved.value : undefined,
    });
  }

  /** Another tab, which may run a newer release, can have written since. If that is unreadable, writing ends. */
  function refuseUnreadable(text: string | null | undefined): void {
    try {
      if (text != null && text !== storedText) saving.read(text);
    } catch (error) {
      storedText = undefined;
      throw error;
    }
  }

  /** One write at a time, so that a slow one cannot land after a newer one. */
  async function write(isPageClosing: boolean): Promise<void> {
    isWriting = true;
    while (queuedText !== undefined && storedText !== undefined && queuedText !== storedText) {
      const text = queuedText;
      queuedText = undefined;
      try {
        // A page that is closing would not live to hear an async storage's answer.
        if (!(isPageClosing && isAsync)) {
          const answer = storage.getItem(key);
          refuseUnreadable(isPromise(answer) ? await answer : answer);
        }
        storedText = text;
        const written = storage.setItem(key, text);
        if (written) await written;
      } catch (error) {
        fail('write', error);
      }
    }
    isWriting = false;
    asyncWrites.delete(storage);
  }

  function flush(isPageClosing = false): void {
    if (timer === undefined) return;
    clearTimeout(timer);
    timer = undefined;
    // The data's arrival schedules another write.
    if (saving.awaitsData()) return;
    queuedText = JSON.stringify(save());
    if (isWriting) return;
    const writing = write(isPageClosing);
    if (isWriting && isAsync) asyncWrites.set(storage, writing);
  }

  function schedule(): void {
    if (storedText !== undefined) timer ??= setTimeout(() => flush(), WRITE_DELAY);
  }

  const unwatch = saving.watch(schedule);
  void load(false);

  return {
    flush,
    fail,
    isWritable: () => storedText !== undefined,
    reload(resetsIfEmpty) {
      void load(resetsIfEmpty);
    },
    stop() {
      flush();
      unwatch();
      isStopped = true;
    },
  };
}
