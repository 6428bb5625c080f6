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
  /** For `min` and `max`: the leaf that wins when text is compared as text. */
  best: Leaf | undefined;
  /** The leaf that wins when text is read as decimals. */
  bestBySize: Leaf | undefined;
  /** Whether some text is no decimal, so that `best` counts and `bestBySize` does not. */
  hasWords: boolean;
}

/** One column's totals so far, by branch: a summary, or what the column's own function gave. */
export type ColumnTotals = Map<unknown, unknown>;

type Visit = { node: unknown };

export function shownChildrenOf({ index, narrowing }: TotalsSource, node: unknown): readonly unknown[] {
  const nodes = index.childrenOf(node);
  return narrowing?.get(index.idOf(node))?.map((position) => nodes[position]) ?? nodes;
}

function emptySummary(): Summary {
  return { count: 0, sum: 0, error: 0, places: 0, best: undefined, bestBySize: undefined, hasWords: false };
}

const asItIs = (value: unknown) => value;

/** Puts the summary of `top`, and of each branch below it, into `known`. */
function* summarize(
  source: TotalsSource,
  reader: Reader,
  compare: Compare,
  known: ColumnTotals,
  top: unknown,
): Work<void> {
  const { index } = source;
  const { aggregate } = reader;
  const isAdding = aggregate === 'sum' || aggregate === 'mean';
  const isPicking = aggregate === 'min' || aggregate === 'max';

  /** The lesser of two leaves for `min`, and the greater for `max`. Of equals, the first. */
  function better(first: Leaf | undefined, second: Leaf | undefined, read = asItIs): Leaf | undefined {
    if (!first || !second) return first ?? second;
    const order = reader.compare?.(second.node, first.node) ?? compare(read(second.value), read(first.value));
    const isSecondBetter = aggregate === 'min' ? order < 0 : order > 0;
    return isSecondBetter ? second : first;
  }

  function addLeaf(summary: Summary, node: unknown): void {
    const value = reader.value(node);
    if (isBlank(value)) return;
    // Databases hand over decimals as text. Text that is no number is passed over like a blank.
    const amount = isAdding ? Number(value) : 0;
    if (Number.isNaN(amount)) return;
    summary.count++;
    addTo(summary, amount);
    summary.places = placesOf(amount, summary.places);
    if (!isPicking) return;
    const leaf = { node, value };
    summary.best = better(summary.best, leaf);
    summary.hasWords ||= toQuantity(value) === undefined;
    if (!summary.hasWords) summary.bestBySize = better(summary.bestBySize, leaf, toQuantity);
  }

  function addBranch(summary: Summary, inner: Summary): void {
    summary.count += inner.count;
    addTo(summary, inner.sum);
    summary.error += inner.error;
    summary.places = Math.max(summary.places, inner.places);
    summary.hasWords ||= inner.hasWords;
    summary.best = better(summary.best, inner.best);
    summary.bestBySize = better(summary.bestBySize, inner.bestBySize, toQuantity);
  }

  let visited = 0;
  yield* index.recursion<Visit, Summary>({ node: top }, function* ({ node }): Recursive<Visit, Summary> {
    const summary = emptySummary();
    const children = shownChildrenOf(source, node);
    for (let at = 0; at < children.length; at++) {
      if (++visited % NODES_BETWEEN_PAUSES === 0) yield;
      const child = children[at];
      if (index.isBranch(child)) {
        const inner = (known.get(child) as Summary | undefined) ?? (yield { node: child });
        addBranch(summary, inner);
      } else {
        addLeaf(summary, child);
      }
    }
    known.set(node, summary);
    return summary;
  });
}

/** Puts into `known` what the column's own function makes of all the leaves below `top`. */
function* applyCustom(source: TotalsSource, reader: Reader, known: ColumnTotals, top: unknown): Work<void> {
  const leaves: unknown[] = [];
  yield* source.index.recursion<Visit, void>({ node: top }, function* ({ node }): Recursive<Visit, void> {
    for (const child of shownChildrenOf(source, node)) {
      if (source.index.isBranch(child)) {
        yield { node: child };
      } else {
        leaves.push(child);
        if (leaves.length % NODES_BETWEEN_PAUSES === 0) yield;
      }
    }
  });
  const aggregate = reader.aggregate as Exclude<Aggregate, string>;
  const values = leaves.map((leaf) => reader.value(leaf));
  known.set(top, leaves.length ? aggregate(values, leaves) : undefined);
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
  if (typeof aggregate === 'function') {
    if (!known.has(node)) yield* applyCustom(source, reader, known, node);
    return known.get(node);
  }

  if (!known.has(node)) yield* summarize(source, reader, compare, known, node);
  const summary = known.get(node) as Summary;
  if (aggregate === 'count') return summary.count;
  if (summary.count === 0) return undefined;
  if (aggregate === 'sum') return resultOf(summary);
  if (aggregate === 'mean') return resultOf(summary) / summary.count;
  const best = summary.hasWords ? summary.best : summary.bestBySize;
  return best?.value;
}
