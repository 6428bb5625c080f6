import type { ChangeReason } from '../../model/changes.ts';
import { Memo } from '../../model/memo.ts';
import { roomLeft, uncountedBranches } from '../../model/selection/limit.ts';
import { readValue } from '../../model/selection/read-value.ts';
import type { ChangeScope, Selection } from '../../model/selection/selection.ts';
import {
  EMPTY_LISTS,
  fromLists,
  ownLists,
  sameLists,
  without,
  type Lists,
} from '../../model/selection/value.ts';
import { selectionStage } from '../../model/stages.ts';
import type { Store } from '../../store/store.ts';
import { NONE, showId, type Id } from '../../tree/entry.ts';
import type { Loads } from '../ports.ts';
import { outcomeOf, type SelectionRequest } from './request.ts';

/** The actions that change the value. */
export interface SelectionActions<TId extends Id> {
  /** Selects one node, or several as one change. A checked branch takes with it what the filter shows, apart from disabled nodes. */
  select(this: void, id: TId | readonly TId[]): void;
  /** Deselects one node, or several as one change. */
  deselect(this: void, id: TId | readonly TId[]): void;
  /** Selects all that the filter shows, apart from disabled nodes. */
  selectAll(this: void): void;
  /** Empties the value, apart from disabled nodes. */
  clear(this: void): void;
  /** Takes `unknownIds` out of the value. */
  pruneValue(this: void): void;
}

function createSelecting({ store, loading }: { store: Store; loading: Loads }) {
  function isFrozen(): boolean {
    const { settings } = store.model;
    return settings.isFrozen || settings.selectionMode === 'none';
  }

  /** Makes a selection the value. `before` is the value that the app knows. */
  function commit(
    selection: Selection,
    reason: ChangeReason,
    {
      node,
      isForced,
      before = store.model.selection.lists,
    }: { node?: unknown; isForced?: boolean; before?: Lists } = {},
  ): void {
    const { index, lists } = selection;
    const { settings } = store.model;
    if (sameLists(before, lists)) return;
    store.prepared.selection = new Memo(selectionStage(index, lists, settings), selection);
    const copy = () => fromLists(lists, settings.valueKind);
    selecting.proposed = reason === 'reset' || reason === 'restore' ? undefined : lists;
    store.propose({ type: 'value', next: lists, copy, reason, node, isForced, lists: [before, lists] });
  }

  /** The selection without some of the ids that the tree does not hold. */
  function dropping(ids: readonly Id[]): Selection {
    const { index, selection, settings } = store.model;
    const { include, exclude } = selection.lists;
    return ids.length
      ? readValue(index, { include: without(include, ids), exclude: without(exclude, ids) }, settings)
      : selection;
  }

  function request(given: SelectionRequest): void {
    if (isFrozen()) return;
    const asked = store.model;
    const ids = given.id === null ? undefined : [given.id].flat();
    const wanted = { ...given };
    const load = loading.createLoader();

    function workOut(scope?: Partial<ChangeScope>) {
      const { model } = store;
      const { entries, missing = NONE } = ids ? model.index.findAll(ids) : {};
      // An id that the tree does not hold can leave the value, but not enter it.
      const strangers =
        missing.length && wanted.to !== true ? without(missing, model.selection.lists.exclude) : NONE;
      const outcome = outcomeOf(model, asked, wanted, entries, dropping(strangers), scope);
      // What a toggle means is settled by what the user saw. No later change turns it round.
      wanted.to = outcome.to ?? wanted.to;
      return { outcome, missing, node: ids?.length === 1 ? entries![0]?.node : undefined };
    }

    function attempt(scope?: Partial<ChangeScope>): Promise<boolean> | void {
      if (isFrozen()) return;
      const paths = ids && loading.find(ids);
      if (paths) return paths;
      const { index, selection } = store.model;
      const { faults } = index;
      const { outcome: first, missing, node } = workOut(scope);
      const outcome = loading.keepLocks(first);
      if ('toLoad' in outcome) return load(outcome) ?? attempt({ unloadedIds: NONE });

      index.auditIds(outcome.selection.lists.include);
      // A bad node that the change has run into must not enter the value.
      if (index.faults.length > faults.length) return attempt();
      const isOn = wanted.to === true;
      if (missing.length && (isOn || (wanted.to && !selection.lists.include.includes(missing[0]!)))) {
        store.report(
          `Cannot select ${showId(missing[0])}: no loaded node has that id. Load its branch, or pass \`loadPaths\`.`,
        );
      }
      const room =
        isOn && outcome.selection !== selection ? roomLeft(store.model, outcome.selection) : Infinity;
      if (room < 0) return store.update({ refusedAt: selection.lists });
      const toLoad = room < Infinity ? uncountedBranches(outcome.selection) : [];
      if (toLoad.length) return load({ toLoad });
      const inferred = ids ? (isOn ? 'select' : 'deselect') : isOn ? 'selectAll' : 'clear';
      commit(outcome.selection, given.reason ?? inferred, { node });
    }

    if (asked.state.waiting.length) workOut();
    loading.run({ id: ids?.[0] ?? null, attempt });
  }

  /** Clears all but the disabled nodes, whatever the filter shows. Ids that the tree does not hold go too. */
  function clear(): void {
    const load = loading.createLoader();
    function attempt(): Promise<boolean> | void {
      if (isFrozen()) return;
      const { model } = store;
      const { selection, settings } = model;
      const outcome =
        settings.selectionMode === 'single'
          ? { selection: dropping(selection.lists.include) }
          : loading.keepLocks(
              dropping(selection.idsNotInTree).change(
                { to: false },
                { ...model.scope(), narrowing: undefined, unloadedIds: NONE },
              ),
            );
      return 'toLoad' in outcome ? load(outcome) : commit(outcome.selection, 'clear');
    }
    if (!isFrozen()) loading.run({ id: null, attempt });
  }

  const actions: SelectionActions<Id> = {
    select: (id) => request({ id, to: true }),
    deselect: (id) => request({ id, to: false }),
    selectAll: () => request({ id: null, to: true }),
    clear,
    pruneValue: () => void (isFrozen() || commit(dropping(store.model.unknownIds()), 'prune')),
  };

  const selecting = {
    /** The value that an action last asked for, by which a form control tells the user's changes from the app's. */
    proposed: undefined as Lists | undefined,
    actions,
    request,
    commit,
    /** Replaces the value, as a form reset does. Changes that still wait for a load are dropped. */
    replace(value: unknown, reason: ChangeReason): void {
      loading.dropWaiting();
      const { index, settings } = store.model;
      commit(readValue(index, ownLists(value), settings), reason, { isForced: true });
    },
    sync(): void {
      // Once the app controls the value, `undefined` means empty and not what was chosen before.
      if (store.settings.value && store.state.value !== EMPTY_LISTS) store.update({ value: EMPTY_LISTS });
    },
  };
  return selecting;
}

export type Selecting = ReturnType<typeof createSelecting>;

export const selectionFeature = { name: 'selection', key: 'selecting', create: createSelecting };
