import { useMemo } from 'react';
import { tableMessages } from '../../../core/src/interface/messages.ts';
import { internalsOf, type BaseTreeState } from '../../../core/src/interface/store.ts';
import {
  createFormatter,
  isRowGroup,
  leafColumns,
  type RowGroup,
} from '../../../core/src/interface/tables.ts';
import { NONE, type Id } from '../../../core/src/interface/tree.ts';
import type { TreeFault } from '../field/field-value.ts';
import { useLocale } from '../locale/locale-context.ts';
import { withCheckColumns } from '../matrix/check-columns.ts';
import { matrixOf } from '../matrix/matrix-state.ts';
import { useCheckCells } from '../matrix/use-check-cells.ts';
import { useView, type TreeViewOptions } from '../view/use-tree-view.ts';
import { createCellFocus } from './cell-focus.ts';
import type { Column } from './column.ts';
import { headerRowsOf } from './header-rows.ts';
import { ROW_STYLE } from './placement.ts';
import type { TreeTableView } from './table-view.ts';
import { useColumnActions } from './use-column-actions.ts';
import { useColumnLayout } from './use-column-layout.ts';
import { useColumnModel } from './use-column-model.ts';
import { useColumnState, type ColumnStateOptions } from './use-column-state.ts';
import { useGrid } from './use-grid.ts';
import { useDeselectHidden, useSelectedFirst } from './use-group-selection.ts';
import { usePageTurning, usePagination, type PaginationOptions } from './use-pagination.ts';
import { useStickyEdges } from './use-sticky-edges.ts';
import { useTableStyle } from './use-table-style.ts';
import { useTimeZone } from './use-time-zone.ts';

/** The options of `useTreeTable`. */
export interface TreeTableOptions<TNode = unknown, TId extends Id = Id>
  extends Omit<TreeViewOptions<TId>, 'role' | 'indexes'>, ColumnStateOptions, PaginationOptions {
  /** They may be written inline. */
  columns: readonly Column<TNode>[];
  /** Puts the selected rows first among their siblings. A row that the user checks stays until the next sort or filter. */
  selectedFirst?: boolean | undefined;
  /** Takes the rows that a new filter hides out of the value. By default they stay. */
  deselectHidden?: boolean | undefined;
  /** Ends each open group with a row of kind `'footer'`. An empty group always has one. */
  groupFooters?: boolean | undefined;
  /** Marks the cells of a matrix that are at fault. Pass the `issues` of `useTreeControl`. */
  issues?: readonly TreeFault<TId>[] | undefined;
}

const isEmptyGroup = (node: unknown) => isRowGroup(node) && !node.count;

/**
 * Gives markup of your own all that `TreeTable` and `GroupedTable` do: the keys of a treegrid, sorting and searching
 * by columns, totals, column sizes and pages. A state from `useTreeMatrix` adds a column for each check.
 * Call it in place of `useTreeView`.
 *
 * @example
 * ```tsx
 * const table = useTreeTable(state, { label: 'Files', columns });
 * const cells = table.grid.cellsOf(table.items[0]);
 * ```
 */
export function useTreeTable<TNode, TId extends Id>(
  state: BaseTreeState<TNode, TId>,
  options: TreeTableOptions<NoInfer<Exclude<TNode, RowGroup>>, NoInfer<TId>>,
): TreeTableView<TNode, TId> {
  const inside = matrixOf(state);
  const checks = inside?.matrix.checks;
  const { columns: given, issues = NONE } = options as TreeTableOptions;
  const columns = useMemo(() => (checks ? withCheckColumns(given, checks) : given), [given, checks]);
  const table = useTableView(state as BaseTreeState, { ...(options as TreeTableOptions), columns });
  return useCheckCells(table, inside, issues) as unknown as TreeTableView<TNode, TId>;
}

function useTableView(given: BaseTreeState, options: TreeTableOptions): TreeTableView {
  const { columns } = options;
  const { t, messages } = useLocale(tableMessages);
  const { locale } = messages;
  const timeZone = useTimeZone();
  const format = useMemo(() => createFormatter(locale, t, timeZone), [locale, t, timeZone]);
  const before = internalsOf(given);
  const columnState = useColumnState(before.engine, options);
  const layout = useColumnLayout(columns, columnState);
  const leaves = useMemo(() => leafColumns(columns), [columns]);

  // Only explicit groups can be empty, and those are outermost.
  const roots = before.model.index.childrenOf(null);
  const hasEmptyGroup = useMemo(() => isRowGroup(roots[0]) && roots.some(isEmptyGroup), [roots]);
  const hasUsualFooter = hasEmptyGroup ? isEmptyGroup : undefined;
  const hasFooter = options.groupFooters ? isRowGroup : hasUsualFooter;
  const firstIds = useSelectedFirst(before, options.selectedFirst);
  const state = useColumnModel(given, { leaves, hidden: layout.hidden, locale, format, firstIds, hasFooter });
  const { engine, model } = internalsOf(state);
  useDeselectHidden({ engine, model }, options.deselectHidden);

  const pagination = usePagination(model, options);
  const { indexes, pages, page, pageSize, setPage } = pagination;
  const view = useView(state, { ...options, role: 'treegrid', indexes });
  const { controller } = view;
  usePageTurning(controller, pagination);

  const [grid, areTotalsBehind] = useGrid(model, layout, { leaves, locale, format });
  const columnActions = useColumnActions(state, layout, columnState, view.isDisabled);
  const withCellFocus = useMemo(() => createCellFocus(controller), [controller]);
  const hasFoot = state.rowCount > 0 && layout.tracks.some(({ column }) => column.footer);
  const rowCount = layout.headerRows.length + state.rowCount + Number(hasFoot);
  const style = useTableStyle(layout, model.rows, view.items);
  useStickyEdges(controller, hasFoot);

  return {
    ...view,
    state,
    grid,
    columnActions,
    getHeaderRows: (isCopy = false) => headerRowsOf(layout, columnActions, isCopy),
    treeProps: {
      ...withCellFocus(view.treeProps, indexes),
      'aria-busy': areTotalsBehind || view.treeProps['aria-busy'],
      'aria-rowcount': rowCount,
      'aria-colcount': layout.tracks.length,
      style,
    },
    bodyProps: { ...view.bodyProps, role: 'rowgroup' },
    headProps: { role: 'rowgroup', 'data-part': 'head' },
    footProps: { role: 'rowgroup', 'data-part': 'foot' },
    footerRowProps: hasFoot
      ? { role: 'row', 'aria-rowindex': rowCount, 'data-part': 'footer-row', style: ROW_STYLE }
      : undefined,
    pages: pages && { page, pageSize, count: pages.count, total: pages.total, setPage },
  };
}
