import type { ParentId } from '../../tree/entry.ts';
import type { Recursive } from '../../tree/recursion.ts';
import type { TreeIndex } from '../../tree/tree-index.ts';
import { baseOf, MarksBuilder, marksOfChild, type Marks } from './marks.ts';
import type { ChangeScope } from './selection.ts';

/** How many levels `paint` looks down on the call stack. The bound keeps cycles and long chains off it. */
const PLAIN_DEPTH = 6;

export interface Painted {
  marks: Marks;
  hasChanged: boolean;
  /** The branches whose unloaded children were painted too. */
  unloaded: ParentId[];
}

/** Checks or clears all that may be changed, among the children that `shownOf` leaves to each parent. */
export function paint(
  index: TreeIndex,
  top: Marks,
  to: boolean,
  scope: ChangeScope,
  shownOf: ((id: ParentId) => readonly number[] | undefined) | undefined,
): Painted {
  const painting: Painting = {
    index,
    to,
    scope,
    shownOf,
    paintLeaf,
    isPlain,
    unloaded: [],
    hasChanged: false,
  };

  function paintLeaf(node: unknown, old: Marks): Marks {
    if (old === to || !scope.isSelectable(node)) return old;
    painting.hasChanged = true;
    return to;
  }

  /** Whether all below a branch is here and may change, as is usual. Its marks then need no building. */
  function isPlain(node: unknown, depth: number): boolean {
    const nodes = index.childrenOf(node);
    if (!depth || !nodes.length || !index.isComplete(node) || shownOf?.(index.idOf(node))) return false;
    const { isDisabled, isSelectable } = scope;
    for (let i = 0; i < nodes.length; i++) {
      const child = nodes[i];
      if (isDisabled(child)) return false;
      if (!(index.isBranch(child) ? isPlain(child, depth - 1) : isSelectable(child))) return false;
    }
    return true;
  }

  const marks = index.recurse<Task, Marks>({ node: null, marks: top }, (task) => paintBranch(painting, task));
  return { marks, hasChanged: painting.hasChanged, unloaded: painting.unloaded };
}

type Task = { node: unknown; marks: Marks };

/** What one call of `paint` works with. */
interface Painting extends Omit<Painted, 'marks'> {
  index: TreeIndex;
  to: boolean;
  scope: ChangeScope;
  shownOf: ((id: ParentId) => readonly number[] | undefined) | undefined;
  paintLeaf(this: void, node: unknown, old: Marks): Marks;
  isPlain(this: void, node: unknown, depth: number): boolean;
}

function* paintBranch(painting: Painting, { node, marks }: Task): Recursive<Task, Marks> {
  const { index, to, scope, shownOf, paintLeaf, isPlain, unloaded } = painting;
  if (isPlain(node, PLAIN_DEPTH)) {
    painting.hasChanged ||= marks !== to;
    return to;
  }
  const nodes = index.childrenOf(node);
  const shown = shownOf?.(index.idOf(node));
  const builder = new MarksBuilder(shown ? marks : to);
  if (!shown && !index.holdsAllChildren(node)) {
    unloaded.push(index.idOf(node));
    if (baseOf(marks) !== to) painting.hasChanged = true;
  }

  for (let i = 0, count = (shown ?? nodes).length; i < count; i++) {
    const position = shown ? shown[i]! : i;
    const child = nodes[position];
    const old = marksOfChild(marks, position);
    if (scope.isDisabled(child)) builder.set(position, old);
    else if (!index.isBranch(child)) builder.set(position, paintLeaf(child, old));
    else builder.set(position, yield { node: child, marks: old });
  }
  return builder.build(index, node);
}
