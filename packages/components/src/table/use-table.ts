import { useMemo } from 'react';
import { internalsOf } from '../../../core/src/interface/store.ts';
import {
  createCellFocus,
  useColumnActions,
  useColumnLayout,
  useColumnState,
  useStickyEdges,
  useTableData,
  type ColumnLayout,
  type TableData,
  type TableDataOptions,
} from '../../../hooks/src/interface/tables.ts';
import type { FramedView } from '../frame/use-framed-view.ts';
import type { RowContentProps } from '../row/row-content.ts';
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
  const columnState = useColumnState(internalsOf(state).engine, props);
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
