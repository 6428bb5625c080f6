import { pathTo, TOP, type Entry, type Id, type ParentId, type Place } from './entry.ts';
import type { Recursive } from './recursion.ts';
import type { TreeIndex } from './tree-index.ts';

/** Up to this many ids are looked up and remembered one by one. For more, a walk is cheaper. */
const FEW = 1000;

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

/** Finds a set of ids with at most one walk of the tree. */
export function locate(index: TreeIndex, ids: Iterable<Id>): Located {
  const wanted = new Set(ids);
  if (wanted.size > FEW) return walk(index, wanted);

  const unrecalled = [...wanted].filter((id) => index.recall(id) === undefined);
  if (unrecalled.length) remember(index, walk(index, new Set(unrecalled)));
  return gather(index, wanted);
}

/** The hits below one, each before its own. */
export function* hitsBelow(top: Hit): Generator<Hit> {
  const stack = [top];
  for (let hit = stack.pop(); hit; hit = stack.pop()) {
    if (hit !== top) yield hit;
    for (let i = (hit.below?.length ?? 0) - 1; i >= 0; i--) stack.push(hit.below![i]!);
  }
}

function hitOf({ node, id, position }: Pick<Hit, 'node' | 'id' | 'position'>): Hit {
  return { node, id, position, isWanted: false, below: undefined };
}

/** Rules out most ids by their length and last letters. Looking one up in a set would first hash all of it. */
function createSieve(ids: Iterable<Id>): (id: Id) => boolean {
  const slotOf = (id: Id) => {
    if (typeof id !== 'string') return 0;
    let slot = id.length;
    for (let at = Math.max(0, id.length - 4); at < id.length; at++) slot = slot * 11 + id.charCodeAt(at);
    return slot & 0x3fff;
  };
  const slots = new Uint8Array(0x4000);
  for (const id of ids) slots[slotOf(id)] = 1;
  return (id) => slots[slotOf(id)] === 1;
}

function walk(index: TreeIndex, wanted: Set<Id>): Located {
  const top = hitOf(TOP);
  const mayBeWanted = wanted.size > FEW ? undefined : createSieve(wanted);
  index.recurse(top, function* (parent): Recursive<Hit, void> {
    const nodes = index.childrenOf(parent.node);
    for (let position = 0; position < nodes.length && wanted.size; position++) {
      const node = nodes[position];
      const id = index.getId(node);
      const isWanted = mayBeWanted?.(id) !== false && wanted.delete(id);
      const hasChildren = index.childrenOf(node).length > 0;
      if (!isWanted && !hasChildren) continue;

      const hit: Hit = { node, id, position, isWanted, below: undefined };
      if (hasChildren) yield hit;
      if (isWanted || hit.below) (parent.below ??= []).push(hit);
    }
  });
  return { top, missing: [...wanted] };
}

function remember(index: TreeIndex, { top, missing }: Located): void {
  const stack: [Hit, Place][] = [[top, TOP]];
  for (const [parent, place] of stack) {
    for (const hit of parent.below ?? []) stack.push([hit, index.child(place, hit.position)]);
  }
  for (const id of missing) index.markUnknown(id);
}

function gather(index: TreeIndex, wanted: Set<Id>): Located {
  const top = hitOf(TOP);
  const hits = new Map<Place, Hit>([[TOP, top]]);
  const missing: Id[] = [];

  function add(entry: Entry): void {
    if (hits.has(entry)) return;
    const hit = hitOf(entry);
    hits.set(entry, hit);
    (hits.get(entry.parent)!.below ??= []).push(hit);
  }

  for (const id of wanted) {
    const entry = index.recall(id);
    if (!entry) {
      missing.push(id);
      continue;
    }
    if (hits.has(entry.parent)) add(entry);
    else pathTo(entry).forEach(add);
    hits.get(entry)!.isWanted = true;
  }
  for (const hit of hits.values()) hit.below?.sort((a, b) => a.position - b.position);
  return { top, missing };
}
