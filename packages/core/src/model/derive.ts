// The steps by which a model comes from its index to its rows.
import type { TreeIndex } from '../tree/tree-index.ts';
import type { Columns } from './columns.ts';
import type { Expansion } from './expansion.ts';
import {
  createFilter,
  matchesStage,
  predicateKeyStage,
  textOf,
  type Filter,
  type FilterSource,
  type TextSearch,
  type TreeFilter,
} from './filter/filter.ts';
import { createSorter, keyOfRules, orderByFields, ordersStage, type TreeSort } from './order/sorter.ts';
import { Rows } from './rows/rows.ts';
import type { Selection } from './selection/selection.ts';
import { EMPTY_LISTS, type Lists } from './selection/value.ts';
import type { Settings } from './settings.ts';
import type { StageRunner } from './stage-runner.ts';
import { countsStage, selectionStage, type Memos, type RowCounts } from './stages.ts';
import type { State } from './state.ts';

/** A model that is being made, once it has its index. */
interface Indexed {
  settings: Settings;
  state: State;
  columns: Columns | undefined;
  index: TreeIndex;
  expansion: Expansion;
  givenFilter: TreeFilter;
  textSearch: TextSearch;
}

/** The same, once it has its filter and its sort. */
interface Arranged extends Indexed {
  filter: Filter | undefined;
  sort: TreeSort;
}

interface Context {
  stages: StageRunner;
  /** The nearest earlier model. */
  previous: { index: TreeIndex; rows: Rows; memos: Memos } | undefined;
  /** Whether the comparison of new functions may be left to a recheck. */
  mayWait: boolean;
}

function listsOfValue({ settings, state }: Indexed): Lists {
  const lists = settings.selectionMode === 'none' ? EMPTY_LISTS : (settings.value ?? state.value);
  const { valueAfterEdit } = state;
  const isReplaced = valueAfterEdit?.data === settings.data && valueAfterEdit.from === lists;
  return isReplaced ? valueAfterEdit.to : lists;
}

export function deriveSelection(model: Indexed, { stages }: Context): Selection {
  const { index, settings } = model;
  const lists = listsOfValue(model);
  stages.run('value', { inputs: [lists, settings.valueKind], make: () => ({ lists }) });
  return stages.run('selection', selectionStage(index, lists, settings, stages.previous.selection));
}

function filterSourceOf({ givenFilter, state }: Indexed): FilterSource | undefined {
  if (typeof givenFilter === 'function') return givenFilter;
  const text = textOf(givenFilter);
  if (text === '') return undefined;
  // Until the first answer of a search is in, the loaded nodes are filtered.
  return state.answer ?? text;
}

function deriveGivenFilter(model: Indexed, { stages, previous, mayWait }: Context): Filter | undefined {
  const source = filterSourceOf(model);
  if (source === undefined) return undefined;
  const { index, textSearch } = model;
  const stage = matchesStage(index, source, textSearch, mayWait);
  const matches = stages.run('matches', stage);
  if (typeof source !== 'function') return createFilter(index, source, stage.matcher, matches);

  const key = stages.run('predicateKey', predicateKeyStage(source, { index, matches }, previous));
  return createFilter(index, key, stage.matcher, matches);
}

/** What narrows the rows: the app's or the user's filter, and the review within that. */
export function deriveFilter(model: Indexed, context: Context): Filter | undefined {
  const { index, state } = model;
  const { stages } = context;
  const filter = deriveGivenFilter(model, context);
  return state.review ? state.review.applyTo(index, filter, stages.run.bind(stages)) : filter;
}

/** The sort. Rules are copied, and keep their identity for as long as they say the same. */
export function deriveSort({ settings, state }: Indexed, { stages }: Context): TreeSort {
  const sort = settings.sort ?? state.sort;
  if (typeof sort === 'function') return stages.run('sort', { inputs: [sort], make: () => sort });
  return stages.run('sort', { inputs: [keyOfRules(sort)], make: () => sort.map((rule) => ({ ...rule })) });
}

/** A filter opens the way to its matches, until the user opens or closes a branch under it. */
function shownExpansionOf({ filter, expansion, state }: Arranged): Expansion {
  if (!filter) return expansion;
  const { filtered } = state;
  return filtered && filtered.key === filter.key ? filtered.expansion : filter.matches.expansion;
}

function deriveCounts(model: Arranged, { stages }: Context): RowCounts {
  const { index, filter, columns } = model;
  const { previous, precomputed, memos } = stages;
  const narrowing = filter?.matches.narrowing;
  const source = { index, expansion: shownExpansionOf(model), narrowing, hasFooter: columns?.hasFooter };
  // Counts under the same narrowing need only be corrected along the paths to what has changed.
  const start = [previous.counts, precomputed.counts, previous.unfiltered].find(
    (memo) => memo !== undefined && memo.value.source.narrowing === narrowing,
  );
  const counts = stages.run('counts', countsStage(source, start?.value), start);
  memos.unfiltered = filter ? previous.unfiltered : memos.counts;
  return counts;
}

export function deriveRows(model: Arranged, context: Context): Rows {
  const { index, settings, columns, sort } = model;
  const { stages, previous, mayWait } = context;
  const counts = deriveCounts(model, context);
  const ordering = columns
    ? columns.orderingOf(sort, settings, counts.source)
    : orderByFields(sort, settings.getLabel, settings.options.getLabel);
  const isByRules = typeof sort !== 'function';
  // A comparison is how an app sorts, so its rows must not lag behind it.
  const orders = ordering && stages.run('orders', ordersStage(index, ordering, mayWait && isByRules));

  return stages.run('rows', {
    inputs: [counts, orders],
    make() {
      const sorter = orders && createSorter(index, ordering, orders, isByRules);
      return new Rows(counts.source, counts.top, sorter, previous?.rows);
    },
  });
}
