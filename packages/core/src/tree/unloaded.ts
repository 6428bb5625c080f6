import type { ParentId } from './entry.ts';
import type { TreeIndex } from './tree-index.ts';

/** The branches at or below some nodes that have more children to load. */
export function unloadedBelow(index: TreeIndex, roots: readonly unknown[]): ParentId[] {
  const nodes = roots.filter((node) => !index.isLoaded(node));
  for (const node of nodes)
    for (const child of index.childrenOf(node)) if (!index.isLoaded(child)) nodes.push(child);
  return nodes.filter((node) => !index.isComplete(node)).map((node) => index.idOf(node));
}
