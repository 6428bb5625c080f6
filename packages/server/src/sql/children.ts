import type { Id } from '../../../core/src/interface/tree.ts';
import { badCursor } from '../source/cursor.ts';
import type { Abortable } from '../source/types.ts';
import { isStorable } from './id-type.ts';
import { rowColumns, toNode, type Row } from './rows.ts';
import type { Binder, Table } from './table.ts';

type Position = [order: string | null, id: string];

function readCursor(table: Table, cursor: string): Position {
  try {
    const [order, id, ...rest] = JSON.parse(cursor);
    const hasOrder = order === null || (typeof order === 'string' && isStorable(order));
    if (hasOrder && typeof id === 'string' && table.idType.fits(id) && rest.length === 0) return [order, id];
  } catch {
    // Text that is not JSON gets the same answer as JSON of the wrong shape.
  }
  throw badCursor();
}

/** A page of children by keyset: the last page costs as much as the first, and inserts shift nothing. */
export async function readChildren(
  table: Table,
  parentId: Id | null,
  { limit, cursor, signal }: Abortable & { limit: number; cursor?: string },
) {
  const { name, id, parent, order, idType } = table;
  const after = cursor === undefined ? undefined : readCursor(table, cursor);

  function write(bind: Binder) {
    const bindId = (key: Id) => `${bind.value(String(key))}::${idType.cast}`;
    const under = parentId === null ? 'is null' : `= ${bindId(parentId)}`;
    const size = bind.value(limit + 1);
    // The planner does not see that "is null" fixes the parent, so the order names it to match the index.
    const sorted = `order by t.${parent}, t.${order}, t.${id} limit ${size}`;
    const range = (condition: string) =>
      `(select * from ${name} t where t.${parent} ${under} and ${condition} and ${bind.member('t')} ${sorted})`;

    // A row comparison skips nulls, so the rows without an order value are a range of their own.
    const ranges = !after
      ? ['true']
      : after[0] === null
        ? [`t.${order} is null and t.${id} > ${bindId(after[1])}`]
        : [`(t.${order}, t.${id}) > (${bind.value(after[0])}, ${bindId(after[1])})`, `t.${order} is null`];
    return `
      select ${rowColumns(table, bind)}, t.${order}::text as position
      from (select * from (${ranges.map(range).join(' union all ')}) t ${sorted}) t
      order by t.${order}, t.${id}`;
  }

  const rows = await table.run<Row & { position: string | null }>(write, signal).catch((error) => {
    // Class 22, "data exception": the cursor holds something that the order column cannot.
    throw after && String(error?.code).startsWith('22') ? badCursor() : error;
  });
  const last = rows.length > limit ? rows[limit - 1] : undefined;
  return {
    nodes: rows.slice(0, limit).map((row) => toNode(table, row)),
    nextCursor: last ? JSON.stringify([last.position, last.id] satisfies Position) : null,
  };
}
