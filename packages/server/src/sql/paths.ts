import type { Id } from '../../../core/src/interface/tree.ts';
import { keysOf } from '../source/ids.ts';
import { cycleError } from '../source/regions.ts';
import { fence, startFrom } from './planner.ts';
import { rowColumns, toNode, type Row } from './rows.ts';
import type { Binder, Table } from './table.ts';

/** The paths of ids, in one statement that reads each ancestor once. */
export const readPaths = (table: Table, ids: readonly Id[], signal?: AbortSignal) =>
  climb(table, ids, (bind) => rowColumns(table, bind), signal);

/** Paths whose nodes are good only for their ids. They cost less, as no children are counted. */
export const readIdPaths = (table: Table, ids: readonly Id[], signal?: AbortSignal) =>
  climb(table, ids, () => `t.${table.id}::text as id, t.${table.parent}::text as parent`, signal);

async function climb(
  table: Table,
  ids: readonly Id[],
  columns: (bind: Binder) => string,
  signal?: AbortSignal,
) {
  if (ids.length === 0) return [];
  const { name, id, parent, idType } = table;
  // Both halves of a recursive query must agree on the collation, whichever the column has.
  const collate = idType.cast === 'text' ? 'collate "default"' : '';
  const lookUp = (list: string, bind: Binder) =>
    `select ${list} from ${name} t where t.${id} = up.id and ${bind.member('t')} ${fence}`;
  // `union` drops a row that it has seen, which ends a cycle.
  const rows = await table.run<Row>(
    (bind) => `
      with recursive espalier_up(id) as (
        select id ${collate} from ${startFrom(bind.ids(ids))} start
        union
        select t.${parent}::${idType.cast} ${collate}
        from espalier_up up, lateral (${lookUp(`t.${parent}`, bind)}) t where t.${parent} is not null
      )
      select t.* from espalier_up up, lateral (${lookUp(columns(bind), bind)}) t`,
    signal,
  );

  const found = new Map(rows.map((row) => [row.id, { parent: row.parent, node: toNode(table, row) }]));
  if (found.size < rows.length) {
    const repeated = rows.find((row, index) => rows[index + 1]?.id === row.id);
    throw new Error(
      `The id ${JSON.stringify(repeated?.id)} is in ${name} more than once. Make ${id} unique.`,
    );
  }

  return [...keysOf(ids)].flatMap((key) => {
    const path = [];
    for (let at = found.get(key); at; at = found.get(at.parent)) {
      if (path.push(at.node) > found.size) throw cycleError(at.node.id);
      if (at.parent === null) return [path.reverse()];
    }
    // No such row, or one whose ancestor is missing: neither is part of the tree.
    return [];
  });
}
