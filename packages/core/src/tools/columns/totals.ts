import { isRowGroup } from '../grouping/row-group.ts';
import type { Stage } from '../../model/memo.ts';
import { createCompare } from '../../model/order/compare.ts';
import { sameItems } from '../../tree/entry.ts';
import { finish, type Recursive } from '../../tree/recursion.ts';
import { findTotal, shownChildrenOf, type ColumnTotals, type TotalsSource } from './aggregate.ts';
import { functionsOfReader, inputsOfReader, type Reader } from './reader.ts';

/** The totals of one version of the tree under one filter. Each is worked out when it is first asked for. */
export interface Totals {
  /** What a cell shows: the total for a branch if the column has one, or else the node's own value. */
  valueOf(reader: Reader, node: unknown): unknown;
  /** Whether that is a total. `null` stands for the whole tree. */
  isTotal(reader: Reader, node: unknown): boolean;
  /** The number of leaves that the filter shows below a node. */
  countOf(node: unknown): number;
}

/** The totals so far, by column, and the leaf counts. A column is known by its place among the readers. */
export interface KnownTotals {
  columns: ColumnTotals[];
  counts: Map<unknown, number>;
}

const noTotals = (readers: readonly Reader[]): KnownTotals => ({
  columns: readers.map(() => new Map()),
  counts: new Map(),
});

export function totalsStage(
  source: TotalsSource,
  readers: readonly Reader[],
  locale: string | undefined,
): Stage<KnownTotals> {
  const summed = readers.filter(({ aggregate }) => aggregate);
  return {
    inputs: [
      source.index,
      source.narrowing,
      locale,
      ...readers.flatMap((reader) => (reader.aggregate ? inputsOfReader(reader) : reader.id)),
    ],
    functions: summed.flatMap(functionsOfReader),
    make: () => noTotals(readers),
    fork: ({ columns, counts }) => ({ columns: columns.map((known) => new Map(known)), counts }),
    *holds({ columns }) {
      const compare = createCompare(locale);
      for (const [at, known] of columns.entries()) {
        const fresh: ColumnTotals = new Map();
        for (const [node, old] of [...known]) {
          yield* findTotal(source, readers[at]!, compare, fresh, node);
          if (!sameResult(old, fresh.get(node))) return false;
        }
      }
      return true;
    },
    mayWait: !source.index.isSmall,
  };
}

/** How deep two results of an app's aggregate are compared. It also ends a cycle. */
const MAX_DEPTH = 8;

function isPlainData(value: unknown): value is Record<string, unknown> {
  if (typeof value !== 'object' || value === null) return false;
  return Array.isArray(value) || Object.getPrototypeOf(value) === Object.prototype;
}

/** Compares dates, arrays and plain objects by their content, and instances of other classes by identity. */
function sameResult(a: unknown, b: unknown, depth = 0): boolean {
  if (Object.is(a, b)) return true;
  if (a instanceof Date && b instanceof Date) return Object.is(a.getTime(), b.getTime());
  if (depth === MAX_DEPTH || !isPlainData(a) || !isPlainData(b)) return false;
  const keys = Object.keys(a);
  return sameItems(keys, Object.keys(b)) && keys.every((key) => sameResult(a[key], b[key], depth + 1));
}

export function createTotals(
  source: TotalsSource,
  readers: readonly Reader[],
  locale?: string,
  { columns, counts }: KnownTotals = noTotals(readers),
): Totals {
  const { index, narrowing } = source;
  const compare = createCompare(locale);

  function isTotal(reader: Reader, node: unknown): boolean {
    if (!reader.aggregate) return false;
    // A branch keeps its name in the row header.
    const holdsRows = node === null || isRowGroup(node) || (!reader.isRowHeader && index.isBranch(node));
    // The total of a part would pass for the whole, so a branch that is not all loaded keeps its own value.
    return holdsRows && index.isLoaded(node);
  }

  function valueOf(reader: Reader, node: unknown): unknown {
    if (isTotal(reader, node)) {
      const known = columns[readers.indexOf(reader)]!;
      return finish(findTotal(source, reader, compare, known, node));
    }
    return node === null || isRowGroup(node) ? undefined : reader.value(node);
  }

  type Visit = { node: unknown };
  function* countLeaves({ node }: Visit): Recursive<Visit, number> {
    if (isRowGroup(node) && !narrowing?.has(node.id)) return node.count;
    let count = 0;
    for (const child of shownChildrenOf(source, node)) {
      if (index.isBranch(child)) count += counts.get(child) ?? (yield { node: child });
      else count++;
    }
    counts.set(node, count);
    return count;
  }

  return {
    isTotal,
    valueOf,
    countOf: (node) => counts.get(node) ?? index.recurse<Visit, number>({ node }, countLeaves),
  };
}
