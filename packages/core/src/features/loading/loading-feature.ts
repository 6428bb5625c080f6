import { sameRules, type TreeSort } from '../../model/order/sorter.ts';
import type { Store } from '../../store/store.ts';
import { NONE, pathTo, sameItems, type Id, type ParentId } from '../../tree/entry.ts';
import type { TreeIndex } from '../../tree/tree-index.ts';
import { createLoader } from './loader.ts';
import { mayStillMove } from './may-still-move.ts';
import { isRebuild, sortOutBranches } from './new-data.ts';
import { MAX_BRANCH_LOADS } from './options.ts';
import { createPathLoader } from './paths.ts';
import { createSearch } from './search.ts';

/** Keeps the loads in step with what is open, selected and searched for. */
export function createLoading(store: Store) {
  const loader = createLoader(store);
  const paths = createPathLoader(store);
  const search = createSearch(store);
  /** Data that came from an edit here, which outdates nothing. */
  const ownData = new WeakSet<readonly unknown[]>();
  let last: { index: TreeIndex; sort: TreeSort; isAllOpen: boolean } | undefined;
  /** How many more branches expand-all may load. */
  let allowance = 0;

  const maxBranchLoads = () => store.options.maxBranchLoads ?? MAX_BRANCH_LOADS;

  function forgetPaths(): void {
    paths.abort();
    // The update also leads to the sync that asks for the aborted paths again.
    store.update({ notFound: new Set() });
  }

  function followData(now: TreeIndex, before: TreeIndex): void {
    const { data } = now.input;
    if (sameItems(data, before.input.data) || ownData.has(data) || isRebuild(now, before)) return;
    const { gone, replaced } = sortOutBranches(now, before);
    forgetPaths();
    if (gone.length) {
      loader.abort(({ id }) => gone.includes(id));
      store.update({ branches: new Map([...store.state.branches].filter(([id]) => !gone.includes(id))) });
    }
    loader.outdate(replaced);
  }

  function loadShown(): void {
    loader.abort(({ id, purpose }) => {
      const place = purpose === 'action' ? null : store.model.index.findPlace(id);
      return place === undefined || (place !== null && !store.model.rows.spanOf(place));
    });

    const { index, rows } = store.model;
    const wanted = rows.spans().filter(({ node, shown }) => {
      const branch = index.branchOf(node);
      // Under a search, the results stand in for the children of their ancestors.
      const isNeeded = !shown || (node === null && !store.options.search);
      return isNeeded && (index.isUntouched(node) || (branch?.isStale && branch.status === 'idle'));
    });
    if (wanted.length) {
      void loader.load(
        wanted.map(({ node }) => index.idOf(node)),
        'show',
      );
    }
  }

  function expandFurther(): void {
    const { index, rows } = store.model;
    const { expansion } = rows.source;
    const wanted: ParentId[] = [];
    for (const { id, node } of allowance && expansion.isInverted ? rows.entries() : NONE) {
      if (expansion.has(id) && index.isUntouched(node) && wanted.push(id) === allowance) break;
    }
    allowance -= wanted.length;
    if (wanted.length) void loader.load(wanted, 'expandAll');

    const isExpanding = loader.isLoadingFor('expandAll');
    if (isExpanding !== store.state.isExpanding) store.update({ isExpanding });
  }

  function sync(): void {
    const { index, settings, expansion } = store.model;
    const sort = typeof store.model.sort === 'function' ? NONE : store.model.sort;
    const before = last;
    last = { index, sort, isAllOpen: expansion.isInverted };
    if (!settings.isLazy) return;

    if (before) followData(index, before.index);
    if (before && !sameRules(sort, before.sort)) {
      loader.outdate([...store.state.branches.keys()]);
    }
    if (expansion.isInverted && !before?.isAllOpen) allowance = maxBranchLoads();

    search.sync();
    loadShown();
    expandFurther();

    const { currentId } = store.model;
    if (settings.loadPaths) {
      paths.keepLoaded([
        ...store.model.unloadedIds(),
        ...paths.findable(currentId === null ? [] : [currentId]),
      ]);
    }
  }

  function reload(id: ParentId = null): void {
    const { index, settings, state } = store.model;
    if (!settings.isLazy) return;
    const isBelow = (other: ParentId) => {
      const entry = other === null ? undefined : index.find(other);
      return id === null || (entry !== undefined && pathTo(entry).some((above) => above.id === id));
    };
    // The roots are loaded only if the app gave none.
    const own = id === null ? (index.input.data.length ? [] : [null]) : index.find(id) ? [id] : [];
    forgetPaths();
    loader.outdate([...new Set([...own, ...[...state.branches.keys()].filter(isBelow)])]);
    void loader.load(own, 'action');
    if (id === null) search.retry();
  }

  /** Loads the next page, or tries a failed load again. */
  function loadMore(id: ParentId = null): void {
    const { index } = store.model;
    const place = index.findPlace(id);
    if (!place || (index.isComplete(place.node) && index.branchOf(place.node)?.status !== 'error')) return;
    void loader.load([id], store.model.rows.spanOf(place) ? 'show' : 'action');
  }

  return {
    loader,
    paths,
    search,
    ownData,
    maxBranchLoads,
    sync,
    reload,
    loadMore,
    mayStillMove,
    /** Brings in those of some nodes that are not loaded, if `loadPaths` can. */
    fetchNodes: (ids: readonly Id[]) => paths.keepLoaded(paths.findable(ids)),
    startExpandingAll() {
      allowance = maxBranchLoads();
    },
    /** Stops expand-all, and the loads that actions wait for. */
    cancel() {
      allowance = 0;
      loader.abort(({ purpose }) => purpose !== 'show');
    },
    stop() {
      loader.abort(() => true);
      paths.abort();
      search.abort();
    },
  };
}

export type Loading = ReturnType<typeof createLoading>;
