import { isRowGroup } from '../../grouping/row-group.ts';
import type { RowSource } from '../rows/spans.ts';
import type { Settings } from '../settings.ts';
import { NONE, sameItems } from '../../tree/entry.ts';
import { createCompare, isBlank, type Compare } from './compare.ts';

/** Sort by one column, or without columns by the node field of that name. */
export interface SortRule {
  id: string;
  direction: 'asc' | 'desc';
}

/** Rules, the first of which matters most, or a comparison of two siblings. */
export type TreeSort<TNode = unknown> = readonly SortRule[] | ((a: TNode, b: TNode) => number);

/** Puts a list of siblings in order. */
export type Arrange = (nodes: readonly unknown[], source: RowSource) => Uint32Array;

/** How a view with columns sorts. It arrives with the view, so a plain tree ships none of that code. */
export interface SortSetup {
  /** All that the order under a sort depends on. While it stays the same, nothing is sorted again. */
  inputsOf(sort: TreeSort): readonly unknown[];
  /** Gives `undefined` if the sort leaves the nodes as they are. */
  arrangeBy(sort: TreeSort, settings: Settings): Arrange | undefined;
  /** Whether a filter changes the order, as it does when branches are sorted by their totals. */
  followsFilter(sort: TreeSort): boolean;
}

/** Puts siblings in order. Only the branches that are shown are ever sorted. */
export interface Sorter {
  sort: TreeSort;
  inputs: readonly unknown[];
  /** The orders worked out so far, by list of siblings. */
  known: WeakMap<readonly unknown[], { order: Uint32Array; narrowing: unknown }>;
  /** The siblings' positions from top to bottom, or `undefined` to leave them in data order. */
  orderOf(nodes: readonly unknown[], source: RowSource): Uint32Array | undefined;
}

export function sameRules(a: TreeSort, b: TreeSort): boolean {
  if (typeof a === 'function' || typeof b === 'function') return a === b;
  return (
    a.length === b.length && a.every((rule, i) => rule.id === b[i]!.id && rule.direction === b[i]!.direction)
  );
}

/** What a rule reads where no column has its id. */
export function readField(node: unknown, id: string, { getLabel }: Settings): unknown {
  return id === 'label' ? getLabel(node) : (node as Record<string, unknown>)[id];
}

export function createSorter(
  sort: TreeSort,
  setup: SortSetup | undefined,
  settings: Settings,
  previous?: Sorter,
): Sorter | undefined {
  const inputs = setup?.inputsOf(sort) ?? NONE;
  if (previous && sameRules(previous.sort, sort) && sameItems(previous.inputs, inputs)) return previous;
  const arrange = setup ? setup.arrangeBy(sort, settings) : arrangeByFields(sort, settings);
  if (!arrange) return undefined;

  const followsFilter = setup?.followsFilter(sort);
  const known: Sorter['known'] = new WeakMap();
  const earlier =
    typeof previous?.sort === 'function' && sameItems(previous.inputs, inputs) ? previous.known : undefined;

  /** An inline comparison is new on each render. One pass tells whether the order from before still holds. */
  function recall(nodes: readonly unknown[]): Uint32Array | undefined {
    if (typeof sort !== 'function') return undefined;
    const order = earlier?.get(nodes)?.order;
    const holds = order?.every(
      (b, at) => !at || (sort(nodes[order[at - 1]!], nodes[b]) || order[at - 1]! - b) < 0,
    );
    return holds ? order : undefined;
  }

  return {
    sort,
    inputs,
    known,
    orderOf(nodes, source) {
      // The order of groups is an option of its own.
      if (nodes.length < 2 || isRowGroup(nodes[0])) return undefined;
      const narrowing = followsFilter ? source.narrowing : undefined;
      let sorted = known.get(nodes);
      if (!sorted || sorted.narrowing !== narrowing) {
        known.set(nodes, (sorted = { order: recall(nodes) ?? arrange(nodes, source), narrowing }));
      }
      return sorted.order;
    },
  };
}

/** The positions from 0 up to a count, in the order of a comparison. Ties stay as they are. */
export function sortPositions(count: number, compare: Compare<number>): Uint32Array {
  const positions = new Array<number>(count);
  for (let at = 0; at < count; at++) positions[at] = at;
  return new Uint32Array(positions.sort(compare));
}

function arrangeByFields(sort: TreeSort, settings: Settings): Arrange | undefined {
  if (typeof sort === 'function')
    return (nodes) => sortPositions(nodes.length, (a, b) => sort(nodes[a], nodes[b]));
  if (!sort.length) return undefined;

  const compare = createCompare();
  return (nodes) => {
    const keys = sort.map(({ id }) =>
      nodes.map((node) => readField(node, id, settings)).map((value) => (isBlank(value) ? null : value)),
    );
    return sortPositions(nodes.length, (a, b) => {
      for (let rule = 0; rule < keys.length; rule++) {
        const left = keys[rule]![a];
        const right = keys[rule]![b];
        if (left === right) continue;
        if (left === null || right === null) return left === null ? 1 : -1;
        const order = compare(left, right);
        if (order) return sort[rule]!.direction === 'asc' ? order : -order;
      }
      return 0;
    });
  };
}
