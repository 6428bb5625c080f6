import type { RemoteNode } from '../../../core/src/interface/remote.ts';
import { endOf, keysOf } from '../source/ids.ts';
import type { Abortable, TreeRegion } from '../source/types.ts';
import { readChildren } from './children.ts';
import { readLinks, readNodes } from './paths.ts';
import { countLimit, rowColumns, toNode, type Row } from './rows.ts';
import type { Table } from './table.ts';

interface Waiting {
  node: RemoteNode;
  depth: number;
  /** Where to go on in a branch that is read page by page. */
  cursor?: string;
}

/**
 * Streams leaves in tree order. Neighbouring small branches are opened in one statement and a wide one page
 * by page, so memory holds about one batch for each level, and no connection is held between statements.
 */
export async function* streamLeaves(table: Table, region: TreeRegion, { signal }: Abortable = {}) {
  const listed = keysOf([...region.include, ...region.exclude]);
  const unlisted = (nodes: RemoteNode[]) => nodes.filter(({ id }) => !listed.has(String(id)));
  const sizeOf = ({ node }: Waiting) => (node.hasChildren ? (node.childCount ?? Infinity) : 1);
  const stack: Waiting[] = [];
  const putBack = (nodes: RemoteNode[], depth: number) => {
    for (const node of nodes.toReversed()) stack.push({ node, depth });
  };
  let nextCheck = 64;

  putBack(
    (await readNodes(table, region.include, signal)).map(({ node }) => node),
    0,
  );
  for (let next = stack.pop(); next; next = stack.pop()) {
    const { node, depth, cursor } = next;
    if (depth >= nextCheck) {
      // Only repeated ids can make a way down endless. Reading the path back up fails on them.
      await readLinks(table, [node.id], { signal });
      nextCheck *= 2;
    }
    if (!node.hasChildren) {
      signal?.throwIfAborted();
      yield node;
    } else if (sizeOf(next) > countLimit) {
      const page = await readChildren(table, node.id, { limit: countLimit, cursor, signal });
      if (page.nextCursor !== null) stack.push({ node, depth, cursor: page.nextCursor });
      putBack(unlisted(page.nodes), depth + 1);
    } else {
      const run = [next];
      let size = sizeOf(next);
      while (stack.length > 0 && (size += sizeOf(endOf(stack))) <= countLimit) run.push(stack.pop()!);
      const children = await childrenOfAll(
        table,
        run.map((it) => it.node),
        signal,
      );
      for (const it of run.reverse()) {
        if (it.node.hasChildren) putBack(unlisted(children.get(String(it.node.id))!), it.depth + 1);
        else stack.push(it);
      }
    }
  }
}

async function childrenOfAll(table: Table, nodes: RemoteNode[], signal?: AbortSignal) {
  const ids = nodes.filter((node) => node.hasChildren).map(({ id }) => String(id));
  const rows = await table.run<Row>(
    (bind) => `
      select ${rowColumns(table, bind)} from ${table.name} t
      where ${bind.childOf('t', `any(${bind.ids(ids)})`)}
      order by t.${table.parent}, t.${table.order}, t.${table.id}`,
    signal,
  );
  const children = new Map(ids.map((id) => [id, [] as RemoteNode[]]));
  for (const row of rows) children.get(row.parent!)?.push(toNode(table, row));
  return children;
}
