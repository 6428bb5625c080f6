import { gained, type Lists } from '../model/selection/value.ts';
import { NONE, sameFields, type Id } from '../tree/entry.ts';
import type { BeforeChangeEvent, ChangeReason, ListChangeDetails } from './events.ts';
import { Model, type Prepared } from '../model/model.ts';
import type { Options } from '../model/settings.ts';
import { initialState, type Pieces, type State } from './state.ts';

const CALLBACKS = {
  value: 'onValueChange',
  expanded: 'onExpandedChange',
  currentId: 'onCurrentChange',
  filter: 'onFilterChange',
  sort: 'onSortChange',
} as const;

/** A change to one piece of state. */
export interface Proposal<Key extends keyof Pieces> {
  type: Key;
  next: Pieces[Key];
  reason: ChangeReason;
  node?: unknown;
  /** The listed ids before and after, from which the details tell what was added and removed. */
  lists?: [Lists, Lists];
  /** Skips `onBeforeChange`, for a change that only follows from another. */
  isForced?: boolean;
}

/** Holds the options and the state, and is the one way to change them. The features are built on it. */
export class Store {
  options: Options;
  state: State;
  prepared: Prepared = {};
  /** Whether the owner hands back controlled state later, as React does, rather than at once. */
  readonly #isDeferred: boolean;
  /** The options with the changes that the owner has yet to answer, so that two actions in a row add up. */
  #assumed: Options;
  #model: Model | undefined;
  #batches = 0;
  readonly #listeners = new Set<() => void>();

  constructor(options: Options, isDeferred: boolean) {
    this.options = this.#assumed = options;
    this.state = initialState(options);
    this.#isDeferred = isDeferred;
  }

  /** The model that actions work on. */
  get model(): Model {
    return this.derive(this.#assumed, this.state);
  }

  derive(options: Options, state: State): Model {
    const last = this.#model;
    // Callbacks are read from `this.options` when they are called, so a new one changes nothing here.
    const isCallback = (key: string) =>
      key.startsWith('on') &&
      key in options &&
      key in last!.options &&
      isSet(options, key) === isSet(last!.options, key);
    if (
      last?.state === state &&
      (last.options === options || sameFields(last.options, options, isCallback))
    ) {
      return last;
    }
    return (this.#model = new Model(options, state, this.#onLateFault, this.prepared, last));
  }

  /** Takes the owner's answer. Whatever it did not take over is dropped. */
  setOptions(options: Options): void {
    this.options = this.#assumed = options;
  }

  subscribe = (listener: () => void): (() => void) => {
    this.#listeners.add(listener);
    return () => this.#listeners.delete(listener);
  };

  update(patch: Partial<State>): void {
    this.state = { ...this.state, ...patch };
    if (!this.#batches) for (const listener of [...this.#listeners]) listener();
  }

  /** Tells the listeners of some updates only after the last, so that none sees half of a change. */
  batch<T>(work: () => T): T {
    const { state } = this;
    this.#batches++;
    try {
      return work();
    } finally {
      if (!--this.#batches && this.state !== state) for (const listener of [...this.#listeners]) listener();
    }
  }

  /** Lets later actions count on a controlled change until the owner answers. */
  assume(patch: Options): void {
    if (this.#isDeferred) this.#assumed = { ...this.#assumed, ...patch };
  }

  /** Asks `onBeforeChange`. */
  allows(event: BeforeChangeEvent): boolean {
    return this.options.onBeforeChange?.(event) !== false;
  }

  /** Changes a piece of state, or asks its owner to. Returns `false` if it was vetoed. */
  propose<Key extends keyof Pieces>(proposal: Proposal<Key>): boolean {
    const { type, next } = proposal;
    if (!proposal.isForced && !this.allows(Object.assign(detailsOf(proposal), { type, next }))) return false;

    const isControlled = this.options[type] !== undefined;
    if (isControlled) this.assume({ [type]: next });
    // The owner must render even if it refuses the change, for that render is its answer.
    this.update(isControlled ? {} : { [type]: next });
    const callback = this.options[CALLBACKS[type]] as
      ((next: unknown, details: ListChangeDetails) => void) | undefined;
    callback?.(next, detailsOf(proposal));
    return true;
  }

  /** Reports bad input. */
  report(fault: string | Error): void {
    const error = typeof fault === 'string' ? new Error(`Espalier: ${fault}`) : fault;
    (this.options.onError ?? console.error)(error);
  }

  /** Reports a failure that the view shows, so that the console need not. */
  reportShown(error: unknown): void {
    this.options.onError?.(error instanceof Error ? error : new Error(String(error), { cause: error }));
  }

  // The fault may be found during a render, when the state must not change.
  readonly #onLateFault = () => void Promise.resolve().then(() => this.update({ auditsAll: true }));
}

export function detailsOf({
  reason,
  node,
  lists,
}: Pick<Proposal<never>, 'reason' | 'node' | 'lists'>): ListChangeDetails {
  const empty = { include: NONE, exclude: NONE };
  const [before, after] = lists ?? [empty, empty];
  let added: Id[] | undefined;
  let removed: Id[] | undefined;
  return {
    reason,
    node: node ?? undefined,
    get added() {
      return (added ??= gained(before, after));
    },
    get removed() {
      return (removed ??= gained(after, before));
    },
  };
}

function isSet(options: Options, key: string): boolean {
  return options[key as keyof Options] !== undefined;
}
