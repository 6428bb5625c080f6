import { headerOf, type AnyCheck } from '../../../core/src/interface/store.ts';
import { checkColumns, leafColumns, rowHeaderOf } from '../../../core/src/interface/tables.ts';
import { showId } from '../../../core/src/interface/tree.ts';
import type { Column } from '../table/column.ts';

/** Wide enough for a box and a short name above it. */
const CHECK_WIDTH = 104;

/**
 * A table's columns with one for each check. A column that has a check's id gives that check its place and
 * its look. The other checks follow at the end.
 */
export function withCheckColumns(columns: readonly Column[], checks: readonly AnyCheck[]): Column[] {
  checkColumns(columns);
  const unplaced = new Map(checks.map((check) => [check.id, check]));
  const { id: rowHeaderId } = rowHeaderOf(leafColumns(columns));
  if (unplaced.has(rowHeaderId)) {
    throw new TypeError(
      `Espalier: the check ${showId(rowHeaderId)} has the id of the column that names the rows. Give one of them another id.`,
    );
  }

  const toColumn = (check: AnyCheck, own?: Column): Column => ({
    header: headerOf(check),
    label: headerOf(check),
    // A longer name gets a wider column, within reason.
    width: Math.min(2 * CHECK_WIDTH, Math.max(CHECK_WIDTH, 48 + 8 * headerOf(check).length)),
    ...own,
    id: check.id,
    value: readNothing,
    sortable: false,
    searchable: false,
  });
  function place(column: Column): Column {
    if (column.columns) return { ...column, columns: column.columns.map(place) };
    const check = unplaced.get(column.id);
    unplaced.delete(column.id);
    return check ? toColumn(check, column) : column;
  }
  const placed = columns.map(place);
  return [...placed, ...[...unplaced.values()].map((check) => toColumn(check))];
}

const readNothing = () => undefined;
