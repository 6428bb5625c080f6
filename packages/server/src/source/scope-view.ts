import type { RemoteNode } from '../../../core/src/interface/remote.ts';
import type { Id } from '../../../core/src/interface/tree.ts';
import { endOf, keysOf } from './ids.ts';
import { pathsByAnySpelling } from './spellings.ts';
import type { Abortable, TreeRegion, TreeSource } from './types.ts';

/** A source as a scope shows it, for the length of one call: the hidden nodes are looked up once. */
export async function viewScope<TNode extends RemoteNode>(
  source: TreeSource<TNode>,
  scope: { roots: readonly Id[] | 'all'; hidden: readonly Id[] },
  { signal }: Abortable = {},
) {
  const rootKeys = scope.roots === 'all' ? undefined : keysOf(scope.roots);
  const hiddenPaths = await pathsByAnySpelling(source, scope.hidden, { signal });
  const hiddenKeys = keysOf([...scope.hidden, ...hiddenPaths.map((path) => endOf(path).id)]);
  const isHidden = ({ id }: TNode) => hiddenKeys.has(String(id));

  /** The visible end of a path: empty if the path leads outside the scope. */
  function cut(path: TNode[]) {
    const start = rootKeys ? path.findIndex(({ id }) => rootKeys.has(String(id))) : 0;
    if (start < 0 || path.some(isHidden)) return [];
    const visible = path.slice(start);
    // A lock further up still holds, though its node is out of sight.
    if (path.slice(0, start).some((node) => node.disabled)) visible[0] = { ...visible[0]!, disabled: true };
    return visible;
  }
  const cutAll = (paths: TNode[][]) => paths.map(cut).filter((path) => path.length > 0);
  const paths = async (ids: readonly Id[]) => cutAll(await source.paths(ids, { signal }));

  /** How many hidden children each visible branch has. */
  const hiddenCounts = new Map<Id, number>();
  for (const { id } of cutAll(hiddenPaths.map((path) => path.slice(0, -1))).map(endOf)) {
    hiddenCounts.set(id, (hiddenCounts.get(id) ?? 0) + 1);
  }

  async function showsChildren({ id, childCount }: TNode) {
    const hidden = hiddenCounts.get(id)!;
    if (childCount !== undefined) return childCount > hidden;
    const page = await source.children(id, { limit: hidden + 1, signal });
    return page !== undefined && (page.nextCursor !== null || !page.nodes.every(isHidden));
  }

  /** Takes hidden children out of the counts. A branch that has no others then looks like any leaf. */
  async function recount(lists: TNode[][]) {
    const emptied = new Map<Id, boolean>();
    for (const nodes of lists) {
      for (const node of nodes) {
        if (hiddenCounts.has(node.id) && !emptied.has(node.id))
          emptied.set(node.id, !(await showsChildren(node)));
      }
    }
    function correct(node: TNode) {
      if (!emptied.has(node.id)) return node;
      const { childCount, ...rest } = node;
      if (emptied.get(node.id)) return { ...rest, hasChildren: false } as TNode;
      return childCount ? { ...node, childCount: childCount - hiddenCounts.get(node.id)! } : node;
    }
    return lists.map((nodes) => nodes.map(correct));
  }

  return {
    isHidden,
    cutAll,
    paths,
    recount,
    hiddenCounts,
    hiddenRootCount: hiddenPaths.filter((path) => path.length === 1).length,
    /** Those of these nodes that are roots of the scope. */
    roots: async (ids: readonly Id[]) => (await paths(ids)).filter((path) => path.length === 1).map(endOf),
    /** The visible part of a region. */
    narrow: async (region: TreeRegion): Promise<TreeRegion> => ({
      include: (await paths(region.include)).map((path) => endOf(path).id),
      exclude: [...region.exclude, ...hiddenKeys],
    }),
  };
}
