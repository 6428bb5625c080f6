import type { Id } from '../../../core/src/interface/tree.ts';
import { keysOf, type Linked } from '../source/ids.ts';
import { answerTooLarge, pathsTo } from '../source/path-limits.ts';
import { cycleError } from '../source/regions.ts';
import type { Abortable } from '../source/types.ts';
import type { Binder } from './binder.ts';
import { fence, startFrom } from './planner.ts';
import { rowColumns, toNode, type Row } from './rows.ts';
import type { Table } from './table.ts';

/** The whole nodes of those ids that are in the tree, each linked to its ancestors. */
export const readNodes = async (table: Table, ids: readonly Id[], signal?: AbortSignal) =>
  link(table, ids, await climb(table, ids, (bind) => rowColumns(table, bind), signal), false);

export const readPaths = async (table: Table, ids: readonly Id[], signal?: AbortSignal) =>
  pathsTo(await readNodes(table, ids, signal));

/**
 * Like `readNodes`, but the nodes are good only for their ids, and cost less as no children are counted.
 * An id in or under a cycle is an error. With `skipsCycles` it is left out, like any other that leads to no root.
 */
export async function readLinks(
  table: Table,
  ids: readonly Id[],
  { signal, skipsCycles = false }: Abortable & { skipsCycles?: boolean },
) {
  const columns = (bind: Binder) => `t.${table.id}::text as id, ${bind.parentOf('t')}::text as parent`;
  return link(table, ids, await climb(table, ids, columns, signal), skipsCycles);
}

/** The rows of these ids and of their ancestors, in one statement that reads each once. */
async function climb(
  table: Table,
  ids: readonly Id[],
  columns: (bind: Binder) => string,
  signal?: AbortSignal,
) {
  if (ids.length === 0) return [];
  const { name, id, idType } = table;
  // Both halves of a recursive query must agree on the collation, whichever the column has.
  const collate = idType.cast === 'text' ? 'collate "default"' : '';
  const lookUp = (list: string, bind: Binder) =>
    `select ${list} from ${name} t where t.${id} = up.id and ${bind.member('t')} ${fence}`;
  // Many long chains would otherwise bring millions of rows into memory.
  const limit = Math.max(100_000, ids.length * 20);
  // `union` drops a row that it has seen, which ends a cycle.
  const rows = await table.run<Row>(
    (bind) => `
      with recursive espalier_up(id) as (
        select id ${collate} from ${startFrom(bind.ids(ids))} start
        union
        select t.parent::${idType.cast} ${collate}
        from espalier_up up, lateral (${lookUp(`${bind.parentOf('t')} as parent`, bind)}) t where t.parent is not null
      )
      select t.* from espalier_up up, lateral (${lookUp(columns(bind), bind)}) t limit ${limit + 1}`,
    signal,
  );
  if (rows.length > limit) throw answerTooLarge(limit);
  return rows;
}

function link(table: Table, ids: readonly Id[], rows: Row[], skipsCycles: boolean): Linked[] {
  const byId = new Map<string, Row>();
  for (const row of rows) {
    if (byId.has(row.id)) {
      throw new Error(
        `The id ${JSON.stringify(row.id)} is in ${table.name} more than once. Make ${table.id} unique.`,
      );
    }
    byId.set(row.id, row);
  }

  /** `undefined` stands for a row that leads to no root. */
  const linked = new Map<string, Linked | undefined>();
  return [...keysOf(ids)].flatMap((key) => {
    const waiting = new Set<Row>();
    let at: string | null = key;
    while (at !== null && !linked.has(at)) {
      const row = byId.get(at);
      if (row && waiting.has(row) && !skipsCycles) throw cycleError(table.idType.read(row.id));
      if (!row || waiting.has(row)) break;
      waiting.add(row);
      at = row.parent;
    }
    let parent = at === null ? undefined : linked.get(at);
    const isInTree = at === null || parent !== undefined;
    for (const row of [...waiting].reverse()) {
      linked.set(row.id, (parent = isInTree ? { node: toNode(table, row), parent } : undefined));
    }
    return linked.get(key) ?? [];
  });
}

export const idsOfLinks = (links: readonly Linked[]) => links.map(({ node }) => node.id);
