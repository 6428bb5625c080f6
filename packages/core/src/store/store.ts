import type { ChangeReason, ListChangeDetails } from '../model/changes.ts';
import type { Columns } from '../model/columns.ts';
import { Model } from '../model/model.ts';
import type { Lists } from '../model/selection/value.ts';
import { toSettings, type Options, type OwnCopies, type Settings } from '../model/settings.ts';
import type { Memos } from '../model/stages.ts';
import { initialState, type Pieces, type State } from '../model/state.ts';
import { detailsOf } from './details.ts';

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
  /** Makes what the app is given in place of `next`, if that is not the app's own form or holds an array. */
  copy?: () => unknown;
  reason: ChangeReason;
  node?: unknown;
  /** The listed ids before and after, from which the details tell what was added and removed. */
  lists?: [Lists, Lists] | undefined;
  /** Skips `onBeforeChange`, for a change that only follows from another. */
  isForced?: boolean | undefined;
}

/** Holds the options and the state, and is the one way to change them. The features are built on it. */
export class Store {
  /** The options that were last committed. Callbacks are read from here. */
  options: Options;
  settings: Settings;
  state: State;
  /** The columns of the table that shows this tree, so that actions filter and sort as it does. */
  columns: Columns | undefined;
  /** Work that an action has done already, which the next model need not repeat. */
  readonly #precomputed: Memos = {};
  /** What was last handed to the app, so that it is recognised when it comes back. */
  readonly #lastHandedOut: Partial<OwnCopies> = {};
  /** Whether the app hands back controlled state later, as React does, rather than at once. */
  readonly isDeferred: boolean;
  /** The settings with the changes that the app has yet to answer, so that two actions in a row add up. */
  #optimisticSettings: Settings;
  #model: Model | undefined;
  #hasLateFault = false;
  #batchDepth = 0;
  readonly #listeners = new Set<() => void>();

  constructor(options: Options, isDeferred: boolean) {
    this.options = options;
    this.settings = toSettings(options);
    this.#optimisticSettings = this.settings;
    this.state = initialState(options);
    this.isDeferred = isDeferred;
  }

  /** The model that actions work on. */
  get model(): Model {
    if (this.#hasLateFault) {
      this.#hasLateFault = false;
      this.state = { ...this.state, auditsAll: true, revision: this.state.revision + 1 };
    }
    if (!this.#model?.isMadeOf(this.#optimisticSettings, this.state, this.columns)) {
      this.#model = this.modelOf(this.#optimisticSettings, this.state, this.columns);
    }
    return this.#model;
  }

  /** The model of some options, for a render. It changes nothing here until it is committed. */
  derive(options: Options, state: State): Model {
    // The first model is made once, however often React tries the first render.
    this.#model ??= this.model;
    const settings = toSettings(options, this.settings, this.#lastHandedOut);
    try {
      return this.modelOf(settings, state, this.columns);
    } catch (error) {
      // The table has yet to render, and its last columns may not have been written for these nodes.
      if (this.columns) return this.modelOf(settings, state, undefined);
      throw error;
    }
  }

  /** `nearer` is a model of this same render, whose work is taken over first. */
  modelOf(settings: Settings, state: State, columns: Columns | undefined, nearer?: Model): Model {
    const earlier = nearer ? [nearer, this.#model] : [this.#model];
    // A model whose recheck has ended is made again, so that it no longer shows as busy.
    const same = earlier.find(
      (model) =>
        model?.isMadeOf(settings, state, columns) &&
        !model.rechecks.some((recheck) => recheck.hasAskedForRender),
    );
    const surroundings = {
      earlier,
      precomputed: this.#precomputed,
      mayWait: this.isDeferred,
      onLateFault: this.#onLateFault,
    };
    return same ?? new Model(settings, state, columns, surroundings);
  }

  /** Takes the app's answer, with the model that was derived from it. What the app did not take over is dropped. */
  commit(options: Options, model = this.derive(options, this.state)): void {
    this.options = options;
    this.settings = model.settings;
    this.#optimisticSettings = model.settings;
    this.#model = model;
  }

  commitColumns(columns: Columns | undefined, model = this.#model): void {
    this.columns = columns;
    this.#model = model;
  }

  /** Takes results that an action has worked out, so that the model that shows them need not do so again. */
  keepForNextModel(results: Memos): void {
    Object.assign(this.#precomputed, results);
  }

  subscribe = (listener: () => void): (() => void) => {
    this.#listeners.add(listener);
    return () => this.#listeners.delete(listener);
  };

  update(patch: Partial<State>): void {
    this.batch(() => {
      this.state = { ...this.state, ...patch };
    });
  }

  /** Tells the listeners of some updates only after the last, so that none sees half of a change. */
  batch<T>(work: () => T): T {
    const { state } = this;
    this.#batchDepth++;
    try {
      return work();
    } finally {
      this.#batchDepth--;
      if (this.#batchDepth === 0 && this.state !== state) {
        for (const listener of [...this.#listeners]) listener();
      }
    }
  }

  /** Lets later actions count on a controlled change until the app answers. */
  applyOptimistically(patch: Partial<Settings>): void {
    Object.assign(this.#lastHandedOut, patch);
    if (this.isDeferred) this.#optimisticSettings = { ...this.#optimisticSettings, ...patch };
  }

  /** Changes a piece of state, or asks the app to. Returns `false` if it was vetoed. */
  propose<Key extends keyof Pieces>(proposal: Proposal<Key>): boolean {
    const { type, next, copy = () => next } = proposal;
    const { onBeforeChange } = this.options;
    if (onBeforeChange && !proposal.isForced) {
      // A spread would work out the lazy lists of the details.
      const event = Object.assign(detailsOf(proposal), { type, next: copy() });
      if (onBeforeChange(event) === false) return false;
    }

    const change = { [type]: next };
    if (this.options[type] === undefined) {
      // An app whose state starts as `undefined` hands this back too.
      Object.assign(this.#lastHandedOut, change);
      this.update(change);
    } else {
      this.applyOptimistically(change);
      // The app must render even if it refuses the change, for that render is its answer.
      this.update({});
    }

    const callback = this.options[CALLBACKS[type]] as
      ((next: unknown, details: ListChangeDetails) => void) | undefined;
    callback?.(copy(), detailsOf(proposal));
    return true;
  }

  /** Reports bad input. */
  report(fault: string | Error): void {
    const error = typeof fault === 'string' ? new Error(`Espalier: ${fault}`) : fault;
    (this.options.onError ?? console.error)(error);
  }

  /** The fault may be found during a render, when the state must not change. The next read of `model` acts on it. */
  readonly #onLateFault = () => {
    if (this.#hasLateFault) return;
    this.#hasLateFault = true;
    queueMicrotask(() => this.update(this.model.state));
  };
}
