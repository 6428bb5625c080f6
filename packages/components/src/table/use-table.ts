import { useMemo } from 'react';
import { insideOf } from '../../../core/src/store/snapshot.ts';
import { createCellFocus } from '../../../hooks/src/table/cell-focus.ts';
import { useColumnActions } from '../../../hooks/src/table/use-column-actions.ts';
import { useColumnLayout, type ColumnLayout } from '../../../hooks/src/table/use-column-layout.ts';
import { useColumnState } from '../../../hooks/src/table/use-column-state.ts';
import { useStickyEdges } from '../../../hooks/src/table/use-sticky-edges.ts';
import {
  useTableData,
  type TableData,
  type TableDataOptions,
} from '../../../hooks/src/table/use-table-data.ts';
import type { FramedView } from '../frame/use-framed-view.ts';
import type { RowContentProps } from '../frame/view-props.ts';
import type { TableProps } from './table-props.ts';

/** What every row needs. It lasts until one of its parts changes, so that `memo` can skip the rows. */
export interface Grid extends TableData, Pick<TableProps, 'getRowClassName' | 'striped'> {
  layout: ColumnLayout;
  content: RowContentProps;
}

interface Options extends Pick<TableDataOptions, 'firstIds' | 'hasFooter'> {
  /** The rows of the page, if there are pages. */
  indexes?: readonly number[] | undefined;
}

/** Adds columns to a view. Each table renders the result inside a `TableFrame`. */
export function useTable(props: TableProps, view: FramedView, { indexes, ...setup }: Options = {}) {
  const { state, columns, getRowClassName, striped } = props;
  const { controller, items, content } = view;
  const columnState = useColumnState(insideOf(state).engine, props);
  const layout = useColumnLayout(columns, columnState);
  const data = useTableData(state, { columns, hidden: layout.hidden, items, ...setup });
  const actions = useColumnActions(state, layout, columnState, view.isDisabled);
  const withCellFocus = useMemo(() => createCellFocus(controller), [controller]);
  const hasFoot = state.rowCount > 0 && layout.tracks.some(({ column }) => column.footer);
  useStickyEdges(controller, hasFoot);

  const grid: Grid = useMemo(
    () => ({ ...data, layout, content, getRowClassName, striped }),
    [data, layout, content, getRowClassName, striped],
  );
  return { view, grid, actions, hasFoot, treeProps: withCellFocus(view.treeProps, indexes) };
}

export type Table = ReturnType<typeof useTable>;
