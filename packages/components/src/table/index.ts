export * from '../../../core/src/export/index.ts';
export type {
  ExplicitGroup,
  GroupBy,
  GroupLevel,
  GroupOrder,
} from '../../../core/src/grouping/group-rows.ts';
export { isRowGroup, type GroupKey, type RowGroup } from '../../../core/src/grouping/row-group.ts';
export type { CellContext, Column, FooterContext } from '../../../hooks/src/table/column.ts';
export { downloadCsv } from '../../../hooks/src/table/download-csv.ts';
export type { ColumnChangeDetails } from '../../../hooks/src/table/use-column-state.ts';
export {
  useRowGroups,
  type RowGroups,
  type RowGroupsOptions,
} from '../../../hooks/src/table/use-row-groups.ts';
export { GroupedTable, type GroupedTableProps } from '../grouped-table/grouped-table.tsx';
export { TreeTable, type TreeTableProps } from '../tree-table/tree-table.tsx';
