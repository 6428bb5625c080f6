import type { Settings } from '../store/settings.ts';

/** Sort by one column, or without columns by the node field of that name. */
export interface SortRule {
  id: string;
  direction: 'asc' | 'desc';
}

/** Rules, the first of which matters most, or a comparison of two siblings. */
export type TreeSort<TNode = unknown> = readonly SortRule[] | ((a: TNode, b: TNode) => number);

/** What a view adds to the sort rules. */
export interface SortSetup {
  locale: string | undefined;
}

/** Puts siblings in order. Only the branches that are shown are ever sorted. */
export interface Sorter {
  sort: TreeSort;
  setup: SortSetup | undefined;
  /** The siblings' positions from top to bottom, or `undefined` to leave them in data order. */
  orderOf(nodes: readonly unknown[], parent: unknown): Uint32Array | undefined;
}

export function sameRules(a: TreeSort, b: TreeSort): boolean {
  if (typeof a === 'function' || typeof b === 'function') return a === b;
  return (
    a.length === b.length && a.every((rule, i) => rule.id === b[i]!.id && rule.direction === b[i]!.direction)
  );
}

export function createSorter(
  sort: TreeSort,
  setup: SortSetup | undefined,
  settings: Settings,
  previous?: Sorter,
): Sorter | undefined {
  if (typeof sort !== 'function' && !sort.length) return undefined;
  if (previous && previous.setup === setup && sameRules(previous.sort, sort)) return previous;

  const compare = typeof sort === 'function' ? sort : compareFields(sort, setup, settings);
  const orders = new WeakMap<readonly unknown[], Uint32Array>();
  return {
    sort,
    setup,
    orderOf(nodes) {
      let order = orders.get(nodes);
      if (!order) {
        const positions = nodes.map((_, position) => position);
        order = Uint32Array.from(positions.sort((a, b) => compare(nodes[a], nodes[b])));
        orders.set(nodes, order);
      }
      return order;
    },
  };
}

function compareFields(rules: readonly SortRule[], setup: SortSetup | undefined, { getLabel }: Settings) {
  const collator = new Intl.Collator(setup?.locale, { numeric: true });
  const read = (node: unknown, id: string) =>
    id === 'label' ? getLabel(node) : (node as Record<string, unknown>)[id];
  return (a: unknown, b: unknown): number => {
    for (const { id, direction } of rules) {
      const [left, right] = [read(a, id), read(b, id)];
      const order =
        typeof left === 'number' && typeof right === 'number'
          ? left - right
          : collator.compare(String(left), String(right));
      if (order) return direction === 'asc' ? order : -order;
    }
    return 0;
  };
}
