export type {
  MatrixBeforeChangeEvent,
  MatrixChangeDetails,
  MatrixCheck,
  MatrixIssue,
  MatrixValue,
} from '../../../core/src/interface/store.ts';
export {
  isRowGroup,
  toCsv,
  type Aggregate,
  type CsvOptions,
  type DataColumn,
  type ExplicitGroup,
  type GroupBy,
  type GroupKey,
  type GroupLevel,
  type GroupOrder,
  type RowGroup,
  type RowGrouping,
} from '../../../core/src/interface/tables.ts';
export {
  downloadCsv,
  useColumnMenu,
  useRowGroups,
  useTreeTable,
  type CellContext,
  type Column,
  type ColumnActions,
  type ColumnChangeDetails,
  type ColumnMenuParts,
  type FooterContext,
  type HeaderCell,
  type HeaderRow,
  type RowGroups,
  type RowGroupsOptions,
  type TableCell,
  type TableGrid,
  type TablePages,
  type TotalCell,
  type TreeTableOptions,
  type TreeTableView,
} from '../../../hooks/src/interface/tables.ts';
export { useTreeMatrix, type TreeMatrix, type TreeMatrixOptions } from '../../../hooks/src/interface/view.ts';
export { GroupedTable, type GroupedTableProps } from '../grouped-table/grouped-table.tsx';
export { TreeTable, type TreeTableProps } from '../tree-table/tree-table.tsx';
