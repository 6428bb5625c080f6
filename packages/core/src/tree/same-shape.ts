import { sameFields } from './entry.ts';
import type { Recursive } from './recursion.ts';
import type { TreeIndex } from './tree-index.ts';

/** A node, and the one in its place in an earlier version. */
interface Pair {
  node: unknown;
  oldNode: unknown;
}

/** Whether two versions hold the same ids in the same places, and expect the same others. Shared subtrees are not visited. */
export function sameShape(now: TreeIndex, before: TreeIndex): boolean {
  if (!now.continues(before) || now.changedSince(before).length > 0) return false;
  if (!sameFields(now.input.outlook ?? {}, before.input.outlook ?? {})) return false;
  return now.recurse<Pair, boolean>({ node: null, oldNode: null }, (pair) => sameBelow(now, before, pair));
}

function* sameBelow(now: TreeIndex, before: TreeIndex, { node, oldNode }: Pair): Recursive<Pair, boolean> {
  const children = now.childrenOf(node);
  const oldChildren = before.childrenOf(oldNode);
  if (children.length !== oldChildren.length) return false;
  if (now.holdsAllChildren(node) !== before.holdsAllChildren(oldNode)) return false;

  for (let position = 0; position < children.length; position++) {
    const child = children[position];
    const oldChild = oldChildren[position];
    if (child === oldChild) continue;
    if (now.getId(child) !== before.getId(oldChild)) return false;
    const isSame = yield { node: child, oldNode: oldChild };
    if (!isSame) return false;
  }
  return true;
}
