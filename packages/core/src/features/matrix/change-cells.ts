// What each of a matrix's actions does to its columns. The pipeline does the rest.
import type { CascadingSelection } from '../../model/selection/cascading-selection.ts';
import type { Marks } from '../../model/selection/marks.ts';
import { paint, type Brush, type Painted } from '../../model/selection/paint.ts';
import { outermostAmong, reachOf, type Reach } from '../../model/selection/reach.ts';
import type { ChangeScope, IdSearch, MissingBranches, Outcome } from '../../model/selection/selection.ts';
import type { Attempt } from '../selection/selection-feature.ts';
import type { CheckColumn } from './check-column.ts';
import { intersectMarks, subtractMarks, uniteMarks } from './combine-marks.ts';
import type { Matrix } from './matrix.ts';

/** The functions that rule leaves out of a change. */
type Tests = Pick<Brush, 'isDisabled' | 'isSelectable'>;

/**
 * One attempt at changing a matrix. Each step either updates `selections`, or returns what must be loaded first.
 * The leaves to change are worked out once, as marks, and each column then gains or loses them.
 */
export class CellChanges {
  /** The new selection of each column that has changed so far. */
  readonly selections = new Map<CheckColumn, CascadingSelection>();
  /** After the first column, what a toggle has turned out to mean. */
  to: Attempt['to'];
  readonly #matrix: Matrix;
  readonly #search: IdSearch | undefined;
  readonly #reach: Reach;
  /** Columns with no functions of their own have those of the tree, and so share one walk. */
  readonly #walks: (Tests & Painted)[] = [];

  constructor(matrix: Matrix, { entries, to, narrowing, search }: Attempt) {
    this.to = to;
    this.#matrix = matrix;
    this.#search = search;
    this.#reach = reachOf({ entries: entries && outermostAmong(entries) }, narrowing);
  }

  /** Takes ids that the tree does not hold out of a column. */
  drop(
    column: CheckColumn,
    dropFrom: (selection: CascadingSelection, scope: ChangeScope) => Outcome<CascadingSelection>,
  ): MissingBranches | undefined {
    const outcome = dropFrom(this.#selectionOf(column), this.#scopeOf(column));
    if ('toLoad' in outcome) return outcome;
    if (outcome.selection !== column.selection) this.selections.set(column, outcome.selection);
    return undefined;
  }

  /** Changes a column and those that must follow it. */
  change(column: CheckColumn): MissingBranches | undefined {
    if (this.to === 'toggle') {
      // A toggle checks, unless that would change nothing.
      this.to = this.#wouldChange(column, this.#freeLeaves(column, true), true);
    }
    const on = this.to;
    const followers = this.#matrix.followersOf(column, on);
    const missing = this.#missingBranches(column, followers, on);
    if (missing) return missing;

    const free = this.#freeLeaves(column, on);
    for (const each of [column, ...followers]) {
      const unwritten = this.#apply(each, free, on);
      if (unwritten) return unwritten;
    }
    return undefined;
  }

  #missingBranches(column: CheckColumn, followers: CheckColumn[], on: boolean): MissingBranches | undefined {
    for (const each of [column, ...followers]) {
      const { unloaded } = this.#reachedLeaves(each.settings);
      const search = this.#search?.beforeChange(this.#selectionOf(each), {
        on,
        reach: this.#reach,
        unloaded,
      });
      if (search) return search;
    }

    const isLinked = followers.length > 0 || this.#matrix.followersOf(column, !on).length > 0;
    const dependsOnLocks = isLinked && [column, ...followers].some(({ check }) => check.isDisabled);

    // An id that is dropped unseen may belong to a cell that must stay as it is.
    const { unloadedIds } = column.selection;
    const dropsUnloadedIds = this.#selectionOf(column).unloadedIds.length < unloadedIds.length;
    if (this.#search && dependsOnLocks && dropsUnloadedIds) return { toLoad: [], idsToFind: unloadedIds };

    // An unloaded branch is one id in each column. That will do only if all its leaves fare alike in them.
    const mayDiffer = dependsOnLocks || (followers.length > 0 && column.check.isSelectable);
    const { unloaded } = this.#reachedLeaves(column.settings);
    return mayDiffer && unloaded.length ? { toLoad: unloaded } : undefined;
  }

  /** The leaves at which a column may be turned on, or off. Where a locked cell would have to follow, it may not. */
  #freeLeaves(column: CheckColumn, on: boolean): Marks {
    const { index, settings } = this.#matrix.tree;
    let free = this.#reachedLeaves(column.settings).marks;
    for (const follower of this.#matrix.followersOf(column, on)) {
      if (!follower.check.isDisabled) continue;
      const applicable = this.#reachedLeaves({ ...follower.settings, isDisabled: settings.isDisabled }).marks;
      const locked = subtractMarks(index, applicable, this.#reachedLeaves(follower.settings).marks);
      free = subtractMarks(index, free, this.#notYet(follower, locked, on));
    }
    return free;
  }

  /** Turns a column on or off at those of some leaves that it may change. */
  #apply(column: CheckColumn, free: Marks, on: boolean): MissingBranches | undefined {
    const { index } = this.#matrix.tree;
    const selection = this.#selectionOf(column);
    const own = this.#reachedLeaves(column.settings).marks;
    const leaves = own === free ? free : intersectMarks(index, free, own);
    if (!this.#wouldChange(column, leaves, on)) return undefined;

    const marks = on
      ? uniteMarks(index, selection.marks, leaves)
      : subtractMarks(index, selection.marks, leaves);
    const twin = this.#twinOf(column, marks);
    const outcome = twin ? { selection: twin } : selection.write(index, marks, this.#scopeOf(column));
    if ('toLoad' in outcome) return outcome;
    this.selections.set(column, outcome.selection);
    return undefined;
  }

  /** Another column's new selection that tells the same marks by the same ids, so that one list can serve both. */
  #twinOf(column: CheckColumn, marks: Marks): CascadingSelection | undefined {
    if (this.#selectionOf(column).idsNotInTree.length) return undefined;
    for (const [other, selection] of this.selections) {
      const writesAlike = other.settings.isSelectable === column.settings.isSelectable;
      const isOnlyMarks = other.selection.idsNotInTree.length === 0;
      if (selection.marks === marks && writesAlike && isOnlyMarks) return selection;
    }
    return undefined;
  }

  #wouldChange(column: CheckColumn, leaves: Marks, on: boolean): boolean {
    return this.#notYet(column, leaves, on) !== false;
  }

  /** Those of some leaves at which a column is not yet on, or not yet off. */
  #notYet(column: CheckColumn, leaves: Marks, on: boolean): Marks {
    const { index, marks } = this.#selectionOf(column);
    return on ? subtractMarks(index, leaves, marks) : intersectMarks(index, leaves, marks);
  }

  /** The leaves that the change reaches, apart from those that some functions rule out. */
  #reachedLeaves({ isDisabled, isSelectable }: Tests): Painted {
    let walk = this.#walks.find((it) => it.isDisabled === isDisabled && it.isSelectable === isSelectable);
    if (!walk) {
      const brush = { to: true, reach: this.#reach, isDisabled, isSelectable };
      walk = { isDisabled, isSelectable, ...paint(this.#matrix.tree.index, false, brush) };
      this.#walks.push(walk);
    }
    return walk;
  }

  #selectionOf(column: CheckColumn): CascadingSelection {
    return this.selections.get(column) ?? column.selection;
  }

  #scopeOf(column: CheckColumn): ChangeScope {
    return { ...column.scope(), narrowing: undefined, search: this.#search };
  }
}
