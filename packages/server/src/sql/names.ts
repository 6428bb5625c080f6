import type { SqlSourceOptions } from './options.ts';

/** A name of a table or column, safe to put into a statement. */
export function quoteName(name: string) {
  if (typeof name !== 'string' || name === '' || name.includes('\0')) {
    throw new TypeError(`${JSON.stringify(name)} is not a name in SQL. Give the name of a table or column.`);
  }
  return `"${name.replaceAll('"', '""')}"`;
}

/** The names in the options, quoted. */
export function quoteNames({ table, columns = {}, sortable = [] }: SqlSourceOptions) {
  const { id = 'id', parentId = 'parent_id', label = 'label', order = label, type } = columns;
  const optional = (name: string | undefined) => (name === undefined ? undefined : quoteName(name));
  const extra = Object.entries<string>({ ...columns.extra });
  const fields = new Map([...extra, ...Object.entries({ id, label, ...(type && { type }) })]);

  function columnOf(field: string) {
    // A cursor holds the values that it is sorted by, so only those that the client gets anyway are allowed.
    if (fields.has(field)) return quoteName(fields.get(field)!);
    throw new TypeError(
      `sqlSource cannot sort by ${JSON.stringify(field)}, which is no field of its nodes. Use ${[...fields.keys()].join(', ')}, or add it to columns.extra.`,
    );
  }

  return {
    name: [table].flat().map(quoteName).join('.'),
    id: quoteName(id),
    parent: quoteName(parentId),
    label: quoteName(label),
    order: quoteName(order),
    type: optional(type),
    disabled: optional(columns.disabled),
    childCount: optional(columns.childCount),
    search: optional(columns.search),
    keywords: optional(columns.keywords),
    extra: extra.map(([field, name]) => ({ field, column: quoteName(name) })),
    /** The column of each field that may be sorted by. */
    sortColumns: new Map(sortable.map((field) => [field, columnOf(field)])),
  };
}

export type Names = ReturnType<typeof quoteNames>;
