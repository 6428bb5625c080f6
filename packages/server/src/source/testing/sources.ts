import { PGlite } from '@electric-sql/pglite';
import pg from 'pg';
import { sqlSource, type SqlQuery, type SqlSourceOptions } from '../../sql/index.ts';
import { memorySource, type TreeSource } from '../index.ts';

export interface TestNode {
  id: string | number;
  label: string;
  type?: string;
  disabled?: boolean;
  keywords?: string[];
  children?: TestNode[];
}

export const node = (id: string | number, children?: TestNode[], more?: Partial<TestNode>): TestNode => ({
  id,
  label: String(id),
  children,
  ...more,
});

export interface Database {
  query: SqlQuery;
  close: () => Promise<void>;
}

async function openPglite(): Promise<Database> {
  const db = await PGlite.create();
  return { query: (text, values) => db.query(text, values), close: () => db.close() };
}

async function openPostgres(): Promise<Database> {
  const client = new pg.Client(process.env.TEST_DATABASE_URL);
  await client.connect();
  return { query: (text, values) => client.query(text, values), close: () => client.end() };
}

/** PGlite, and the server that TEST_DATABASE_URL names. Tests make temporary tables only. */
export const databases = [
  { name: 'PGlite', open: openPglite },
  ...(process.env.TEST_DATABASE_URL ? [{ name: 'PostgreSQL', open: openPostgres }] : []),
];

/** Replaces the temporary table `nodes` with the rows of a tree, and serves it. */
export async function tableSource(
  { query }: Database,
  data: TestNode[],
  options?: Partial<SqlSourceOptions>,
): Promise<TreeSource> {
  const idType = typeof data[0]?.id === 'number' ? 'integer' : 'text';
  const queue = data.map((item) => ({ item, parent: null as TestNode['id'] | null }));
  for (const { item } of queue)
    for (const child of item.children ?? []) queue.push({ item: child, parent: item.id });
  const rows = queue.map(({ item, parent }, place) => ({
    ...item,
    children: undefined,
    parent_id: parent,
    place,
  }));

  await query('drop table if exists pg_temp.nodes', []);
  await query(
    `create temporary table nodes (
       id ${idType} primary key, parent_id ${idType}, label text, type text, disabled boolean,
       keywords text[], place integer)`,
    [],
  );
  await query('insert into nodes select * from json_populate_recordset(null::nodes, $1::text::json)', [
    JSON.stringify(rows),
  ]);
  await query('create index on nodes (parent_id, place, id)', []);
  return sqlSource({
    query,
    table: 'nodes',
    columns: { order: 'place', type: 'type', disabled: 'disabled', keywords: 'keywords' },
    ...options,
  });
}

/** Each built-in source, as a way to serve a test tree. */
export const sourceKinds = [
  {
    name: 'memory',
    open: async () => ({
      serve: async (data: TestNode[]): Promise<TreeSource> => memorySource(data),
      close: async () => {},
    }),
  },
  ...databases.map(({ name, open }) => ({
    name,
    async open() {
      const database = await open();
      return { serve: (data: TestNode[]) => tableSource(database, data), close: database.close };
    },
  })),
];

export async function collect<TItem>(items: AsyncIterable<TItem>) {
  const all: TItem[] = [];
  for await (const item of items) all.push(item);
  return all;
}

/** The ids of each page of a branch. */
export async function pagesOf(source: TreeSource, id: TestNode['id'] | null, limit: number) {
  const pages = [];
  let cursor: string | undefined;
  do {
    const page = (await source.children(id, { limit, cursor }))!;
    pages.push(page.nodes.map((child) => child.id));
    cursor = page.nextCursor ?? undefined;
  } while (cursor !== undefined);
  return pages;
}
