import { CascadingSelection } from '../../model/selection/cascading-selection.ts';
import { decode } from '../../model/selection/decode.ts';
import { encode } from '../../model/selection/encode.ts';
import { readIds, type ListedSelection } from '../../model/selection/listed-selection.ts';
import { baseOf } from '../../model/selection/marks.ts';
import { readValue } from '../../model/selection/read-value.ts';
import type { ChangeScope, MissingBranches, Selection } from '../../model/selection/selection.ts';
import { EMPTY_LISTS, listsEveryLeaf, sameSets, without, type Lists } from '../../model/selection/value.ts';
import { NONE, pathTo, type Entry, type Id, type Place } from '../../tree/entry.ts';
import { locate } from '../../tree/locate.ts';
import type { TreeIndex } from '../../tree/tree-index.ts';
import type { Applied, Context, Step } from './apply.ts';

/** A selection in another version of the tree. `lost` is the part of its description that has no place there. */
type Adopted = { selection: Selection; lost: Lists } | MissingBranches;

/** Tells the checks by id, in a form that survives an edit: the given nodes keep theirs wherever they go. */
export function describeChecks(selection: Selection, moving: readonly Entry[]): Lists {
  const { index, lists, idsNotInTree } = selection;
  if (!(selection instanceof CascadingSelection))
    return { include: without(lists.include, idsNotInTree), exclude: NONE };
  const { marks, marksOf } = selection;
  const { include, exclude } = encode(index, marks, 'exceptions');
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
  if (!(selection instanceof CascadingSelection) || listsEveryLeaf(selection.mode)) return false;
  return pathTo(parent).reduce((above, entry) => {
    const marks = selection.marksOf(entry);
    return (
      marks === true ||
      (selection.mode === 'exceptions' && baseOf(marks) && (above || isSelectable(entry.node)))
    );
  }, false);
}

/** The checks that some steps bring back. Steps that were made together share theirs, so those of nodes that are here are left out. */
function checksOf(steps: readonly Step[], index: TreeIndex): Lists | undefined {
  const all = [...new Set(steps.flatMap(({ checks }) => checks ?? NONE))];
  const absent = (list: keyof Lists) =>
    locate(
      index,
      all.flatMap((it) => it[list]),
    ).missing;
  return all[0] && { include: absent('include'), exclude: absent('exclude') };
}

/** Rewrites the value after steps of one type, so that each node that stays keeps its check, whatever its new parent's is. */
export function carryChecks(
  before: Selection,
  next: TreeIndex,
  steps: readonly (Step & Applied)[],
  { settings, scope, isOverLimit }: Context,
): Adopted {
  const { edit, parent } = steps[0]!;
  if (edit.type === 'rename') return { selection: before.carry(next, before.lists), lost: EMPTY_LISTS };

  const takenIds = steps.flatMap(({ taken }) => taken.map(({ id }) => id));
  if (!before.lists.include.length && !steps.some(({ checks }) => checks?.include.length)) {
    return { selection: readValue(next, before.lists, settings), lost: { include: NONE, exclude: takenIds } };
  }

  const taken = steps[1] ? before.index.findAll(takenIds).entries : steps[0]!.taken;
  const addedIds = steps.flatMap((step) => step.addedIds);
  const { include, exclude } = describeChecks(before, taken);
  // A parent was checked through its children. Once they are gone, nobody has chosen it.
  const emptied = taken.flatMap(({ parent }) => {
    const now = parent.parent && next.find(parent.id);
    return now && !next.isBranch(now.node) ? [now.id] : [];
  });

  function adopt(checked: readonly Id[], unchecked: readonly Id[]): Adopted {
    const described = { include: include.concat(checked), exclude: exclude.concat(emptied, unchecked) };
    return adoptChecks(before, next, described, scope);
  }

  const checks = checksOf(steps, before.index);
  const coversNewNodes = parent && coversNewChildren(before, parent, scope);
  const isOverruled = settings.valueKind === 'id' && before.lists.include.length > 0;
  let adopted = adopt(
    isOverruled ? NONE : (checks?.include ?? NONE),
    checks?.exclude ?? (coversNewNodes ? NONE : without(addedIds, before.idsNotInTree)),
  );
  if (addedIds.length && 'selection' in adopted && isOverLimit?.(adopted.selection))
    adopted = adopt(NONE, without(addedIds, before.idsNotInTree));

  // Only a move may change the order of a value that names the same ids.
  return 'selection' in adopted && edit.type !== 'move' && sameSets(adopted.selection.lists, before.lists)
    ? { ...adopted, selection: adopted.selection.carry(next, before.lists) }
    : adopted;
}
