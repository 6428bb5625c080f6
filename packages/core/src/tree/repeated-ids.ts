import type { Id } from './entry.ts';
import type { Work } from './recursion.ts';

const HASH_BITS = 24;

/** Tests some ids in turn until one passes, as `Array.prototype.some` does, but may pause. */
type SomeId = (test: (id: Id) => boolean) => Work<boolean>;

function hashOf(id: Id): number {
  const text = String(id);
  let hash = 0;
  for (let at = 0; at < text.length; at++) hash = Math.imul(hash ^ text.charCodeAt(at), 0x9e3779b1);
  return hash >>> (32 - HASH_BITS);
}

/**
 * Whether an id occurs twice. The first pass notes the hashes that collide, and the second compares only the ids
 * that have those. At a million ids, one Set of them all takes four times as long.
 */
export function* hasRepeatedId(someId: SomeId): Work<boolean> {
  const bitPerHash = new Uint8Array(2 ** HASH_BITS / 8);
  const collisions = new Set<number>();
  yield* someId((id) => {
    const hash = hashOf(id);
    const byte = hash >> 3;
    const bit = 1 << (hash & 7);
    if (bitPerHash[byte]! & bit) collisions.add(hash);
    bitPerHash[byte]! |= bit;
    return false;
  });
  if (collisions.size === 0) return false;

  const seen = new Set<Id>();
  return yield* someId((id) => {
    if (!collisions.has(hashOf(id))) return false;
    if (seen.has(id)) return true;
    seen.add(id);
    return false;
  });
}
