import type { Id } from '../../../core/src/interface/tree.ts';
import type { TableCell, TableGrid } from '../table/table-grid.ts';
import type { TreeItem } from '../view/items.ts';
import type { CheckCell } from './check-cell.ts';

/** Describes one check's cell. `known` is what it was before, and comes back if nothing has changed. */
export type CheckCellOf = (id: Id, check: string, known?: CheckCell) => CheckCell | undefined;

interface KeptCell {
  plain: TableCell;
  check?: CheckCell;
  shown: TableCell;
}

/**
 * Makes the reader of a matrix's rows, in which a check's cell holds its box. A click changes few of the many cells
 * on screen, so each row keeps its others for as long as its item and the table's grid last.
 */
export function createCellReader(grid: TableGrid) {
  const rows = new WeakMap<TreeItem, KeptCell[]>();

  return (item: TreeItem, checkCellOf: CheckCellOf): TableCell[] => {
    const { row } = item;
    if (row.kind !== 'node') return [];
    const cells: KeptCell[] = rows.get(item) ?? grid.cellsOf(item).map((plain) => ({ plain, shown: plain }));
    rows.set(item, cells);

    return cells.map((kept) => {
      const check = checkCellOf(row.id, kept.plain.column.id, kept.check);
      if (!check) return kept.plain;
      if (check !== kept.check) {
        kept.check = check;
        kept.shown = withCheck(kept.plain, check);
      }
      return kept.shown;
    });
  };
}

function withCheck(plain: TableCell, { cellProps, boxProps }: CheckCell): TableCell {
  return { ...plain, props: { ...plain.props, ...cellProps }, content: plain.content ?? null, boxProps };
}
