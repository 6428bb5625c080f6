import { TOP, type Id, type ParentId } from './entry.ts';
import type { Recursive } from './recursion.ts';
import type { Structure } from './structure.ts';

/** Up to this many ids are looked up and remembered one by one. For more, a walk is cheaper. */
export const FEW_IDS = 1000;

/** A node in a sparse copy of the tree that holds the wanted nodes and their ancestors, in tree order. */
export interface Hit {
  node: unknown;
  id: ParentId;
  position: number;
  isWanted: boolean;
  below: Hit[] | undefined;
}

export interface Located {
  top: Hit;
  /** The ids that are not in the tree, in the order given. */
  missing: Id[];
}

export function hitOf({ node, id, position }: Pick<Hit, 'node' | 'id' | 'position'>): Hit {
  return { node, id, position, isWanted: false, below: undefined };
}

export function addHit(parent: Hit, hit: Hit): void {
  parent.below ??= [];
  parent.below.push(hit);
}

/** A power of two. */
const SIEVE_SLOTS = 0x4000;

/** Makes a test that rules out most other ids by their length and last four letters. A Set would hash all of each. */
function createSieve(ids: Iterable<Id>): (id: Id) => boolean {
  const slotOf = (id: Id) => {
    if (typeof id !== 'string') return 0;
    let slot = id.length;
    for (let at = Math.max(0, id.length - 4); at < id.length; at++) slot = slot * 11 + id.charCodeAt(at);
    return slot & (SIEVE_SLOTS - 1);
  };
  const slots = new Uint8Array(SIEVE_SLOTS);
  for (const id of ids) slots[slotOf(id)] = 1;
  return (id) => slots[slotOf(id)] === 1;
}

/** Looks for some ids in one walk, which ends at the last of them. It empties `wanted` of those it finds. */
export function walkFor(tree: Structure, wanted: Set<Id>): Located & { visited: number } {
  const top = hitOf(TOP);
  const mayBeWanted = wanted.size > FEW_IDS ? undefined : createSieve(wanted);
  let visited = 0;
  tree.recurse(top, function* (parent): Recursive<Hit, void> {
    const nodes = tree.childrenOf(parent.node);
    let position = 0;
    for (; position < nodes.length && wanted.size > 0; position++) {
      const node = nodes[position];
      const id = tree.getId(node);
      const isWanted = (!mayBeWanted || mayBeWanted(id)) && wanted.delete(id);
      const hasChildren = tree.childrenOf(node).length > 0;
      if (!isWanted && !hasChildren) continue;
      const hit: Hit = { node, id, position, isWanted, below: undefined };
      if (hasChildren) yield hit;
      if (isWanted || hit.below) addHit(parent, hit);
    }
    visited += position;
  });
  return { top, missing: [...wanted], visited };
}
