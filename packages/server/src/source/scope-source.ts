import type { RemoteNode } from '../../../core/src/interface/remote.ts';
import type { Id } from '../../../core/src/interface/tree.ts';
import { pageOf } from './cursor.ts';
import { canonicalUuid, endOf, insideOf, isIdList } from './ids.ts';
import { childPages, countLeaves, findDisabled, leaves } from './regions.ts';
import { viewScope } from './scope-view.ts';
import { allowedSort, sortNodes } from './sort.ts';
import type { Abortable, TreeSource } from './types.ts';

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
  { roots: givenRoots, hidden = [] }: TreeScope,
): TreeSource<TNode> {
  // A look-up that came back undefined must not open the whole tree.
  if ((givenRoots !== 'all' && !isIdList(givenRoots)) || !isIdList(hidden)) {
    throw new TypeError(
      `scopeSource needs "roots" as a list of ids or 'all', and "hidden" as a list of ids.`,
    );
  }
  const rounded = hidden.find((id) => Number.isInteger(id) && !Number.isSafeInteger(id));
  if (rounded !== undefined) {
    throw new TypeError(
      `The hidden id ${rounded} is too large for a number to hold exactly. Pass it as text.`,
    );
  }
  const roots =
    givenRoots === 'all'
      ? givenRoots
      : givenRoots.flatMap((id) => [id, canonicalUuid(String(id)) ?? []].flat());
  const look = (options?: Abortable) => viewScope(source, { roots, hidden }, options);
  type View = Awaited<ReturnType<typeof look>>;

  async function allRoots(options?: Abortable) {
    if (roots !== 'all') return roots;
    const ids: Id[] = [];
    for await (const nodes of childPages(source, null, options)) for (const { id } of nodes) ids.push(id);
    return ids;
  }

  /** A cursor may spell out the last row of its page, so a page must not end on a hidden row. */
  async function pageEndingInSight(
    view: View,
    id: Id | null,
    options: Parameters<TreeSource['children']>[1],
  ) {
    const hiddenCount = id === null ? view.hiddenRootCount : view.hiddenCounts.get(id);
    if (!hiddenCount) return source.children(id, options);
    const page = await source.children(id, { ...options, limit: options.limit + hiddenCount + 1 });
    const shown = page?.nodes.filter((node) => !view.isHidden(node)) ?? [];
    if (!page || shown.length <= options.limit) return page;
    return source.children(id, { ...options, limit: page.nodes.indexOf(shown[options.limit - 1]!) + 1 });
  }

  async function search(view: View, text: string, options: Parameters<TreeSource['search']>[1]) {
    const { limit, within, signal } = options;
    if (!within && roots === 'all') {
      if (hidden.length === 0) return source.search(text, options);
      // A plain search can use an index, and it settles the matter unless many of its best matches are hidden.
      const plain = await source.search(text, { limit: limit * 2 + 1, signal });
      const paths = view.cutAll(plain.paths);
      if (paths.length > limit || !plain.truncated) {
        return { paths: paths.slice(0, limit), truncated: paths.length > limit };
      }
    }
    const region = await view.narrow(within ?? { include: await allRoots({ signal }), exclude: [] });
    const { paths, truncated } = await source.search(text, { limit, within: region, signal });
    // Cutting again keeps the scope even over a source that ignores `within`.
    return { paths: view.cutAll(paths), truncated };
  }

  return {
    sortable: source.sortable,

    async children(id, options) {
      const view = await look(options);
      const [path] = id === null ? [] : await view.paths([id]);
      if (id !== null && !path) return undefined;
      if (id === null && roots !== 'all') {
        const [nodes] = await view.recount([await view.roots(roots)]);
        const sorted = sortNodes(nodes!, allowedSort(source.sortable, options.sort));
        return pageOf(sorted, options.limit, options.cursor);
      }
      const page = await pageEndingInSight(view, path ? endOf(path).id : null, options);
      if (!page) return undefined;
      const [nodes] = await view.recount([page.nodes.filter((node) => !view.isHidden(node))]);
      return { nodes: nodes!, nextCursor: page.nextCursor };
    },

    async paths(ids, options) {
      const view = await look(options);
      return view.recount(await view.paths(ids));
    },

    async search(text, options) {
      const view = await look(options);
      const { paths, truncated } = await search(view, text, options);
      return { paths: await view.recount(paths), truncated };
    },

    async countLeaves(region, options) {
      const narrowed = await (await look(options)).narrow(region);
      const counts = await countLeaves(source, narrowed, options);
      const byKey = new Map(narrowed.include.map((id, index) => [String(id), counts[index]]));
      return region.include.map((id) => byKey.get(String(id)) ?? 0);
    },

    async *leaves(region, options) {
      yield* leaves(source, await (await look(options)).narrow(region), options);
    },

    async findDisabled(region, options) {
      const view = await look(options);
      const marked = await findDisabled(source, await view.narrow(region), options);
      const tops = roots === 'all' ? [] : await view.roots(roots);
      const inside = insideOf(region);
      const locked = tops.filter((node) => node.disabled && inside({ node, parent: undefined }));
      return [...new Set([...locked.map(({ id }) => id), ...marked])].slice(0, options.limit);
    },

    async findPartial(options) {
      const view = await look(options);
      const inherited = await view.paths((await source.findPartial?.(options)) ?? []);
      return [...view.hiddenCounts.keys(), ...inherited.map((path) => endOf(path).id)];
    },

    ...(source.regionSql && {
      regionSql: async (region, options) =>
        source.regionSql!(await (await look(options)).narrow(region), options),
    }),
  };
}
