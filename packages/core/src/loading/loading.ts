import { sameRules, type TreeSort } from '../sorting/sorter.ts';
import type { Core } from '../store/core.ts';
import { NONE, pathTo, sameItems, type ParentId } from '../tree/entry.ts';
import type { TreeIndex } from '../tree/tree-index.ts';
import { createLoader } from './loader.ts';
import { isRebuild, sortOutBranches } from './new-data.ts';
import { MAX_BRANCH_LOADS } from './options.ts';
import { createPathLoader } from './paths.ts';
import { createSearch } from './search.ts';

/** Keeps the loads in step with what is open, selected and searched for. */
export function createLoading(core: Core) {
  const loader = createLoader(core);
  const paths = createPathLoader(core);
  const search = createSearch(core);
  /** Data that came from an edit here, which outdates nothing. */
  const ownData = new WeakSet<readonly unknown[]>();
  let last: { index: TreeIndex; sort: TreeSort; isAllOpen: boolean } | undefined;
  /** How many more branches expand-all may load. */
  let allowance = 0;

  const maxBranchLoads = () => core.options.maxBranchLoads ?? MAX_BRANCH_LOADS;

  function forgetPaths(): void {
    paths.abort();
    // The update also leads to the sync that asks for the aborted paths again.
    core.update({ absent: new Set() });
  }

  function followData(now: TreeIndex, before: TreeIndex): void {
    const { data } = now.input;
    if (sameItems(data, before.input.data) || ownData.has(data) || isRebuild(now, before)) return;
    const { gone, replaced } = sortOutBranches(now, before);
    forgetPaths();
    if (gone.length) {
      loader.abort(({ id }) => gone.includes(id));
      core.update({ branches: new Map([...core.state.branches].filter(([id]) => !gone.includes(id))) });
    }
    loader.outdate(replaced);
  }

  function loadShown(): void {
    loader.abort(({ id, purpose }) => {
      const place = purpose === 'action' ? null : core.model.index.findPlace(id);
      return place === undefined || (place !== null && !core.model.rows.spanOf(place));
    });

    const { index, rows } = core.model;
    const wanted = rows.spans().filter(({ node, shown }) => {
      const branch = index.branchOf(node);
      // Under a search, the results stand in for the children of their ancestors.
      const isNeeded = !shown || (node === null && !core.options.search);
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
    const { index, rows } = core.model;
    const { expansion } = rows.source;
    const wanted: ParentId[] = [];
    for (const { id, node } of allowance && expansion.isInverted ? rows.entries() : NONE) {
      if (expansion.has(id) && index.isUntouched(node) && wanted.push(id) === allowance) break;
    }
    allowance -= wanted.length;
    if (wanted.length) void loader.load(wanted, 'expandAll');

    const isExpanding = loader.isLoadingFor('expandAll');
    if (isExpanding !== core.state.isExpanding) core.update({ isExpanding });
  }

  function sync(): void {
    const { index, settings, expansion } = core.model;
    const sort = typeof core.model.sort === 'function' ? NONE : core.model.sort;
    const before = last;
    last = { index, sort, isAllOpen: expansion.isInverted };
    if (!settings.isLazy) return;

    if (before) followData(index, before.index);
    if (before && !sameRules(sort, before.sort)) {
      loader.outdate([...core.state.branches.keys()]);
    }
    if (expansion.isInverted && !before?.isAllOpen) allowance = maxBranchLoads();

    search.sync();
    loadShown();
    expandFurther();

    const { currentId } = core.model;
    if (settings.loadPaths) {
      paths.keepLoaded([
        ...core.model.unplacedIds(),
        ...paths.findable(currentId === null ? [] : [currentId]),
      ]);
    }
  }

  function reload(id: ParentId = null): void {
    const { index, settings, state } = core.model;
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
    const { index } = core.model;
    const place = index.findPlace(id);
    if (!place || (index.isComplete(place.node) && index.branchOf(place.node)?.status !== 'error')) return;
    void loader.load([id], core.model.rows.spanOf(place) ? 'show' : 'action');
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
