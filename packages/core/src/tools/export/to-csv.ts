import { checkColumns, labelOf, leafColumns, type DataColumn } from '../columns/column.ts';
import { toReaders } from '../columns/reader.ts';
import { createTotals } from '../columns/totals.ts';
import { internalsOf } from '../../entries/snapshot.ts';
import type { BaseTreeState } from '../../entries/tree-state.ts';
import { isRowGroup, type RowGroup } from '../grouping/row-group.ts';
import type { Model } from '../../model/model.ts';
import { pathTo, showId, TOP, type Entry, type Id, type Place } from '../../tree/entry.ts';
import type { Recursive } from '../../tree/recursion.ts';
import { toLine } from './csv-field.ts';

/** The options of `toCsv`. */
export interface CsvOptions {
  /**
   * Which of the loaded rows to write, in open and closed branches alike.
   * @default 'all'
   */
  rows?: 'all' | 'filtered' | 'selected' | undefined;
  /**
   * The columns to write, in this order.
   * @default all of them
   */
  columnIds?: readonly string[] | undefined;
  /** Adds a first column with this heading, which holds the labels of each row's groups or ancestors. */
  pathHeader?: string | undefined;
  /**
   * The sign between two fields.
   * @default ','
   */
  delimiter?: string | undefined;
  /**
   * Where spreadsheets expect `','` in numbers, they also expect `';'` as the delimiter.
   * @default '.'
   */
  decimalMark?: '.' | ',' | undefined;
  /**
   * Whether to start with the byte order mark, by which Excel knows UTF-8.
   * @default true
   */
  bom?: boolean | undefined;
}

/**
 * Writes a table's rows as CSV, in the order of its sort. Text that begins like a formula gets a leading apostrophe.
 *
 * @example
 * ```tsx
 * const csv = toCsv(table, columns, { rows: 'selected' });
 * ```
 */
export function toCsv<TNode, TId extends Id>(
  state: BaseTreeState<TNode, TId>,
  columns: readonly DataColumn<NoInfer<Exclude<TNode, RowGroup>>>[],
  { rows = 'all', columnIds, pathHeader, delimiter = ',', decimalMark = '.', bom = true }: CsvOptions = {},
): string {
  // A store from `createTreeStore` may be passed in place of a state.
  const snapshot = (state as { getSnapshot?: () => unknown }).getSnapshot?.() ?? state;
  const { engine, model } = internalsOf(snapshot);
  const given = columns as readonly DataColumn[];
  checkColumns(given);
  if (!['all', 'filtered', 'selected'].includes(rows))
    refuse(`\`rows\` is "${rows}". Use all, filtered or selected`);
  if (!/^[^"\r\n]$/.test(delimiter))
    refuse(`\`delimiter\` is ${showId(delimiter)}. Use one sign, such as "," or ";"`);

  const leaves = leafColumns(given);
  const readers = toReaders(leaves, model.settings);
  const written = (columnIds ?? leaves.map(({ id }) => id)).map((id) => {
    const reader = readers.find((candidate) => candidate.id === id);
    if (!reader) refuse(`no column has the id ${showId(id)}. Take it out of \`columnIds\``);
    return reader;
  });

  // Without the filter, totals differ, and so may an order that goes by them.
  const whole =
    rows === 'filtered' || !model.filter
      ? model
      : engine.store.modelOf({ ...model.settings, filter: '' }, model.state, model.columns);
  const { source } = whole.rows;
  const totals = createTotals(source, readers);
  const dialect = { delimiter, decimalMark };
  const pathOf = (parent: Place) =>
    pathTo(parent)
      .map(({ node }) => model.settings.getLabel(node))
      .join(' / ');

  const headings = written.map(({ column }) => labelOf(column));
  if (pathHeader !== undefined) headings.unshift(pathHeader);
  const lines = [toLine(headings, dialect)];
  eachEntry(whole, (entry) => {
    if (isRowGroup(entry.node)) return;
    if (rows === 'selected' && model.selection.stateOf(entry) !== true) return;
    const values = written.map((reader) => totals.valueOf(reader, entry.node));
    if (pathHeader !== undefined) values.unshift(pathOf(entry.parent));
    lines.push(toLine(values, dialect));
  });
  return (bom ? '\uFEFF' : '') + lines.join('');
}

/** Visits the nodes that the filter leaves, in the order of the sort, in closed branches too. */
function eachEntry({ index, rows }: Model, visit: (entry: Entry) => void): void {
  index.recurse<Place, void>(TOP, function* (parent): Recursive<Place, void> {
    const nodes = index.childrenOf(parent.node);
    const order = rows.orderOf(parent.node, nodes, rows.source.narrowing?.get(parent.id));
    for (const position of order ?? nodes.keys()) {
      const node = nodes[position];
      const entry = { node, id: index.getId(node), parent, position, level: parent.level + 1 };
      visit(entry);
      if (index.isBranch(node)) yield entry;
    }
  });
}

function refuse(cause: string): never {
  throw new TypeError(`Espalier: cannot write the CSV: ${cause}.`);
}
