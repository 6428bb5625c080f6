import { createTotals } from '../aggregate.ts';
import type { Reader } from '../reader.ts';
import type { RowSource } from '../../model/rows/spans.ts';
import type { Settings } from '../../model/settings.ts';
import { NONE, type Id } from '../../tree/entry.ts';
import { createCompare, isBlank } from '../../model/order/compare.ts';
import { keysOfNodes, keysOfValues, type Keys } from './keys.ts';
import { orderByKeys, type KeyedRule } from './order-by-keys.ts';
import { readField, type SortRule, type SortSetup, type TreeSort } from '../../model/order/sorter.ts';

export interface ColumnSortOptions {
  readers: readonly Reader[];
  locale: string | undefined;
  /** The nodes that come before all their siblings. */
  firstIds?: readonly Id[] | undefined;
}

/** Sorts by what a table's columns show. */
export function createColumnSort({ readers, locale, firstIds = NONE }: ColumnSortOptions): SortSetup {
  const compare = createCompare(locale);
  const readerOf = (id: string) => readers.find((reader) => reader.id === id);
  const readersOf = (sort: TreeSort) =>
    typeof sort === 'function' ? NONE : sort.map(({ id }) => readerOf(id));
  const first = new Set(firstIds);

  function keysOf(id: string, nodes: readonly unknown[], source: RowSource, settings: Settings): Keys {
    const reader = readerOf(id);
    if (!reader)
      return keysOfValues(
        nodes.map((node) => readField(node, id, settings)),
        compare,
      );

    const totals = createTotals(source, compare);
    const values = nodes.map((node) => totals.valueOf(reader, node));
    if (!reader.compare) return keysOfValues(values, compare);
    // A column may have a comparison and no value at all. Its cells are then not blank, only unread.
    return keysOfNodes(nodes, reader.compare, reader.hasValue ? (at) => isBlank(values[at]) : undefined);
  }

  return {
    inputsOf: (sort) => [locale, first.size ? firstIds : NONE, ...readersOf(sort)],
    followsFilter: (sort) => readersOf(sort).some((reader) => reader?.aggregate),
    arrangeBy(sort, settings) {
      if (typeof sort !== 'function' && !sort.length && !first.size) return undefined;
      return (nodes, source) => {
        const rules: KeyedRule[] =
          typeof sort === 'function'
            ? [{ keys: keysOfNodes(nodes, sort), isDescending: false }]
            : sort.map(({ id, direction }) => ({
                keys: keysOf(id, nodes, source, settings),
                isDescending: direction === 'desc',
              }));
        if (first.size) {
          const keys = Float64Array.from(nodes, (node) => Number(first.has(source.index.getId(node))));
          rules.unshift({ keys, isDescending: true });
        }
        return orderByKeys(nodes.length, rules);
      };
    },
  };
}

/** The sort after a click on a column: ascending, descending, then not at all. `adds` keeps the other rules. */
export function cycleSort(sort: readonly SortRule[], id: string, adds: boolean): SortRule[] {
  const was = sort.find((rule) => rule.id === id)?.direction;
  const next: SortRule[] = was === 'desc' ? [] : [{ id, direction: was ? 'desc' : 'asc' }];
  if (!adds) return next;
  return was ? sort.flatMap((rule) => (rule.id === id ? next : rule)) : [...sort, ...next];
}
