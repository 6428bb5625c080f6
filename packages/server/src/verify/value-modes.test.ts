import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import {
  countSelection,
  memorySource,
  readSelection,
  scopeSource,
  selectedAmong,
  selectedLeaves,
  selectionSql,
  verifySelection,
} from '../index.ts';
import { collect, node, sourceKinds } from '../source/testing/sources.ts';

const food = [
  node('Food', [node('Fruit', [node('apple'), node('pear')]), node('Veg', [node('leek'), node('kale')])]),
  node('Cellar', [node('port'), node('gin')], { disabled: true }),
];
const ids = ['Food', 'Fruit', 'apple', 'pear', 'Veg', 'leek', 'kale'];
const covered = (options) => selectedAmong({ ...options, ids });
const leafIds = async (options) => (await collect(selectedLeaves(options))).map(({ id }) => id).sort();
const hiding = (source, ...hidden) => scopeSource(source, { roots: 'all', hidden });

describe.each(sourceKinds)('on the $name source', ({ open }) => {
  let source, serve, close;
  beforeAll(async () => {
    ({ serve, close } = await open());
    source = await serve(food);
  });
  afterAll(() => close());

  describe.each(['leaves', 'all'])('an ambiguous branch in %s', (valueMode) => {
    test('grants nothing, and the issue names it', async () => {
      const options = { source, valueMode, value: ['Fruit', 'plum', 'leek'] };
      expect(await verifySelection({ ...options, rules: { max: 1 } })).toEqual({
        ok: false,
        issues: [
          { code: 'known', ids: ['plum'], message: expect.stringMatching(/^Choose again in Fruit\./) },
        ],
        value: ['leek'],
        adjustedIds: ['Fruit'],
      });
      expect(await covered(options)).toEqual(['leek']);
      expect(await leafIds(options)).toEqual(['leek']);
      expect(await countSelection(options)).toBe(1);
      expect((await selectionSql({ ...options, column: 'id' })).values).toEqual([['leek']]);
    });

    test('arises where a scope hides the listed child', async () => {
      const options = { source: hiding(source, 'apple'), valueMode, value: ['Fruit', 'apple'] };
      expect(await covered(options)).toEqual([]);
      expect(await leafIds(options)).toEqual([]);
      expect((await selectionSql({ ...options, column: 'id' })).text).toBe('false');
      expect((await verifySelection(options)).value).toEqual([]);
    });

    test('does not pass for a leaf where a scope hides all its children', async () => {
      const options = { source: hiding(source, 'apple', 'pear'), valueMode, value: ['Fruit', 'apple'] };
      expect(await covered(options)).toEqual([]);
      expect((await selectionSql({ ...options, column: 'id' })).text).toBe('false');
      expect((await verifySelection(options)).value).toEqual([]);
    });

    test('in `previous` does not unlock what is under it', async () => {
      const result = await verifySelection({
        source,
        valueMode,
        previous: ['Cellar', 'rum'],
        value: ['gin'],
      });
      expect(result).toMatchObject({ issues: [{ code: 'disabled' }], value: [] });
    });
  });

  test('a branch is not whole if an exclusion may lie in its hidden part', async () => {
    const options = { valueMode: 'exceptions', value: { include: ['Food'], exclude: ['apple'] } };
    const whole = ['pear', 'Veg', 'leek', 'kale'];
    expect(await covered({ ...options, source: hiding(source, 'apple') })).toEqual(whole);
    expect(await selectedAmong({ ...options, source: hiding(source, 'apple'), ids: ['Food'] })).toEqual([]);
  });

  describe('withAncestors', () => {
    const valueMode = 'withAncestors';

    test.each([
      [['Food', 'Fruit', 'apple']],
      [['apple']],
      [['apple', 'Fruit']],
      [['Veg', 'Cellar', 'apple', 'Food']],
    ])('%j grants apple, and comes back with its ancestors', async (value) => {
      const options = { source, valueMode, value };
      expect(await verifySelection({ ...options, rules: { min: 1, max: 1 } })).toEqual({
        ok: true,
        issues: [],
        value: ['Food', 'Fruit', 'apple'],
        adjustedIds: [],
      });
      expect(await covered(options)).toEqual(['apple']);
      expect(await leafIds(options)).toEqual(['apple']);
      expect(await countSelection(options)).toBe(1);
      expect((await selectionSql({ ...options, column: 'id' })).values).toEqual([['apple']]);
    });

    test('a branch is covered by its leaves, listed or not', async () => {
      expect(await covered({ source, valueMode, value: ['apple', 'pear'] })).toEqual([
        'Fruit',
        'apple',
        'pear',
      ]);
    });

    test('the ancestors of a leaf that is gone leave with it', async () => {
      expect(await verifySelection({ source, valueMode, value: ['Food', 'Fruit', 'plum'] })).toEqual({
        ok: false,
        issues: [{ code: 'known', ids: ['plum'], message: '1 selected item no longer exists.' }],
        value: [],
        adjustedIds: [],
      });
    });

    test('a locked leaf keeps its state, and its ancestors follow', async () => {
      const check = (value, previous) => verifySelection({ source, valueMode, value, previous });
      const saved = ['Cellar', 'port'];
      expect(await check(saved, saved)).toMatchObject({ ok: true, value: saved });
      expect(await check([], saved)).toMatchObject({ ok: true, value: saved, adjustedIds: ['port'] });
      expect(await check(['Cellar', 'gin'], ['Cellar'])).toMatchObject({
        issues: [{ code: 'disabled', ids: ['gin'] }],
        value: [],
      });
    });

    test('a branch that is not selectable is listed as an ancestor', async () => {
      const value = ['Food', 'Fruit', 'apple'];
      const isSelectable = ({ hasChildren }) => !hasChildren;
      expect(await verifySelection({ source, valueMode, value, isSelectable })).toMatchObject({
        ok: true,
        value,
      });
    });

    test('the ancestors end at the root of a scope', async () => {
      const scoped = scopeSource(source, { roots: ['Fruit'] });
      expect((await verifySelection({ source: scoped, valueMode, value: ['apple'] })).value).toEqual([
        'Fruit',
        'apple',
      ]);
    });

    test('a branch whose children are all hidden grants nothing', async () => {
      const options = { source: hiding(source, 'apple', 'pear'), valueMode, value: ['Food', 'Fruit'] };
      expect(await verifySelection(options)).toMatchObject({ ok: true, value: [], adjustedIds: ['Fruit'] });
      expect(await selectedAmong({ ...options, ids: ['Fruit'] })).toEqual([]);
      expect(await countSelection(options)).toBe(0);
      expect((await selectionSql({ ...options, column: 'id' })).text).toBe('false');
    });

    test('the ancestors count towards maxIds', async () => {
      expect((await verifySelection({ source, valueMode, value: ['apple'], maxIds: 2 })).issues).toEqual([
        { code: 'tooManyIds', ids: [], message: 'The selection lists too many items. The limit is 2.' },
      ]);
    });

    test('needs the full cascade', async () => {
      await expect(verifySelection({ source, valueMode, value: [], cascade: { up: false } })).rejects.toThrow(
        "valueMode 'withAncestors' needs the full cascade",
      );
    });
  });

  // These replace the tree that the tests above share.
  describe('the values of a form', () => {
    const single = { selectionMode: 'single' };

    test.each([['a'], [1]])("'' is no choice among ids such as %j", async (id) => {
      const options = { ...single, source: await serve([node(id)]) };
      for (const value of ['', readSelection(new URLSearchParams('pick='), 'pick')]) {
        expect(await verifySelection({ ...options, value })).toMatchObject({ ok: true, value: null });
        expect(await countSelection({ ...options, value })).toBe(0);
        const { issues } = await verifySelection({ ...options, value, rules: { required: true } });
        expect(issues).toMatchObject([{ code: 'required' }]);
      }
      const inList = await verifySelection({ source: options.source, value: [''] });
      expect(inList.issues).toMatchObject([{ code: 'known', ids: [''] }]);
    });

    test("'' is a choice where a node has that id", async () => {
      const options = { ...single, source: await serve([node('')]), value: '', rules: { required: true } };
      expect(await verifySelection(options)).toMatchObject({ ok: true, value: '' });
    });

    test('an id that comes as text and as a number counts once', async () => {
      const result = await verifySelection({ source: await serve([node(2)]), value: ['2', 2, 9, '9'] });
      expect(result).toMatchObject({ issues: [{ code: 'known', ids: [9] }], value: [2] });
    });
  });
});

test('the message on ambiguous branches names a few, and gives way to one of the app', async () => {
  const names = [...'ABCDEFG'];
  const source = memorySource(names.map((name) => node(name, [node(name.toLowerCase())])));
  const messageOf = async (options) =>
    (await verifySelection({ source, value: [...names, 'gone'], ...options })).issues[0].message;
  expect(await messageOf()).toMatch(/^Choose again in A, B, C, D, E, and 2 more\./);
  expect(await messageOf({ rules: { known: 'Reload the page.' } })).toBe('Reload the page.');
  expect(await messageOf({ rules: { known: { value: false, message: 'Reload.' } } })).toBe('Reload.');
});
