import { isRowGroup } from '../grouping/row-group.ts';
import type { RowSource } from '../model/rows/spans.ts';
import { isBlank, type Compare } from '../model/order/compare.ts';
import type { Recursive } from '../tree/recursion.ts';
import type { Reader } from './reader.ts';

/** The totals of one version of the tree under one filter. Each is worked out when it is first asked for. */
export interface Totals {
  /** What a cell shows: the total for a branch if the column has one, or else the node's own value. */
  valueOf(reader: Reader, node: unknown): unknown;
  /** Whether that is a total. `null` stands for the whole tree. */
  isTotal(reader: Reader, node: unknown): boolean;
  /** The number of leaves that the filter shows below a node. */
  countOf(node: unknown): number;
}

/** What the built-in aggregates need to know of a branch. A parent's follows from its children's. */
interface Summary {
  count: number;
  sum: number;
  /** The leaf with the least or the greatest value, and that value. */
  best: { node: unknown; value: unknown } | undefined;
}

type Task = { node: unknown };

export function createTotals(
  { index, narrowing }: Pick<RowSource, 'index' | 'narrowing'>,
  compare: Compare,
): Totals {
  const summaries = new WeakMap<Reader, Map<unknown, Summary>>();
  const results = new WeakMap<Reader, Map<unknown, unknown>>();
  const counts = new Map<unknown, number>();

  function shownChildrenOf(node: unknown): readonly unknown[] {
    const nodes = index.childrenOf(node);
    return narrowing?.get(index.idOf(node))?.map((position) => nodes[position]) ?? nodes;
  }

  function summarize(reader: Reader, top: unknown): Summary {
    const known = cacheOf(summaries, reader);
    const sign = reader.aggregate === 'min' ? -1 : reader.aggregate === 'max' ? 1 : 0;
    const isAdding = reader.aggregate === 'sum' || reader.aggregate === 'mean';

    function consider(summary: Summary, node: unknown, value: unknown): void {
      const { best } = summary;
      const isBetter = !best || sign * (reader.compare?.(node, best.node) ?? compare(value, best.value)) > 0;
      if (isBetter) summary.best = { node, value };
    }

    function addLeaf(summary: Summary, node: unknown): void {
      const value = reader.value(node);
      if (isBlank(value)) return;
      // Databases hand over decimals as text. Text that is no number is passed over like a blank.
      const amount = isAdding ? Number(value) : 0;
      if (Number.isNaN(amount)) return;
      summary.count++;
      summary.sum += amount;
      if (sign) consider(summary, node, value);
    }

    return (
      known.get(top) ??
      index.recurse<Task, Summary>({ node: top }, function* ({ node }): Recursive<Task, Summary> {
        const summary: Summary = { count: 0, sum: 0, best: undefined };
        const children = shownChildrenOf(node);
        for (let at = 0; at < children.length; at++) {
          const child = children[at];
          if (!index.isBranch(child)) {
            addLeaf(summary, child);
            continue;
          }
          const { count, sum, best } = known.get(child) ?? (yield { node: child });
          summary.count += count;
          summary.sum += sum;
          if (best) consider(summary, best.node, best.value);
        }
        known.set(node, summary);
        return summary;
      })
    );
  }

  function leavesOf(top: unknown): unknown[] {
    const leaves: unknown[] = [];
    index.recurse<Task, void>({ node: top }, function* ({ node }): Recursive<Task, void> {
      for (const child of shownChildrenOf(node)) {
        if (index.isBranch(child)) yield { node: child };
        else leaves.push(child);
      }
    });
    return leaves;
  }

  function totalOf(reader: Reader, node: unknown): unknown {
    const { aggregate } = reader;
    if (typeof aggregate === 'function') {
      const known = cacheOf(results, reader);
      if (!known.has(node)) {
        const leaves = leavesOf(node);
        const values = leaves.map((leaf) => reader.value(leaf));
        known.set(node, leaves.length ? aggregate(values, leaves) : undefined);
      }
      return known.get(node);
    }
    const { count, sum, best } = summarize(reader, node);
    if (aggregate === 'count') return count;
    if (!count) return undefined;
    return aggregate === 'sum' ? sum : aggregate === 'mean' ? sum / count : best?.value;
  }

  function isTotal(reader: Reader, node: unknown): boolean {
    if (!reader.aggregate) return false;
    // A branch keeps its name in the row header.
    const holdsRows = node === null || isRowGroup(node) || (!reader.isRowHeader && index.isBranch(node));
    // The total of a part would pass for the whole, so a branch that is not all loaded keeps its own value.
    return holdsRows && index.isLoaded(node);
  }

  return {
    isTotal,
    valueOf(reader, node) {
      if (isTotal(reader, node)) return totalOf(reader, node);
      return node === null || isRowGroup(node) ? undefined : reader.value(node);
    },
    countOf(top) {
      if (isRowGroup(top) && !narrowing?.has(top.id)) return top.count;
      return (
        counts.get(top) ??
        index.recurse<Task, number>({ node: top }, function* ({ node }): Recursive<Task, number> {
          if (isRowGroup(node) && !narrowing?.has(node.id)) return node.count;
          let count = 0;
          for (const child of shownChildrenOf(node)) {
            count += index.isBranch(child) ? (counts.get(child) ?? (yield { node: child })) : 1;
          }
          counts.set(node, count);
          return count;
        })
      );
    },
  };
}

function cacheOf<T>(caches: WeakMap<Reader, Map<unknown, T>>, reader: Reader): Map<unknown, T> {
  return caches.get(reader) ?? caches.set(reader, new Map()).get(reader)!;
}
