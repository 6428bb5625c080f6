import type { RemoteNode } from '../../../core/src/interface/remote.ts';
import type { TreeSource } from '../source/types.ts';

/** A source in which further nodes are disabled, as one check of a matrix sees the tree. */
export function withLocks<TNode extends RemoteNode>(
  source: TreeSource<TNode>,
  isDisabled: ((node: TNode) => boolean | undefined) | undefined,
): TreeSource<TNode> {
  if (!isDisabled) return source;
  const lock = (node: TNode) => (isDisabled(node) ? { ...node, disabled: true } : node);
  // It has no `findDisabled`: the source's own knows nothing of these locks, so the nodes are read page by page.
  return {
    async children(id, options) {
      const page = await source.children(id, options);
      return page && { ...page, nodes: page.nodes.map(lock) };
    },
    paths: async (ids, options) => (await source.paths(ids, options)).map((path) => path.map(lock)),
    search: source.search.bind(source),
    countLeaves: source.countLeaves?.bind(source),
    leaves: source.leaves?.bind(source),
    findPartial: source.findPartial?.bind(source),
  };
}
