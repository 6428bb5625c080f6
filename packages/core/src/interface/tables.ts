// What other packages may import of columns, groups and CSV. It is no part of the public API.
export type { RowGrouping } from '../model/row-grouping.ts';
export { createFormatter, type Formatter } from '../tools/columns/cell-text.ts';
export {
  checkColumns,
  flattenColumns,
  labelOf,
  leafColumns,
  rowHeaderOf,
  type Aggregate,
  type DataColumn,
} from '../tools/columns/column.ts';
export { arrangeColumns, moveColumn, peersOf } from '../tools/columns/order.ts';
export { toReaders, type Reader } from '../tools/columns/reader.ts';
export { cycleSort } from '../tools/columns/sorting/column-sort.ts';
export { toColumns, type TableColumnsOptions } from '../tools/columns/table-columns.ts';
export { createTotals, totalsStage, type Totals } from '../tools/columns/totals.ts';
export { toCsv, type CsvOptions } from '../tools/export/to-csv.ts';
export {
  groupIdOf,
  type ExplicitGroup,
  type GroupBy,
  type Grouping,
  type GroupLevel,
  type GroupOrder,
  type Level,
} from '../tools/grouping/group-rows.ts';
export { groupsStage } from '../tools/grouping/groups-stage.ts';
export { deselectHidden } from '../tools/grouping/hidden-rows.ts';
export { paginate } from '../tools/grouping/pages.ts';
export { toRowGrouping } from '../tools/grouping/row-grouping.ts';
export { Group, isRowGroup, type GroupKey, type RowGroup } from '../tools/grouping/row-group.ts';
