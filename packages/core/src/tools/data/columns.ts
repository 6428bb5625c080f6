import { isBlankCell, showValue } from './invisible.ts';
import { EXTRA_CELLS } from './misread-rows.ts';

const COLUMNS_NAMED = 12;

/** Whether a row is what a CSV parser makes of an empty line, or of a line of delimiters. */
export function isEmptyLine(row: unknown): boolean {
  if (typeof row !== 'object') return false;
  let hasText = false;
  for (const column in row) {
    const cell = (row as Record<string, unknown>)[column];
    const isBlank =
      column === EXTRA_CELLS && Array.isArray(cell) ? cell.every(isBlankCell) : isBlankCell(cell);
    if (!isBlank) return false;
    if (typeof cell === 'string') hasText = true;
  }
  return hasText;
}

/** A sentence that names a row's columns, so that a misspelt or misread heading shows. */
export function describeColumns(row: unknown): string {
  if (typeof row !== 'object' || !row) return '';
  const columns = Object.keys(row);
  if (columns.some((column) => column.includes('\0')))
    return ' The headings look like UTF-16: decode the file as that.';
  const named = columns.slice(0, COLUMNS_NAMED).map(showValue).join(', ') || 'none';
  const more = columns.length > COLUMNS_NAMED ? ' and more' : '';
  const hint = columns.includes('') ? ' If a title stands above the headings, remove it.' : '';
  return ` The columns found are ${named}${more}.${hint}`;
}

/** The columns that a getter asks a row for. Only a plain object is watched: a class may not work behind a proxy. */
export function columnsReadBy<Row extends object>(getter: (row: Row) => unknown, row: Row): string[] {
  const columns = new Set<string>();
  const prototype: unknown = Object.getPrototypeOf(row);
  if (prototype !== Object.prototype && prototype !== null) return [];
  getter(
    new Proxy(row, {
      get(target, column) {
        if (typeof column === 'string') columns.add(column);
        return Reflect.get(target, column);
      },
    }),
  );
  return [...columns];
}
