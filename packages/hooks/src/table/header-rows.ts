import type { CheckState, SortRule } from '../../../core/src/interface/model.ts';
import { labelOf } from '../../../core/src/interface/tables.ts';
import { flag, type PartProps } from '../view/attributes.ts';
import type { Column } from './column.ts';
import { headingHandlers, resizerHandlers } from './heading-gestures.ts';
import { cellProps, placeCell, ROW_STYLE } from './placement.ts';
import type { ColumnActions } from './use-column-actions.ts';
import type { ColumnLayout, Heading } from './use-column-layout.ts';

/** One cell of a table's header. Without a column, it is the gap above one that has no heading. */
export interface HeaderCell<TNode = unknown> {
  key: string;
  column: Column<TNode> | undefined;
  /** A click sorts and a drag moves the column. Keys also resize and hide it. */
  props: PartProps;
  /** The column's name as plain text. */
  label: string;
  isRowHeader: boolean;
  canSort: boolean;
  direction: SortRule['direction'] | undefined;
  /** Its place among the sort rules from 1, if there are several. */
  sortRank: number | undefined;
  /** For a handle at its edge, if it can be resized. */
  resizerProps: PartProps | undefined;
  /** In a matrix, the box that checks all that the filter shows of a check's column. */
  selectAll?: { label: string; checkState: CheckState; canToggle: boolean; toggle(this: void): void };
}

/** One row of a table's header. There are several where columns stand under a shared heading. */
export interface HeaderRow<TNode = unknown> {
  props: PartProps;
  cells: HeaderCell<TNode>[];
}

const ARIA_SORT = { asc: 'ascending', desc: 'descending' } as const;

function toCell(
  layout: ColumnLayout,
  actions: ColumnActions,
  { key, column, start, span }: Heading,
  isCopy: boolean,
): HeaderCell {
  const place = placeCell(layout, start, span);
  if (!column) {
    const props: PartProps = { ...place, 'data-column': key, 'aria-hidden': true, 'data-part': 'header-gap' };
    return {
      key,
      column,
      props,
      label: '',
      isRowHeader: false,
      canSort: false,
      direction: undefined,
      sortRank: undefined,
      resizerProps: undefined,
    };
  }

  const { sortRules } = actions;
  const rank = sortRules.findIndex(({ id }) => id === column.id);
  const direction = sortRules[rank]?.direction;
  const track = column.columns ? undefined : layout.tracks[start]!;
  const canSort = actions.canSort(column);
  const forScreenReaders: PartProps = {
    ...cellProps(layout, start, span),
    role: 'columnheader',
    tabIndex: -1,
    'aria-label': column.label,
    // ARIA asks for it on one header at a time.
    'aria-sort': rank === 0 && direction ? ARIA_SORT[direction] : undefined,
  };

  return {
    key,
    column,
    label: labelOf(column),
    isRowHeader: Boolean(track?.isRowHeader),
    canSort,
    direction,
    sortRank: direction && sortRules.length > 1 ? rank + 1 : undefined,
    props: {
      ...(isCopy ? place : forScreenReaders),
      ...headingHandlers(column, actions),
      'data-part': 'header-cell',
      'data-column': column.id,
      'data-align': column.align ?? (column.columns && 'center'),
      'data-heading': flag(column.columns),
      'data-row-header': flag(track?.isRowHeader),
      'data-sortable': flag(canSort),
      'data-sort': direction,
    },
    resizerProps: actions.canResize(column)
      ? {
          ...resizerHandlers(column, actions, track?.pin === 'end'),
          'aria-hidden': true,
          'data-part': 'resizer',
        }
      : undefined,
  };
}

export function headerRowsOf(layout: ColumnLayout, actions: ColumnActions, isCopy: boolean): HeaderRow[] {
  return layout.headerRows.map((headings, at) => ({
    props: {
      ...(!isCopy && { role: 'row', 'aria-rowindex': at + 1 }),
      'data-part': 'header-row',
      style: ROW_STYLE,
    },
    cells: headings.map((heading) => toCell(layout, actions, heading, isCopy)),
  }));
}
