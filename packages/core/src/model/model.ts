import { inherit, NONE, type Id, type Place } from '../tree/entry.ts';
import type { TreeIndex } from '../tree/tree-index.ts';
import type { Columns } from './columns.ts';
import { deriveFilter, deriveRows, deriveSelection, deriveSort } from './derive.ts';
import type { Expansion } from './expansion.ts';
import { createTextSearch, type Filter, type TextSearch, type TreeFilter } from './filter/filter.ts';
import type { TreeSort } from './order/sorter.ts';
import type { Recheck } from './recheck/recheck.ts';
import type { Rows } from './rows/rows.ts';
import { isOpen } from './rows/spans.ts';
import type { SelectionModel } from './selection/selection-model.ts';
import type { ChangeScope, Selection } from './selection/selection.ts';
import { fromLists, type TreeValue } from './selection/value.ts';
import type { Options, Settings } from './settings.ts';
import { StageRunner } from './stage-runner.ts';
import type { Memos } from './stages.ts';
import type { State } from './state.ts';
import { versionSourceOf, versionStage } from './version.ts';

/** What a model may draw on besides its inputs. None of it changes the result. */
export interface Surroundings {
  /** Earlier models, the nearest first. */
  earlier: readonly (Model | undefined)[];
  /** Work that an action has done already. */
  precomputed?: Memos;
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
  readonly memos: Memos;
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
    const { earlier, precomputed = {}, mayWait = false, onLateFault } = surroundings;
    const [previous] = earlier;
    const stages = new StageRunner(
      earlier.map((model) => model?.memos),
      precomputed,
    );

    this.settings = settings;
    this.state = state;
    this.columns = columns;
    this.memos = stages.memos;
    this.currentId = settings.currentId === undefined ? state.currentId : settings.currentId;
    this.expansion = settings.expanded ?? state.expanded;
    this.givenFilter = settings.filter ?? state.filter;
    this.isLocked = createLockTest(settings);
    this.textSearch = createTextSearch(settings, columns?.searchOf(settings));

    // Each step reads the fields that are set before it.
    const versionContext = { previous: stages.previous.version, mayWait, onLateFault };
    this.index = stages.run('version', versionStage(versionSourceOf(settings, state), versionContext)).index;
    const context = { stages, previous, mayWait: mayWait && !this.index.isSmall };
    this.selection = deriveSelection(this, context);
    this.filter = deriveFilter(this, context);
    this.sort = deriveSort(this, context);
    this.rows = deriveRows(this, context);

    this.rechecks = Object.values(this.memos).flatMap((memo) => memo?.recheck ?? NONE);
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
    return { isDisabled, isSelectable, narrowing: this.filter?.matches.narrowing };
  }
}

/** Apart from the constructor, so that the test keeps no earlier model alive. See "Written for V8" in docs/architecture.md. */
export function createLockTest({ isDisabled }: Pick<Settings, 'isDisabled'>) {
  return inherit(false, (above, { node }) => above || isDisabled(node));
}
