import type { Id } from './entry.ts';
import type { Work } from './recursion.ts';

/** A hash of 24 bits. */
function hashOf(text: string): number {
  let hash = 0;
  for (let at = 0; at < text.length; at++) hash = Math.imul(hash ^ text.charCodeAt(at), 0x9e3779b1);
  return hash >>> 8;
}

/**
 * Whether two nodes share an id. `some` tests each node until one passes. The first pass notes the hashes that
 * collide, and the second compares only their ids: a Set of a million ids would take ten times the time and memory.
 */
export function* hasRepeatedId(
  some: (test: (node: unknown) => unknown) => Work<boolean>,
  getId: (node: unknown) => Id,
): Work<boolean> {
  const hashBits = new Uint8Array(1 << 21);
  const collisions = new Set<number>();
  yield* some((node) => {
    const hash = hashOf(String(getId(node)));
    const bit = 1 << (hash & 7);
    if (hashBits[hash >> 3]! & bit) collisions.add(hash);
    hashBits[hash >> 3]! |= bit;
  });

  const seen = new Set<Id>();
  return yield* some((node) => {
    const id = getId(node);
    return collisions.has(hashOf(String(id))) && seen.size === seen.add(id).size;
  });
}
