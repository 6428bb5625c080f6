import { inherit, NONE, type Id, type Place } from '../tree/entry.ts';
import type { TreeIndex } from '../tree/tree-index.ts';
import type { Expansion } from './expansion.ts';
import {
  createFilter,
  createTextSearch,
  matchesStage,
  predicateKeyStage,
  textOf,
  type Filter,
  type TextSearch,
  type TreeFilter,
} from './filter/filter.ts';
import { reuse, type Recheck, type Memo, type Stage } from './memo.ts';
import { createSorter, keyOfRules, orderByFields, ordersStage, type TreeSort } from './order/sorter.ts';
import { Rows } from './rows/rows.ts';
import { isOpen } from './rows/spans.ts';
import type { SelectionModel } from './selection/selection-model.ts';
import type { ChangeScope, Selection } from './selection/selection.ts';
import { EMPTY_LISTS, fromLists, type TreeValue } from './selection/value.ts';
import type { Options, Settings } from './settings.ts';
import {
  countsStage,
  selectionStage,
  versionStage,
  type Columns,
  type Memos,
  type StageValues,
} from './stages.ts';
import type { State } from './state.ts';

/** What a model may draw on besides its inputs. None of it changes the result. */
export interface Surroundings {
  /** Earlier models, the nearest first. */
  earlier: readonly (Model | undefined)[];
  /** Work that an action has done already. */
  prepared?: Memos;
  /** Whether someone will run the model's `rechecks`. */
  mayWait?: boolean;
  onLateFault?: () => void;
}

/**
 * Everything that follows from one set of options and one state. Making it changes nothing else, so React
 * may do so during a render and throw it away. Each stage lists its inputs, and `reuse` decides whether it runs.
 */
export class Model implements SelectionModel {
  readonly settings: Settings;
  readonly state: State;
  readonly columns: Columns | undefined;
  readonly memos: Memos = {};
  readonly index: TreeIndex;
  readonly selection: Selection;
  /** The tree's own expansion. Under a filter, the rows follow another. */
  readonly expansion: Expansion;
  readonly givenFilter: TreeFilter;
  readonly textSearch: TextSearch;
  readonly filter: Filter | undefined;
  readonly sort: TreeSort;
  readonly rows: Rows;
  readonly currentId: Id | null;
  /** Whether a node or one of its ancestors is disabled. */
  readonly isLocked: (place: Place) => boolean;
  /** The comparisons of new functions that were too much work for a render. */
  readonly rechecks: readonly Recheck[];
  /** Whether what it shows may still follow from older functions. */
  readonly isCatchingUp: boolean;
  /** Its public face, once `snapshotOf` has made it. */
  snapshot?: object;

  constructor(settings: Settings, state: State, columns: Columns | undefined, surroundings: Surroundings) {
    const { earlier, prepared, mayWait = false, onLateFault } = surroundings;
    const { memos } = this;
    const [previous] = earlier;
    const before = previous?.memos ?? {};
    const known = [...earlier.map((model) => model?.memos), prepared];
    function run<Name extends keyof StageValues>(
      name: Name,
      stage: Stage<StageValues[Name]>,
      also?: Memos[Name],
    ) {
      const memo = reuse([...known.map((it) => it?.[name]), also] as Memo<StageValues[Name]>[], stage);
      memos[name] = memo as Memos[Name];
      return memo.value;
    }

    this.settings = settings;
    this.state = state;
    this.columns = columns;
    this.currentId = settings.currentId === undefined ? state.currentId : settings.currentId;
    this.isLocked = createLockTest(settings);
    this.expansion = settings.expanded ?? state.expanded;

    const { index } = run('version', versionStage(settings, state, before.version, mayWait, onLateFault));
    const isLarge = mayWait && !index.isSmall;
    this.index = index;

    let lists = settings.selectionMode === 'none' ? EMPTY_LISTS : (settings.value ?? state.value);
    if (state.offered?.data === settings.data && state.offered.from === lists) lists = state.offered.to;
    this.selection = run('selection', selectionStage(index, lists, settings, before.selection));
    run('value', { inputs: [lists, settings.valueKind], make: () => ({ lists }) });

    const givenFilter = (this.givenFilter = settings.filter ?? state.filter);
    this.textSearch = createTextSearch(settings, columns?.searchOf(settings));
    // Until the first answer of a search is in, the loaded nodes are filtered.
    const source =
      typeof givenFilter === 'function'
        ? givenFilter
        : textOf(givenFilter) && (state.answer ?? textOf(givenFilter));
    if (source) {
      const stage = matchesStage(index, source, this.textSearch, isLarge);
      const matches = run('matches', stage);
      const key =
        typeof source === 'function'
          ? run('predicateKey', predicateKeyStage(source, { index, matches }, previous))
          : source;
      this.filter = createFilter(index, key, stage.matcher, matches);
    }
    if (state.review) this.filter = state.review.applyTo(index, this.filter, run);

    const { filter } = this;
    const narrowing = filter?.matches.narrowing;
    const touched = filter && state.filtered?.key === filter.key ? state.filtered?.expansion : undefined;
    const expansion = touched ?? filter?.matches.expansion ?? this.expansion;
    const base = [before.counts, prepared?.counts, before.unfiltered].find(
      (it) => it && it.value.source.narrowing === narrowing,
    );
    const counts = run(
      'counts',
      countsStage({ index, expansion, narrowing, hasFooter: columns?.hasFooter }, base?.value),
      base,
    );
    memos.unfiltered = filter ? before.unfiltered : memos.counts;

    const givenSort = settings.sort ?? state.sort;
    const isByRules = typeof givenSort !== 'function';
    const sort = (this.sort = run('sort', {
      inputs: [isByRules ? keyOfRules(givenSort) : givenSort],
      make: () => (isByRules ? givenSort.map((rule) => ({ ...rule })) : givenSort),
    }));
    const ordering = columns
      ? columns.orderingOf(sort, settings, counts.source)
      : orderByFields(sort, settings.getLabel, settings.options.getLabel);
    // A comparison is how an app sorts, so its rows must not lag behind it.
    const orders = ordering && run('orders', ordersStage(index, ordering, isLarge && isByRules));
    this.rows = run('rows', {
      inputs: [counts, orders],
      make: () =>
        new Rows(
          counts.source,
          counts.top,
          orders && createSorter(index, ordering, orders, isByRules),
          previous?.rows,
        ),
    });

    this.rechecks = Object.values(memos).flatMap((memo) => memo?.check ?? NONE);
    this.isCatchingUp = settings.isCatchingUp || this.rechecks.some(({ isQuiet }) => !isQuiet);
  }

  isMadeOf(settings: Settings, state: State, columns: Columns | undefined): boolean {
    return this.settings === settings && this.state === state && this.columns === columns;
  }

  get options(): Options {
    return this.settings.options;
  }

  /** The value for the app to read. It keeps its identity until it changes. */
  get value(): TreeValue {
    const given = this.memos.value!.value;
    given.copy ??= fromLists(given.lists, this.settings.valueKind);
    return given.copy;
  }

  /** Whether a branch shows its children when it is visible itself. */
  isOpen(node: unknown): boolean {
    return isOpen(this.rows.source, node);
  }

  /** What a change to the selection may touch. */
  scope(): ChangeScope {
    const { isDisabled, isSelectable } = this.settings;
    return { isDisabled, isSelectable, narrowing: this.filter?.matches.narrowing, findsIds: true };
  }
}

// A function made inside the constructor would share its scope, and so keep every earlier model alive.

export function createLockTest({ isDisabled }: Pick<Settings, 'isDisabled'>) {
  return inherit(false, (above, { node }) => above || isDisabled(node));
}
