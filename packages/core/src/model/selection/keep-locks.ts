import type { Id } from '../../tree/entry.ts';
import { locate } from '../../tree/locate.ts';
import type { TreeIndex } from '../../tree/tree-index.ts';
import { CascadingSelection } from './cascading-selection.ts';
import { intersectMarks, subtractMarks, uniteMarks } from './combine-marks.ts';
import { decode } from './decode.ts';
import { paint } from './paint.ts';
import { reachOf } from './reach.ts';
import type { ChangeScope, Outcome, Selection } from './selection.ts';
import type { Lists } from './value.ts';

/** Where a user's changes to a lazy tree began, and how far its locks are known to have held. */
export interface LockRecord {
  /** The value that the user started from. */
  start: Lists;
  /** The version that the last change was made on. No locked node of that version has changed. */
  checked: TreeIndex;
}

/**
 * Checking or clearing an unloaded branch also reaches the locked nodes in it, which nobody has seen yet. This gives
 * those that have loaded since the last change the state that they had at the start, as the server will.
 */
export function keepLocks(next: Selection, { start, checked }: LockRecord, scope: ChangeScope): Outcome {
  const { index } = next;
  const hasLoadedMore = index.input.branches !== checked.input.branches;
  if (!hasLoadedMore || !(next instanceof CascadingSelection)) return { selection: next };

  const unseenIds = locate(checked, idsOfFixedNodes(index, scope)).missing;
  const reach = reachOf({ entries: index.findAll(unseenIds).entries });
  const unseen = paint(index, false, {
    to: true,
    reach,
    isDisabled: () => false,
    isSelectable: () => true,
  }).marks;
  if (unseen === false) return { selection: next };

  const atStart = intersectMarks(index, decode(index, start, next.mode).marks, unseen);
  const now = intersectMarks(index, next.marks, unseen);
  const haveHeld =
    subtractMarks(index, now, atStart) === false && subtractMarks(index, atStart, now) === false;
  if (haveHeld) return { selection: next };
  return next.write(index, uniteMarks(index, subtractMarks(index, next.marks, unseen), atStart), scope);
}

/** The outermost loaded nodes that no change may touch: disabled ones, and leaves that cannot be selected. */
function idsOfFixedNodes(index: TreeIndex, { isDisabled, isSelectable }: ChangeScope): Id[] {
  const ids: Id[] = [];
  const parents: unknown[] = [null];
  for (const parent of parents) {
    for (const node of index.childrenOf(parent)) {
      const isBranch = index.isBranch(node);
      if (isDisabled(node) || (!isBranch && !isSelectable(node))) ids.push(index.getId(node));
      else if (isBranch) parents.push(node);
    }
  }
  return ids;
}
