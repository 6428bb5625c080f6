import { showId } from '../../tree/entry.ts';

/**
 * How a branch or a group sums up the rows below it. Blank values are passed over, by `'count'` too.
 * A function gets each row's value, blank or not, and the rows.
 */
export type Aggregate<TNode = unknown> =
  | 'sum'
  | 'count'
  | 'mean'
  | 'min'
  | 'max'
  | ((values: readonly unknown[], rows: readonly TNode[]) => unknown);

/** What a column says about the data. It is all that sorting, searching, totals and CSV need. */
export interface DataColumn<TNode = unknown> {
  /** Unique in the table. Sort rules and saved state name the column by it. */
  id: string;
  /** What its heading shows. */
  header?: unknown;
  /**
   * Its name as plain text, for CSV and the column menu.
   * @default `header` if that is text, or else `id`
   */
  label?: string | undefined;
  /**
   * Reads a node's value. In the row header, a node that lacks the default field gives its label.
   * @default (node) => node[column.id]
   */
  value?: ((node: TNode) => unknown) | undefined;
  /** Turns a value that is not blank into the text that is shown and searched, for rows and totals alike. */
  format?(value: unknown): string;
  /** Orders two siblings ascending, in place of their values. Those with a blank value stay last. */
  compare?: ((a: TNode, b: TNode) => number) | undefined;
  /** How a branch or a group totals the values below it. */
  aggregate?: Aggregate<TNode> | undefined;
  /** Makes it the column with the indent, the toggle and the box. If none has it, that is the first column. */
  rowHeader?: boolean | undefined;
  /**
   * Whether the filter text is looked for in it.
   * @default true
   */
  searchable?: boolean | undefined;
  /** Makes it a heading over other columns. */
  columns?: readonly DataColumn<TNode>[] | undefined;
}

export interface Nested<Self> {
  id: string;
  columns?: readonly Self[] | undefined;
}

const AGGREGATES = ['sum', 'count', 'mean', 'min', 'max'];

/** All the columns at every depth, each heading before the columns under it. */
export function flattenColumns<T extends Nested<T>>(columns: readonly T[]): T[] {
  return columns.flatMap((column) => [column, ...flattenColumns(column.columns ?? [])]);
}

/** The columns that have cells. */
export function leafColumns<T extends Nested<T>>(columns: readonly T[]): T[] {
  return flattenColumns(columns).filter((column) => !column.columns);
}

export function rowHeaderOf<T extends Pick<DataColumn, 'rowHeader'>>(leaves: readonly T[]): T {
  return leaves.find((column) => column.rowHeader) ?? leaves[0]!;
}

export function labelOf({ id, label, header }: Pick<DataColumn, 'id' | 'label' | 'header'>): string {
  return label ?? (typeof header === 'string' && header ? header : id);
}

/** Refuses columns that can only be a slip in the code. */
export function checkColumns(columns: readonly DataColumn[]): void {
  const refuse = (cause: string) => new TypeError(`Espalier: ${cause}.`);
  if (!Array.isArray(columns) || !leafColumns(columns).length) {
    throw refuse("`columns` is empty. Pass at least one, such as `{ id: 'label', header: 'Name' }`");
  }
  const seen = new Set<string>();
  for (const { id, aggregate } of flattenColumns<DataColumn>(columns)) {
    if (typeof id !== 'string' || !id)
      throw refuse(`a column has the id ${showId(id)}. Give it a name as \`id\``);
    if (seen.has(id)) throw refuse(`the column id ${showId(id)} is repeated. Give each column its own`);
    if (typeof aggregate === 'string' && !AGGREGATES.includes(aggregate)) {
      throw refuse(
        `column ${showId(id)} has the aggregate "${aggregate}". Use ${AGGREGATES.join(', ')} or a function`,
      );
    }
    seen.add(id);
  }
}
