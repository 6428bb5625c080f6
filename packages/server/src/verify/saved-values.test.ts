import fc from 'fast-check';
import { afterAll, beforeAll, describe, expect, test, vi } from 'vitest';
import { createTreeStore } from '../../../core/src/index.ts';
import {
  countSelection,
  memorySource,
  scopeSource,
  selectedAmong,
  selectionSql,
  verifySelection,
} from '../index.ts';
import { databases, node, tableSource } from '../source/testing/sources.ts';

const food = [
  node('Fruit', [node('apple'), node('pear', [], { disabled: true })]),
  node('Veg', [node('leek')]),
];
const uuid = '0b9d3c1e-7c55-4f0a-9d57-2f4c3a6b8e10';

describe('after the tree has changed', () => {
  const source = memorySource([node('Roles', [node('admin', [], { disabled: true }), node('editor')])]);
  const stale = ['Roles', 'viewer'];

  test("in 'all', a parent whose listed child is gone does not cover its new children", async () => {
    const options = { source, valueMode: 'all' };
    expect(await verifySelection({ ...options, previous: stale, value: [] })).toMatchObject({
      ok: true,
      value: [],
    });
    expect(await verifySelection({ ...options, previous: stale, value: stale })).toMatchObject({
      issues: [{ code: 'known', ids: ['viewer'] }],
      value: [],
      adjustedIds: ['Roles'],
    });
    expect(await countSelection({ ...options, previous: stale, value: stale })).toBe(0);
    expect(await selectedAmong({ ...options, value: stale, ids: ['Roles', 'admin', 'editor'] })).toEqual([]);
    expect((await selectionSql({ ...options, value: stale, column: 'role' })).text).toBe('false');
  });

  test('an exclusion of a node that is gone is dropped, but not one that is spelled differently', async () => {
    const check = (exclude) =>
      verifySelection({
        source: memorySource([node('Fruit', [node('apple'), node(uuid)])]),
        value: { include: ['Fruit'], exclude },
        valueMode: 'exceptions',
      });
    expect(await check(['gone'])).toMatchObject({ ok: true, value: { include: ['Fruit'], exclude: [] } });
    expect(await check([uuid.toUpperCase()])).toMatchObject({ ok: true, value: { exclude: [uuid] } });
  });
});

test('a branch whose children are all hidden grants none of them', async () => {
  const source = scopeSource(memorySource(food), { roots: 'all', hidden: ['leek'] });
  expect(await verifySelection({ source, value: ['Veg', 'apple'] })).toMatchObject({
    ok: true,
    value: ['apple'],
  });
  expect(await countSelection({ source, value: ['Veg'] })).toBe(0);
});

test('selectedAmong reads only the paths of the ids asked about, and keeps their order and types', async () => {
  const leaves = Array.from({ length: 20_000 }, (_, id) => node(id));
  const whole = memorySource([node('top', leaves)]);
  const source = { paths: vi.fn(whole.paths) };
  const ids = ['7', 'nope', 5, 3];
  for (const options of [
    { value: leaves.map(({ id }) => id).filter((id) => id !== 5) },
    { value: { include: ['top'], exclude: [5] }, valueMode: 'exceptions' },
  ]) {
    source.paths.mockClear();
    expect(await selectedAmong({ source, ids, ...options })).toEqual(['7', 3]);
    expect(source.paths).toHaveBeenCalledExactlyOnceWith(ids, expect.anything());
  }
  await expect(selectedAmong({ source, value: 'top', ids })).rejects.toMatchObject({ code: 'malformed' });
  await expect(selectedAmong({ source, value: [] })).rejects.toThrow('"ids"');
});

describe.each(databases)('on $name', ({ open }) => {
  let database;
  beforeAll(async () => (database = await open()));
  afterAll(() => database.close());

  async function matching(options) {
    const { text, values } = await selectionSql({ ...options, column: 'n.id', firstParameter: 2 });
    const { rows } = await database.query(
      `select id from nodes n where label <> $1 and ${text} order by id`,
      ['none', ...values],
    );
    return rows.map(({ id }) => id);
  }

  test('selectedAmong and selectionSql cover what the browser shows as checked', { timeout: 120_000 }, () => {
    const all = Array.from({ length: 9 }, (_, id) => id);
    // The id 9 is in no tree.
    const someIds = fc.subarray([...all, 9], { maxLength: 4 });
    const anyParents = fc.tuple(...all.map((id) => fc.integer({ min: -1, max: id - 1 })));
    return fc.assert(
      fc.asyncProperty(anyParents, someIds, someIds, someIds, async (parents, include, exclude, disabled) => {
        const build = (parent) =>
          all
            .filter((id) => parents[id] === parent)
            .map((id) => node(id, build(id), { disabled: disabled.includes(id) }));
        const data = build(-1);
        const sources = [memorySource(data), await tableSource(database, data)];
        for (const modes of [
          ...['leaves', 'all', 'withAncestors', 'branches'].map((valueMode) => ({
            valueMode,
            value: include,
          })),
          { valueMode: 'exceptions', value: { include, exclude } },
          { cascade: false, value: include },
        ]) {
          const tree = createTreeStore({ data, selectionMode: 'checkbox', ...modes });
          const checked = all.filter((id) => tree.getCheckState(id) === true);
          for (const source of sources) expect(await matching({ source, ...modes })).toEqual(checked);
          for (const id of all) {
            const covered = await selectedAmong({ source: sources[0], ...modes, ids: [id] });
            expect(covered).toEqual(checked.filter((other) => other === id));
          }
        }
      }),
      { seed: 14, numRuns: 15 },
    );
  });

  test('selectionSql keeps to a scope, binds every id, and is false for an empty value', async () => {
    const whole = await tableSource(database, food);
    const source = scopeSource(whole, { roots: ['Fruit'], hidden: ['apple'] });
    const options = { source, value: ['Fruit', 'Veg'], valueMode: 'branches' };
    expect(await matching(options)).toEqual(['Fruit', 'pear']);
    expect(await matching({ source, value: ['pear'] })).toEqual(['pear']);
    expect((await selectionSql({ ...options, column: ['a"b'] })).text).toMatch(
      /^\("a""b" in (?![^]*(Fruit|apple))/,
    );
    expect(await selectionSql({ source, value: null, column: 'id' })).toEqual({ text: 'false', values: [] });
    await expect(selectionSql({ ...options, column: 'id', firstParameter: 0 })).rejects.toThrow(
      'firstParameter',
    );
  });

  test('a count rule reads no more than it needs', async () => {
    const branch = (id, depth) =>
      node(id, depth ? Array.from({ length: 3 }, (_, at) => branch(`${id}${at}`, depth - 1)) : []);
    const data = [branch('a', 6), branch('b', 1)];
    for (const whole of [memorySource(data), await tableSource(database, data)]) {
      const limits = [];
      const countLeaves = async (region, options) => {
        limits.push(options.limit);
        return scopeSource(whole, { roots: 'all' }).countLeaves(region, options);
      };
      const broken = async (rules) =>
        (await verifySelection({ source: { ...whole, countLeaves }, value: ['a', 'b'], rules })).issues
          .length;
      expect([await broken({ min: 1 }), await broken({ max: 5 }), await broken({ max: 9 }), limits]).toEqual([
        0,
        1,
        1,
        [10],
      ]);
      expect([
        await broken({ min: 732, max: 732 }),
        await broken({ max: 731 }),
        await broken({ min: 733 }),
      ]).toEqual([0, 1, 1]);
      expect(await broken({ max: 5, within: [{ id: 'b', min: 3, max: 3 }] })).toBe(1);

      const [count] = await countLeaves({ include: ['a'], exclude: [] }, { limit: 6 });
      expect(count).toBeGreaterThanOrEqual(6);
      expect(count).toBeLessThan(40);
    }
  });
});
