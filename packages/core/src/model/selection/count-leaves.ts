import type { Recursive } from '../../tree/recursion.ts';
import type { TreeIndex } from '../../tree/tree-index.ts';
import type { Narrowing } from '../filter/matches.ts';
import { baseOf, markedPositions, marksOfChild, type Marks } from './marks.ts';

/** A count that unloaded branches may leave open. `max` is then `Infinity`. */
export interface Tally {
  min: number;
  max: number;
}

/** Smaller subtrees are quicker to count again than to remember. */
const WORTH_REMEMBERING = 1000;
const leafCounts = /* @__PURE__ */ new WeakMap<TreeIndex, Map<unknown, number>>();

export interface CountOptions {
  narrowing?: Narrowing | undefined;
  /** Whether the unloaded children of a checked branch count, as one leaf each. */
  countsUnloaded: boolean;
  /** Whether an unloaded id may show that this branch was not chosen as a whole. */
  mayBeNarrowed?: ((node: unknown) => boolean) | undefined;
}

/** Counts the checked leaves at and below a node. What is not loaded counts as little as it can. */
export function countLeaves(
  index: TreeIndex,
  start: { node: unknown; marks: Marks },
  { narrowing, countsUnloaded, mayBeNarrowed }: CountOptions,
): Tally {
  if (start.node !== null && !index.isBranch(start.node)) {
    const count = start.marks ? 1 : 0;
    return { min: count, max: count };
  }

  const { shape } = index.input;
  const remembered = shape.isLazy || narrowing ? undefined : leafCountsOf(index);
  let mayHoldMore = false;

  const min = index.recurse(start, function* ({ node, marks }): Recursive<typeof start, number> {
    const known = marks === true ? remembered?.get(node) : undefined;
    if (known !== undefined) return known;
    if (marks === true && mayBeNarrowed?.(node)) return 1;

    const nodes = index.childrenOf(node);
    const shown = narrowing?.get(index.idOf(node));
    const positions = shown ?? (baseOf(marks) ? undefined : markedPositions(marks));
    let sum = 0;
    const count = (positions ?? nodes).length;
    for (let i = 0; i < count; i++) {
      const position = positions ? positions[i]! : i;
      const own = marksOfChild(marks, position);
      if (own === false) continue;
      sum += index.isBranch(nodes[position]) ? yield { node: nodes[position], marks: own } : 1;
    }

    if (!positions && !index.holdsAllChildren(node)) {
      mayHoldMore = true;
      // Each child holds a leaf or is one, and a branch that turns out to be empty is a leaf itself.
      const total = (node === null ? 0 : shape.getChildCount(node)) ?? 1;
      if (countsUnloaded) sum += Math.max(0, total - nodes.length);
    }
    if (marks === true && sum >= WORTH_REMEMBERING) remembered?.set(node, sum);
    return sum;
  });
  return { min, max: mayHoldMore ? Infinity : min };
}

/** The leaves of the large branches counted so far in one version of the tree. */
function leafCountsOf(index: TreeIndex): Map<unknown, number> {
  const counts = leafCounts.get(index) ?? new Map<unknown, number>();
  leafCounts.set(index, counts);
  return counts;
}
