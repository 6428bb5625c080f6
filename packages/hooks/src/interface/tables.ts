// What other packages may import of columns, groups and CSV. It is no part of the public API.
export { createCellFocus } from '../table/cell-focus.ts';
export type { CellContext, Column, FooterContext } from '../table/column.ts';
export { downloadCsv } from '../table/download-csv.ts';
export { headingHandlers, resizerHandlers } from '../table/heading-gestures.ts';
export { useColumnActions, type ColumnActions } from '../table/use-column-actions.ts';
export { useColumnLayout, type ColumnLayout, type Heading } from '../table/use-column-layout.ts';
export { useColumnModel, type ColumnModelOptions } from '../table/use-column-model.ts';
export {
  useColumnState,
  type ColumnChangeDetails,
  type ColumnStateOptions,
} from '../table/use-column-state.ts';
export { useDeselectHidden, useSelectedFirst } from '../table/use-group-selection.ts';
export {
  usePageTurning,
  usePagination,
  type Pagination,
  type PaginationOptions,
} from '../table/use-pagination.ts';
export { useRowGroups, type RowGroups, type RowGroupsOptions } from '../table/use-row-groups.ts';
export { useStickyEdges } from '../table/use-sticky-edges.ts';
export { useTableData, type TableData } from '../table/use-table-data.ts';
export { useTimeZone } from '../table/use-time-zone.ts';
