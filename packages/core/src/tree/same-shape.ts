import { sameFields } from './entry.ts';
import type { Recursive } from './recursion.ts';
import type { TreeIndex } from './tree-index.ts';

/** Whether two versions hold the same ids in the same places, and expect the same others. Shared subtrees are not visited. */
export function sameShape(now: TreeIndex, before: TreeIndex): boolean {
  if (!now.continues(before) || now.changedSince(before).length) return false;
  if (!sameFields(now.input.outlook ?? {}, before.input.outlook ?? {})) return false;

  type Pair = { node: unknown; old: unknown };
  return now.recurse<Pair, boolean>({ node: null, old: null }, function* ({ node, old }): Recursive<
    Pair,
    boolean
  > {
    const nodes = now.childrenOf(node);
    const olds = before.childrenOf(old);
    if (nodes.length !== olds.length || now.holdsAllChildren(node) !== before.holdsAllChildren(old))
      return false;
    for (let position = 0; position < nodes.length; position++) {
      const child = nodes[position];
      const other = olds[position];
      if (child === other) continue;
      if (now.getId(child) !== before.getId(other) || !(yield { node: child, old: other })) return false;
    }
    return true;
  });
}
