// What other packages may import of columns, groups and CSV. It is no part of the public API.
export { createFormatter, type Formatter } from '../columns/cell-text.ts';
export {
  checkColumns,
  flattenColumns,
  labelOf,
  leafColumns,
  rowHeaderOf,
  type Aggregate,
  type DataColumn,
} from '../columns/column.ts';
export { arrangeColumns, moveColumn, peersOf } from '../columns/order.ts';
export { toReaders, type Reader } from '../columns/reader.ts';
export { cycleSort } from '../columns/sorting/column-sort.ts';
export { toColumns, type TableColumnsOptions } from '../columns/table-columns.ts';
export { createTotals, totalsStage, type Totals } from '../columns/totals.ts';
export { toCsv, type CsvOptions } from '../export/to-csv.ts';
export { withMembers, withName } from '../grouping/edits.ts';
export {
  groupIdOf,
  type ExplicitGroup,
  type GroupBy,
  type Grouping,
  type GroupLevel,
  type GroupOrder,
  type Level,
} from '../grouping/group-rows.ts';
export { groupsStage } from '../grouping/groups-stage.ts';
export { deselectHidden } from '../grouping/hidden-rows.ts';
export { paginate } from '../grouping/pages.ts';
export { Group, isRowGroup, type GroupKey, type RowGroup } from '../grouping/row-group.ts';
