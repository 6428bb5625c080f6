import { Expansion } from '../expansion/expansion.ts';
import { sameItems, type Id, type ParentId } from '../tree/entry.ts';
import { NODES_BETWEEN_PAUSES, type Recursive } from '../tree/recursion.ts';
import type { TreeIndex } from '../tree/tree-index.ts';

/** For each parent that shows only some of its children, their positions in ascending order. */
export type Narrowing = ReadonlyMap<ParentId, readonly number[]>;

/** What a filter leaves of one version of the tree: matches, their ancestors and their descendants. */
export interface Matches {
  narrowing: Narrowing;
  /** The ancestors of the matches, which start open. */
  expansion: Expansion;
  count: number;
}

/** Tests every node. The work can be paused, so that typing need not wait for a large tree. */
export function* findMatches(
  index: TreeIndex,
  test: (node: unknown) => boolean,
): Generator<undefined, Matches> {
  const narrowing = new Map<ParentId, number[]>();
  const open = new Set<Id>();
  let count = 0;
  let visited = 0;

  type Visit = { node: unknown; showsAll: boolean };
  yield* index.recursion<Visit, boolean>(
    { node: null, showsAll: false },
    function* ({ node, showsAll }): Recursive<Visit, boolean> {
      const nodes = index.childrenOf(node);
      let kept: number[] | undefined;
      for (let position = 0; position < nodes.length; position++) {
        if (++visited % NODES_BETWEEN_PAUSES === 0) yield;
        const child = nodes[position];
        const isMatch = test(child);
        if (isMatch) count++;
        const leadsToMatch =
          index.childrenOf(child).length > 0 && (yield { node: child, showsAll: showsAll || isMatch });
        if (isMatch || leadsToMatch) (kept ??= []).push(position);
      }

      if (node === null) narrowing.set(null, kept ?? []);
      else if (kept) {
        open.add(index.getId(node));
        if (!showsAll) narrowing.set(index.getId(node), kept);
      }
      return kept !== undefined;
    },
  );
  return { narrowing, expansion: new Expansion(false, open), count };
}

export function sameMatches(a: Matches, b: Matches): boolean {
  return (
    a.count === b.count &&
    a.narrowing.size === b.narrowing.size &&
    sameItems([...a.expansion.ids], [...b.expansion.ids]) &&
    [...a.narrowing].every(([id, positions]) => sameItems(positions, b.narrowing.get(id) ?? [-1]))
  );
}
