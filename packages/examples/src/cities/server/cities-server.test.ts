import { PGlite } from '@electric-sql/pglite';
import { createServer } from 'vite';
import { afterAll, afterEach, beforeAll, describe, expect, test, vi } from 'vitest';
import { citiesApi } from '../cities-api.ts';
import { seed } from './database.ts';
import { citiesApiPlugin } from './vite-plugin.ts';

async function listen(databaseUrl) {
  const server = await createServer({
    configFile: false,
    logLevel: 'silent',
    optimizeDeps: { noDiscovery: true },
    server: { host: '127.0.0.1', port: 0, ws: false, watch: null },
    plugins: [citiesApiPlugin({ databaseUrl })],
  });
  return server.listen();
}

describe('the dev server, on PGlite', () => {
  let server;
  beforeAll(async () => {
    server = await listen('');
    const { fetch } = globalThis;
    vi.stubGlobal('fetch', (path, init) => fetch(new URL(path, server.resolvedUrls.local[0]), init));
  });
  afterAll(async () => {
    vi.unstubAllGlobals();
    await server.close();
  });

  test('finds Paris, counts France without it, and holds every city', { timeout: 240_000 }, async () => {
    const { loaders, submit } = citiesApi;
    expect(await citiesApi.backend()).toBe('PGlite');
    const { paths } = await loaders.search('paris');
    const path = paths.find((nodes) => nodes[0].id === 'FR' && nodes.at(-1).type === 'city');
    expect(path.map(({ type }) => type)).toEqual(['country', 'region', 'district', 'city']);

    const france = await submit({ include: ['FR'], exclude: [] });
    const value = { include: ['FR'], exclude: [path[3].id] };
    expect(await submit(value)).toEqual({ ok: true, issues: [], value, count: france.count - 1 });
    expect(await submit({ include: ['Atlantis'], exclude: [] })).toMatchObject({ ok: false, count: 0 });
    await expect(submit({ include: ['x'.repeat(500_000)], exclude: [] })).rejects.toThrow('larger than');

    const include = [];
    let cursor;
    do {
      const page = await loaders.loadChildren(null, { cursor });
      include.push(...page.nodes.map(({ id }) => id));
      cursor = page.nextCursor;
    } while (cursor);
    expect((await submit({ include, exclude: [] })).count).toBe(171_075);
  });

  test('finds places by their words, and the rows of a second table', { timeout: 240_000 }, async () => {
    const best = async (text) => (await citiesApi.loaders.search(text)).paths[0].map(({ label }) => label);
    expect(await best('Paris France')).toEqual(expect.arrayContaining(['France', 'Île-de-France', 'Paris']));
    expect(await best('Ile de France')).toEqual(['France', 'Île-de-France']);
    expect(await best('deutschland')).toEqual(['Germany']);

    const { sites, total } = await citiesApi.sites({ include: ['FR'], exclude: [] });
    const paths = await citiesApi.loaders.loadPaths(sites.map(({ placeId }) => placeId));
    expect(paths.map(([country]) => country.id)).toEqual(Array(10).fill('FR'));
    const fewer = await citiesApi.sites({ include: ['FR'], exclude: [sites[0].placeId] });
    expect([fewer.total, fewer.sites[0]]).toEqual([total - 1, sites[1]]);
    expect(await citiesApi.sites({ include: [], exclude: [] })).toEqual({ sites: [], total: 0 });
  });
});

describe('seeding', () => {
  let db;
  const query = (text, values) => db.query(text, values);
  const names = async () => (await query('select name from espalier_example_places')).rows;
  const one = (label) => async () => [{ id: label, label, type: 'country' }];
  beforeAll(async () => (db = await PGlite.create()));
  afterEach(() => query('drop table espalier_example_places'));
  afterAll(() => db.close());

  test('keeps what an earlier run made', async () => {
    await seed(query, one('first'));
    await seed(query, one('second'));
    expect(await names()).toEqual([{ name: 'first' }]);
  });

  test('leaves a table of the same name alone', async () => {
    await query(`create table espalier_example_places as select 'mine' as name`);
    await expect(seed(query, one('other'))).rejects.toThrow("exists and is not this example's");
    expect(await names()).toEqual([{ name: 'mine' }]);
  });
});
