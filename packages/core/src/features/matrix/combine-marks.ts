import {
  baseOf,
  markedPositions,
  MarksBuilder,
  type Marks,
  type MixedMarks,
} from '../../model/selection/marks.ts';
import type { Recursive } from '../../tree/recursion.ts';
import type { TreeIndex } from '../../tree/tree-index.ts';

type Rule = (inFirst: boolean, inSecond: boolean) => boolean;

/** Joins two sets of marks leaf by leaf. It visits only the branches that are mixed, and shares those that it leaves. */
function combine(index: TreeIndex, first: Marks, second: Marks, rule: Rule): Marks {
  /** The result, if one side is uniform and so either decides alone or leaves the other as it is. */
  function atOnce(a: Marks, b: Marks): Marks | undefined {
    if (typeof a === 'object' && typeof b === 'object') return undefined;
    const resultFor = (other: boolean) =>
      typeof a === 'boolean' ? rule(a, other) : rule(other, b as boolean);
    const other = typeof a === 'boolean' ? b : a;
    if (typeof other === 'boolean' || resultFor(true) === resultFor(false)) return resultFor(other === true);
    return resultFor(true) ? other : undefined;
  }

  type Task = { node: unknown; a: Marks; b: Marks };
  function* combineBranch({ node, a, b }: Task): Recursive<Task, Marks> {
    const nodes = index.childrenOf(node);
    const builder = new MarksBuilder(rule(baseOf(a), baseOf(b)));
    const [left, right] = [markedPositions(a), markedPositions(b)];
    for (let i = 0, j = 0; i < left.length || j < right.length;) {
      const position = Math.min(left[i] ?? Infinity, right[j] ?? Infinity);
      const ofA = left[i] === position ? (a as MixedMarks).marks[i++]! : baseOf(a);
      const ofB = right[j] === position ? (b as MixedMarks).marks[j++]! : baseOf(b);
      builder.set(position, atOnce(ofA, ofB) ?? (yield { node: nodes[position], a: ofA, b: ofB }));
    }
    return builder.build(index, node);
  }

  return (
    atOnce(first, second) ?? index.recurse<Task, Marks>({ node: null, a: first, b: second }, combineBranch)
  );
}

export const uniteMarks = (index: TreeIndex, a: Marks, b: Marks) => combine(index, a, b, (x, y) => x || y);

export const intersectMarks = (index: TreeIndex, a: Marks, b: Marks) =>
  combine(index, a, b, (x, y) => x && y);

export const subtractMarks = (index: TreeIndex, a: Marks, b: Marks) =>
  combine(index, a, b, (x, y) => x && !y);
