import { CascadingSelection } from '../../model/selection/cascading-selection.ts';
import { decode, encode } from '../../model/selection/encoding.ts';
import { readIds, type ListedSelection } from '../../model/selection/listed-selection.ts';
import { baseOf } from '../../model/selection/marks.ts';
import { readValue } from '../../model/selection/read-value.ts';
import type { ChangeScope, MissingBranches, Selection } from '../../model/selection/selection.ts';
import { sameSets, without, type Lists } from '../../model/selection/value.ts';
import type { Settings } from '../../model/settings.ts';
import { NONE, pathTo, type Entry, type Id, type Place } from '../../tree/entry.ts';
import type { TreeIndex } from '../../tree/tree-index.ts';

/** A selection in another version of the tree. `lost` is the part of its description that has no place there. */
type Adopted = { selection: Selection; lost: Lists } | MissingBranches;

/** Tells the checks by id, in a form that survives an edit: the given nodes keep theirs wherever they go. */
export function describeChecks(selection: Selection, moving: readonly Entry[]): Lists {
  const { index, lists, idsNotInTree } = selection;
  if (!(selection instanceof CascadingSelection))
    return { include: without(lists.include, idsNotInTree), exclude: NONE };
  const { marks, marksOf } = selection;
  const { include, exclude } = encode(index, marks, 'exceptions', () => true);
  for (const entry of moving) (baseOf(marksOf(entry)) ? include : exclude).push(entry.id);
  return { include, exclude };
}

/** Takes such a description to another version of the tree. */
export function adoptChecks(
  selection: Selection,
  index: TreeIndex,
  described: Lists,
  scope: ChangeScope,
): Adopted {
  if (selection instanceof CascadingSelection) {
    const { marks, idsNotInTree } = decode(index, described, 'exceptions');
    const include = without(idsNotInTree, described.exclude);
    return {
      ...selection.write(index, marks, scope),
      lost: { include, exclude: without(idsNotInTree, include) },
    };
  }
  const { picks, idsNotInTree } = readIds(index, [...described.include, ...selection.idsNotInTree]);
  const missing = new Set(idsNotInTree);
  const amongMissing = (ids: readonly Id[]) => ids.filter((id) => missing.has(id));
  return {
    selection: (selection as ListedSelection).write(index, {
      picks,
      idsNotInTree: amongMissing(selection.idsNotInTree),
    }),
    lost: { include: amongMissing(described.include), exclude: NONE },
  };
}

/** Whether the value covers a child that a place does not have yet. The marks of a mixed branch may say so where the value does not. */
function coversNewChildren(selection: Selection, parent: Place, { isSelectable }: ChangeScope): boolean {
  if (!(selection instanceof CascadingSelection) || selection.listsEveryLeaf) return false;
  return pathTo(parent).reduce((above, entry) => {
    const marks = selection.marksOf(entry);
    return (
      marks === true ||
      (selection.mode === 'exceptions' && baseOf(marks) && (above || isSelectable(entry.node)))
    );
  }, false);
}

interface Movement {
  /** The nodes that have left their places, and those that are new. */
  taken: readonly Entry[];
  addedIds: readonly Id[];
  /** Where the nodes go, if anywhere. */
  parent: Place | undefined;
  /** The checks that the new nodes had, if they were here before. */
  checks: Lists | undefined;
  isMove: boolean;
}

/** Rewrites the value so that each node that stays keeps its check, whatever its new parent's is. */
export function carryChecks(
  before: Selection,
  next: TreeIndex,
  { taken, addedIds, parent, checks, isMove }: Movement,
  { settings, scope }: { settings: Settings; scope: ChangeScope },
): Adopted {
  if (!before.lists.include.length && !checks?.include.length) {
    const lost = { include: NONE, exclude: taken.map(({ id }) => id) };
    return { selection: readValue(next, before.lists, settings), lost };
  }

  const { include, exclude } = describeChecks(before, taken);
  // A parent was checked through its children. Once they are gone, nobody has chosen it.
  const emptied = taken.flatMap(({ parent }) => {
    const now = parent.parent && next.find(parent.id);
    return now && !next.isBranch(now.node) ? [now.id] : [];
  });
  const coversNewNodes = parent && coversNewChildren(before, parent, scope);
  const unchecked = checks?.exclude ?? (coversNewNodes ? NONE : without(addedIds, before.idsNotInTree));
  const isOverruled = settings.valueKind === 'id' && before.lists.include.length > 0;
  const described = {
    include: [...include, ...(isOverruled ? NONE : (checks?.include ?? NONE))],
    exclude: [...exclude, ...emptied, ...unchecked],
  };

  const adopted = adoptChecks(before, next, described, scope);
  // Only a move may change the order of a value that names the same ids.
  const isSame = 'selection' in adopted && !isMove && sameSets(adopted.selection.lists, before.lists);
  return isSame ? { ...adopted, selection: adopted.selection.carry(next, before.lists) } : adopted;
}
