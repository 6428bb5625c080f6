import type { ParentId } from './entry.ts';
import type { TreeIndex } from './tree-index.ts';

/** The branches at or below some nodes that have more children to load. */
export function unloadedBelow(index: TreeIndex, roots: readonly unknown[]): ParentId[] {
  const isPartial = (node: unknown) => !index.isLoaded(node);
  const queue = roots.filter(isPartial);
  // The loop also reaches the nodes that it appends.
  for (const node of queue) {
    for (const child of index.childrenOf(node)) {
      if (isPartial(child)) queue.push(child);
    }
  }
  return queue.filter((node) => !index.isComplete(node)).map((node) => index.idOf(node));
}
