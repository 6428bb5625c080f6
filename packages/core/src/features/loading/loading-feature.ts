import type { Messages } from '../../tools/messages/translate.ts';
import type { Model } from '../../model/model.ts';
import { sameRules, type TreeSort } from '../../model/order/sorter.ts';
import type { Settings } from '../../model/settings.ts';
import { ID_SEARCH } from '../../model/selection/id-search.ts';
import { uncountedBranches } from '../../model/selection/limit.ts';
import type { Store } from '../../store/store.ts';
import { NONE, pathTo, type Id, type ParentId } from '../../tree/entry.ts';
import type { TreeIndex } from '../../tree/tree-index.ts';
import { describeFailure, describeNotice, type TreeNotice } from '../notices.ts';
import type { EditLoads, Loads } from '../ports.ts';
import { createActionLoads } from './action-loads.ts';
import { keepLocks } from './keep-locks.ts';
import { createLoader } from './loader.ts';
import { mayStillMove } from './may-still-move.ts';
import { holdsSameData, sortOutBranches } from './new-data.ts';
import { createPathLoader } from './paths.ts';
import { createQueue } from './queue.ts';
import { createSearch } from './search.ts';
import { createShownBranches } from './shown-branches.ts';

/** The actions of a tree that loads its nodes. */
export interface LoadingActions<TId extends Id> {
  /** Loads a branch afresh, or with no id all that was loaded. The old rows stay until the new ones arrive. */
  reload(this: void, id?: TId | null): void;
  /** Loads the next page of a branch or of the roots, or tries a failed load again. */
  loadMore(this: void, id?: TId | null): void;
  /** Stops expand-all, and drops the changes that wait for a load. */
  cancel(this: void): void;
}

/** How many edits the app may fall behind in handing their data back. */
const MAX_EXPECTED = 20;

const loadsNodes = ({ isLazy, loadPaths }: Settings) => isLazy || Boolean(loadPaths);

/** Keeps the loads in step with what is open, selected and searched for. */
function createLoading({ store }: { store: Store }) {
  const queue = createQueue(store);
  const loader = createLoader(store);
  const paths = createPathLoader(store);
  const actionLoads = createActionLoads(store, loader, paths);
  const search = createSearch(store);
  const shown = createShownBranches(store, loader);
  /** The versions that edits have made here. When the app hands one back, nothing is outdated. */
  let expected: TreeIndex[] = [];
  let last: { index: TreeIndex; sort: TreeSort } | undefined;

  function forgetPaths(): void {
    paths.abort();
    actionLoads.forgetSearches();
    // The update also leads to the sync that asks for the aborted paths again.
    store.update(store.state.notFound.size ? { notFound: new Set() } : {});
  }

  function followData(now: TreeIndex, before: TreeIndex): void {
    if (now.input.data === before.input.data) return;
    const own = expected.findLastIndex((index) => holdsSameData(now, index));
    expected = expected.slice(own + 1);
    if (own >= 0 || holdsSameData(now, before)) return;

    const { gone, replaced } = sortOutBranches(now, before);
    forgetPaths();
    if (gone.length) {
      loader.abort(({ id }) => gone.includes(id));
      store.update({ branches: new Map([...store.state.branches].filter(([id]) => !gone.includes(id))) });
    }
    loader.outdate(replaced);
  }

  function sync(): void {
    const { index, settings } = store.model;
    const sort = typeof store.model.sort === 'function' ? NONE : store.model.sort;
    const before = last;
    last = { index, sort };
    if (loadsNodes(settings) && before) {
      followData(index, before.index);
      if (!sameRules(sort, before.sort)) loader.outdate([...store.state.branches.keys()]);
    }
    search.sync();
    actionLoads.sync();
    // The data that is on its way may hold all that would be asked for now.
    if (index.isPending) return;
    if (settings.isLazy) shown.sync();
    if (settings.loadPaths) {
      const { selection, currentId } = store.model;
      paths.keepLoaded([...selection.unloadedIds, ...paths.findable(currentId === null ? [] : [currentId])]);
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
    const isLoadable = id === null ? index.input.data.length === 0 : index.find(id) !== undefined;
    const own = isLoadable ? [id] : [];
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

  function cancel(): void {
    queue.cancel();
    shown.stopExpanding();
    loader.abort(({ purpose }) => purpose !== 'show');
  }

  const loads: Loads = {
    run: queue.run,
    dropWaiting: queue.cancel,
    find(ids) {
      const findable = paths.findable(ids);
      return findable.length ? paths.load(findable) : undefined;
    },
    fetchNodes: (ids) => paths.keepLoaded(paths.findable(ids)),
    createLoader: actionLoads.createLoader,
    opened: shown.opened,
    loadMore,
    mayStillMove,
  };

  const editPort: EditLoads = {
    // Paths that were read before an edit would bring back what it removes.
    settlePaths: paths.pending,
    reload,
    expect(index) {
      expected = loadsNodes(store.model.settings) ? [...expected.slice(-MAX_EXPECTED), index] : [];
    },
  };

  return {
    ...loads,
    changePort: { search: ID_SEARCH, keepLocks, uncountedBranches },
    editPort,
    actions: { reload, loadMore, cancel } satisfies LoadingActions<Id>,
    fieldsOf: ({ state, isCatchingUp }: Model) => ({
      isBusy: isCatchingUp || state.waiting.length > 0 || Boolean(state.isExpanding),
    }),
    noticeOf(model: Model, messages: Messages): TreeNotice | undefined {
      const { waiting, notice, search: found, isExpanding } = model.state;
      if (waiting.length) return describeNotice(messages, 'busy', 'busy', 'cancel', cancel);
      if (notice) return describeFailure(store, model, messages);
      if (found?.status === 'error')
        return describeNotice(messages, 'error', 'searchFailed', 'retry', search.retry);
      if (found?.status === 'searching') return describeNotice(messages, 'busy', 'searching');
      if (found?.isTruncated) return describeNotice(messages, 'info', 'searchCutOff');
      return isExpanding ? describeNotice(messages, 'busy', 'expanding', 'cancel', cancel) : undefined;
    },
    sync,
    /** What an action waits for goes on loading, so that the action arrives. */
    pause() {
      loader.abort(({ purpose }) => purpose !== 'action');
      search.abort();
    },
    stop() {
      queue.cancel();
      loader.abort(() => true);
      paths.abort();
    },
  };
}

export const loadingFeature = { name: 'loadingFeature', create: createLoading } as const;
