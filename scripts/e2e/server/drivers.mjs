import assert from 'node:assert/strict';
import { execFileSync } from 'node:child_process';
import { setTimeout as sleep } from 'node:timers/promises';
import pg from 'pg';
import { sampleUrl } from '../../server/modules.mjs';
import { startPostgres } from '../../server/services.mjs';

const into = new URL('node_modules/.cache/samples/', import.meta.url);
const idsOf = (nodes) => nodes.map(({ id }) => id);

/** Each is the sample under a heading of docs/server-drivers.md, with some of its imports replaced. */
const drivers = [
  { name: 'pg' },
  { name: 'postgres.js' },
  { name: 'postgres.js 3', heading: 'postgres.js', imports: { postgres: 'postgres3' } },
  { name: 'Prisma' },
  { name: 'Drizzle' },
  { name: 'Kysely' },
];

const schema = `
  create table places (
    id int primary key, parent_id int, name text, at timestamptz, size float8, tenant int, disabled boolean, codes text[]);
  insert into places values
    (1, null, 'Île-de-France', null, null, 7, false, null),
    (2, 1, 'Paris', '2020-01-01 00:00:00.000001', 0.1, 7, false, '{75}'),
    (3, 1, 'Melun', '2020-01-01 00:00:00.000002', 0.10000000000000002, null, false, '{77}'),
    (4, 1, 'Évry', '2020-01-01 00:00:00.000003', null, 7, true, '{91}'),
    (5, 1, 'Paris', null, null, 8, false, null);
  create table shops as select id as place_id from places`;

/** Every kind of statement that a source sends. */
async function exercise({ sqlSource, verifySelection, countSelection, selectionSql }, query) {
  const columns = {
    label: 'name',
    order: 'at',
    disabled: 'disabled',
    keywords: 'codes',
    extra: { size: 'size' },
  };
  const options = { query, table: 'places', columns, where: { tenant: [7, null] }, sortable: ['size'] };
  const source = sqlSource(options);
  const { signal } = new AbortController();

  async function pageThrough(sort) {
    const ids = [];
    for (let cursor; cursor !== null && ids.length < 9;) {
      const page = await source.children(1, { limit: 1, cursor, sort, signal });
      ids.push(...idsOf(page.nodes));
      cursor = page.nextCursor;
    }
    return ids;
  }
  assert.deepEqual(await pageThrough(), [2, 3, 4]);
  assert.deepEqual(await pageThrough([{ id: 'size', direction: 'desc' }]), [3, 2, 4]);
  await assert.rejects(source.children(1, { limit: 1, cursor: '["no time","2"]' }), { code: 'badCursor' });
  assert.deepEqual((await source.search('ÉVRY', { limit: 5 })).paths.map(idsOf), [[1, 4]]);
  const byWords = sqlSource({ ...options, match: 'words' });
  assert.deepEqual((await byWords.search('france 75', { limit: 5 })).paths.map(idsOf), [[1, 2]]);

  const { ok, value } = await verifySelection({
    source,
    value: [1],
    valueMode: 'exceptions',
    rules: { max: 2 },
  });
  assert.deepEqual([ok, value], [true, { include: [1], exclude: [4] }]);
  assert.equal(await countSelection({ source, value, valueMode: 'exceptions' }), 2);
  for (const saved of [{ value, valueMode: 'exceptions' }, { value: [2, 3] }]) {
    const { text, values } = await selectionSql({ source, ...saved, column: 'place_id', firstParameter: 2 });
    const result = await query(`select place_id as id from shops where place_id > $1 and ${text}`, [
      2,
      ...values,
    ]);
    assert.deepEqual(idsOf(result.rows ?? result), [3]);
  }
}

async function until(test) {
  for (let tries = 0; !(await test()); tries++) {
    assert.ok(tries < 100, 'It did not happen in ten seconds.');
    await sleep(100);
  }
}

/** The samples log each connection that they lose, which is expected while the server stops. */
async function quietly(action) {
  const { error } = console;
  console.error = () => {};
  await action().finally(() => (console.error = error));
}

export async function checkDrivers(server, check) {
  const postgres = await startPostgres();
  process.env.DATABASE_URL = postgres.url;
  const admin = new pg.Pool({ connectionString: postgres.url }).on('error', () => {});
  const sleeping = async () =>
    (await admin.query(`select from pg_stat_activity where wait_event = 'PgSleep'`)).rowCount;
  const load = async (heading, imports) =>
    import(await sampleUrl('server-drivers.md', heading, { into, imports }));

  try {
    await admin.query(schema);
    // The client needs no schema engine. Naming any file as that engine keeps Prisma from downloading one.
    execFileSync('npx', ['--no', 'prisma', 'generate'], {
      cwd: new URL('.', import.meta.url),
      env: { ...process.env, CHECKPOINT_DISABLE: '1', PRISMA_SCHEMA_ENGINE_BINARY: process.execPath },
    });

    for (const { name, heading = name, imports } of drivers) {
      await check(name, async () => exercise(server, (await load(heading, imports)).query));
    }
    await check("pg's own method as `query`", () => exercise(server, admin.query.bind(admin)));

    for (const name of ['pg', 'postgres.js']) {
      await check(`${name} cancels a statement`, async () => {
        const { query } = await load(name);
        const controller = new AbortController();
        const failing = assert.rejects(query('select pg_sleep(20)', [], controller), { code: '57014' });
        await until(sleeping);
        controller.abort();
        await failing;
        assert.equal(await sleeping(), 0);
        await query('select 1', []);
      });
    }

    await check('the first example and the pg one outlive a restart', async () => {
      const { POST } = await import(await sampleUrl('server.md', 'A tree on the server', { into }));
      const roots = () =>
        POST(new Request('http://localhost/', { method: 'POST', body: '{"op":"children"}' }));
      assert.equal((await roots()).status, 200);
      const { query } = await load('pg');
      const failing = assert.rejects(query('select pg_sleep(20)', []));
      await until(sleeping);
      await quietly(postgres.restart);
      await failing;
      assert.equal((await roots()).status, 200);
      await exercise(server, query);
    });
  } finally {
    await admin.end();
    await quietly(postgres.close);
  }
}
