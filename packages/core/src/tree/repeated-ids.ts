import type { Id } from './entry.ts';
import type { Work } from './recursion.ts';

/** A hash of 24 bits. */
function hashOf(id: Id): number {
  const text = String(id);
  let hash = 0;
  for (let at = 0; at < text.length; at++) hash = Math.imul(hash ^ text.charCodeAt(at), 0x9e3779b1);
  return hash >>> 8;
}

/**
 * Whether two nodes share an id. `some` tests each node until one passes. The first pass notes the hashes that
 * collide, and the second compares only their ids: a Set of a million ids would take ten times the time and memory.
 */
export function* hasRepeatedId(tree: {
  some(test: (node: unknown) => unknown): Work<boolean>;
  getId(node: unknown): Id;
}): Work<boolean> {
  const hashBits = new Uint8Array(1 << 21);
  const collisions = new Set<number>();
  yield* tree.some((node) => {
    const hash = hashOf(tree.getId(node));
    const bit = 1 << (hash & 7);
    if (hashBits[hash >> 3]! & bit) collisions.add(hash);
    hashBits[hash >> 3]! |= bit;
  });

  const seen = new Set<Id>();
  return yield* tree.some((node) => {
    const id = tree.getId(node);
    return collisions.has(hashOf(id)) && seen.size === seen.add(id).size;
  });
}

/** Whether a list has an id twice. A Set would take three times as long, most of it in growing. */
export function repeatsAnId(ids: readonly Id[]): boolean {
  const table = new Array<Id>(2 * ids.length);
  for (const id of ids) {
    let at = hashOf(id) % table.length;
    for (; table[at] !== undefined; at++) if (table[at] === id) return true;
    table[at] = id;
  }
  return false;
}
