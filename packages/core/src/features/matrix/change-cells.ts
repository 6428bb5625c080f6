import type { Narrowing } from '../../model/filter/matches.ts';
import type { CascadingSelection } from '../../model/selection/cascading-selection.ts';
import type { Marks } from '../../model/selection/marks.ts';
import { paint, type Painted } from '../../model/selection/paint.ts';
import type { ChangeScope, MissingBranches, Selection } from '../../model/selection/selection.ts';
import { NONE, pathTo, type Entry, type Id, type ParentId } from '../../tree/entry.ts';
import type { CheckColumn } from './check-column.ts';
import { intersectMarks, subtractMarks, uniteMarks } from './combine-marks.ts';
import type { Matrix } from './matrix.ts';

/** What to do to one column. */
export interface CellChange {
  column: CheckColumn;
  /** The nodes to change with all below them. Without any, it is the whole tree. */
  entries: readonly Entry[] | undefined;
  to: boolean | 'toggle';
  /** What the filter shows. */
  narrowing: Narrowing | undefined;
  /** Goes ahead even though ids of the value may yet turn up in the unloaded branches. */
  ignoresUnloadedIds: boolean;
}

/** The new selection of each column that changes, or the branches that one of them needs first. */
export type CellOutcome = { to: boolean } & (
  { selections: Map<CheckColumn, Selection> } | (MissingBranches & { unloadedIds: readonly Id[] })
);

/** For each ancestor of some nodes, the positions that lead to them. A node inside another goes along with that one. */
function pathsDownTo(entries: readonly Entry[]): Narrowing {
  const named = new Set(entries);
  const positions = new Map<ParentId, Set<number>>([[null, new Set()]]);
  for (const entry of named) {
    const path = pathTo(entry);
    if (path.some((step) => step !== entry && named.has(step))) continue;
    for (const { parent, position } of path)
      positions.set(parent.id, (positions.get(parent.id) ?? new Set<number>()).add(position));
  }
  return new Map([...positions].map(([id, set]) => [id, [...set].sort((a, b) => a - b)]));
}

/** Whether two columns would tell the same marks by the same ids, so that one list can serve both. */
function writeAlike({ model: a }: CheckColumn, { model: b }: CheckColumn): boolean {
  const hasOtherIds = a.selection.idsNotInTree.length > 0 || b.selection.idsNotInTree.length > 0;
  return !hasOtherIds && a.settings.isSelectable === b.settings.isSelectable;
}

/**
 * Changes a column and those that must follow it. The leaves to change are worked out once, as marks, and each column
 * then gains or loses them. A leaf is left out if a locked cell would have to follow, so no change breaks `implies`.
 */
export function changeCells(
  matrix: Matrix,
  { column, entries, to, narrowing, ignoresUnloadedIds }: CellChange,
): CellOutcome {
  const { index, settings } = matrix.tree;
  const paths = entries && pathsDownTo(entries);
  const shownOf = (id: ParentId) => paths?.get(id) ?? narrowing?.get(id);
  const marksOf = ({ model }: CheckColumn) => model.selection.marks;

  // Columns with no functions of their own have those of the tree, and so share one walk.
  const walks: (Pick<ChangeScope, 'isDisabled' | 'isSelectable'> & Painted)[] = [];
  function leavesOf({ model }: CheckColumn, { withOwnLocks = false } = {}): Painted {
    const { isSelectable } = model.settings;
    const { isDisabled } = withOwnLocks ? settings : model.settings;
    let walk = walks.find((it) => it.isDisabled === isDisabled && it.isSelectable === isSelectable);
    if (!walk) {
      const scope = { ...matrix.tree.scope(), isDisabled, isSelectable };
      walks.push((walk = { ...scope, ...paint(index, false, true, scope, shownOf) }));
    }
    return walk;
  }

  /** The leaves at which the column may be turned on, or off. */
  function freeLeaves(on: boolean): Marks {
    let free = leavesOf(column).marks;
    for (const other of matrix.followersOf(column, on)) {
      if (!other.check.isDisabled) continue;
      const locked = subtractMarks(
        index,
        leavesOf(other, { withOwnLocks: true }).marks,
        leavesOf(other).marks,
      );
      free = subtractMarks(index, free, (on ? subtractMarks : intersectMarks)(index, locked, marksOf(other)));
    }
    return free;
  }

  // A toggle checks, unless that would change nothing.
  const grantable = to === false ? false : freeLeaves(true);
  const on = to === 'toggle' ? subtractMarks(index, grantable, marksOf(column)) !== false : to;
  const free = on ? grantable : freeLeaves(false);

  const selections = new Map<CheckColumn, CascadingSelection>();
  for (const each of [column, ...matrix.followersOf(column, on)]) {
    const { selection } = each.model;
    const { marks: own, unloaded } = leavesOf(each);
    const scope = { ...each.model.scope(), ...(ignoresUnloadedIds && { unloadedIds: NONE }) };
    const { unloadedIds } = scope;

    // An unloaded id inside the changed part would undo the change as soon as its branch loads.
    const opposed = selection.listsEveryLeaf
      ? unloadedIds
      : selection.among(unloadedIds, on ? 'exclude' : 'include');
    if (opposed.length && unloaded.length)
      return { toLoad: unloaded, onlyToFindIds: true, unloadedIds, to: on };

    const leaves = own === free ? free : intersectMarks(index, free, own);
    if ((on ? subtractMarks : intersectMarks)(index, leaves, selection.marks) === false) continue;
    const marks = (on ? uniteMarks : subtractMarks)(index, selection.marks, leaves);
    const twin = [...selections].find(
      ([other, written]) => writeAlike(other, each) && written.marks === marks,
    );
    const outcome = twin ? { selection: twin[1] } : selection.write(index, marks, scope);
    if ('toLoad' in outcome) return { ...outcome, unloadedIds, to: on };
    selections.set(each, outcome.selection as CascadingSelection);
  }
  return { selections, to: on };
}
