import type { ReactNode } from 'react';
import {
  splitByMatch,
  type LabelPart,
  type NodeRow,
  type TreeRow,
} from '../../../core/src/interface/model.ts';
import {
  isRowGroup,
  type Formatter,
  type Reader,
  type RowGroup,
  type Totals,
} from '../../../core/src/interface/tables.ts';
import { flag, type PartProps } from '../view/attributes.ts';
import type { TreeItem } from '../view/items.ts';
import type { Column } from './column.ts';
import { cellProps, ROW_STYLE } from './placement.ts';
import type { ColumnLayout } from './use-column-layout.ts';

/** One cell of a node's row. */
export interface TableCell<TNode = unknown> {
  column: Column<TNode>;
  props: PartProps;
  /** Whether it is the cell for the indent, the toggle and the box. */
  isRowHeader: boolean;
  text: string;
  /** That text, cut into what the filter matched and what lies between. */
  parts: LabelPart[];
  /** What the column's `cell` gave, or `undefined` for the text. */
  content: ReactNode;
  /** In a matrix, for an element that shows the cell's box. The table handles its events. */
  boxProps?: PartProps | undefined;
}

/** One cell of a footer, or of a group's bar. */
export interface TotalCell<TNode = unknown> {
  column: Column<TNode>;
  props: PartProps;
  /** The column's total, if it has an `aggregate`. */
  text: string;
  /** What the column's `footer` gives, or else that text. */
  footer(this: void): ReactNode;
}

/** Reads a table's cells. It lasts for as long as they stay the same, so a memoised row can take it as a prop. */
export interface TableGrid<TNode = unknown> {
  layout: ColumnLayout;
  /** Makes the `rowProps` of `useTreeRow` those of a table's row. */
  rowProps(this: void, item: TreeItem<TNode>, props: PartProps): PartProps;
  /** For a cell of your own that starts at a column, counted from 0, and may span several. */
  cellProps(this: void, start: number, span?: number): PartProps;
  /** The cells of a row. A group or a status row has none. */
  cellsOf(this: void, item: TreeItem<TNode>): TableCell<TNode>[];
  /** The totals of a group, or without one of the whole table. */
  totalsOf(this: void, group?: RowGroup): TotalCell<TNode>[];
  /** The number of a group's rows that the filter shows. */
  countOf(this: void, group: RowGroup): number;
}

export function createGrid(
  layout: ColumnLayout,
  readers: readonly Reader[],
  totals: Totals,
  format: Formatter,
): TableGrid {
  const shown = layout.tracks.map(({ column, isRowHeader }, at) => ({
    column,
    isRowHeader,
    reader: readers.find(({ id }) => id === column.id)!,
    props: { ...cellProps(layout, at), 'data-row-header': flag(isRowHeader) },
  }));
  const header = shown.find(({ isRowHeader }) => isRowHeader)!.reader;
  const isRow = (row: TreeRow): row is NodeRow => row.kind === 'node' && !isRowGroup(row.node);

  return {
    layout,
    cellProps: (start, span) => cellProps(layout, start, span),
    countOf: totals.countOf,
    rowProps({ row }, props) {
      // A node with no label of its own is known by its row header, not by its id.
      const hasNoLabel = isRow(row) && row.label === String(row.id);
      const name = hasNoLabel && format(totals.valueOf(header, row.node), header);
      return {
        ...props,
        ...(name && { 'aria-label': name }),
        style: { ...props.style, ...ROW_STYLE },
        'aria-rowindex': layout.headerRows.length + row.index + 1,
      };
    },
    cellsOf({ row, query, isByWords }) {
      if (!isRow(row)) return [];
      return shown.map(({ column, isRowHeader, reader, props }) => {
        const isTotal = totals.isTotal(reader, row.node);
        const value = totals.valueOf(reader, row.node);
        const text = format(value, reader, isTotal);
        return {
          column,
          isRowHeader,
          text,
          parts: splitByMatch(text, isRowHeader || (reader.isSearchable && !isTotal) ? query : '', isByWords),
          content: column.cell?.(row.node, { value, text, isTotal, row }),
          props: isRowHeader
            ? { ...props, role: 'rowheader', 'aria-label': text || undefined }
            : { ...props, 'data-total': flag(isTotal) },
        };
      });
    },
    totalsOf: (group) =>
      shown.map(({ column, reader, props }) => {
        const { footer = true } = column;
        const value = totals.valueOf(reader, group ?? null);
        const text = format(value, reader, true);
        return {
          column,
          props,
          text,
          footer() {
            if (footer === true) return text;
            if (typeof footer !== 'function') return footer;
            return footer({ value, text, group, count: totals.countOf(group ?? null) });
          },
        };
      }),
  };
}
