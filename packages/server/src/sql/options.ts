import type { SearchMatch } from '../source/match.ts';

/** Runs one statement with `$1`-style parameters. `pool.query` of pg and `db.query` of PGlite fit. */
export type SqlQuery = (
  text: string,
  values: unknown[],
) => PromiseLike<{ rows: readonly unknown[] } | readonly unknown[]>;

/**
 * A `query` that can cancel its statement. The signal aborts once the answer is no longer wanted.
 * It is a type of its own because a driver's method has another third parameter, and must still fit `SqlQuery`.
 */
export type AbortableSqlQuery = (
  text: string,
  values: unknown[],
  options?: { signal?: AbortSignal | undefined },
) => ReturnType<SqlQuery>;

/** The names of the table's columns. */
export interface SqlColumns<TExtra extends object = object> {
  /** A unique text, integer or uuid column. Default: `id`. */
  id?: string;
  /** Null for a root. Default: `parent_id`. */
  parentId?: string;
  /** Default: `label`. */
  label?: string;
  /** Orders siblings, ascending with nulls last and then by id. Cursors show its values. Default: the label. */
  order?: string;
  type?: string;
  /** A boolean column. */
  disabled?: string;
  /** The exact number of children, kept by the app. Without it they are counted, up to 1,000. */
  childCount?: string;
  /** The label in lower case without accents, to search instead of folding each label on each search. */
  search?: string;
  /** A text or array column that is also searched, and sent with each node as `keywords`. */
  keywords?: string;
  /** More fields to send with each node: the field's name, then its column. */
  extra?: { [Field in keyof TExtra]: string };
}

type Scalar = string | number | bigint | boolean;

/** The options of `sqlSource`. */
export interface SqlSourceOptions<TExtra extends object = object> {
  query: SqlQuery;
  /** A table or view: its name, or `[schema, name]`. */
  table: string | readonly [schema: string, name: string];
  columns?: SqlColumns<TExtra>;
  /** Which rows make up the tree, such as `{ tenant_id: 7, deleted_at: null }`. A list means any of them. */
  where?: Record<string, Scalar | null | readonly (Scalar | null)[]>;
  /** How to search. Default: `'text'`. */
  match?: SearchMatch;
  /** What else than null marks a root in the parent column: an id such as `0`, or `'self'` for its own id. */
  rootParent?: string | number;
  /** The fields that a table may sort by: `'label'`, `'type'`, `'id'` or those of `columns.extra`. */
  sortable?: readonly string[];
}
