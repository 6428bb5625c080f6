import type { Loading } from '../loading/loading-feature.ts';
import type { Store } from '../../store/store.ts';
import type { ChangeReason } from '../../store/events.ts';
import type { Model } from '../../model/model.ts';
import type { Queue } from '../../store/queue.ts';
import { NONE, showId, TOP, type Id, type ParentId } from '../../tree/entry.ts';
import { readValue } from '../../model/selection/read-value.ts';
import type { Change, Selection } from '../../model/selection/selection.ts';
import { fromLists, sameLists, toLists, without, type Lists } from '../../model/selection/value.ts';

/** A change, told by id so that it can wait for a load. */
export interface Request {
  id: ParentId;
  to: Change['to'];
  reason?: ChangeReason;
  /** With `id: null`, the rows from one node to another. */
  range?: [Id, Id];
  replaces?: boolean;
  /** Changes the descendants of a node that cannot be selected itself, as a group's box does. */
  reachesThrough?: boolean;
  /** Reaches what the filter hides too, as removing a chip does. */
  ignoresFilter?: boolean;
}

/** The actions that change the value. */
export function createSelecting(store: Store, queue: Queue, loading: Loading) {
  function isFrozen(): boolean {
    const { settings } = store.model;
    return settings.isFrozen || settings.selectionMode === 'none';
  }

  function commit(
    selection: Selection,
    reason: ChangeReason,
    { node, isForced = false, from = store.model }: { node?: unknown; isForced?: boolean; from?: Model } = {},
  ): void {
    const { selection: before, settings } = from;
    if (sameLists(before.lists, selection.lists)) return;
    store.prepared.selection = selection;
    const next = fromLists(selection.lists, settings.valueKind);
    store.propose({ type: 'value', next, reason, node, isForced, lists: [before.lists, selection.lists] });
  }

  function commitLists(lists: Lists, reason: ChangeReason, isForced = false): void {
    const { index, settings } = store.model;
    commit(readValue(index, lists, settings), reason, { isForced });
  }

  function dropIds(ids: readonly Id[], { include, exclude }: Lists): Lists {
    return { include: without(include, ids), exclude: without(exclude, ids) };
  }

  /** Handles an id that the tree does not hold: it can leave the value, but not enter it. */
  function changeIdNotInTree(id: Id, to: Change['to']): void {
    const { lists } = store.model.selection;
    if (to !== true && lists.include.includes(id)) commitLists(dropIds([id], lists), 'deselect');
    else if (to)
      store.report(
        `Cannot select ${showId(id)}: no loaded node has that id. Load its branch, or pass \`loadPaths\`.`,
      );
  }

  function request({ id, to, reason, range, replaces, reachesThrough, ignoresFilter }: Request): void {
    if (isFrozen()) return;
    let placingLoads = loading.maxBranchLoads();

    function attempt(): Promise<boolean> | void {
      const { model } = store;
      const { index, rows, settings } = model;
      const place = index.findPlace(id);
      if (!place) {
        const findable = loading.paths.findable([id!]);
        return findable.length ? loading.paths.load(findable) : changeIdNotInTree(id!, to);
      }
      const isBarred = place.parent && !reachesThrough && !settings.isSelectable(place.node);
      if (isBarred || model.isLocked(place)) return;

      if (settings.selectionMode === 'single') {
        const was = id === model.value;
        const on = to === 'toggle' ? !was : to;
        if (id === null || on === was) return;
        const selection = readValue(index, toLists(on ? id : null), settings);
        return commit(selection, on ? 'select' : 'deselect', { node: place.node });
      }

      const ends = range?.map((end) => index.find(end)).map((entry) => (entry ? rows.indexOf(entry) : -1));
      if (ends?.includes(-1)) return;
      const entries = ends && rows.entries(Math.min(...ends), Math.max(...ends));
      const scope = {
        ...model.scope(),
        ...(ignoresFilter && { narrowing: undefined }),
        ...(placingLoads <= 0 && { unloadedIds: NONE }),
      };
      const { faults } = index;
      const outcome = model.selection.change({ place, to, range: entries, replaces }, scope);
      if (index.faults.length > faults.length) {
        // The change has run into a bad node, which must not enter the value.
        store.update({ auditsAll: true });
        return attempt();
      }

      if ('selection' in outcome) {
        const isOn = outcome.to ?? to;
        const inferred = id === null ? (isOn ? 'selectAll' : 'clear') : isOn ? 'select' : 'deselect';
        return commit(outcome.selection, reason ?? inferred, { node: place.node });
      }
      to = outcome.to ?? to;
      if (!outcome.onlyToFindIds) return loading.loader.load(outcome.toLoad, 'action');
      if (settings.loadPaths) return loading.paths.load(scope.unloadedIds);
      const toLoad = outcome.toLoad.slice(0, placingLoads);
      placingLoads -= toLoad.length;
      return loading.loader.load(toLoad, 'action');
    }

    queue.run({ id, attempt });
  }

  /** Clears all but the disabled nodes, whatever the filter shows. Ids that the tree has not seen go too. */
  function clear(): void {
    if (isFrozen()) return;
    queue.run({
      id: null,
      attempt() {
        const { model } = store;
        const { index, settings, selection } = model;
        if (settings.selectionMode === 'single') return commitLists(toLists(null), 'clear');
        const seen = selection.idsNotInTree.length
          ? readValue(index, dropIds(selection.idsNotInTree, selection.lists), settings)
          : selection;
        const outcome = seen.change(
          { place: TOP, to: false },
          { ...model.scope(), narrowing: undefined, unloadedIds: NONE },
        );
        return 'selection' in outcome
          ? commit(outcome.selection, 'clear')
          : loading.loader.load(outcome.toLoad, 'action');
      },
    });
  }

  function pruneValue(): void {
    if (!isFrozen()) commitLists(dropIds(store.model.unknownIds(), store.model.selection.lists), 'prune');
  }

  /** Replaces the value, as a form reset does. Changes that still wait for a load are dropped. */
  function replace(value: unknown, reason: ChangeReason): void {
    queue.cancel();
    commitLists(toLists(value), reason, true);
  }

  return { request, clear, pruneValue, replace, commit };
}

export type Selecting = ReturnType<typeof createSelecting>;
