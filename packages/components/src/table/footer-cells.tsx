import type { RowGroup } from '../../../core/src/interface/tables.ts';
import { flag } from '../../../hooks/src/interface/view.ts';
import { cellProps } from './placement.ts';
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
  const { layout, totals, format, readerOf } = grid;
  return layout.tracks.slice(from).map(({ column, isRowHeader }, at) => {
    const reader = readerOf(column.id);
    const value = totals.valueOf(reader, group ?? null);
    const text = format(value, reader, true);
    const footer = isBare || column.footer === undefined || column.footer === true ? text : column.footer;
    return (
      <div key={column.id} {...cellProps(layout, from + at)} data-row-header={flag(isRowHeader)}>
        <span data-part="cell-text">
          {typeof footer === 'function'
            ? footer({ value, text, group, count: totals.countOf(group ?? null) })
            : footer}
        </span>
      </div>
    );
  });
}
