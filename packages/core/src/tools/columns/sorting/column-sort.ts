import { createCompare, isBlank, toSortValues } from '../../../model/order/compare.ts';
import {
  fieldReader,
  type Ordering,
  type SortKey,
  type SortRule,
  type TreeSort,
} from '../../../model/order/sorter.ts';
import type { Settings } from '../../../model/settings.ts';
import { NONE, type Id } from '../../../tree/entry.ts';
import type { TotalsSource } from '../aggregate.ts';
import { functionsOfReader, inputsOfReader, type Reader } from '../reader.ts';
import { createTotals } from '../totals.ts';
import { keysOfNodes, keysOfValues } from './keys.ts';
import { orderByKeys } from './order-by-keys.ts';

export interface ColumnSortOptions {
  readers: readonly Reader[];
  locale: string | undefined;
  /** The nodes that come before all their siblings. */
  firstIds?: readonly Id[] | undefined;
}

/** Sorts by what a table's columns show. Gives `undefined` if the sort leaves the nodes as they are. */
export function orderByColumns(
  sort: TreeSort,
  { getLabel, options }: Settings,
  source: TotalsSource,
  { readers, locale, firstIds = NONE }: ColumnSortOptions,
): Ordering | undefined {
  const isByRules = typeof sort !== 'function';
  const rules = isByRules ? sort : NONE;
  if (isByRules && !rules.length && !firstIds.length) return undefined;
  const used = rules.map(({ id }) => readers.find((reader) => reader.id === id));
  const compare = createCompare(locale);
  const totals = createTotals(source, readers, locale);
  let first: Set<Id> | undefined;

  function keyOf(
    { id, direction }: SortRule,
    reader: Reader | undefined,
    nodes: readonly unknown[],
  ): SortKey {
    const values = nodes.map(reader ? (node) => totals.valueOf(reader, node) : fieldReader(id, getLabel));
    const isDescending = direction === 'desc';
    if (!reader?.compare) return { values: toSortValues(values), compare, isDescending };
    // A column may have a comparison and no value at all. Its cells are then not blank, only unread.
    const filled = nodes.map((node, at) => (reader.column.value && isBlank(values[at]) ? null : node));
    return { values: filled, compare: reader.compare, isDescending };
  }

  return {
    inputs: [
      rules.length && rules,
      locale,
      firstIds.length && firstIds,
      // A total changes with anything below its branch.
      ...(used.some((reader) => reader?.aggregate) ? [source.index, source.narrowing] : NONE),
      ...used.flatMap((reader) => (reader ? inputsOfReader(reader) : false)),
    ],
    functions: isByRules
      ? used.flatMap((reader) => (reader ? functionsOfReader(reader) : options.getLabel))
      : [sort],
    keysOf(nodes) {
      const keys = isByRules
        ? rules.map((rule, at) => keyOf(rule, used[at], nodes))
        : [{ values: nodes, compare: sort }];
      if (!firstIds.length) return keys;
      const isFirst = (node: unknown) => (first ??= new Set(firstIds)).has(source.index.getId(node));
      return [{ values: nodes.map(isFirst), compare, isDescending: true }, ...keys];
    },
    arrange: (count, keys) =>
      orderByKeys(
        count,
        keys.map(({ values, compare: own, isDescending = false }) => ({
          keys: own === compare ? keysOfValues(values, compare) : keysOfNodes(values, own),
          isDescending,
        })),
      ),
  };
}

/** The sort after a click on a column: ascending, descending, then not at all. `adds` keeps the other rules. */
export function cycleSort(sort: readonly SortRule[], id: string, adds: boolean): SortRule[] {
  const was = sort.find((rule) => rule.id === id)?.direction;
  const next: SortRule[] = was === 'desc' ? [] : [{ id, direction: was ? 'desc' : 'asc' }];
  if (!adds) return next;
  return was ? sort.flatMap((rule) => (rule.id === id ? next : rule)) : [...sort, ...next];
}
