import type { RemoteNode } from '../../../core/src/interface/remote.ts';
import type { Id } from '../../../core/src/interface/tree.ts';
import { endOf, keysOf } from './ids.ts';
import type { Abortable, TreeRegion, TreeSource } from './types.ts';

// Each function here uses the source's own bulk method, and pages through `children` when it has none.

const pageSize = 1000;

/** Every child of a node, a page at a time. A caller that needs only a few says so with `limit`. */
export async function* childPages<TNode extends RemoteNode>(
  source: TreeSource<TNode>,
  id: Id | null,
  { signal, limit = pageSize }: Abortable & { limit?: number } = {},
) {
  let cursor: string | undefined;
  do {
    signal?.throwIfAborted();
    const page = await source.children(id, { limit: Math.min(limit, pageSize), cursor, signal });
    if (!page) return;
    yield page.nodes;
    cursor = page.nextCursor ?? undefined;
  } while (cursor !== undefined);
}

export const cycleError = (id: Id) =>
  new Error(
    `The node ${JSON.stringify(id)} is its own ancestor. Give it a parent outside the cycle, or none.`,
  );

/** The nodes of a region in tree order, each with the included node that it belongs to. */
export async function* walkRegion<TNode extends RemoteNode>(
  source: TreeSource<TNode>,
  region: TreeRegion,
  options?: Abortable,
) {
  const listed = keysOf([...region.include, ...region.exclude]);
  const open = (node: TNode) => ({
    key: String(node.id),
    pages: childPages(source, node.id, { signal: options?.signal }),
    waiting: [] as TNode[],
  });

  for (const top of (await source.paths(region.include, options)).map(endOf)) {
    yield { top, node: top };
    const stack = top.hasChildren ? [open(top)] : [];
    const ancestors = new Set<string>();
    for (let level = stack.at(-1); level; level = stack.at(-1)) {
      const node = level.waiting.pop();
      if (!node) {
        const page = await level.pages.next();
        if (page.done) ancestors.delete(stack.pop()!.key);
        else level.waiting = page.value.toReversed();
      } else if (!listed.has(String(node.id))) {
        if (ancestors.has(String(node.id))) throw cycleError(node.id);
        yield { top, node };
        if (!node.hasChildren) continue;
        ancestors.add(String(node.id));
        stack.push(open(node));
      }
    }
  }
}

export async function countLeaves(
  source: TreeSource,
  region: TreeRegion,
  options?: Abortable & { limit?: number },
) {
  if (region.include.length === 0) return [];
  if (source.countLeaves) return source.countLeaves(region, options);
  const counts = new Map<string, number>();
  let left = options?.limit ?? Infinity;
  for await (const { top, node } of walkRegion(source, region, { signal: options?.signal })) {
    if (node.hasChildren) continue;
    counts.set(String(top.id), (counts.get(String(top.id)) ?? 0) + 1);
    if (--left <= 0) break;
  }
  return region.include.map((id) => counts.get(String(id)) ?? 0);
}

export async function* leaves<TNode extends RemoteNode>(
  source: TreeSource<TNode>,
  region: TreeRegion,
  options?: Abortable,
): AsyncGenerator<TNode, void> {
  if (source.leaves) yield* source.leaves(region, options);
  else for await (const { node } of walkRegion(source, region, options)) if (!node.hasChildren) yield node;
}

export async function findDisabled(
  source: TreeSource,
  region: TreeRegion,
  options: Abortable & { limit: number },
) {
  if (region.include.length === 0) return [];
  if (source.findDisabled) return source.findDisabled(region, options);
  const ids: Id[] = [];
  for await (const { node } of walkRegion(source, region, options)) {
    if (node.disabled && ids.push(node.id) >= options.limit) break;
  }
  return ids;
}
