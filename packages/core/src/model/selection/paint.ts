import type { ParentId } from '../../tree/entry.ts';
import type { Recursive } from '../../tree/recursion.ts';
import type { TreeIndex } from '../../tree/tree-index.ts';
import { baseOf, MarksBuilder, marksOfChild, type Marks } from './marks.ts';
import type { Reach } from './reach.ts';
import type { ChangeScope } from './selection.ts';

/** How many levels `isAllFree` looks down on the call stack. The bound keeps cycles and long chains off it. */
const MAX_PLAIN_DEPTH = 6;

/** What to paint, and where. */
export interface Brush extends Pick<ChangeScope, 'isDisabled' | 'isSelectable'> {
  to: boolean;
  /** Without one, it is the whole tree. */
  reach?: Reach | undefined;
}

export interface Painted {
  marks: Marks;
  hasChanged: boolean;
  /** The branches whose unloaded children were painted too. */
  unloaded: ParentId[];
}

/** What one call of `paint` works with, and what it has found so far. */
interface Painting extends Brush, Omit<Painted, 'marks'> {
  index: TreeIndex;
}

type Task = { node: unknown; marks: Marks };

/** Checks or clears all that is in reach and may be changed. */
export function paint(index: TreeIndex, top: Marks, { to, reach, isDisabled, isSelectable }: Brush): Painted {
  const painting: Painting = { index, to, reach, isDisabled, isSelectable, unloaded: [], hasChanged: false };
  const marks = index.recurse<Task, Marks>({ node: null, marks: top }, (task) => paintBranch(painting, task));
  return { marks, hasChanged: painting.hasChanged, unloaded: painting.unloaded };
}

function* paintBranch(painting: Painting, { node, marks }: Task): Recursive<Task, Marks> {
  const { index, to, reach, isDisabled, unloaded } = painting;
  if (isAllFree(painting, node, MAX_PLAIN_DEPTH)) {
    if (marks !== to) painting.hasChanged = true;
    return to;
  }

  const nodes = index.childrenOf(node);
  // Without `loadChildren`, the children that no path has brought can never be named, so they stay as they are.
  const hasUnreachable = !index.input.shape.isLazy && !index.holdsAllChildren(node);
  const reached = reach?.(index.idOf(node)) ?? (hasUnreachable ? [...nodes.keys()] : undefined);
  const builder = new MarksBuilder(reached ? marks : to);
  if (!reached && !index.holdsAllChildren(node)) {
    unloaded.push(index.idOf(node));
    if (baseOf(marks) !== to) painting.hasChanged = true;
  }

  const count = (reached ?? nodes).length;
  for (let i = 0; i < count; i++) {
    const position = reached ? reached[i]! : i;
    const child = nodes[position];
    const old = marksOfChild(marks, position);
    if (isDisabled(child)) builder.set(position, old);
    else if (!index.isBranch(child)) builder.set(position, paintLeaf(painting, child, old));
    else builder.set(position, yield { node: child, marks: old });
  }
  return builder.build(index, node);
}

function paintLeaf(painting: Painting, node: unknown, old: Marks): Marks {
  if (old === painting.to || !painting.isSelectable(node)) return old;
  painting.hasChanged = true;
  return painting.to;
}

/** Whether all below a branch is here, in reach and free to change, as is usual. Its marks then need no building. */
function isAllFree(painting: Painting, node: unknown, levelsLeft: number): boolean {
  const { index, reach, isDisabled, isSelectable } = painting;
  const nodes = index.childrenOf(node);
  if (levelsLeft === 0 || !nodes.length || !index.holdsAllChildren(node) || reach?.(index.idOf(node)))
    return false;
  for (let i = 0; i < nodes.length; i++) {
    const child = nodes[i];
    if (isDisabled(child)) return false;
    const isFree = index.isBranch(child) ? isAllFree(painting, child, levelsLeft - 1) : isSelectable(child);
    if (!isFree) return false;
  }
  return true;
}
