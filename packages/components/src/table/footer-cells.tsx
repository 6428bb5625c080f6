import type { RowGroup } from '../../../core/src/interface/tables.ts';
import type { Grid } from './use-table.ts';

interface Props {
  grid: Grid;
  /** The group to sum up, or `undefined` for the whole table. */
  group: RowGroup | undefined;
  /** The first column to render. */
  from?: number;
  /** Shows the bare totals, whatever each column's `footer` is. */
  isBare?: boolean;
}

/** A cell with the total or the footer of each column. */
export function FooterCells({ grid, group, from = 0, isBare }: Props) {
  return grid
    .totalsOf(group)
    .slice(from)
    .map(({ column, props, text, footer }) => (
      <div key={column.id} {...props}>
        <span data-part="cell-text">{isBare ? text : footer()}</span>
      </div>
    ));
}
