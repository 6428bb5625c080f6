import { textOf } from '../../model/filter/filter.ts';
import type { Lists } from '../../model/selection/value.ts';
import type { Store } from '../../store/store.ts';
import type { Branches } from '../../tree/branch.ts';
import type { Id } from '../../tree/entry.ts';
import { hitsBelow, locate } from '../../tree/locate.ts';
import { reportShown } from '../notices.ts';
import { checkPaths, pinPaths, unpin } from './pins.ts';

const SEARCH_DELAY = 200;

declare module '../../model/state.ts' {
  interface State {
    /** What the user has last picked in a matrix. Its nodes outlast the search that brought them in. */
    otherValues?: readonly Lists[];
    /** The search that `answer` belongs to, or the next one. The last answer stays in view while that is awaited. */
    search?: { text: string; status: 'searching' | 'done' | 'error'; isTruncated?: boolean } | undefined;
  }
}

/** Calls `search` whenever the filter text has come to rest. */
export function createSearch(store: Store) {
  let controller: AbortController | undefined;
  let timer: ReturnType<typeof setTimeout> | undefined;
  /** The nodes that only a search has brought in. */
  let pinned = new Set<Id>();

  function abort(): void {
    clearTimeout(timer);
    controller?.abort();
    controller = undefined;
  }

  /** The branches without earlier results, apart from those that the user has picked since. */
  function withoutResults(): Branches {
    const { index, selection, currentId } = store.model;
    if (!pinned.size) return index.input.branches;
    const values = [selection.lists, ...(store.state.otherValues ?? [])];
    const listed = values.flatMap(({ include, exclude }) => [...include, ...exclude]);
    const picked = locate(index, currentId === null ? listed : [...listed, currentId]);
    const unwanted = pinned;
    pinned = new Set();
    for (const { id } of hitsBelow(picked.top)) if (unwanted.delete(id!)) pinned.add(id!);
    return unpin(index, unwanted);
  }

  async function request(text: string, { signal }: AbortController): Promise<void> {
    try {
      const answer = await store.options.search?.(text, { signal });
      if (signal.aborted) return;
      const { paths: given, truncated } =
        answer && 'paths' in answer ? answer : { paths: answer, truncated: false };
      const paths = checkPaths(given, 'search').filter((path) => path.length);
      const { index } = store.modelOf(
        store.model.settings,
        { ...store.state, branches: withoutResults() },
        undefined,
      );
      const added = pinPaths(index, paths);
      for (const id of added.pinned) pinned.add(id);

      const ids = new Set(paths.map((path) => index.getId(path.at(-1))));
      store.update({
        branches: added.branches,
        answer: ids,
        search: { text, status: 'done', isTruncated: Boolean(truncated) },
      });
    } catch (error) {
      if (signal.aborted) return;
      store.update({ search: { text, status: 'error' }, answer: undefined });
      reportShown(store, error);
    }
  }

  function start(text: string, delay: number): void {
    abort();
    const own = (controller = new AbortController());
    timer = setTimeout(() => void request(text, own), delay);
    store.update({ search: { text, status: 'searching' } });
  }

  function sync(): void {
    const { settings, givenFilter, state } = store.model;
    const text = settings.search ? textOf(givenFilter) : '';
    if (text) {
      if (text !== state.search?.text || !controller) start(text, settings.searchDelay ?? SEARCH_DELAY);
    } else if (state.search) {
      abort();
      store.update({ search: undefined, answer: undefined, branches: withoutResults() });
    }
  }

  function retry(): void {
    if (store.state.search) start(store.state.search.text, 0);
  }

  return { sync, retry, abort };
}
