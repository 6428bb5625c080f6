import type { Columns } from '../../model/columns.ts';
import type { Id } from '../../tree/entry.ts';
import { searchCells, type Formatter } from './cell-text.ts';
import { rowHeaderOf, type DataColumn } from './column.ts';
import { toReaders } from './reader.ts';
import { orderByColumns } from './sorting/column-sort.ts';

export interface TableColumnsOptions {
  /** Stands for the table, since several may show one state. */
  owner: symbol;
  leaves: readonly DataColumn[];
  hidden: readonly string[];
  locale: string | undefined;
  format: Formatter;
  /** The nodes that come before all their siblings. */
  firstIds?: readonly Id[] | undefined;
  hasFooter?: Columns['hasFooter'];
}

/** Has a model search and sort by what a table's cells show. */
export function toColumns({
  owner,
  leaves,
  hidden,
  locale,
  format,
  firstIds,
  hasFooter,
}: TableColumnsOptions): Columns {
  return {
    owner,
    hasFooter,
    namesRow(node) {
      const rowHeader = rowHeaderOf(leaves);
      const hasOwnReader = Boolean(rowHeader.value) || 'cell' in rowHeader;
      return hasOwnReader || rowHeader.id in (node as object);
    },
    searchOf(settings) {
      const searched = toReaders(leaves, settings).filter(
        ({ id, isSearchable }) => isSearchable && !hidden.includes(id),
      );
      return searchCells(searched, format, settings);
    },
    orderingOf: (sort, settings, source) =>
      orderByColumns(sort, settings, source, { readers: toReaders(leaves, settings), locale, firstIds }),
  };
}
