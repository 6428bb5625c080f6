import type { Compare } from '../../model/order/compare.ts';
import { inputOf } from '../../model/input-of.ts';
import { fieldReader } from '../../model/order/sorter.ts';
import type { Settings } from '../../model/settings.ts';
import { rowHeaderOf, type Aggregate, type DataColumn } from './column.ts';

/** How to read one column. */
export interface Reader {
  id: string;
  /** The column as it was given. */
  column: DataColumn;
  value: (node: unknown) => unknown;
  /** The app's function that `value` calls, if any. When it changes, values may have too. */
  source: unknown;
  format: ((value: unknown) => string) | undefined;
  compare: Compare | undefined;
  aggregate: Aggregate | undefined;
  isSearchable: boolean;
  isRowHeader: boolean;
}

export function toReaders(
  leaves: readonly DataColumn[],
  { getLabel, options }: Pick<Settings, 'getLabel' | 'options'>,
): Reader[] {
  const rowHeader = rowHeaderOf(leaves);
  return leaves.map((column) => {
    const { id, value, format, compare, aggregate, searchable = true } = column;
    const isRowHeader = column === rowHeader;
    const readField = fieldReader(id, getLabel);
    const readDefault = isRowHeader ? (node: unknown) => readField(node) ?? getLabel(node) : readField;
    const readsLabel = isRowHeader || id === 'label';
    return {
      id,
      column,
      value: value ?? readDefault,
      source: value ?? (readsLabel ? options.getLabel : undefined),
      format,
      compare,
      aggregate,
      isSearchable: searchable,
      isRowHeader,
    };
  });
}

/** What a column's values and totals depend on, for the `inputs` and the `functions` of a stage. */
export function inputsOfReader({ id, isRowHeader, aggregate, column, compare }: Reader): unknown[] {
  return [id, isRowHeader, inputOf(aggregate), inputOf(column.value), inputOf(compare)];
}

export function functionsOfReader({ source, compare, aggregate }: Reader): unknown[] {
  return [source, compare, aggregate];
}
