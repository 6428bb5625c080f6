import { sameItems, type Id, type ParentId } from '../../tree/entry.ts';
import { NODES_BETWEEN_PAUSES, type Recursive, type Work } from '../../tree/recursion.ts';
import type { TreeIndex } from '../../tree/tree-index.ts';
import { Expansion } from '../expansion.ts';

/** For each parent that shows only some of its children, their positions in ascending order. */
export type Narrowing = ReadonlyMap<ParentId, readonly number[]>;

/** What a filter leaves of one version of the tree: matches, their ancestors and their descendants. */
export interface Matches {
  narrowing: Narrowing;
  /** The ancestors of the matches, which start open. */
  expansion: Expansion;
  count: number;
}

/** What decides whether a node matches. */
export interface Matcher {
  /** `above` holds the words that `wordsOf` has found in the node's ancestors. */
  test(this: void, node: unknown, above: number): boolean;
  /** The words of the filter text that a branch's label holds, one bit for each. */
  wordsOf?: ((node: unknown) => number) | undefined;
}

/** Tests every node. The work can be paused, so that typing need not wait for a large tree. */
export function* findMatches(index: TreeIndex, { test, wordsOf }: Matcher): Work<Matches> {
  const narrowing = new Map<ParentId, number[]>();
  const open: Id[] = [];
  let count = 0;
  let sincePause = 0;

  function record(node: unknown, kept: number[] | undefined, showsAll: boolean): boolean {
    if (!kept) return false;
    open.push(index.getId(node));
    if (!showsAll) narrowing.set(index.getId(node), kept);
    return true;
  }

  /** Tests a short list of leaves without the recursion that would cost more. Gives `undefined` for any other. */
  function testLeaves({ node, showsAll, above }: Visit): boolean | undefined {
    const nodes = index.childrenOf(node);
    if (nodes.length > NODES_BETWEEN_PAUSES || !index.holdsOnlyLeaves(node)) return undefined;
    let kept: number[] | undefined;
    for (let position = 0; position < nodes.length; position++) {
      if (test(nodes[position], above)) kept = withItem(kept, position);
    }
    count += kept?.length ?? 0;
    sincePause += nodes.length;
    return record(node, kept, showsAll);
  }

  type Visit = { node: unknown; showsAll: boolean; above: number };
  yield* index.recursion<Visit, boolean>(
    { node: null, showsAll: false, above: 0 },
    function* ({ node, showsAll, above }): Recursive<Visit, boolean> {
      const nodes = index.childrenOf(node);
      let kept: number[] | undefined;
      for (let position = 0; position < nodes.length; position++) {
        if (++sincePause >= NODES_BETWEEN_PAUSES) {
          sincePause = 0;
          yield;
        }
        const child = nodes[position];
        const isMatch = test(child, above);
        if (isMatch) count++;
        const visit = index.isBranch(child) && {
          node: child,
          showsAll: showsAll || isMatch,
          above: above | (wordsOf?.(child) ?? 0),
        };
        const leadsToMatch = visit && (testLeaves(visit) ?? (yield visit));
        if (isMatch || leadsToMatch) kept = withItem(kept, position);
      }

      if (node !== null) return record(node, kept, showsAll);
      narrowing.set(null, kept ?? []);
      return true;
    },
  );
  return { narrowing, expansion: new Expansion(false, open), count };
}

/** Pushing onto an empty array reserves room for seventeen, and most of these lists hold one. */
function withItem(list: number[] | undefined, item: number): number[] {
  list?.push(item);
  return list ?? [item];
}

export function sameMatches(a: Matches, b: Matches): boolean {
  return (
    a.count === b.count &&
    a.narrowing.size === b.narrowing.size &&
    sameItems(a.expansion.ids, b.expansion.ids) &&
    [...a.narrowing].every(([id, positions]) => sameItems(positions, b.narrowing.get(id) ?? [-1]))
  );
}
