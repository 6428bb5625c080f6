import { memo, type ReactNode } from 'react';
import { splitByMatch, type NodeRow } from '../../../core/src/interface/model.ts';
import type { Column } from '../../../hooks/src/interface/tables.ts';
import { flag, type Item, type TreeItem } from '../../../hooks/src/interface/view.ts';
import { markedText } from '../row/marked-text.tsx';
import type { RowContentProps } from '../row/row-content.ts';
import { useRow } from '../row/use-row.tsx';
import { cellProps, ROW_STYLE } from './placement.ts';
import type { Grid } from './use-table.ts';

/** `useRow`, with what makes it a row of a table. */
export function useTableRow(
  item: TreeItem,
  grid: Grid,
  content: RowContentProps,
  hasBox?: boolean,
): ReturnType<typeof useRow> {
  const { rowProps, children } = useRow(item, content, hasBox);
  return {
    children,
    rowProps: {
      ...rowProps,
      style: { ...rowProps.style, ...ROW_STYLE },
      'aria-rowindex': grid.layout.headerRows.length + item.row.index + 1,
    },
  };
}

function readCell({ readerOf, totals, format }: Grid, column: Column, row: NodeRow) {
  const reader = readerOf(column.id);
  const isTotal = totals.isTotal(reader, row.node);
  const value = totals.valueOf(reader, row.node);
  const text = format(value, reader, isTotal);
  const own = column.cell?.(row.node, { value, text, isTotal, row });
  return { text, own, isTotal, isSearched: reader.isSearchable && !isTotal };
}

function mark(text: string, query: string): ReactNode {
  return query ? markedText(splitByMatch(text, query)) : text;
}

/** A node's row, or the status row of a branch that is loading. */
export const TableRow = /* @__PURE__ */ memo(function TableRow({
  item,
  grid,
}: {
  item: TreeItem;
  grid: Grid;
}) {
  const { row, query } = item as Item;
  const { layout, content } = grid;
  const { tracks } = layout;
  const cells = row.kind === 'node' ? tracks.map(({ column }) => readCell(grid, column, row)) : [];
  const header = cells[tracks.findIndex((track) => track.isRowHeader)];
  const renderLabel =
    content.renderLabel ?? (() => (header!.own === undefined ? mark(header!.text, query) : header!.own));
  const { rowProps, children } = useTableRow(item, grid, { ...content, renderLabel });

  if (row.kind !== 'node') {
    return (
      <div {...rowProps}>
        <div {...cellProps(layout, 0, tracks.length)} data-row-header="">
          {children}
        </div>
      </div>
    );
  }

  return (
    <div
      {...rowProps}
      // A node with no label of its own is known by its row header, not by its id.
      aria-label={row.label === String(row.id) && header!.text ? header!.text : row.label}
      className={grid.getRowClassName?.(row.node, row)}
      data-stripe={flag(grid.striped && row.index % 2 === 1)}
    >
      {tracks.map(({ column, isRowHeader }, at) => {
        const { own, text, isTotal, isSearched } = cells[at]!;
        return isRowHeader ? (
          <div
            key={column.id}
            {...cellProps(layout, at)}
            role="rowheader"
            aria-label={text || undefined}
            data-row-header=""
          >
            {children}
          </div>
        ) : (
          <div key={column.id} {...cellProps(layout, at)} data-total={flag(isTotal)}>
            {own === undefined ? (
              <span data-part="cell-text">{mark(text, isSearched ? query : '')}</span>
            ) : (
              own
            )}
          </div>
        );
      })}
    </div>
  );
});
