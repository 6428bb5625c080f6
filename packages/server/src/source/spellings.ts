import type { RemoteNode } from '../../../core/src/interface/remote.ts';
import type { Id } from '../../../core/src/interface/tree.ts';
import { canonicalUuid, endOf, keysOf } from './ids.ts';
import type { Abortable, TreeSource } from './types.ts';

/** The ways in which a source may spell an id that came from elsewhere, apart from the id itself. */
function otherSpellings(id: Id): Id[] {
  const text = String(id).trim();
  const uuid = canonicalUuid(text);
  if (uuid) return [uuid, uuid.toUpperCase()];
  return /^[+-]?\d+(\.0*)?$/.test(text) ? [text, Number(text)] : [text];
}

/**
 * The paths of ids that take something away, as hidden and excluded ones do, so that missing one would grant it.
 * An id that is not found is also tried as the source may spell it: a uuid in the other case, `'007'` as 7,
 * and without spaces around it.
 */
export async function pathsByAnySpelling<TNode extends RemoteNode>(
  source: TreeSource<TNode>,
  ids: readonly Id[],
  options?: Abortable,
) {
  if (ids.length === 0) return [];
  const asked = [...new Set([...ids, ...ids.flatMap(otherSpellings)].map(String))];
  const paths = await source.paths(asked, options);
  const found = keysOf(paths.map((path) => endOf(path).id));
  const exact = keysOf(ids);
  // Compared with their types, since among text ids '7' is not a spelling of '007'.
  const respelled = new Set(ids.filter((id) => !found.has(String(id))).flatMap(otherSpellings));
  return paths.filter((path) => exact.has(String(endOf(path).id)) || respelled.has(endOf(path).id));
}
