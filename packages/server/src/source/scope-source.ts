import type { RemoteNode } from '../../../core/src/interface/remote.ts';
import type { Id } from '../../../core/src/interface/tree.ts';
import { pageOf } from './cursor.ts';
import { endOf, insideOf, isId, keysOf } from './ids.ts';
import { childPages, countLeaves, findDisabled, leaves } from './regions.ts';
import type { Abortable, TreeRegion, TreeSource } from './types.ts';

/** The part of a tree that one user may see. */
export interface TreeScope {
  /** These nodes become the roots, in this order. `[]` shows nothing; `'all'` keeps the roots of the source. */
  roots: readonly Id[] | 'all';
  /** These nodes, and all under them, are left out. */
  hidden?: readonly Id[];
}

/**
 * Narrows a source to part of its tree. What lies outside cannot be listed, found or selected, and is
 * answered exactly as if it did not exist. It is cheap to make, so make one for each request.
 *
 * @example
 * createTreeHandler(async (request) => scopeSource(places, { roots: await regionsOf(request) }));
 */
export function scopeSource<TNode extends RemoteNode>(
  source: TreeSource<TNode>,
  { roots, hidden = [] }: TreeScope,
): TreeSource<TNode> {
  // A look-up that came back undefined must not open the whole tree.
  if ((roots !== 'all' && !(Array.isArray(roots) && roots.every(isId))) || !hidden.every(isId)) {
    throw new TypeError(
      `scopeSource needs "roots" as a list of ids or 'all', and "hidden" as a list of ids.`,
    );
  }
  const rootKeys = roots === 'all' ? undefined : keysOf(roots);
  const hiddenKeys = keysOf(hidden);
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
  const visiblePaths = async (ids: readonly Id[], options?: Abortable) =>
    cutAll(await source.paths(ids, options));

  /** How many hidden children each visible branch has. */
  async function hiddenCounts(options?: Abortable) {
    const counts = new Map<Id, number>();
    const paths = hidden.length > 0 ? await source.paths(hidden, options) : [];
    for (const { id } of cutAll(paths.map((path) => path.slice(0, -1))).map(endOf)) {
      counts.set(id, (counts.get(id) ?? 0) + 1);
    }
    return counts;
  }

  /** Takes hidden children out of the child counts. */
  async function recount(lists: TNode[][], options?: Abortable) {
    const counts = await hiddenCounts(options);
    const correct = (node: TNode) =>
      node.childCount && counts.has(node.id)
        ? { ...node, childCount: node.childCount - counts.get(node.id)! }
        : node;
    return lists.map((nodes) => nodes.map(correct));
  }

  async function visibleRoots(ids: readonly Id[], options?: Abortable) {
    return (await visiblePaths(ids, options)).filter((path) => path.length === 1).map(endOf);
  }

  async function narrow(region: TreeRegion, options?: Abortable): Promise<TreeRegion> {
    const include = (await visiblePaths(region.include, options)).map((path) => endOf(path).id);
    return { include, exclude: [...region.exclude, ...hidden] };
  }

  async function allRoots(options?: Abortable) {
    if (roots !== 'all') return roots;
    const ids: Id[] = [];
    for await (const nodes of childPages(source, null, options)) for (const { id } of nodes) ids.push(id);
    return ids;
  }

  /** A cursor may spell out the last row of its page, so a page must not end on a hidden row. */
  async function pageEndingInSight(id: Id | null, options: Abortable & { limit: number; cursor?: string }) {
    if (hidden.length === 0) return source.children(id, options);
    const page = await source.children(id, { ...options, limit: options.limit + hidden.length + 1 });
    const shown = page?.nodes.filter((node) => !isHidden(node)) ?? [];
    if (!page || shown.length <= options.limit) return page;
    return source.children(id, { ...options, limit: page.nodes.indexOf(shown[options.limit - 1]!) + 1 });
  }

  return {
    async children(id, { limit, cursor, signal }) {
      if (id !== null && (await visiblePaths([id], { signal })).length === 0) return undefined;
      const page =
        id === null && roots !== 'all'
          ? pageOf(await visibleRoots(roots, { signal }), limit, cursor)
          : await pageEndingInSight(id, { limit, cursor, signal });
      if (!page) return undefined;
      const [nodes] = await recount([page.nodes.filter((node) => !isHidden(node))], { signal });
      return { nodes: nodes!, nextCursor: page.nextCursor };
    },

    paths: async (ids, options) => recount(await visiblePaths(ids, options), options),

    async search(text, { limit, within, signal }) {
      const whole = !within && roots === 'all' && hidden.length === 0;
      const region = whole
        ? undefined
        : await narrow(within ?? { include: await allRoots({ signal }), exclude: [] }, { signal });
      const { paths, truncated } = await source.search(text, { limit, within: region, signal });
      // Cutting again keeps the scope even over a source that ignores `within`.
      return { paths: await recount(cutAll(paths), { signal }), truncated };
    },

    async countLeaves(region, options) {
      const narrowed = await narrow(region, options);
      const counts = await countLeaves(source, narrowed, options);
      const byKey = new Map(narrowed.include.map((id, index) => [String(id), counts[index]]));
      return region.include.map((id) => byKey.get(String(id)) ?? 0);
    },

    async *leaves(region, options) {
      yield* leaves(source, await narrow(region, options), options);
    },

    async findDisabled(region, options) {
      const marked = await findDisabled(source, await narrow(region, options), options);
      const tops = roots === 'all' ? [] : await visibleRoots(roots, options);
      const inside = insideOf(region);
      const locked = tops.filter((node) => node.disabled && inside([node])).map(({ id }) => id);
      return [...new Set([...locked, ...marked])].slice(0, options.limit);
    },

    async findPartial(options) {
      const inherited = await visiblePaths((await source.findPartial?.(options)) ?? [], options);
      return [...(await hiddenCounts(options)).keys(), ...inherited.map((path) => endOf(path).id)];
    },
  };
}
