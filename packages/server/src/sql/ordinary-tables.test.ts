import { afterAll, beforeAll, describe, expect, test, vi } from 'vitest';
import { memorySource, scopeSource, sqlSource, verifySelection } from '../index.ts';
import { collect, databases, pagesOf } from '../source/testing/sources.ts';

const endIds = ({ paths }) => paths.map((path) => path.at(-1).id);

describe.each(databases)('on $name', ({ open }) => {
  let query, close;
  beforeAll(async () => ({ query, close } = await open()));
  afterAll(() => close());

  async function table(definition, rows, options) {
    await query('drop table if exists pg_temp.items', []);
    await query(`create temporary table items (${definition})`, []);
    await query(`insert into items ${rows.startsWith('select') ? rows : `values ${rows}`}`, []);
    await query('create index on items (id)', []);
    await query('create index on items (parent_id)', []);
    await query('analyze items', []);
    return sqlSource({ query, table: 'items', ...options });
  }
  const plain = 'id int, parent_id int, label text';

  test.each([
    ['float8', ['0.1', '0.10000000000000002', '0.10000000000000003', 'Infinity', 'NaN']],
    ['real', ['0.1', '0.10000001', '0.10000002']],
    ['char(2)', ['aa', 'ab', 'ac']],
    ['timestamptz', ['2020-01-02 00:00:00.000001', '2020-01-02 00:00:00.000002', 'infinity']],
  ])('pages by a %s under any session settings', async (type, values) => {
    const rows = values.map((value, at) => `(${-at}, null, 'a', '${value}')`);
    const source = await table(`${plain}, rank ${type}`, rows.join(), { columns: { order: 'rank' } });
    const settings = { extra_float_digits: '0', datestyle: 'SQL, DMY', timezone: 'Asia/Kolkata' };
    for (const [name, value] of Object.entries(settings)) await query(`set ${name} = '${value}'`, []);
    expect((await pagesOf(source, null, 1)).flat()).toEqual(values.map((_, at) => 0 - at));
    await query('reset all', []);
  });

  test('takes the cursors that earlier releases gave out', async () => {
    const rows = `(1, null, 'a', '2020-01-01 00:00:00.000001+00'), (2, null, 'b', '2020-01-01 00:00:00.000002+00')`;
    const source = await table(`${plain}, at timestamptz`, rows, { columns: { order: 'at' } });
    const page = await source.children(null, { limit: 5, cursor: '["2020-01-01 00:00:00.000001+00","1"]' });
    expect(page.nodes).toMatchObject([{ id: 2 }]);
  });

  test('sorts by one or two allowed fields either way, with nulls last, as the memory source does', async () => {
    const sortable = ['size', 'kind', 'id'];
    const source = await table(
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
    expect(() => sqlSource({ query, table: 'items', sortable: ['pay'] })).toThrow('add it to columns.extra');
  });

  test.each([
    ['C', `from "C"`],
    ['Turkish', `(provider = icu, locale = 'tr')`],
    ['nondeterministic', `(provider = icu, locale = 'und-u-ks-level1', deterministic = false)`],
  ])('finds what is shown, in a %s collation', async (name, definition) => {
    await query(`create collation pg_temp."of ${name}" ${definition}`, []);
    const source = await table(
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
        expect(endIds(await source.search(text, { limit: 5, within }))).toEqual([id]);
      }
      expect(endIds(await stored.search('осква', { limit: 5, within }))).toEqual([1]);
    }
  });

  test('keeps the rows of a null in a `where` list', async () => {
    const rows = `(1, null, 'a', 7), (2, null, 'b', null), (3, null, 'c', 8)`;
    const source = await table(`${plain}, tenant int`, rows, { where: { tenant: [7, null] } });
    expect(await pagesOf(source, null, 5)).toEqual([[1, 2]]);
    expect(() => sqlSource({ query, table: 'items', where: { tenant: [undefined] } })).toThrow(
      'where.tenant',
    );
  });

  test.each([
    [0, `(1, 0, 'a'), (2, 1, 'b'), (3, 0, 'c')`],
    ['self', `(1, 1, 'a'), (2, 1, 'b'), (3, 3, 'c')`],
  ])('serves roots whose parent is %j, and says how', async (rootParent, rows) => {
    const unaware = await table(plain, rows);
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

  test('finds the matches in the tree, whatever cycles match outside it', async () => {
    const source = await table(plain, `(1, 2, 'x'), (2, 1, 'x'), (3, 3, 'x'), (4, null, 'long x')`);
    expect(await source.search('x', { limit: 1 })).toMatchObject({ paths: [[{ id: 4 }]], truncated: false });
  });

  test('hides an id however it is spelled', async () => {
    const uuid = '0b9d3c1e-7c55-4f0a-9d57-2f4c3a6b8e10';
    const shown = async (source, id) =>
      (await pagesOf(scopeSource(source, { roots: 'all', hidden: [id] }), null, 5)).flat();
    const uuids = await table('id uuid, parent_id uuid, label text', `('${uuid}', null, 'a')`);
    for (const id of [uuid.toUpperCase(), `{${uuid}}`, uuid.replaceAll('-', '')])
      expect(await shown(uuids, id)).toEqual([]);
    const numbers = await table(plain, `(7, null, 'a')`);
    for (const id of ['007', ' 7', '7.0']) expect(await shown(numbers, id)).toEqual([]);
    const texts = await table('id text, parent_id text, label text', `('7', null, 'a'), ('007', null, 'b')`);
    expect([await shown(texts, '007'), await shown(texts, '07')]).toEqual([['7'], ['7', '007']]);
    expect(() => scopeSource(numbers, { roots: 'all', hidden: [2 ** 60] })).toThrow('Pass it as text');
  });

  test.each([2, 1001])('shows a branch with %i children, all hidden, as a leaf', async (count) => {
    const whole = await table(
      plain,
      `select n, case when n > 0 then 0 end, 'x' from generate_series(0, ${count}) n`,
    );
    const hidden = Array.from({ length: count }, (_, at) => at + 1);
    const roots = async (ids) =>
      (await scopeSource(whole, { roots: 'all', hidden: ids }).children(null, { limit: 5 })).nodes;
    expect(await roots(hidden)).toStrictEqual([{ id: 0, label: 'x', hasChildren: false }]);
    expect(await roots(hidden.slice(0, -1))).toMatchObject([{ hasChildren: true }]);
  });

  test('searches a large scope without walking it, and finds matches behind many outside it', async () => {
    const rows = `select n, case when n > 1 then n % 2 end, repeat('x', 1 + n % 2) from generate_series(0, 10100) n`;
    await table(plain, rows);
    const spy = vi.fn(query);
    const whole = sqlSource({ query: spy, table: 'items' });
    const search = async (scope) => endIds(await scopeSource(whole, scope).search('x', { limit: 2 }));
    expect(await search({ roots: 'all', hidden: [2] })).toEqual([0, 4]);
    expect(spy.mock.calls.join()).not.toContain('espalier_down');
    expect(await search({ roots: [0] })).toEqual([0, 2]);
    expect(await search({ roots: 'all', hidden: [0] })).toEqual([1, 3]);
  });

  test('hands `query` the signal, unless its third argument is a callback', async () => {
    await table(plain, `(1, null, 'a')`);
    const { signal } = new AbortController();
    const spy = vi.fn(query);
    await sqlSource({ query: spy, table: 'items' }).paths([1], { signal });
    expect(spy).toHaveBeenLastCalledWith(expect.any(String), expect.any(Array), { signal });

    const likePg = (text, values, done) => (done ? void query(text, values).then(done) : query(text, values));
    expect(await sqlSource({ query: likePg, table: 'items' }).paths([1], { signal })).toHaveLength(1);
  });
});
