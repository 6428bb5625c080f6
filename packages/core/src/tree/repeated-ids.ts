import type { Id } from './entry.ts';
import type { Work } from './recursion.ts';

/** A hash of 24 bits. */
function hashOf(text: string): number {
  let hash = 0;
  for (let at = 0; at < text.length; at++) hash = Math.imul(hash ^ text.charCodeAt(at), 0x9e3779b1);
  return hash >>> 8;
}

/**
 * Whether two nodes share an id. `some` tests each node until one passes. The first pass notes the ids whose hashes
 * collide, and the second compares only those: a Set of a million ids would take ten times the time and memory.
 */
export function* hasRepeatedId(
  some: (test: (node: unknown) => unknown) => Work<boolean>,
  getId: (node: unknown) => Id,
): Work<boolean> {
  const hashBits = new Uint8Array(1 << 21);
  const suspects = new Set<Id>();
  yield* some((node) => {
    const id = getId(node);
    const hash = hashOf(String(id));
    const bit = 1 << (hash & 7);
    if (hashBits[hash >> 3]! & bit) suspects.add(id);
    hashBits[hash >> 3]! |= bit;
  });
  const seen = new Set<Id>();
  return yield* some((node) => {
    const id = getId(node);
    return suspects.has(id) && seen.size === seen.add(id).size;
  });
}
