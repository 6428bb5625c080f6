import { NONE, sameFields, type Id, type ParentId } from '../../tree/entry.ts';
import type { Recursive } from '../../tree/recursion.ts';
import type { TreeIndex } from '../../tree/tree-index.ts';

/** Whether two versions hold the same `data`, however the app has copied it or put its siblings in order. */
export function holdsSameData(now: TreeIndex, before: TreeIndex): boolean {
  // Nested objects and functions are new in every copy, so only plain fields can tell.
  const isAlike = (a: unknown, b: unknown) =>
    a != null &&
    b != null &&
    sameFields(a, b, (key) => {
      const field = (a as Record<string, unknown>)[key];
      return field !== null && (typeof field === 'object' || typeof field === 'function');
    });
  const suppliedTo = (index: TreeIndex, node: unknown) =>
    node !== null && index.isRepaired(index.getId(node)) ? NONE : index.suppliedChildrenOf(node);

  type Pair = { node: unknown; old: unknown };
  return now.recurse<Pair, boolean>({ node: null, old: null }, function* ({ node, old }): Recursive<
    Pair,
    boolean
  > {
    const nodes = suppliedTo(now, node);
    const olds = suppliedTo(before, old);
    if (nodes.length !== olds.length) return false;
    let byId: Map<Id, unknown> | undefined;
    for (const [position, child] of nodes.entries()) {
      if (child === olds[position]) continue;
      byId ??= new Map(olds.map((it) => [before.getId(it), it]));
      const other = byId.get(now.getId(child));
      if (child === other) continue;
      const isSame = isAlike(child, other) && (yield { node: child, old: other });
      if (!isSame) return false;
    }
    return true;
  });
}

/** After new `data`: the loaded branches that no longer apply, and those whose node is now another object. */
export function sortOutBranches(
  now: TreeIndex,
  before: TreeIndex,
): { gone: ParentId[]; replaced: ParentId[] } {
  const gone: ParentId[] = [];
  const replaced: ParentId[] = [];
  const isReplaced = new Map<ParentId, boolean>();

  for (const id of now.input.branches.keys()) {
    const place = now.findPlace(id);
    const isNew = id === null || place?.node !== before.find(id)?.node;
    if (!place || (isNew && now.suppliedChildrenOf(place.node).length)) gone.push(id);
    else isReplaced.set(id, isNew);
  }
  for (const id of isReplaced.keys()) {
    let at = now.findPlace(id);
    while (at && !isReplaced.get(at.id)) at = at.parent;
    if (at) replaced.push(id);
  }
  return { gone, replaced };
}
