import type { ChangeReason } from '../../model/changes.ts';
import { selectionMemoOf } from '../../model/precomputed.ts';
import { readValue } from '../../model/selection/read-value.ts';
import type { Outcome, Selection } from '../../model/selection/selection.ts';
import { EMPTY_LISTS, fromLists, ownLists, sameLists, type Lists } from '../../model/selection/value.ts';
import type { Store } from '../../store/store.ts';
import type { Id, ParentId } from '../../tree/entry.ts';
import type { Loads } from '../ports.ts';
import { PendingChange, type Attempt, type ChangeRequest, type ValuePart } from './pipeline.ts';
import { planChange, planClear, planPrune, type Manner } from './plans.ts';
import { UserChanges } from './user-changes.ts';

export type { Attempt, PartChange, Plan, ValuePart } from './pipeline.ts';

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

/** A change to a tree's own value. */
export interface SelectionRequest
  extends Manner, Pick<ChangeRequest, 'to' | 'reason' | 'ignoresFilter' | 'staysAtLimit'> {
  /** One node, several as one change, or with `null` the whole tree. */
  id: ParentId | readonly Id[];
}

interface ProposeOptions {
  node?: unknown;
  /** Skips `onBeforeChange`. */
  isForced?: boolean;
  /** The value that the app knows, if that is not the present one. */
  before?: Lists;
}

export function createSelecting({ store, loading }: { store: Store; loading: Loads }) {
  const userChanges = new UserChanges();

  /** Runs a change to this tree's value, or to a matrix's, through the pipeline. */
  function run<TPart extends ValuePart>(request: ChangeRequest<TPart>): void {
    new PendingChange(store, loading, request).start();
  }

  /** Asks `onBeforeChange`, and hands a new value to its owner. */
  function propose(next: Selection, reason: ChangeReason, options: ProposeOptions): void {
    const { node, isForced, before = store.model.selection.lists } = options;
    const { lists } = next;
    const { settings } = store.model;
    if (sameLists(before, lists)) return;
    store.keepForNextModel({ selection: selectionMemoOf(store.model, next) });
    const copy = () => fromLists(lists, settings.valueKind);
    store.propose({ type: 'value', next: lists, copy, reason, node, isForced, lists: [before, lists] });
  }

  function change(
    request: Omit<ChangeRequest, 'plan' | 'propose'>,
    workOut: (attempt: Attempt) => Outcome,
  ): void {
    if (store.model.settings.selectionMode === 'none') return;
    run({
      ...request,
      limited: () => store.model,
      plan(attempt) {
        const outcome = workOut(attempt);
        if ('toLoad' in outcome) return outcome;
        const part = { model: store.model, userChanges };
        return { changes: [{ part, next: outcome.selection }], to: outcome.to };
      },
      propose: ([only], { reason, node }) => propose(only!.next, reason, { node }),
    });
  }

  function request(given: SelectionRequest): void {
    const asked = store.model;
    const ids = given.id === null ? undefined : [given.id].flat();
    change({ ...given, ids }, (attempt) => planChange(store.model, asked, given, attempt));
  }

  const actions: SelectionActions<Id> = {
    select: (id) => request({ id, to: true }),
    deselect: (id) => request({ id, to: false }),
    selectAll: () => request({ id: null, to: true }),
    clear: () => change({ to: false }, (attempt) => planClear(store.model, attempt)),
    pruneValue: () => change({ to: false, reason: 'prune' }, (attempt) => planPrune(store.model, attempt)),
  };

  return {
    actions,
    userChanges,
    run,
    request,
    /** Starts the record of the changes to a value that another feature holds. */
    trackUserChanges: () => new UserChanges(),
    propose,
    /** Replaces the value, as a form reset does. Changes that still wait for a load are dropped. */
    replace(value: unknown, reason: ChangeReason): void {
      loading.dropWaiting();
      const { index, settings, selection } = store.model;
      const next = readValue(index, ownLists(value), settings);
      if (reason === 'reset' || reason === 'restore') userChanges.forget();
      else userChanges.record(selection, next, { keptLocks: false });
      propose(next, reason, { isForced: true });
    },
    sync(): void {
      // Once the app controls the value, `undefined` means empty and not what was chosen before.
      if (store.settings.value && store.state.value !== EMPTY_LISTS) store.update({ value: EMPTY_LISTS });
    },
  };
}

export type Selecting = ReturnType<typeof createSelecting>;
