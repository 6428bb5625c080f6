import type { SortRule } from '../../../core/src/interface/model.ts';
import type { Id } from '../../../core/src/interface/tree.ts';
import { badCursor } from '../source/cursor.ts';
import type { Abortable } from '../source/types.ts';
import type { Binder } from './binder.ts';
import { keysFor, orderBy, positionColumns, rangesAfter, readCursor, writeCursor } from './keyset.ts';
import { rowColumns, toNode, type Row } from './rows.ts';
import type { Table } from './table.ts';

interface DriverError {
  code?: unknown;
  originalCode?: unknown;
  cause?: DriverError;
  meta?: DriverError & { driverAdapterError?: DriverError };
}

/** PostgreSQL's class 22, "data exception". Drizzle and Prisma wrap the error that holds the code. */
const isDataError = (error: DriverError | undefined) =>
  [error, error?.cause, error?.meta, error?.meta?.driverAdapterError?.cause].some((inner) =>
    String(inner?.originalCode ?? inner?.code).startsWith('22'),
  );

/** A page of children by keyset: the last page costs as much as the first, and inserts shift nothing. */
export async function readChildren(
  table: Table,
  parentId: Id | null,
  {
    limit,
    cursor,
    sort = [],
    signal,
  }: Abortable & { limit: number; cursor?: string; sort?: readonly SortRule[] },
) {
  const keys = keysFor(table, sort);
  const after = cursor === undefined ? undefined : readCursor(table, keys, cursor);

  function write(bind: Binder) {
    const parents =
      parentId === null
        ? bind.roots('t').map((isRoot) => `${isRoot} and ${bind.member('t')}`)
        : [bind.childOf('t', bind.id(parentId))];
    const size = bind.value(limit + 1);
    // The planner does not see that "is null" fixes the parent, so the order names it to match the index.
    const ranges = rangesAfter(table, bind, keys, after).flatMap(({ where, order }) =>
      parents.map(
        (isChild) => `(select * from ${table.name} t where ${isChild} and ${where}
          order by t.${table.parent} ${keys[0]!.direction}, ${order} limit ${size})`,
      ),
    );
    const order = `order by ${orderBy(table, keys)}`;
    return `
      select ${rowColumns(table, bind)}, ${positionColumns(keys)}
      from (select * from (${ranges.join(' union all ')}) t ${order} limit ${size}) t ${order}`;
  }

  const rows = await table.run<Row>(write, signal).catch((error) => {
    // The cursor holds something that its column cannot.
    throw after && isDataError(error) ? badCursor() : error;
  });
  if (rows.length === 0 && parentId === null && !after) await explainNoRoots(table, signal);
  return {
    nodes: rows.slice(0, limit).map((row) => toNode(table, row)),
    nextCursor: rows.length > limit ? writeCursor(keys, rows[limit - 1]!) : null,
  };
}

/** What tables commonly put in a root's parent column instead of null. */
const rootMarks = ['0', '-1', '', '00000000-0000-0000-0000-000000000000'];

/** Fails if the tree is empty only because the table marks its roots in another way. */
async function explainNoRoots(table: Table, signal?: AbortSignal) {
  const { name, id, parent } = table;
  const [root] = await table.run<{ id: string; parent: string }>(
    (bind) => `
      select t.${id}::text as id, t.${parent}::text as parent from ${name} t
      where ${bind.member('t')} and (t.${parent} = t.${id} or t.${parent} = any(${bind.ids(rootMarks)})
        and not exists (select 1 from ${name} p where p.${id} = t.${parent}))
      limit 1`,
    signal,
  );
  if (!root) return;
  const mark = root.id === root.parent ? 'self' : table.idType.read(root.parent);
  throw new Error(
    `${name} has no roots, but the row ${JSON.stringify(root.id)} has the parent ${JSON.stringify(root.parent)}. ` +
      `Give sqlSource the option rootParent: ${JSON.stringify(mark)}.`,
  );
}
