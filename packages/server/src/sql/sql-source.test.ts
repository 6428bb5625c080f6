import { afterAll, beforeAll, describe, expect, test, vi } from 'vitest';
import { fold } from '../../../core/src/model/filter/text-match.ts';
import { collect, databases, pagesOf } from '../source/testing/sources.ts';
import { foldSql } from './fold.ts';
import { sqlSource } from './index.ts';

const endIds = (paths) => paths.map((path) => path.at(-1).id);

describe.each(databases)('on $name', ({ open }) => {
  let query, close;
  beforeAll(async () => ({ query, close } = await open()));
  afterAll(() => close());

  async function table(definition, rows, options) {
    await query('drop table if exists pg_temp.items', []);
    await query(`create temporary table items (${definition})`, []);
    await query(`insert into items values ${rows}`, []);
    return sqlSource({ query, table: 'items', ...options });
  }
  const plain = 'id int, parent_id int, label text';

  test('quotes names and binds values', async () => {
    await query(`create temporary table "a""; b" ("Key" text, "up to" text, "select" text, "x""y" int)`, []);
    await query(`insert into "a""; b" values ('secret', null, 'Secret', 5)`, []);
    const spy = vi.fn(query);
    const source = sqlSource({
      query: spy,
      table: ['pg_temp', 'a"; b'],
      columns: { id: 'Key', parentId: 'up to', label: 'select', extra: { 'the "size"': 'x"y' } },
      where: { select: 'Secret' },
    });
    const found = { id: 'secret', label: 'Secret', hasChildren: false, 'the "size"': 5 };
    const region = { include: ['secret'], exclude: [] };
    expect((await source.search('secret', { limit: 5, within: region })).paths).toEqual([[found]]);
    expect(await pagesOf(source, 'secret', 5)).toEqual([[]]);
    expect(await source.countLeaves(region)).toEqual([1]);
    expect(spy.mock.calls.map(([text]) => text).join()).not.toMatch(/secret/i);
  });

  test('pages through equal and missing order values', async () => {
    const source = await table(
      `${plain}, at timestamptz`,
      `(5, null, 'e', '2020-01-01 00:00:00.000001'), (4, null, 'd', '2020-01-01 00:00:00.000002'),
       (10, null, 'c', '2020-01-01 00:00:00.000002'), (2, null, 'b', null), (1, null, 'a', null)`,
      { columns: { order: 'at' } },
    );
    for (const limit of [1, 2, 3, 4])
      expect((await pagesOf(source, null, limit)).flat()).toEqual([5, 4, 10, 1, 2]);
  });

  test('neither skips nor repeats a row when the table changes between pages', async () => {
    const source = await table(plain, `(1, null, 'b'), (2, null, 'c'), (3, null, 'd')`);
    const { nextCursor } = await source.children(null, { limit: 2 });
    await query('delete from items where id = 2', []);
    await query(`insert into items values (4, null, 'a'), (5, null, 'a')`, []);
    expect((await source.children(null, { limit: 2, cursor: nextCursor })).nodes).toMatchObject([{ id: 3 }]);
  });

  test('ends in an error on a cycle, and still serves the rest', async () => {
    const source = await table(plain, `(1, 2, 'a'), (2, 1, 'b'), (3, 2, 'c'), (4, 4, 'd'), (5, null, 'e')`);
    const region = { include: [1], exclude: [] };
    const attempts = [
      () => source.paths([3]),
      () => source.paths([4]),
      () => source.children(1, { limit: 5 }),
      () => source.countLeaves(region),
      () => collect(source.leaves(region)),
    ];
    for (const attempt of attempts) await expect(attempt()).rejects.toThrow(/node [124] is its own ancestor/);
    expect(await pagesOf(source, null, 5)).toEqual([[5]]);
  });

  test('ends in an error on a cycle made by a repeated id', async () => {
    const source = await table(plain, `(1, null, 'a'), (2, 1, 'b'), (3, 2, 'c'), (2, 3, 'b')`);
    await expect(source.paths([3])).rejects.toThrow(/id "2" is in "items" more than once/);
    await expect(collect(source.leaves({ include: [1], exclude: [] }))).rejects.toThrow(/more than once/);
  });

  test('sees only the rows of `where`, and nothing under a row that it leaves out', async () => {
    const source = await table(
      `${plain}, tenant int, deleted date`,
      `(1, null, 'x', 7, null), (2, 1, 'x', 7, null), (3, 1, 'x', 7, '2020-01-01'), (4, 3, 'x', 7, null),
       (1, null, 'x', 8, null), (5, 2, 'x', 8, null)`,
      { where: { tenant: [7, 9], deleted: null } },
    );
    expect(await source.paths([2, 3, 4, 5])).toMatchObject([
      [{ childCount: 1 }, { id: 2, hasChildren: false }],
    ]);
    expect(await source.children(4, { limit: 5 })).toBeUndefined();
    expect(endIds((await source.search('x', { limit: 9 })).paths)).toEqual([1, 2]);
    expect(await source.countLeaves({ include: [1, 4], exclude: [] })).toEqual([1, 0]);
  });

  test('finds a match that ranks behind many rows cut off from the tree', async () => {
    const cutOff = Array.from({ length: 30 }, (_, index) => `(${index + 2}, 99, 'x')`);
    const source = await table(plain, `(1, null, 'long x'), ${cutOff}`);
    const { paths, truncated } = await source.search('x', { limit: 2 });
    expect([endIds(paths), truncated]).toEqual([[1], false]);
  });

  test('reads uuid, bigint and collated ids', async () => {
    const uuid = '0b9d3c1e-7c55-4f0a-9d57-2f4c3a6b8e10';
    const uuids = await table('id uuid, parent_id uuid, label text', `('${uuid}', null, 'a')`);
    expect(endIds(await uuids.paths(['nope', uuid]))).toEqual([uuid]);

    const big = await table(
      'id bigint, parent_id bigint, label text',
      `(1, null, 'a'), (9007199254740993, 1, 'b')`,
    );
    expect(endIds(await big.paths(['9007199254740993', '1']))).toEqual(['9007199254740993', 1]);

    const collated = await table(
      'id varchar(9) collate "C", parent_id varchar(9) collate "C", label text',
      `('a', null, null), ('b', 'a', 'B')`,
    );
    expect(await collated.paths(['b'])).toMatchObject([[{ label: 'a' }, { label: 'B' }]]);
    expect(await collated.countLeaves({ include: ['a'], exclude: [] })).toEqual([1]);
  });

  test('names an id type that it cannot use', async () => {
    const source = await table('id real, parent_id real, label text', `(1, null, 'a')`);
    await expect(source.paths([1])).rejects.toThrow('"id" has the type real');
  });

  test('leaves out a count above 1,000 unless a column holds it', async () => {
    const source = await table(`${plain}, size int`, `(0, null, 'top', 1001)`);
    await query(`insert into items select n, 0, 'n', 0 from generate_series(1, 1001) n`, []);
    expect(await source.paths([0])).toStrictEqual([[{ id: 0, label: 'top', hasChildren: true }]]);
    const stored = sqlSource({ query, table: 'items', columns: { childCount: 'size' } });
    expect((await stored.paths([0]))[0][0].childCount).toBe(1001);
  });

  test('folds Latin, Greek, Cyrillic, Hebrew and Arabic text as the browser does', async () => {
    const range = (from, to) =>
      Array.from({ length: to - from }, (_, i) => `a${String.fromCodePoint(from + i)}`);
    const texts = [...range(0x20, 0x500), ...range(0x590, 0x700), ...range(0x1e00, 0x2020), 'Ｆｕｌｌ', 'ﬁn'];
    const { rows } = await query(`select ${foldSql('t')} as folded from unnest($1::text[]) t`, [texts]);
    expect(rows.map(({ folded }) => folded)).toEqual(texts.map(fold));
  });

  test('searches a prepared column', async () => {
    const source = await table(`${plain}, folded text`, `(1, null, 'Köln', 'koln cologne')`, {
      columns: { search: 'folded' },
    });
    expect(endIds((await source.search('CÓLOGNE', { limit: 5 })).paths)).toEqual([1]);
  });

  test('recovers from a failed first query, and takes rows as a plain array', async () => {
    await table(plain, `(1, null, 'a')`);
    const flaky = vi.fn(async (text, values) => (await query(text, values)).rows);
    flaky.mockRejectedValueOnce(new Error('offline'));
    const source = sqlSource({ query: flaky, table: 'items' });
    await expect(source.paths([1])).rejects.toThrow('offline');
    expect(endIds(await source.paths([1]))).toEqual([1]);
  });
});

test('refuses a missing name, and a condition that is undefined', () => {
  expect(() => sqlSource({ query: vi.fn(), table: '' })).toThrow('Give the name of a table');
  expect(() => sqlSource({ query: vi.fn(), table: 'a', where: { tenant: undefined } })).toThrow(
    'where.tenant',
  );
});
