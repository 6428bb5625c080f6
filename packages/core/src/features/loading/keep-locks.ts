import { CascadingSelection } from '../../model/selection/cascading-selection.ts';
import { decode } from '../../model/selection/decode.ts';
import { MarksBuilder, marksOfChild, type Marks } from '../../model/selection/marks.ts';
import type { ChangeScope, Outcome, Selection } from '../../model/selection/selection.ts';
import type { Id } from '../../tree/entry.ts';
import { locate } from '../../tree/locate.ts';
import type { Recursive } from '../../tree/recursion.ts';
import type { TreeIndex } from '../../tree/tree-index.ts';
import type { Hit } from '../../tree/walk.ts';
import type { LockRecord } from '../ports.ts';

/**
 * Checking or clearing an unloaded branch also reaches the locked nodes in it, which nobody has seen yet. This gives
 * those that have loaded since the last change the state that they had at the start, as the server will.
 */
export function keepLocks(next: Selection, { start, checked }: LockRecord, scope: ChangeScope): Outcome {
  const { index } = next;
  const hasLoadedMore = index.input.branches !== checked.input.branches;
  if (!hasLoadedMore || !(next instanceof CascadingSelection)) return { selection: next };
  const unseenIds = locate(checked, idsOfFixedNodes(index, scope)).missing;
  if (!unseenIds.length) return { selection: next };

  let hasChanged = false;
  type Task = { node: unknown; hits: Hit[]; now: Marks; atStart: Marks };
  function* restore({ node, hits, now, atStart }: Task): Recursive<Task, Marks> {
    const builder = new MarksBuilder(now);
    for (const { node: child, position, below } of hits) {
      const own = { now: marksOfChild(now, position), atStart: marksOfChild(atStart, position) };
      if (!below && own.now !== own.atStart) hasChanged = true;
      builder.set(position, below ? yield { ...own, node: child, hits: below } : own.atStart);
    }
    return builder.build(index, node);
  }

  const hits = locate(index, unseenIds).top.below ?? [];
  const atStart = decode(index, start, next.mode).marks;
  const marks = index.recurse<Task, Marks>({ node: null, hits, now: next.marks, atStart }, restore);
  return hasChanged ? next.write(index, marks, scope) : { selection: next };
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
