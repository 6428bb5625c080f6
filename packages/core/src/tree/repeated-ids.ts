import type { Id } from './entry.ts';
import type { Work } from './recursion.ts';

const MAX_HASH_BITS = 24;

/** With this many more bits than it takes to count the ids, few hashes collide. */
const SPARE_HASH_BITS = 5;

/** Tests some ids in turn until one passes, as `Array.prototype.some` does, but may pause. */
type SomeId = (test: (id: Id) => boolean) => Work<boolean>;

function hashOf(id: Id, bits: number): number {
  const text = String(id);
  let hash = 0;
  for (let at = 0; at < text.length; at++) hash = Math.imul(hash ^ text.charCodeAt(at), 0x9e3779b1);
  return hash >>> (32 - bits);
}

/**
 * Whether an id occurs twice. The first pass notes the hashes that collide, and the second compares only the ids
 * that have those. At a million ids, one Set of them all takes four times as long.
 */
export function* hasRepeatedId(someId: SomeId, idCount = Infinity): Work<boolean> {
  const bits = Math.min(MAX_HASH_BITS, Math.ceil(Math.log2(idCount + 1)) + SPARE_HASH_BITS);
  const bitPerHash = new Uint8Array(2 ** bits / 8);
  const collisions = new Set<number>();
  yield* someId((id) => {
    const hash = hashOf(id, bits);
    const byte = hash >> 3;
    const bit = 1 << (hash & 7);
    if (bitPerHash[byte]! & bit) collisions.add(hash);
    bitPerHash[byte]! |= bit;
    return false;
  });
  if (collisions.size === 0) return false;

  const seen = new Set<Id>();
  return yield* someId((id) => {
    if (!collisions.has(hashOf(id, bits))) return false;
    if (seen.has(id)) return true;
    seen.add(id);
    return false;
  });
}
