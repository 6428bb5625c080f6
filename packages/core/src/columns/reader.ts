import { isRowGroup } from '../grouping/row-group.ts';
import { isBlank, type Compare } from '../model/order/compare.ts';
import type { Settings } from '../model/settings.ts';
import { sameItems } from '../tree/entry.ts';
import type { TreeIndex } from '../tree/tree-index.ts';
import { agree, agreeOnPairs, SAMPLE_SIZE, spread } from './agree.ts';
import { rowHeaderOf, type Aggregate, type DataColumn } from './column.ts';

/** How to read one column. Sorts, totals and matches are kept for as long as their readers are. */
export interface Reader {
  id: string;
  value: (node: unknown) => unknown;
  /** Whether the column gave a `value` function. */
  hasValue: boolean;
  format: ((value: unknown) => string) | undefined;
  compare: Compare | undefined;
  aggregate: Aggregate | undefined;
  isSearchable: boolean;
  isRowHeader: boolean;
}

export function toReaders(leaves: readonly DataColumn[], { getLabel }: Pick<Settings, 'getLabel'>): Reader[] {
  const rowHeader = rowHeaderOf(leaves);
  return leaves.map((column) => {
    const { id, value, format, compare, aggregate, searchable = true } = column;
    const field = (node: unknown) => (node as Record<string, unknown>)[id];
    const fieldOrLabel = (node: unknown) => field(node) ?? getLabel(node);
    const usual = id === 'label' ? getLabel : column === rowHeader ? fieldOrLabel : field;
    return {
      id,
      value: value ?? usual,
      hasValue: Boolean(value),
      format,
      compare,
      aggregate,
      isSearchable: searchable,
      isRowHeader: column === rowHeader,
    };
  });
}

/** Some nodes from all over the tree, without groups. A small tree gives all of its nodes. */
export function sampleNodes(index: TreeIndex): readonly unknown[] {
  const sample: unknown[] = [];
  for (let level = spread(index.childrenOf(null)); level.length && sample.length < SAMPLE_SIZE;) {
    sample.push(...level.filter((node) => !isRowGroup(node)));
    const lists = level.map((node) => index.childrenOf(node));
    const total = lists.reduce((sum, { length }) => sum + length, 0);
    level = lists.flatMap((nodes) => spread(nodes, Math.ceil((nodes.length * SAMPLE_SIZE) / total)));
  }
  return sample;
}

/** Makes a function that swaps each reader for one from its last call that reads a sample the same way. */
export function createReaderCache(): (
  readers: Reader[],
  sample: readonly unknown[],
  index: TreeIndex,
) => Reader[] {
  let known: Reader[] = [];
  return (readers, sample, index) => {
    const stable = readers.map((reader) => {
      const old = known.find(({ id }) => id === reader.id);
      return old && readsTheSame(old, reader, sample, index) ? old : reader;
    });
    return (known = sameItems(stable, known) ? known : stable);
  };
}

function readsTheSame(a: Reader, b: Reader, sample: readonly unknown[], index: TreeIndex): boolean {
  if (a.isSearchable !== b.isSearchable || a.isRowHeader !== b.isRowHeader) return false;
  if (!agree(a.value, b.value, sample, (value, node) => value(node))) return false;
  if (a.format === b.format && a.compare === b.compare && a.aggregate === b.aggregate) return true;

  const filled = sample.filter((node) => !isBlank(b.value(node)));
  const leaves = sample.filter((node) => !index.isBranch(node));
  const isSameAggregate =
    typeof a.aggregate === 'function' && typeof b.aggregate === 'function'
      ? agree(a.aggregate, b.aggregate, leaves.length ? [leaves] : [], (sumUp, rows) =>
          sumUp(rows.map(b.value), rows),
        )
      : a.aggregate === b.aggregate;
  return (
    isSameAggregate &&
    agreeOnPairs(a.compare, b.compare, b.hasValue ? filled : sample) &&
    // Formatting can be slow, and a change to it shows on any value.
    agree(a.format, b.format, spread(filled, 10), (format, node) => format(b.value(node)))
  );
}
