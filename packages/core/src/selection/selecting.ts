import type { Loading } from '../loading/loading.ts';
import type { Core } from '../store/core.ts';
import type { ChangeReason } from '../store/events.ts';
import type { Model } from '../store/model.ts';
import type { Queue } from '../store/queue.ts';
import { NONE, showId, TOP, type Id, type ParentId } from '../tree/entry.ts';
import { readValue } from './read-value.ts';
import type { Change, Selection } from './selection.ts';
import { fromLists, sameLists, toLists, without, type Lists } from './value.ts';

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
export function createSelecting(core: Core, queue: Queue, loading: Loading) {
  function isFrozen(): boolean {
    const { settings } = core.model;
    return settings.isFrozen || settings.selectionMode === 'none';
  }

  function commit(
    selection: Selection,
    reason: ChangeReason,
    { node, isForced = false, from = core.model }: { node?: unknown; isForced?: boolean; from?: Model } = {},
  ): void {
    const { selection: before, settings } = from;
    if (sameLists(before.lists, selection.lists)) return;
    core.prepared.selection = selection;
    const next = fromLists(selection.lists, settings.valueKind);
    core.propose({ type: 'value', next, reason, node, isForced, lists: [before.lists, selection.lists] });
  }

  function commitLists(lists: Lists, reason: ChangeReason, isForced = false): void {
    const { index, settings } = core.model;
    commit(readValue(index, lists, settings), reason, { isForced });
  }

  function dropIds(ids: readonly Id[], { include, exclude }: Lists): Lists {
    return { include: without(include, ids), exclude: without(exclude, ids) };
  }

  /** Handles an id that the tree does not hold: it can leave the value, but not enter it. */
  function changeUnseen(id: Id, to: Change['to']): void {
    const { lists } = core.model.selection;
    if (to !== true && lists.include.includes(id)) commitLists(dropIds([id], lists), 'deselect');
    else if (to)
      core.report(
        `Cannot select ${showId(id)}: no loaded node has that id. Load its branch, or pass \`loadPaths\`.`,
      );
  }

  function request({ id, to, reason, range, replaces, reachesThrough, ignoresFilter }: Request): void {
    if (isFrozen()) return;
    let placingLoads = loading.maxBranchLoads();

    function attempt(): Promise<boolean> | void {
      const { model } = core;
      const { index, rows, settings } = model;
      const place = index.findPlace(id);
      if (!place) {
        const findable = loading.paths.findable([id!]);
        return findable.length ? loading.paths.load(findable) : changeUnseen(id!, to);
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
      const reach = {
        ...model.reach(),
        ...(ignoresFilter && { narrowing: undefined }),
        ...(placingLoads <= 0 && { unplaced: NONE }),
      };
      const { faults } = index;
      const outcome = model.selection.change({ place, to, range: entries, replaces }, reach);
      if (index.faults.length > faults.length) {
        // The change has run into a bad node, which must not enter the value.
        core.update({ auditsAll: true });
        return attempt();
      }

      if ('selection' in outcome) {
        const isOn = outcome.to ?? to;
        const inferred = id === null ? (isOn ? 'selectAll' : 'clear') : isOn ? 'select' : 'deselect';
        return commit(outcome.selection, reason ?? inferred, { node: place.node });
      }
      to = outcome.to ?? to;
      if (!outcome.toPlace) return loading.loader.load(outcome.needs, 'action');
      if (settings.loadPaths) return loading.paths.load(reach.unplaced);
      const needs = outcome.needs.slice(0, placingLoads);
      placingLoads -= needs.length;
      return loading.loader.load(needs, 'action');
    }

    queue.run({ id, attempt });
  }

  /** Clears all but the disabled nodes, whatever the filter shows. Ids that the tree has not seen go too. */
  function clear(): void {
    if (isFrozen()) return;
    queue.run({
      id: null,
      attempt() {
        const { model } = core;
        const { index, settings, selection } = model;
        if (settings.selectionMode === 'single') return commitLists(toLists(null), 'clear');
        const seen = selection.unseen.length
          ? readValue(index, dropIds(selection.unseen, selection.lists), settings)
          : selection;
        const outcome = seen.change(
          { place: TOP, to: false },
          { ...model.reach(), narrowing: undefined, unplaced: NONE },
        );
        return 'selection' in outcome
          ? commit(outcome.selection, 'clear')
          : loading.loader.load(outcome.needs, 'action');
      },
    });
  }

  function pruneValue(): void {
    if (!isFrozen()) commitLists(dropIds(core.model.unknownIds(), core.model.selection.lists), 'prune');
  }

  /** Replaces the value, as a form reset does. Changes that still wait for a load are dropped. */
  function replace(value: unknown, reason: ChangeReason): void {
    queue.cancel();
    commitLists(toLists(value), reason, true);
  }

  return { request, clear, pruneValue, replace, commit };
}

export type Selecting = ReturnType<typeof createSelecting>;
