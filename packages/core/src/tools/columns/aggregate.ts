import { isBlank, toQuantity, type Compare } from '../../model/order/compare.ts';
import type { RowSource } from '../../model/rows/spans.ts';
import { NODES_BETWEEN_PAUSES, type Recursive, type Work } from '../../tree/recursion.ts';
import type { Aggregate } from './column.ts';
import { addTo, placesOf, resultOf, type DecimalSum } from './decimal-sum.ts';
import type { Reader } from './reader.ts';

/** The part of the tree that totals are of. */
export type TotalsSource = Pick<RowSource, 'index' | 'narrowing'>;

type Leaf = { node: unknown; value: unknown };

/** What the built-in aggregates need to know of a branch. A parent's follows from its children's. */
interface Summary extends DecimalSum {
  count: number;
  /** The leaf with the least or the greatest value, in the order of text and in that of size. */
  best: Leaf | undefined;
  bestBySize: Leaf | undefined;
  /** Whether some text is no decimal, so that all are compared as text. */
  hasWords: boolean;
}

/** One column's totals so far, by branch: a summary, or what the column's own function gave. */
export type ColumnTotals = Map<unknown, unknown>;

type Visit = { node: unknown };

export function shownChildrenOf({ index, narrowing }: TotalsSource, node: unknown): readonly unknown[] {
  const nodes = index.childrenOf(node);
  return narrowing?.get(index.idOf(node))?.map((position) => nodes[position]) ?? nodes;
}

function* summarize(
  source: TotalsSource,
  reader: Reader,
  compare: Compare,
  known: ColumnTotals,
  top: unknown,
): Work<void> {
  const { index } = source;
  const sign = reader.aggregate === 'min' ? -1 : reader.aggregate === 'max' ? 1 : 0;
  const isAdding = reader.aggregate === 'sum' || reader.aggregate === 'mean';
  const better = (best: Leaf | undefined, leaf: Leaf | undefined, read = (value: unknown) => value) =>
    leaf &&
    (!best ||
      sign * (reader.compare?.(leaf.node, best.node) ?? compare(read(leaf.value), read(best.value))) > 0)
      ? leaf
      : best;

  function addLeaf(summary: Summary, node: unknown): void {
    const value = reader.value(node);
    if (isBlank(value)) return;
    // Databases hand over decimals as text. Text that is no number is passed over like a blank.
    const amount = isAdding ? Number(value) : 0;
    if (Number.isNaN(amount)) return;
    summary.count++;
    addTo(summary, amount);
    summary.places = placesOf(amount, summary.places);
    if (!sign) return;
    const leaf = { node, value };
    summary.best = better(summary.best, leaf);
    summary.hasWords ||= toQuantity(value) === undefined;
    if (!summary.hasWords) summary.bestBySize = better(summary.bestBySize, leaf, toQuantity);
  }

  let visited = 0;
  yield* index.recursion<Visit, Summary>({ node: top }, function* ({ node }): Recursive<Visit, Summary> {
    const summary: Summary = {
      count: 0,
      sum: 0,
      error: 0,
      places: 0,
      best: undefined,
      bestBySize: undefined,
      hasWords: false,
    };
    const children = shownChildrenOf(source, node);
    for (let at = 0; at < children.length; at++) {
      if (++visited % NODES_BETWEEN_PAUSES === 0) yield;
      const child = children[at];
      if (!index.isBranch(child)) {
        addLeaf(summary, child);
        continue;
      }
      const inner = (known.get(child) as Summary | undefined) ?? (yield { node: child });
      summary.count += inner.count;
      addTo(summary, inner.sum);
      summary.error += inner.error;
      summary.places = Math.max(summary.places, inner.places);
      summary.hasWords ||= inner.hasWords;
      summary.best = better(summary.best, inner.best);
      summary.bestBySize = better(summary.bestBySize, inner.bestBySize, toQuantity);
    }
    known.set(node, summary);
    return summary;
  });
}

function* applyOwn(source: TotalsSource, reader: Reader, known: ColumnTotals, top: unknown): Work<void> {
  const leaves: unknown[] = [];
  yield* source.index.recursion<Visit, void>({ node: top }, function* ({ node }): Recursive<Visit, void> {
    for (const child of shownChildrenOf(source, node)) {
      if (source.index.isBranch(child)) yield { node: child };
      else if (leaves.push(child) % NODES_BETWEEN_PAUSES === 0) yield;
    }
  });
  const aggregate = reader.aggregate as Exclude<Aggregate, string>;
  known.set(
    top,
    leaves.length
      ? aggregate(
          leaves.map((leaf) => reader.value(leaf)),
          leaves,
        )
      : undefined,
  );
}

/** Works out a branch's total, unless it is among the known ones. */
export function* findTotal(
  source: TotalsSource,
  reader: Reader,
  compare: Compare,
  known: ColumnTotals,
  node: unknown,
): Work<unknown> {
  const { aggregate } = reader;
  const isOwn = typeof aggregate === 'function';
  if (!known.has(node))
    yield* isOwn ? applyOwn(source, reader, known, node) : summarize(source, reader, compare, known, node);
  if (isOwn) return known.get(node);

  const summary = known.get(node) as Summary;
  const { count } = summary;
  if (aggregate === 'count') return count;
  if (!count) return undefined;
  if (aggregate === 'sum' || aggregate === 'mean')
    return resultOf(summary) / (aggregate === 'mean' ? count : 1);
  return (summary.hasWords ? summary.best : summary.bestBySize)?.value;
}
