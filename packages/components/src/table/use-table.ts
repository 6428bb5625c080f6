import { useMemo } from 'react';
import { tableMessages } from '../../../core/src/interface/messages.ts';
import { internalsOf } from '../../../core/src/interface/store.ts';
import { createFormatter, leafColumns, type Formatter } from '../../../core/src/interface/tables.ts';
import {
  createCellFocus,
  useColumnActions,
  useColumnLayout,
  useColumnModel,
  useColumnState,
  usePageTurning,
  usePagination,
  useStickyEdges,
  useTableData,
  useTimeZone,
  type ColumnLayout,
  type ColumnModelOptions,
  type PaginationOptions,
  type TableData,
} from '../../../hooks/src/interface/tables.ts';
import { useLocale } from '../../../hooks/src/interface/view.ts';
import { useFramedView } from '../frame/use-framed-view.ts';
import type { RowContentProps } from '../row/row-content.ts';
import type { TableProps } from './table-props.ts';

/** What every row needs. It lasts until one of its parts changes, so that `memo` can skip the rows. */
export interface Grid extends TableData, Pick<TableProps, 'getRowClassName' | 'striped'> {
  layout: ColumnLayout;
  content: RowContentProps;
  format: Formatter;
}

/** Adds columns to a view. Each table renders the result inside a `TableFrame`. */
export function useTable(
  props: TableProps,
  options: PaginationOptions & Pick<ColumnModelOptions, 'firstIds' | 'hasFooter'> = {},
) {
  const { columns, getRowClassName, striped } = props;
  const {
    t,
    messages: { locale },
  } = useLocale(tableMessages);
  const timeZone = useTimeZone();
  const columnState = useColumnState(internalsOf(props.state).engine, props);
  const layout = useColumnLayout(columns, columnState);
  const leaves = useMemo(() => leafColumns(columns), [columns]);
  const format = useMemo(() => createFormatter(locale, t, timeZone), [locale, t, timeZone]);
  const state = useColumnModel(props.state, { ...options, leaves, hidden: layout.hidden, locale, format });
  const { model } = internalsOf(state);
  const pagination = usePagination(model, options);
  const { indexes } = pagination;
  const view = useFramedView({ ...props, state }, { role: 'treegrid', indexes });
  const { controller, content } = view;
  usePageTurning(controller, pagination);
  const { data, isCatchingUp } = useTableData(model, leaves, locale);
  const actions = useColumnActions(state, layout, columnState, view.isDisabled);
  const withCellFocus = useMemo(() => createCellFocus(controller), [controller]);
  const hasFoot = state.rowCount > 0 && layout.tracks.some(({ column }) => column.footer);
  useStickyEdges(controller, hasFoot);

  const grid: Grid = useMemo(
    () => ({ ...data, format, layout, content, getRowClassName, striped }),
    [data, format, layout, content, getRowClassName, striped],
  );
  const treeProps = {
    ...withCellFocus(view.treeProps, indexes),
    'aria-busy': isCatchingUp || model.isCatchingUp || undefined,
  };
  return { state, view, grid, actions, pagination, hasFoot, treeProps };
}

export type Table = ReturnType<typeof useTable>;
