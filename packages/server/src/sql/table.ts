import type { Id } from '../../../core/src/interface/tree.ts';
import { keysOf } from '../source/ids.ts';
import { idTypeOf, type IdType } from './id-type.ts';
import type { SqlSourceOptions } from './options.ts';

/** What a statement is written with. Values enter only through these, and so only as parameters. */
export interface Binder {
  value: (value: unknown) => string;
  /** An array of those ids that the id column could hold. */
  ids: (ids: readonly Id[]) => string;
  /** The condition that the row under this alias belongs to the tree. */
  member: (alias: string) => string;
}

/** A table with its names quoted and the type of its ids known. */
export type Table = ReturnType<typeof quoteNames> & {
  idType: IdType;
  run: <TRow>(write: (bind: Binder) => string, signal: AbortSignal | undefined) => Promise<TRow[]>;
};

function quote(name: string) {
  if (typeof name !== 'string' || name === '' || name.includes('\0')) {
    throw new TypeError(
      `sqlSource got ${JSON.stringify(name)} as a name. Give the name of a table or column.`,
    );
  }
  return `"${name.replaceAll('"', '""')}"`;
}

function quoteNames({ table, columns = {} }: SqlSourceOptions) {
  const { id = 'id', parentId = 'parent_id', label = 'label', order = label } = columns;
  const optional = (name: string | undefined) => (name === undefined ? undefined : quote(name));
  return {
    name: [table].flat().map(quote).join('.'),
    id: quote(id),
    parent: quote(parentId),
    label: quote(label),
    order: quote(order),
    type: optional(columns.type),
    disabled: optional(columns.disabled),
    childCount: optional(columns.childCount),
    search: optional(columns.search),
    extra: Object.entries<string>({ ...columns.extra }).map(([field, name]) => ({
      field,
      column: quote(name),
    })),
  };
}

/** Checks the options now, and gives a function that asks for the type of the id column on first use. */
export function openTable(options: SqlSourceOptions): () => Promise<Table> {
  const names = quoteNames(options);
  const conditions = Object.entries(options.where ?? {}).map(([name, value]) => {
    // Skipping the condition would serve every tenant's rows.
    if (value === undefined)
      throw new TypeError(`sqlSource: where.${name} is undefined. Give a value, or null.`);
    return { column: quote(name), value };
  });

  async function send<TRow>(text: string, values: unknown[]) {
    const result = await options.query(text, values);
    return ('rows' in result ? result.rows : result) as TRow[];
  }

  function binder(idType: IdType, values: unknown[]): Binder {
    const value = (item: unknown) => `$${values.push(item)}`;
    const test = (item: unknown) =>
      item === null ? 'is null' : Array.isArray(item) ? `= any(${value(item)})` : `= ${value(item)}`;
    return {
      value,
      ids: (ids) => `${value([...keysOf(ids)].filter(idType.fits))}::${idType.cast}[]`,
      member: (alias) =>
        conditions.map((it) => `${alias}.${it.column} ${test(it.value)}`).join(' and ') || 'true',
    };
  }

  async function describe(): Promise<Table> {
    // The coalesce turns a domain into its base type.
    const [row] = await send<{ name: string }>(
      `select pg_typeof(coalesce((select t.${names.id} from ${names.name} t limit 0), null))::text as name`,
      [],
    );
    const idType = idTypeOf(row!.name, names.id);
    return {
      ...names,
      idType,
      async run(write, signal) {
        signal?.throwIfAborted();
        const values: unknown[] = [];
        return send(write(binder(idType, values)), values);
      },
    };
  }

  let opening: Promise<Table> | undefined;
  return () =>
    (opening ??= describe().catch((error: unknown) => {
      opening = undefined;
      throw error;
    }));
}
