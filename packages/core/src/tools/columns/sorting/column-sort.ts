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
  const ruleReaders = rules.map(({ id }) => readers.find((reader) => reader.id === id));
  const compare = createCompare(locale);
  const totals = createTotals(source, readers, locale);
  const sortsByTotals = ruleReaders.some((reader) => reader?.aggregate);
  let firstIdSet: Set<Id> | undefined;

  function isFirst(node: unknown): boolean {
    firstIdSet ??= new Set(firstIds);
    return firstIdSet.has(source.index.getId(node));
  }

  function keyOf(
    { id, direction }: SortRule,
    reader: Reader | undefined,
    nodes: readonly unknown[],
  ): SortKey {
    const values = nodes.map(reader ? (node) => totals.valueOf(reader, node) : fieldReader(id, getLabel));
    const isDescending = direction === 'desc';
    if (!reader?.compare) return { values: toSortValues(values), compare, isDescending };
    // A column's own comparison takes nodes. Only its `value` can say that one is blank: it may have no field at all.
    const filled = nodes.map((node, at) => (reader.column.value && isBlank(values[at]) ? null : node));
    return { values: filled, compare: reader.compare, isDescending };
  }

  return {
    inputs: [
      // An empty list may be a new one on each render.
      rules.length ? rules : NONE,
      firstIds.length ? firstIds : NONE,
      locale,
      // A total changes with anything below its branch.
      ...(sortsByTotals ? [source.index, source.narrowing] : NONE),
      ...ruleReaders.flatMap((reader) => (reader ? inputsOfReader(reader) : 'no column')),
    ],
    functions: isByRules
      ? ruleReaders.flatMap((reader) => (reader ? functionsOfReader(reader) : options.getLabel))
      : [sort],
    keysOf(nodes) {
      const keys = isByRules
        ? rules.map((rule, at) => keyOf(rule, ruleReaders[at], nodes))
        : [{ values: nodes, compare: sort }];
      if (!firstIds.length) return keys;
      return [{ values: nodes.map(isFirst), compare, isDescending: true }, ...keys];
    },
    arrange(count, sortKeys) {
      const keyedRules = sortKeys.map((key) => ({
        keys:
          key.compare === compare ? keysOfValues(key.values, compare) : keysOfNodes(key.values, key.compare),
        isDescending: key.isDescending ?? false,
      }));
      return orderByKeys(count, keyedRules);
    },
  };
}

/** The sort after a click on a column: ascending, descending, then not at all. */
export function cycleSort(sort: readonly SortRule[], id: string, keepsOthers: boolean): SortRule[] {
  const current = sort.find((rule) => rule.id === id);
  const others = keepsOthers ? sort : [];
  if (!current) return [...others, { id, direction: 'asc' }];
  if (current.direction === 'desc') return others.filter((rule) => rule.id !== id);
  const descending: SortRule = { id, direction: 'desc' };
  return keepsOthers ? sort.map((rule) => (rule.id === id ? descending : rule)) : [descending];
}
