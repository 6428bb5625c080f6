import type { ChangeDetails, ChangeReason } from '../../model/changes.ts';
import type { Narrowing } from '../../model/filter/matches.ts';
import type { Model } from '../../model/model.ts';
import { countCertain, limitOf } from '../../model/selection/limit.ts';
import type { SelectionModel } from '../../model/selection/selection-model.ts';
import type { IdSearch, MissingBranches, Selection } from '../../model/selection/selection.ts';
import { sameLists } from '../../model/selection/value.ts';
import type { Store } from '../../store/store.ts';
import { showId, type Entry, type Id } from '../../tree/entry.ts';
import type { Loads } from '../ports.ts';
import type { UserChanges } from './user-changes.ts';

/** Under a limit, branches load a few at a time and the first ones first, so that a refusal comes before all have loaded. */
const BRANCHES_BETWEEN_COUNTS = 6;

/** A tree's value, or one check's part of a matrix's. */
export interface ValuePart {
  model: SelectionModel;
  userChanges: UserChanges;
  /** What the user knows it by, if the value has several parts. */
  name?: string;
}

/** A request, as it stands against the tree of this moment. */
export interface Attempt {
  /** The named nodes that the tree holds. `undefined` stands for the whole tree. */
  entries: Entry[] | undefined;
  /** The named ids that it does not hold. */
  missingIds: readonly Id[];
  to: boolean | 'toggle';
  /** What the filter showed when the request was made. */
  narrowing: Narrowing | undefined;
  /** Set while the value's unloaded ids are still being looked for. */
  search: IdSearch | undefined;
}

/** The next selection of one part. */
export type PartChange<TPart extends ValuePart = ValuePart> = { part: TPart; next: Selection };

/** The parts that a request changes, or the branches that it needs first. `to` is what a toggle turned out to mean. */
export type Plan<TPart extends ValuePart = ValuePart> = (
  { changes: PartChange<TPart>[] } | MissingBranches
) & {
  to?: boolean | undefined;
};

/** A change to a value. Its nodes are told by id, so that it can wait for a load. */
export interface ChangeRequest<TPart extends ValuePart = ValuePart> {
  /** Without any, it is the whole tree. */
  ids?: readonly Id[] | undefined;
  to: boolean | 'toggle';
  /** Without one, the reason follows from `ids` and `to`. */
  reason?: ChangeReason | undefined;
  /** Reaches what the filter hides too. */
  ignoresFilter?: boolean | undefined;
  /** Refuses a toggle that does not fit the limit, where a box would clear instead. */
  staysAtLimit?: boolean | undefined;
  /** The part that `maxSelected` applies to, if any. */
  limited?: (() => SelectionModel) | undefined;
  /** Works the change out, and changes nothing. It is called again after each load. */
  plan(this: void, attempt: Attempt): Plan<TPart>;
  /** Asks `onBeforeChange`, and hands the new value to its owner. */
  propose(changes: PartChange<TPart>[], details: ChangeDetails): void;
}

/** The one way in which an action changes the value of a tree or a matrix. `attempt` lists the steps. */
export class PendingChange<TPart extends ValuePart> {
  readonly #store: Store;
  readonly #loading: Loads;
  readonly #request: ChangeRequest<TPart>;
  /** The model that the request was made on. Its filter says what was meant. */
  readonly #asked: Model;
  readonly #load: ReturnType<Loads['createLoader']>;
  /** What a toggle means is settled by what the user saw. No later load or change turns it round. */
  #to: boolean | 'toggle';
  #search: IdSearch | undefined;

  constructor(store: Store, loading: Loads, request: ChangeRequest<TPart>) {
    this.#store = store;
    this.#loading = loading;
    this.#request = request;
    this.#asked = store.model;
    this.#load = loading.createLoader();
    this.#to = request.to;
    this.#search = loading.changePort?.search;
  }

  /** Makes the change in its turn: at once, unless it or an earlier action waits for a load. */
  start(): void {
    if (this.#asked.settings.isFrozen) return;
    const mustWait = this.#asked.state.waiting.length > 0;
    if (mustWait && this.#to === 'toggle') this.#plan();
    this.#loading.run({
      id: this.#request.ids?.[0] ?? null,
      attempt: () => this.#attempt(),
    });
  }

  /** Ends the change, or returns the loads to wait for before the next attempt. */
  #attempt(): Promise<boolean> | undefined {
    if (this.#store.model.settings.isFrozen) return undefined;

    // 1. Bring in the nodes that the request names.
    const paths = this.#loading.find(this.#request.ids ?? []);
    if (paths) return paths;

    // 2. Work the change out, with locked nodes as they were and no bad node in it.
    const sound = this.#planSoundly();

    // 3. Hold it to the limit.
    const plan = this.#withinLimit(sound);

    // 4. Load what it needs. If a search for ids is given up, go on with the value as it shows.
    if ('toLoad' in plan) {
      const loads = this.#load(plan);
      if (loads || !plan.idsToFind || !this.#search) return loads;
      this.#search = undefined;
      return this.#attempt();
    }

    // 5. Offer the result.
    this.#reportMissingNode();
    if (plan.changes.length) this.#propose(plan.changes);
    return undefined;
  }

  #plan(to = this.#to): Plan<TPart> {
    const { entries, missing = [] } = this.#findNamed() ?? {};
    const narrowing = this.#request.ignoresFilter ? undefined : narrowingThen(this.#store.model, this.#asked);
    const plan = this.#request.plan({ entries, missingIds: missing, to, narrowing, search: this.#search });
    if (this.#to === 'toggle') this.#to = plan.to ?? this.#to;
    return plan;
  }

  #findNamed() {
    const { ids } = this.#request;
    return ids && this.#store.model.index.findAll(ids);
  }

  /** Its plan holds only the parts that really change. */
  #planSoundly(to?: boolean): Plan<TPart> {
    const { index } = this.#store.model;
    const knownFaults = index.faults.length;
    const plan = this.#withLocksKept(this.#plan(to));
    if ('toLoad' in plan) return plan;

    // A large tree is checked in idle time, so a change can be the first to run into a bad node.
    for (const { include } of new Set(plan.changes.map(({ next }) => next.lists))) index.auditIds(include);
    if (index.faults.length > knownFaults) return this.#planSoundly(to);
    return { changes: plan.changes.filter(isRealChange) };
  }

  #withLocksKept(plan: Plan<TPart>): Plan<TPart> {
    const { changePort } = this.#loading;
    if (!changePort || 'toLoad' in plan) return plan;
    const changes: PartChange<TPart>[] = [];
    for (const { part, next } of plan.changes.filter(isRealChange)) {
      const { model, userChanges } = part;
      const locks = userChanges.trailOf(model.selection.lists)?.locks;
      const scope = { ...model.scope(), search: this.#search };
      const kept = locks ? changePort.keepLocks(next, locks, scope) : { selection: next };
      if ('toLoad' in kept) return kept;
      changes.push({ part, next: kept.selection });
    }
    return { changes };
  }

  #withinLimit(plan: Plan<TPart>): Plan<TPart> {
    const model = this.#request.limited?.();
    if (!model || limitOf(model) === Infinity || this.#to !== true) return plan;

    const next = 'toLoad' in plan ? model.selection : plan.changes[0]?.next;
    const unwritten = 'toLoad' in plan ? plan.marks : undefined;
    if (!next || ('toLoad' in plan && unwritten === undefined)) return plan;
    if (this.#search && next.unloadedIds.length) return { toLoad: [], idsToFind: next.unloadedIds };
    if (countCertain(next, unwritten) > limitOf(model)) return this.#insteadOfPassingLimit(model);

    const toLoad = 'toLoad' in plan ? plan.toLoad : this.#loading.changePort?.uncountedBranches(next);
    return toLoad?.length ? { toLoad: toLoad.slice(0, BRANCHES_BETWEEN_COUNTS) } : plan;
  }

  /** A click on a mixed box that cannot check the rest clears it, or it could never be used. Anything else is refused. */
  #insteadOfPassingLimit({ selection }: SelectionModel): Plan<TPart> {
    const isMixed = this.#findNamed()?.entries.every((entry) => selection.stateOf(entry) === 'mixed') ?? true;
    const { to, staysAtLimit } = this.#request;
    const clearing = to === 'toggle' && !staysAtLimit && isMixed ? this.#planSoundly(false) : undefined;
    if (clearing && ('toLoad' in clearing || clearing.changes.length > 0)) {
      this.#to = false;
      return clearing;
    }
    this.#store.update({ refusedAt: selection.lists });
    return { changes: [] };
  }

  #reportMissingNode(): void {
    const [id] = this.#findNamed()?.missing ?? [];
    if (id === undefined || this.#to === false) return;
    this.#store.report(
      `Cannot select ${showId(id)}: no loaded node has that id. Load its branch, or pass \`loadPaths\`.`,
    );
  }

  #propose(changes: PartChange<TPart>[]): void {
    const { ids, reason = reasonOf(ids, this.#to === true) } = this.#request;
    const node = ids?.length === 1 ? this.#findNamed()?.entries[0]?.node : undefined;
    for (const { part, next } of changes) part.userChanges.record(part.model.selection, next);
    this.#request.propose(changes, { reason, node });
  }
}

function isRealChange({ part, next }: PartChange): boolean {
  return !sameLists(part.model.selection.lists, next.lists);
}

function reasonOf(ids: readonly Id[] | undefined, on: boolean): ChangeReason {
  if (ids) return on ? 'select' : 'deselect';
  return on ? 'selectAll' : 'clear';
}

/** What the filter showed when a request was made, told for the tree as it is now. */
function narrowingThen(now: Model, asked: Model): Narrowing | undefined {
  const matches = now.index === asked.index ? asked.filter?.matches : asked.filter?.matchesIn(now.index);
  return matches?.narrowing;
}
