// What other packages may import of columns, groups and CSV. It is no part of the public API.
export { showCell } from '../table/cells.ts';
export type { CellContext, Column, FooterContext } from '../table/column.ts';
export { downloadCsv } from '../table/download-csv.ts';
export type { HeaderCell, HeaderRow } from '../table/header-rows.ts';
export type { TableCell, TableGrid, TotalCell } from '../table/table-grid.ts';
export type { ColumnActions } from '../table/use-column-actions.ts';
export type { ColumnLayout } from '../table/use-column-layout.ts';
export { useColumnMenu, type ColumnMenuParts } from '../table/use-column-menu.ts';
export type { ColumnChangeDetails, ColumnStateOptions } from '../table/use-column-state.ts';
export type { PaginationOptions, TablePages } from '../table/use-pagination.ts';
export { useRowGroups, type RowGroups, type RowGroupsOptions } from '../table/use-row-groups.ts';
export type { TreeTableView } from '../table/table-view.ts';
export { useTreeTable, type TreeTableOptions } from '../table/use-tree-table.ts';
