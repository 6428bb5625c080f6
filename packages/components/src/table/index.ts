export {
  toCsv,
  type Aggregate,
  type CsvOptions,
  type DataColumn,
} from '../../../core/src/interface/tables.ts';
export type { ExplicitGroup, GroupBy, GroupLevel, GroupOrder } from '../../../core/src/interface/tables.ts';
export {
  isRowGroup,
  type GroupKey,
  type RowGroup,
  type RowGrouping,
} from '../../../core/src/interface/tables.ts';
export type { CellContext, Column, FooterContext } from '../../../hooks/src/interface/tables.ts';
export { downloadCsv } from '../../../hooks/src/interface/tables.ts';
export type { ColumnChangeDetails } from '../../../hooks/src/interface/tables.ts';
export { useRowGroups, type RowGroups, type RowGroupsOptions } from '../../../hooks/src/interface/tables.ts';
export { GroupedTable, type GroupedTableProps } from '../grouped-table/grouped-table.tsx';
export { TreeTable, type TreeTableProps } from '../tree-table/tree-table.tsx';
export {
  useTreeTable,
  type TreeTableOptions,
  type TreeTableView,
} from '../../../hooks/src/interface/tables.ts';
export type { TableGrid } from '../../../hooks/src/interface/tables.ts';
export { useTreeMatrix, type TreeMatrixOptions } from '../../../hooks/src/interface/view.ts';
export type { TreeMatrix } from '../../../hooks/src/interface/view.ts';
export type { MatrixCheck, MatrixIssue, MatrixValue } from '../../../core/src/interface/store.ts';
