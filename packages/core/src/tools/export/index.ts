export type { Aggregate, DataColumn } from '../columns/column.ts';
export { toCsv, type CsvOptions } from './to-csv.ts';
