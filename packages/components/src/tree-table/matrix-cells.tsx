import type { NodeRow } from '../../../core/src/interface/model.ts';
import type { Id } from '../../../core/src/interface/tree.ts';
import type { TableCell, TableGrid } from '../../../hooks/src/interface/tables.ts';
import type { CheckCell, TreeItem } from '../../../hooks/src/interface/view.ts';

type CheckCellOf = (id: Id, check: string, known?: CheckCell) => CheckCell | undefined;

/**
 * Makes the reader of a matrix's rows, in which a check's cell holds its box. A click changes few of the many cells
 * on screen, so each row keeps its others for as long as its item and the table's grid last.
 */
export function createMatrixCells(grid: TableGrid) {
  const rows = new WeakMap<TreeItem, { plain: TableCell; check?: CheckCell; shown: TableCell }[]>();

  return (item: TreeItem, cellOf: CheckCellOf): TableCell[] => {
    if (!rows.has(item))
      rows.set(
        item,
        grid.cellsOf(item).map((plain) => ({ plain, shown: plain })),
      );
    return rows.get(item)!.map((kept) => {
      const { plain } = kept;
      const check = cellOf((item.row as NodeRow).id, plain.column.id, kept.check);
      if (!check) return plain;
      if (check !== kept.check) {
        const content = check.boxProps ? <span {...check.boxProps} /> : null;
        kept.check = check;
        kept.shown = { ...plain, props: { ...plain.props, ...check.cellProps }, content };
      }
      return kept.shown;
    });
  };
}
