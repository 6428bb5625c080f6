import { NONE, sameItems, type ParentId } from '../../tree/entry.ts';
import { NODES_BETWEEN_PAUSES } from '../../tree/recursion.ts';
import type { TreeIndex } from '../../tree/tree-index.ts';
import type { Stage } from '../memo.ts';
import { createCompare, toSortValues, type Compare } from './compare.ts';

/** Sort by one column, or without columns by the node field of that name. */
export interface SortRule {
  id: string;
  direction: 'asc' | 'desc';
}

/** Rules, the first of which matters most, or a comparison of two siblings. */
export type TreeSort<TNode = unknown> = readonly SortRule[] | ((a: TNode, b: TNode) => number);

/** One thing to sort some siblings by: a value for each, or `null` for one that comes last in both directions. */
export interface SortKey {
  values: readonly unknown[];
  compare: Compare;
  isDescending?: boolean;
}

/** How to order siblings. By default that is by their fields, and in a table by its columns. */
export interface Ordering extends Pick<Stage<unknown>, 'inputs' | 'functions'> {
  keysOf(nodes: readonly unknown[]): SortKey[];
  /** A quicker way to the order that the keys give. */
  arrange?(count: number, keys: readonly SortKey[]): Uint32Array;
}

/** The orders worked out so far, by parent. Only the branches that are shown are ever sorted. */
export type Orders = Map<ParentId, { nodes: readonly unknown[]; order: Uint32Array }>;

/** Gives the positions of a parent's children from top to bottom, or `undefined` to leave them in data order. */
export type Sorter = (parent: unknown, nodes: readonly unknown[]) => Uint32Array | undefined;

export function sameRules(a: TreeSort, b: TreeSort): boolean {
  return typeof a === 'function' || typeof b === 'function' ? a === b : keyOfRules(a) === keyOfRules(b);
}

export const keyOfRules = (rules: readonly SortRule[]) => JSON.stringify(rules, ['id', 'direction']);

/** Reads what a rule names where no column has its id. */
export function fieldReader(id: string, getLabel: (node: unknown) => string): (node: unknown) => unknown {
  return id === 'label' ? getLabel : (node) => (node as Record<string, unknown>)[id];
}

/**
 * Sorts by the nodes' fields. Gives `undefined` if the sort leaves the nodes as they are. `givenLabel` is the `getLabel`
 * option as the app passed it, by which a change of labels is noticed.
 */
export function orderByFields(
  sort: TreeSort,
  getLabel: (node: unknown) => string,
  givenLabel: unknown,
): Ordering | undefined {
  if (typeof sort === 'function')
    return { inputs: NONE, functions: [sort], keysOf: (values) => [{ values, compare: sort }] };
  if (!sort.length) return undefined;
  const compare = createCompare();
  return {
    inputs: [sort],
    functions: sort.some(({ id }) => id === 'label') ? [givenLabel] : NONE,
    keysOf: (nodes) =>
      sort.map(({ id, direction }) => ({
        values: toSortValues(nodes.map(fieldReader(id, getLabel))),
        compare,
        isDescending: direction === 'desc',
      })),
  };
}

/** Compares two positions by some keys. Ties stay in data order. */
function comparePositions(keys: readonly SortKey[]): Compare<number> {
  return (a, b) => {
    for (const { values, compare, isDescending } of keys) {
      const left = values[a];
      const right = values[b];
      if (left === right) continue;
      if (left === null || right === null) return left === null ? 1 : -1;
      const order = compare(left, right);
      if (order) return isDescending ? -order : order;
    }
    return a - b;
  };
}

/** The positions from 0 to `count - 1`, in the order of a comparison. */
export function sortPositions(count: number, compare: Compare<number>): Uint32Array {
  const positions = new Array<number>(count);
  for (let at = 0; at < count; at++) positions[at] = at;
  return new Uint32Array(positions.sort(compare));
}

/** The stage that keeps the orders. It starts empty, and the sorter fills it. */
export function ordersStage(index: TreeIndex, ordering: Ordering, mayWait: boolean): Stage<Orders> {
  return {
    inputs: [index.lineage, ...ordering.inputs],
    functions: ordering.functions,
    make: () => new Map(),
    fork: (orders) => new Map(orders),
    // One pass over each order tells whether it still holds.
    *holds(orders) {
      for (const { nodes, order } of [...orders.values()]) {
        const compare = comparePositions(ordering.keysOf(nodes));
        for (let at = 1; at < order.length; at++) {
          if (compare(order[at - 1]!, order[at]!) > 0) return false;
          if (at % NODES_BETWEEN_PAUSES === 1) yield;
        }
      }
      return true;
    },
    mayWait,
  };
}

export function createSorter(
  index: TreeIndex,
  ordering: Ordering,
  orders: Orders,
  isByRules: boolean,
): Sorter {
  function sortNodes(nodes: readonly unknown[]): Uint32Array {
    const keys = ordering.keysOf(nodes);
    return ordering.arrange?.(nodes.length, keys) ?? sortPositions(nodes.length, comparePositions(keys));
  }

  return (parent, nodes) => {
    if (nodes.length < 2) return undefined;
    // Sort rules are handed to the loader, so loaded children are in order already.
    if (isByRules && index.branchOf(parent)) return undefined;
    // A table's groups have an order of their own.
    if (index.input.shape.isGroup?.(nodes[0])) return undefined;
    const id = index.idOf(parent);
    const known = orders.get(id);
    const order = known && sameItems(known.nodes, nodes) ? known.order : sortNodes(nodes);
    if (known?.nodes !== nodes) orders.set(id, { nodes, order });
    return order;
  };
}
