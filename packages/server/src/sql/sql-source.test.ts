import { afterAll, beforeAll, describe, expect, test, vi } from 'vitest';
import { fold } from '../../../core/src/model/filter/text-match.ts';
import { memorySource, scopeSource, sqlSource, verifySelection } from '../index.ts';
import { collect, databases, pagesOf } from '../source/testing/sources.ts';
import { foldSql } from './fold.ts';

const endIds = (paths) => paths.map((path) => path.at(-1).id);
const foundIds = ({ paths }) => endIds(paths);

describe.each(databases)('on $name', ({ open }) => {
  let query, close;
  beforeAll(async () => ({ query, close } = await open()));
  afterAll(() => close());

  async function table(definition, rows, options) {
    await query('drop table if exists pg_temp.items', []);
    await query(`create temporary table items (${definition})`, []);
    await query(`insert into items ${rows.startsWith('select') ? rows : `values ${rows}`}`, []);
    return sqlSource({ query, table: 'items', ...options });
  }

  async function indexedTable(definition, rows, options) {
    const source = await table(definition, rows, options);
    await query('create index on items (id)', []);
    await query('create index on items (parent_id)', []);
    await query('analyze items', []);
    return source;
  }

  const plain = 'id int, parent_id int, label text';

  describe('statements', () => {
    test('quotes names and binds values', async () => {
      await query(
        `create temporary table "a""; b" ("Key" text, "up to" text, "select" text, "x""y" int)`,
        [],
      );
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

    test('recovers from a failed first query, and takes rows as a plain array', async () => {
      await table(plain, `(1, null, 'a')`);
      const flaky = vi.fn(async (text, values) => (await query(text, values)).rows);
      flaky.mockRejectedValueOnce(new Error('offline'));
      const source = sqlSource({ query: flaky, table: 'items' });
      await expect(source.paths([1])).rejects.toThrow('offline');
      expect(endIds(await source.paths([1]))).toEqual([1]);
    });

    test('hands `query` the signal, unless its third argument is a callback', async () => {
      await indexedTable(plain, `(1, null, 'a')`);
      const { signal } = new AbortController();
      const spy = vi.fn(query);
      await sqlSource({ query: spy, table: 'items' }).paths([1], { signal });
      expect(spy).toHaveBeenLastCalledWith(expect.any(String), expect.any(Array), { signal });

      const likePg = (text, values, done) =>
        done ? void query(text, values).then(done) : query(text, values);
      expect(await sqlSource({ query: likePg, table: 'items' }).paths([1], { signal })).toHaveLength(1);
    });
  });

  describe('pages', () => {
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
      expect((await source.children(null, { limit: 2, cursor: nextCursor })).nodes).toMatchObject([
        { id: 3 },
      ]);
    });

    test.each([
      ['float8', ['0.1', '0.10000000000000002', '0.10000000000000003', 'Infinity', 'NaN']],
      ['real', ['0.1', '0.10000001', '0.10000002']],
      ['char(2)', ['aa', 'ab', 'ac']],
      ['timestamptz', ['2020-01-02 00:00:00.000001', '2020-01-02 00:00:00.000002', 'infinity']],
    ])('pages by a %s under any session settings', async (type, values) => {
      const rows = values.map((value, at) => `(${-at}, null, 'a', '${value}')`);
      const source = await indexedTable(`${plain}, rank ${type}`, rows.join(), {
        columns: { order: 'rank' },
      });
      const settings = { extra_float_digits: '0', datestyle: 'SQL, DMY', timezone: 'Asia/Kolkata' };
      for (const [name, value] of Object.entries(settings)) await query(`set ${name} = '${value}'`, []);
      expect((await pagesOf(source, null, 1)).flat()).toEqual(values.map((_, at) => 0 - at));
      await query('reset all', []);
    });

    test('takes the cursors that earlier releases gave out', async () => {
      const rows = `(1, null, 'a', '2020-01-01 00:00:00.000001+00'), (2, null, 'b', '2020-01-01 00:00:00.000002+00')`;
      const source = await indexedTable(`${plain}, at timestamptz`, rows, { columns: { order: 'at' } });
      const page = await source.children(null, { limit: 5, cursor: '["2020-01-01 00:00:00.000001+00","1"]' });
      expect(page.nodes).toMatchObject([{ id: 2 }]);
    });

    test('sorts by one or two allowed fields either way, with nulls last, as the memory source does', async () => {
      const sortable = ['size', 'kind', 'id'];
      const source = await indexedTable(
        `${plain}, bytes int, kind text`,
        `select n, null, 'x', nullif(n % 3, 0) * 5, (array['a', 'b'])[n / 3 % 3] from generate_series(1, 12) n`,
        { columns: { extra: { size: 'bytes', kind: 'kind' } }, sortable },
      );
      const { nodes } = await source.children(null, { limit: 20 });
      const inMemory = memorySource(nodes, { getExtra: ({ size, kind }) => ({ size, kind }), sortable });
      const scoped = scopeSource(source, { roots: nodes.map(({ id }) => id) });

      for (const rules of [
        'size asc',
        'size desc',
        'size asc,kind desc',
        'kind desc,size desc',
        'kind desc,size asc',
      ]) {
        const sort = rules
          .split(',')
          .map((rule) => ({ id: rule.split(' ')[0], direction: rule.split(' ')[1] }));
        const sorted = (from) => ({ children: (id, page) => from.children(id, { ...page, sort }) });
        const valuesOf = (ids) => ids.map((id) => sort.map((rule) => nodes[id - 1][rule.id]));
        const expected = valuesOf((await pagesOf(sorted(inMemory), null, 5)).flat());
        expect(expected.at(-1)[0]).toBeNull();
        for (const [from, limit] of [
          [source, 1],
          [source, 5],
          [scoped, 20],
        ]) {
          const ids = (await pagesOf(sorted(from), null, limit)).flat();
          expect([valuesOf(ids), new Set(ids).size]).toEqual([expected, 12]);
        }
      }
      const sort = [{ id: 'label', direction: 'asc' }];
      await expect(source.children(null, { limit: 5, sort })).rejects.toMatchObject({ code: 'badSort' });
      expect(() => sqlSource({ query, table: 'items', sortable: ['pay'] })).toThrow(
        'add it to columns.extra',
      );
    });

    test('leaves out a count above 1,000 unless a column holds it', async () => {
      const source = await table(`${plain}, size int`, `(0, null, 'top', 1001)`);
      await query(`insert into items select n, 0, 'n', 0 from generate_series(1, 1001) n`, []);
      expect(await source.paths([0])).toStrictEqual([[{ id: 0, label: 'top', hasChildren: true }]]);
      const stored = sqlSource({ query, table: 'items', columns: { childCount: 'size' } });
      expect((await stored.paths([0]))[0][0].childCount).toBe(1001);
    });
  });

  describe('ids and parents', () => {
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

    test.each([
      [0, `(1, 0, 'a'), (2, 1, 'b'), (3, 0, 'c')`],
      ['self', `(1, 1, 'a'), (2, 1, 'b'), (3, 3, 'c')`],
    ])('serves roots whose parent is %j, and says how', async (rootParent, rows) => {
      const unaware = await indexedTable(plain, rows);
      await expect(unaware.children(null, { limit: 5 })).rejects.toThrow(
        `rootParent: ${JSON.stringify(rootParent)}`,
      );

      const source = sqlSource({ query, table: 'items', rootParent });
      expect([await pagesOf(source, null, 1), await pagesOf(source, 1, 5)]).toEqual([[[1], [3]], [[2]]]);
      expect((await source.search('b', { limit: 5 })).paths).toMatchObject([
        [{ id: 1, childCount: 1 }, { id: 2 }],
      ]);
      expect(await collect(source.leaves({ include: [1, 3], exclude: [] }))).toMatchObject([
        { id: 2 },
        { id: 3 },
      ]);
      expect((await verifySelection({ source, value: [1, 3], rules: { min: 2, max: 2 } })).ok).toBe(true);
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
      for (const attempt of attempts)
        await expect(attempt()).rejects.toThrow(/node [124] is its own ancestor/);
      expect(await pagesOf(source, null, 5)).toEqual([[5]]);
    });

    test('ends in an error on a cycle made by a repeated id', async () => {
      const source = await table(plain, `(1, null, 'a'), (2, 1, 'b'), (3, 2, 'c'), (2, 3, 'b')`);
      await expect(source.paths([3])).rejects.toThrow(/id "2" is in "items" more than once/);
      await expect(collect(source.leaves({ include: [1], exclude: [] }))).rejects.toThrow(/more than once/);
    });
  });

  describe('`where` and scopes', () => {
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

    test('keeps the rows of a null in a `where` list', async () => {
      const rows = `(1, null, 'a', 7), (2, null, 'b', null), (3, null, 'c', 8)`;
      const source = await indexedTable(`${plain}, tenant int`, rows, { where: { tenant: [7, null] } });
      expect(await pagesOf(source, null, 5)).toEqual([[1, 2]]);
      expect(() => sqlSource({ query, table: 'items', where: { tenant: [undefined] } })).toThrow(
        'where.tenant',
      );
    });

    test('hides an id however it is spelled', async () => {
      const uuid = '0b9d3c1e-7c55-4f0a-9d57-2f4c3a6b8e10';
      const shown = async (source, id) =>
        (await pagesOf(scopeSource(source, { roots: 'all', hidden: [id] }), null, 5)).flat();
      const uuids = await indexedTable('id uuid, parent_id uuid, label text', `('${uuid}', null, 'a')`);
      for (const id of [uuid.toUpperCase(), `{${uuid}}`, uuid.replaceAll('-', '')])
        expect(await shown(uuids, id)).toEqual([]);
      const numbers = await indexedTable(plain, `(7, null, 'a')`);
      for (const id of ['007', ' 7', '7.0']) expect(await shown(numbers, id)).toEqual([]);
      const texts = await indexedTable(
        'id text, parent_id text, label text',
        `('7', null, 'a'), ('007', null, 'b')`,
      );
      expect([await shown(texts, '007'), await shown(texts, '07')]).toEqual([['7'], ['7', '007']]);
      expect(() => scopeSource(numbers, { roots: 'all', hidden: [2 ** 60] })).toThrow('Pass it as text');
    });

    test.each([2, 1001])('shows a branch with %i children, all hidden, as a leaf', async (count) => {
      const whole = await indexedTable(
        plain,
        `select n, case when n > 0 then 0 end, 'x' from generate_series(0, ${count}) n`,
      );
      const hidden = Array.from({ length: count }, (_, at) => at + 1);
      const roots = async (ids) =>
        (await scopeSource(whole, { roots: 'all', hidden: ids }).children(null, { limit: 5 })).nodes;
      expect(await roots(hidden)).toStrictEqual([{ id: 0, label: 'x', hasChildren: false }]);
      expect(await roots(hidden.slice(0, -1))).toMatchObject([{ hasChildren: true }]);
    });
  });

  describe('search', () => {
    test('folds Latin, Greek, Cyrillic, Hebrew and Arabic text as the browser does', async () => {
      const range = (from, to) =>
        Array.from({ length: to - from }, (_, i) => `a${String.fromCodePoint(from + i)}`);
      const texts = [
        ...range(0x20, 0x500),
        ...range(0x590, 0x700),
        ...range(0x1e00, 0x2020),
        'Ｆｕｌｌ',
        'ﬁn',
      ];
      const { rows } = await query(`select ${foldSql('t')} as folded from unnest($1::text[]) t`, [texts]);
      expect(rows.map(({ folded }) => folded)).toEqual(texts.map(fold));
    });

    test('searches a prepared column', async () => {
      const source = await table(`${plain}, folded text`, `(1, null, 'Köln', 'koln cologne')`, {
        columns: { search: 'folded' },
      });
      expect(endIds((await source.search('CÓLOGNE', { limit: 5 })).paths)).toEqual([1]);
    });

    test.each([
      ['C', `from "C"`],
      ['Turkish', `(provider = icu, locale = 'tr')`],
      ['nondeterministic', `(provider = icu, locale = 'und-u-ks-level1', deterministic = false)`],
    ])('finds what is shown, in a %s collation', async (name, definition) => {
      await query(`create collation pg_temp."of ${name}" ${definition}`, []);
      const source = await indexedTable(
        `${plain} collate pg_temp."of ${name}"`,
        `(1, null, 'Москва'), (2, 1, 'ISPARTA'), (77, 1, null)`,
      );
      const stored = sqlSource({ query, table: 'items', columns: { search: 'label' } });
      for (const within of [undefined, { include: [1], exclude: [] }]) {
        for (const [text, id] of [
          ['Москва', 1],
          ['москва', 1],
          ['isparta', 2],
          ['ISPARTA', 2],
          ['77', 77],
        ]) {
          expect(foundIds(await source.search(text, { limit: 5, within }))).toEqual([id]);
        }
        expect(foundIds(await stored.search('осква', { limit: 5, within }))).toEqual([1]);
      }
    });

    test('finds a match that ranks behind many rows cut off from the tree', async () => {
      const cutOff = Array.from({ length: 30 }, (_, index) => `(${index + 2}, 99, 'x')`);
      const source = await table(plain, `(1, null, 'long x'), ${cutOff}`);
      const { paths, truncated } = await source.search('x', { limit: 2 });
      expect([endIds(paths), truncated]).toEqual([[1], false]);
    });

    test('finds the matches in the tree, whatever cycles match outside it', async () => {
      const source = await indexedTable(plain, `(1, 2, 'x'), (2, 1, 'x'), (3, 3, 'x'), (4, null, 'long x')`);
      expect(await source.search('x', { limit: 1 })).toMatchObject({
        paths: [[{ id: 4 }]],
        truncated: false,
      });
    });

    test('searches a large scope without walking it, and finds matches behind many outside it', async () => {
      const rows = `select n, case when n > 1 then n % 2 end, repeat('x', 1 + n % 2) from generate_series(0, 10100) n`;
      await indexedTable(plain, rows);
      const spy = vi.fn(query);
      const whole = sqlSource({ query: spy, table: 'items' });
      const search = async (scope) => foundIds(await scopeSource(whole, scope).search('x', { limit: 2 }));
      expect(await search({ roots: 'all', hidden: [2] })).toEqual([0, 4]);
      expect(spy.mock.calls.join()).not.toContain('espalier_down');
      expect(await search({ roots: [0] })).toEqual([0, 2]);
      expect(await search({ roots: 'all', hidden: [0] })).toEqual([1, 3]);
    });
  });
});

test('refuses a missing name, and a condition that is undefined', () => {
  expect(() => sqlSource({ query: vi.fn(), table: '' })).toThrow('Give the name of a table');
  expect(() => sqlSource({ query: vi.fn(), table: 'a', where: { tenant: undefined } })).toThrow(
    'where.tenant',
  );
});
