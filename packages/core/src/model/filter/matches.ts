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

/** A branch whose children are to be tested. */
interface Visit {
  node: unknown;
  /** Whether it is a match or lies inside one, and so shows all its children. */
  showsAll: boolean;
  /** The words found in its label and its ancestors', as for `Matcher.test`. */
  above: number;
}

/** Tests every node. The work can be paused, so that typing need not wait for a large tree. */
export function* findMatches(index: TreeIndex, { test, wordsOf }: Matcher): Work<Matches> {
  const narrowing = new Map<ParentId, number[]>();
  const open: Id[] = [];
  let count = 0;
  let sincePause = 0;

  /** Notes the children of a branch that are or lead to matches. Returns whether there are any. */
  function record(node: unknown, kept: number[] | undefined, showsAll: boolean): boolean {
    if (!kept) return false;
    open.push(index.getId(node));
    if (!showsAll) narrowing.set(index.getId(node), kept);
    return true;
  }

  /** A shortcut for a branch that holds a few leaves, where recursing costs more than testing. Else `undefined`. */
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
        let leadsToMatch = false;
        if (index.isBranch(child)) {
          const visit = {
            node: child,
            showsAll: showsAll || isMatch,
            above: above | (wordsOf?.(child) ?? 0),
          };
          leadsToMatch = testLeaves(visit) ?? (yield visit);
        }
        if (isMatch || leadsToMatch) kept = withItem(kept, position);
      }

      if (node !== null) return record(node, kept, showsAll);
      narrowing.set(null, kept ?? []);
      return true;
    },
  );
  return { narrowing, expansion: new Expansion(false, open), count };
}

/** Appends to a list, or starts one. Most hold one item. See "Written for V8" in docs/architecture.md. */
function withItem(list: number[] | undefined, item: number): number[] {
  if (!list) return [item];
  list.push(item);
  return list;
}

function sameNarrowing(a: Narrowing, b: Narrowing): boolean {
  if (a.size !== b.size) return false;
  for (const [id, positions] of a) {
    const others = b.get(id);
    if (!others || !sameItems(positions, others)) return false;
  }
  return true;
}

export function sameMatches(a: Matches, b: Matches): boolean {
  return (
    a.count === b.count &&
    sameItems(a.expansion.ids, b.expansion.ids) &&
    sameNarrowing(a.narrowing, b.narrowing)
  );
}
