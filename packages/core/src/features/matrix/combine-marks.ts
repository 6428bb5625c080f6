import type { Recursive } from '../../tree/recursion.ts';
import type { TreeIndex } from '../../tree/tree-index.ts';
import {
  baseOf,
  markedPositions,
  MarksBuilder,
  type Marks,
  type MixedMarks,
} from '../../model/selection/marks.ts';

/** Whether a leaf is in the result, given whether it is in each of two sets of marks. */
type Rule = (isInFirst: boolean, isInSecond: boolean) => boolean;

/** The leaves that are in either. */
export function uniteMarks(index: TreeIndex, first: Marks, second: Marks): Marks {
  return combine(index, first, second, (isInFirst, isInSecond) => isInFirst || isInSecond);
}

/** The leaves that are in both. */
export function intersectMarks(index: TreeIndex, first: Marks, second: Marks): Marks {
  return combine(index, first, second, (isInFirst, isInSecond) => isInFirst && isInSecond);
}

/** The leaves that are in the first and not in the second. */
export function subtractMarks(index: TreeIndex, first: Marks, second: Marks): Marks {
  return combine(index, first, second, (isInFirst, isInSecond) => isInFirst && !isInSecond);
}

type Task = { node: unknown; first: Marks; second: Marks };

/** Joins two sets of marks leaf by leaf. It visits only the branches that are mixed, and shares those that it leaves. */
function combine(index: TreeIndex, first: Marks, second: Marks, rule: Rule): Marks {
  const top: Task = { node: null, first, second };
  return (
    withoutWalk(top, rule) ?? index.recurse<Task, Marks>(top, (task) => combineBranch(index, task, rule))
  );
}

function* combineBranch(index: TreeIndex, { node, first, second }: Task, rule: Rule): Recursive<Task, Marks> {
  const nodes = index.childrenOf(node);
  const builder = new MarksBuilder(rule(baseOf(first), baseOf(second)));
  const inFirst = markedPositions(first);
  const inSecond = markedPositions(second);
  let i = 0;
  let j = 0;
  while (i < inFirst.length || j < inSecond.length) {
    const position = Math.min(inFirst[i] ?? Infinity, inSecond[j] ?? Infinity);
    const child: Task = { node: nodes[position], first: baseOf(first), second: baseOf(second) };
    if (inFirst[i] === position) child.first = (first as MixedMarks).marks[i++]!;
    if (inSecond[j] === position) child.second = (second as MixedMarks).marks[j++]!;
    builder.set(position, withoutWalk(child, rule) ?? (yield child));
  }
  return builder.build(index, node);
}

/** The result, if one side is uniform and so either decides alone or leaves the other as it is. */
function withoutWalk({ first, second }: Task, rule: Rule): Marks | undefined {
  if (typeof first === 'boolean') return applyToAll(second, rule(first, true), rule(first, false));
  if (typeof second === 'boolean') return applyToAll(first, rule(true, second), rule(false, second));
  return undefined;
}

/** Marks in which every checked leaf gets one state, and every other leaf another. `undefined` if that inverts them. */
function applyToAll(marks: Marks, ifChecked: boolean, ifUnchecked: boolean): Marks | undefined {
  if (typeof marks === 'boolean') return marks ? ifChecked : ifUnchecked;
  if (ifChecked === ifUnchecked) return ifChecked;
  return ifChecked ? marks : undefined;
}
