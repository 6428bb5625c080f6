import type { Store } from '../../store/store.ts';
import type { Id } from '../../tree/entry.ts';
import { locate } from '../../tree/locate.ts';
import { reportShown } from '../notices.ts';
import { checkPaths, pinPaths } from './pins.ts';

/** Calls `loadPaths`, with one request for all the ids that are wanted together. */
export function createPathLoader(store: Store) {
  const underWay = new Map<Id, Promise<boolean>>();
  let failed = new Set<Id>();
  let controller = new AbortController();

  async function request(ids: Id[], { signal }: AbortController): Promise<boolean> {
    try {
      // Going through a promise defers a loader that throws at once, so its ids are under way by then.
      const answer = await new Promise((resolve) => resolve(store.options.loadPaths?.([...ids], { signal })));
      if (signal.aborted) return true;
      const { branches } = pinPaths(store.model.index, checkPaths(answer, 'loadPaths'));
      const { index } = store.modelOf(store.model.settings, { ...store.state, branches }, undefined);
      const { missing } = locate(index, ids);
      const notFound = missing.length ? new Set([...store.state.notFound, ...missing]) : store.state.notFound;
      for (const id of ids) underWay.delete(id);
      store.update({ branches, notFound });
      return true;
    } catch (error) {
      if (signal.aborted) return true;
      for (const id of ids) {
        underWay.delete(id);
        failed.add(id);
      }
      store.update({ notice: { message: 'pathsFailed', error, retry } });
      reportShown(store, error);
      return false;
    }
  }

  function retry(): void {
    failed = new Set();
    store.update({ notice: undefined });
  }

  /** Those of some ids that `loadPaths` could still bring in. */
  function findable(ids: Iterable<Id>): Id[] {
    const { index, settings } = store.model;
    if (!settings.loadPaths || index.isPending || !index.mayGrow(null)) return [];
    return locate(index, ids).missing.filter((id) => !index.isAbsent(id));
  }

  /** Brings nodes into the tree, or learns that they do not exist. Resolves to whether that worked. */
  function load(ids: readonly Id[]): Promise<boolean> {
    const fresh = ids.filter((id) => !underWay.has(id));
    if (fresh.length) {
      if (store.state.notice?.message === 'pathsFailed') retry();
      const answer = request(fresh, controller);
      for (const id of fresh) underWay.set(id, answer);
    }
    return Promise.all(new Set(ids.map((id) => underWay.get(id)!))).then((all) => all.every(Boolean));
  }

  /** Like `load`, but a failed id waits for the user's retry. */
  function keepLoaded(ids: readonly Id[]): void {
    const wanted = ids.filter((id) => !failed.has(id) && !underWay.has(id));
    if (wanted.length) void load(wanted);
  }

  /** Resolves once the requests under way have ended in any way. `undefined` if there are none. */
  function pending(): Promise<boolean> | undefined {
    return underWay.size ? Promise.all(new Set(underWay.values())).then(() => true) : undefined;
  }

  function abort(): void {
    controller.abort();
    controller = new AbortController();
    underWay.clear();
    failed = new Set();
  }

  return { findable, load, keepLoaded, pending, abort };
}

export type PathLoader = ReturnType<typeof createPathLoader>;
