import type { Entry } from '../../tree/entry.ts';
import type { Selection } from './selection.ts';
import type { Lists } from './value.ts';

/**
 * A value in tree order with one node more or less, or `undefined` if it must be written anew. Writing it reads
 * every selected sibling, so in a long flat list this costs far less. `nearest` is the position of a sibling
 * with nothing selected between it and the node.
 */
export function spliceNode(
  { index, lists: { include, exclude } }: Selection,
  { id, parent, position }: Entry,
  on: boolean,
  nearest: number,
): Lists | undefined {
  const sibling = index.childrenOf(parent.node)[nearest];
  if (index.isBranch(sibling)) return undefined;
  const at = include.indexOf(on ? index.getId(sibling) : id);
  if (at < 0) return undefined;
  if (!on) return { include: include.toSpliced(at, 1), exclude };
  return { include: include.toSpliced(nearest < position ? at + 1 : at, 0, id), exclude };
}
