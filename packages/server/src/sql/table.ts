import { prepareBinder, type Binder } from './binder.ts';
import { idTypeOf, type IdType } from './id-type.ts';
import { quoteNames, type Names } from './names.ts';
import type { AbortableSqlQuery, SqlQuery, SqlSourceOptions } from './options.ts';

/** A table with its names quoted and the types of its columns known. */
export interface Table extends Names {
  idType: IdType;
  /** The SQL type of each column that orders rows or holds keywords, by its quoted name. */
  types: ReadonlyMap<string, string>;
  binder: (value: Binder['value']) => Binder;
  run: <TRow>(write: (bind: Binder) => string, signal: AbortSignal | undefined) => Promise<TRow[]>;
}

type Result = Awaited<ReturnType<SqlQuery>>;
const rowsOf = <TRow>(result: Result) => ('rows' in result ? result.rows : result) as TRow[];

/** Remembers what a function resolves to. After a failure, the next call tries again. */
export function onceResolved<TResult>(load: () => Promise<TResult>) {
  let loading: Promise<TResult> | undefined;
  return () =>
    (loading ??= load().catch((error: unknown) => {
      loading = undefined;
      throw error;
    }));
}

/**
 * Runs the first statement, and learns whether `query` can be given options. An app may have passed a
 * driver's own method, such as `pool.query.bind(pool)`, whose third argument means something else.
 * pg takes it for a callback and returns nothing, so the options of this one call can also be called.
 */
async function firstQuery(query: AbortableSqlQuery, text: string) {
  try {
    const result: Result | undefined = await query(
      text,
      [],
      Object.assign(() => {}, { signal: undefined }),
    );
    if (result) return { result, takesOptions: true };
  } catch (error) {
    if (!(error instanceof TypeError)) throw error;
  }
  return { result: await query(text, []), takesOptions: false };
}

/** Checks the options now, and gives a function that asks for the types of the columns on first use. */
export function openTable(options: SqlSourceOptions): () => Promise<Table> {
  const names = quoteNames(options);
  const binderFor = prepareBinder(options, names);
  const query: AbortableSqlQuery = (...given) => (options.query as AbortableSqlQuery)(...given);

  return onceResolved(async () => {
    const columns = [
      ...new Set([names.id, names.order, names.keywords ?? names.id, ...names.sortColumns.values()]),
    ];
    // The coalesce turns a domain into its base type, and -1 asks for a name that implies no length.
    const typeNames = columns.map(
      (column, at) =>
        `format_type(pg_typeof(coalesce((select t.${column} from ${names.name} t limit 0), null)), -1) as type${at}`,
    );
    const { result, takesOptions } = await firstQuery(query, `select ${typeNames.join(', ')}`);
    const [row] = rowsOf<Record<string, string>>(result);
    const types = new Map(columns.map((column, at) => [column, row![`type${at}`]!]));
    const idType = idTypeOf(types.get(names.id)!, names.id);
    const { rootParent } = options;
    if (rootParent != null && rootParent !== 'self' && !idType.fits(String(rootParent))) {
      throw new TypeError(
        `sqlSource: rootParent is ${JSON.stringify(rootParent)}, which ${names.id} cannot hold. Give an id of that type, or 'self'.`,
      );
    }

    return {
      ...names,
      idType,
      types,
      binder: (value) => binderFor(idType, value),
      async run(write, signal) {
        signal?.throwIfAborted();
        const values: unknown[] = [];
        const text = write(binderFor(idType, (value) => `$${values.push(value)}`));
        try {
          return rowsOf(await (takesOptions ? query(text, values, { signal }) : query(text, values)));
        } catch (error) {
          // A cancelled statement fails with an error of the driver's own.
          signal?.throwIfAborted();
          throw error;
        }
      },
    };
  });
}
