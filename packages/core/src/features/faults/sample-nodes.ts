import type { TreeIndex } from '../../tree/tree-index.ts';

/** Also ends the descent in data that has a cycle. */
const MAX_LEVELS = 10;

/** The first root, its first child, and so on down. The nodes of a level are alike, so these speak for all. */
export function sampleNodes(index: TreeIndex): Record<string, unknown>[] {
  const nodes: Record<string, unknown>[] = [];
  let [node] = index.childrenOf(null);
  while (typeof node === 'object' && node !== null && nodes.length < MAX_LEVELS) {
    nodes.push(node as Record<string, unknown>);
    [node] = index.childrenOf(node);
  }
  return nodes;
}
