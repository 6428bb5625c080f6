import type { SortRule } from '../../../core/src/interface/model.ts';
import { badCursor } from '../source/cursor.ts';
import type { Binder } from './binder.ts';
import { isStorable } from './id-type.ts';
import type { Table } from './table.ts';

/** A column that orders siblings. Nulls come last in either direction. */
interface Key {
  column: string;
  type: string;
  direction: SortRule['direction'];
}

/** The last row of a page: its value for each key, and its id. A cursor is the JSON of this list. */
interface Position {
  values: (string | null)[];
  id: string;
}

export function keysFor(table: Table, sort: readonly SortRule[]): Key[] {
  const given = sort.map(({ id, direction }) => ({ column: table.sortColumns.get(id)!, direction }));
  return (given.length > 0 ? given : [{ column: table.order, direction: 'asc' }]).map(
    ({ column, direction }) => ({
      column,
      type: table.types.get(column)!,
      direction: direction === 'desc' ? 'desc' : 'asc',
    }),
  );
}

const isFloat = ({ type }: Key) => type === 'real' || type === 'double precision';

/** The select list for a cursor. A cast to text follows the session's settings, which can round floats and times. */
export const positionColumns = (keys: Key[]) =>
  keys
    .map((key, at) => {
      const column = `t.${key.column}`;
      if (isFloat(key)) return `encode(float8send(${column}), 'hex') as position${at}`;
      const isTime = /^(timestamp with(out)? time zone|date)$/.test(key.type);
      return `${isTime ? `to_json(${column}) #>> '{}'` : `${column}::text`} as position${at}`;
    })
    .join(', ');

export function writeCursor(
  keys: Key[],
  row: { id: string; [position: `position${number}`]: string | null },
) {
  const values = keys.map((key, at) => {
    const value = row[`position${at}`] ?? null;
    if (value === null || !isFloat(key)) return value;
    const bytes = new DataView(new ArrayBuffer(8));
    bytes.setBigUint64(0, BigInt(`0x${value}`));
    return String(bytes.getFloat64(0));
  });
  return JSON.stringify([...values, row.id]);
}

export function readCursor(table: Table, keys: Key[], cursor: string): Position {
  try {
    const values = JSON.parse(cursor);
    const id = values.pop();
    const isValue = (value: unknown) => value === null || (typeof value === 'string' && isStorable(value));
    const hasId = typeof id === 'string' && table.idType.fits(id);
    if (hasId && values.length === keys.length && values.every(isValue)) return { values, id };
  } catch {
    // Text that is not JSON gets the same answer as JSON of the wrong shape.
  }
  throw badCursor();
}

/**
 * The `order by` list. The first `withoutNulls` keys are known to hold no mix of nulls and values, and leaving
 * out `nulls last` for those lets a descending order read an ordinary index backwards.
 */
export function orderBy(table: Table, keys: Key[], withoutNulls = 0) {
  const terms = keys.map(
    (key, at) => `t.${key.column} ${key.direction}${at < withoutNulls ? '' : ' nulls last'}`,
  );
  return [...terms, `t.${table.id} ${keys.at(-1)!.direction}`].join(', ');
}

/** The rows after a position, as ranges that an index can each read in order. No comparison holds for a null. */
export function rangesAfter(table: Table, bind: Binder, keys: Key[], after: Position | undefined) {
  const range = (conditions: string[], withoutNulls: number) => ({
    where: conditions.join(' and '),
    order: orderBy(table, keys, withoutNulls),
  });
  if (!after) {
    const { column, direction } = keys[0]!;
    if (direction === 'asc') return [range(['true'], 0)];
    return [range([`t.${column} is not null`], 1), range([`t.${column} is null`], 1)];
  }

  const ranges = [];
  const same: string[] = [];
  for (const [at, { column, type, direction }] of keys.entries()) {
    const isLast = at === keys.length - 1;
    const beyond = direction === 'asc' ? '>' : '<';
    if (after.values[at] === null) {
      same.push(`t.${column} is null`);
      if (isLast) ranges.push(range([...same, `t.${table.id} ${beyond} ${bind.id(after.id)}`], at + 1));
      continue;
    }
    // Bound as text: a driver that sees a timestamp parameter may pass it through a Date and lose the microseconds.
    const value = `${bind.value(after.values[at])}::text::${type}`;
    const later = isLast
      ? `(t.${column}, t.${table.id}) ${beyond} (${value}, ${bind.id(after.id)})`
      : `t.${column} ${beyond} ${value}`;
    ranges.push(range([...same, later], at + 1), range([...same, `t.${column} is null`], at + 1));
    same.push(`t.${column} = ${value}`);
  }
  return ranges;
}
