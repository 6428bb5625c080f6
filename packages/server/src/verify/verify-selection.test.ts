import { afterAll, beforeAll, describe, expect, test, vi } from 'vitest';
import { collect, node, sourceKinds } from '../source/testing/sources.ts';
import {
  countSelection,
  memorySource,
  readSelection,
  scopeSource,
  selectedLeaves,
  verifySelection,
} from '../index.ts';

const disabled = { disabled: true };
const food = [node('Fruit', [node('apple'), node('pear')]), node('Veg', [node('leek'), node('kale')])];
const guarded = [
  node('Food', [node('Fruit', [node('apple'), node('pear', [], disabled)]), node('Veg', [node('leek')])]),
  node('Cellar', [node('port'), node('gin')], disabled),
];
const leafIds = async (options) => (await collect(selectedLeaves(options))).map(({ id }) => id).sort();
const codes = ({ issues }) => issues.map(({ code }) => code);

describe.each(sourceKinds)('on the $name source', ({ open }) => {
  let serve, close;
  beforeAll(async () => ({ serve, close } = await open()));
  afterAll(() => close());

  test.each([
    ['leaves', ['apple', 'pear', 'leek']],
    ['leaves', ['Fruit', 'leek']],
    ['all', ['Fruit', 'apple', 'pear', 'leek']],
    ['branches', ['Fruit', 'leek']],
    ['branches', ['apple', 'pear', 'leek']],
    ['exceptions', { include: ['Fruit', 'Veg'], exclude: ['kale'] }],
  ])('accepts %s %j as it is, and counts it exactly', async (valueMode, value) => {
    const options = { source: await serve(food), value, valueMode };
    expect(await verifySelection({ ...options, rules: { min: 3, max: 3 } })).toEqual({
      ok: true,
      issues: [],
      value,
      adjustedIds: [],
    });
    expect((await verifySelection({ ...options, rules: { max: 2 } })).issues).toMatchObject([
      { code: 'max', message: 'Select at most 2 items.' },
    ]);
    expect(await countSelection(options)).toBe(3);
    expect(await leafIds(options)).toEqual(['apple', 'leek', 'pear']);
  });

  test.each(['leaves', 'all'])('[Fruit, apple] grants apple alone in %s', async (valueMode) => {
    const options = { source: await serve(food), value: ['Fruit', 'apple'], valueMode };
    expect((await verifySelection(options)).value).toEqual(['apple']);
    expect(await leafIds(options)).toEqual(['apple']);
  });

  test('a branch with every child excluded is empty, however wide', async () => {
    const ids = Array.from({ length: 1001 }, (_, index) => `n${index}`);
    const options = {
      source: await serve([
        node(
          'top',
          ids.map((id) => node(id)),
        ),
      ]),
      valueMode: 'exceptions',
    };
    const check = (exclude) =>
      verifySelection({ ...options, value: { include: ['top'], exclude }, rules: { required: true } });
    expect(codes(await check(ids))).toEqual(['required']);
    expect(codes(await check(ids.slice(1)))).toEqual([]);
  });

  test('refuses unknown and out-of-scope ids alike, even with known: false', async () => {
    const source = scopeSource(await serve(food), { roots: ['Fruit'] });
    const result = await verifySelection({
      source,
      value: ['apple', 'leek', 'nope'],
      rules: { known: false },
    });
    expect(result).toMatchObject({
      ok: false,
      issues: [{ code: 'known', message: '2 selected items no longer exist.', ids: ['leek', 'nope'] }],
      value: ['apple'],
    });
  });

  test('refuses a disabled id, and one under a disabled branch', async () => {
    expect(
      await verifySelection({ source: await serve(guarded), value: ['apple', 'pear', 'gin'] }),
    ).toMatchObject({
      ok: false,
      issues: [{ code: 'disabled', message: 'pear and gin cannot be selected.', ids: ['pear', 'gin'] }],
      value: ['apple'],
    });
  });

  test.each([
    ['leaves', ['Food'], ['apple', 'Veg']],
    ['all', ['Food'], ['apple', 'Veg']],
    ['branches', ['Food'], ['apple', 'Veg']],
    ['exceptions', { include: ['Food'], exclude: [] }, { include: ['Food'], exclude: ['pear'] }],
  ])('a branch does not grant its disabled descendant in %s', async (valueMode, value, granted) => {
    const options = { source: await serve(guarded), value, valueMode };
    expect(await verifySelection({ ...options, rules: { max: 2 } })).toEqual({
      ok: true,
      issues: [],
      value: granted,
      adjustedIds: ['pear'],
    });
    expect(await leafIds(options)).toEqual(['apple', 'leek']);
  });

  test('a branch does not grant, or name, its hidden descendant', async () => {
    const whole = await serve(food);
    const source = scopeSource(whole, { roots: 'all', hidden: ['pear'] });
    for (const valueMode of ['leaves', 'all', 'branches', 'exceptions']) {
      const result = await verifySelection({ source, value: ['Fruit'], valueMode });
      expect(result).toMatchObject({ ok: true, adjustedIds: ['Fruit'] });
      expect(JSON.stringify(result)).not.toContain('pear');
      expect(await leafIds({ source: whole, value: result.value, valueMode })).toEqual(['apple']);
    }
  });

  test('a disabled node keeps its saved state, whether it is sent again or not', async () => {
    const options = {
      source: await serve(guarded),
      previous: ['pear', 'port', 'gin'],
      valueMode: 'branches',
    };
    expect(await verifySelection({ ...options, value: ['Fruit', 'Cellar'] })).toMatchObject({ ok: true });
    expect(await verifySelection({ ...options, value: ['leek'] })).toMatchObject({
      ok: true,
      value: ['leek', 'pear', 'port', 'gin'],
      adjustedIds: ['pear', 'port', 'gin'],
    });
    expect(codes(await verifySelection({ ...options, previous: ['port'], value: ['Cellar'] }))).toEqual([
      'disabled',
    ]);
  });

  test('gives the ids of a native submit their types back', async () => {
    const source = await serve([node(0, [node(1), node(2)])]);
    const check = async (query, options) => {
      const form = new FormData();
      for (const [name, id] of new URLSearchParams(query)) form.append(name, id);
      const result = await verifySelection({ source, value: readSelection(form, 'pick'), ...options });
      return result.ok ? result.value : codes(result);
    };
    expect(await check('pick=1&pick=2&pick=1&other=0')).toEqual([1, 2]);
    expect(await check('pick.include=0&pick.exclude=2', { valueMode: 'exceptions' })).toEqual({
      include: [0],
      exclude: [2],
    });
    expect(await check('', { valueMode: 'exceptions' })).toEqual({ include: [], exclude: [] });
    expect(await check('pick=0', { selectionMode: 'single', rules: { required: true } })).toBe(0);
    expect(await check('', { selectionMode: 'single' })).toBe(null);
    expect(await check('pick=1&pick=2', { selectionMode: 'single' })).toEqual(['malformed']);
    expect(await check('pick=x')).toEqual(['known']);
  });

  test('gives up on a value that would have to list too much', async () => {
    const children = Array.from({ length: 9 }, (_, index) => node(`n${index}`, [], { disabled: index < 2 }));
    const options = { source: await serve([node('top', children)]), value: ['top'] };
    expect(codes(await verifySelection({ ...options, maxIds: 7 }))).toEqual([]);
    expect(codes(await verifySelection({ ...options, maxIds: 6 }))).toEqual(['tooManyIds']);
    expect(codes(await verifySelection({ ...options, maxIds: 1, valueMode: 'exceptions' }))).toEqual([
      'tooManyIds',
    ]);
  });
});

describe('whatever the source', () => {
  const source = memorySource(guarded);

  test.each([
    ['leaves', 'apple'],
    ['leaves', [['apple']]],
    ['leaves', ['apple', null]],
    ['leaves', [NaN]],
    ['leaves', [new File([], 'apple')]],
    ['leaves', { include: ['Fruit'], exclude: ['apple'] }],
    ['exceptions', true],
    ['exceptions', { include: ['Fruit'], exclude: 'apple' }],
    ['exceptions', { include: ['Fruit'], excludes: ['apple'] }],
  ])('refuses a malformed value in %s without a query: %j', async (valueMode, value) => {
    const options = { source: {}, value, valueMode };
    expect((await verifySelection(options)).issues).toEqual([
      { code: 'malformed', message: expect.stringContaining('The selection must be'), ids: [] },
    ]);
    await expect(countSelection(options)).rejects.toMatchObject({ status: 400, code: 'malformed' });
  });

  test('refuses too many ids without a query', async () => {
    expect((await verifySelection({ source: {}, value: Array(10_001).fill(1) })).issues).toMatchObject([
      { code: 'tooManyIds', message: expect.stringContaining('10,000') },
    ]);
  });

  test('validates an empty value, in the language given', async () => {
    const result = await verifySelection({
      source,
      value: null,
      rules: { required: true },
      messages: { required: 'Leer' },
    });
    expect(result).toMatchObject({ value: [], issues: [{ code: 'required', message: 'Leer' }] });
  });

  test('hands `validate` the value that would be saved', async () => {
    const validate = async (value) => `Not ${value}`;
    const { issues } = await verifySelection({ source, value: ['Fruit'], rules: { validate } });
    expect(issues).toEqual([{ code: 'validate', message: 'Not apple', ids: [] }]);
  });

  test.each([{ selectionMode: 'multiple' }, { cascade: false }, { cascade: { down: false } }])(
    'takes each id as only itself with %j',
    async (modes) => {
      const options = { source, value: ['Veg', 'Food'], previous: ['gin'], ...modes };
      expect(await verifySelection({ ...options, rules: { min: 3, max: 3 } })).toMatchObject({
        ok: true,
        value: ['Veg', 'Food', 'gin'],
      });
      expect(await leafIds(options)).toEqual(['Food', 'Veg', 'gin']);
    },
  );

  test('a single choice may stay on a disabled node, or leave it', async () => {
    const check = (value, previous) => verifySelection({ source, selectionMode: 'single', value, previous });
    expect(await check('pear', 'pear')).toMatchObject({ ok: true, value: 'pear' });
    expect(await check('apple', 'pear')).toMatchObject({ ok: true, value: 'apple' });
    expect(await check('pear', 'apple')).toMatchObject({ ok: false, value: null });
  });

  test('refuses a node that is not selectable, and leaves one out of a branch', async () => {
    const options = { source: memorySource(food), isSelectable: ({ id }) => id !== 'Veg' && id !== 'pear' };
    expect(codes(await verifySelection({ ...options, value: 'Veg', selectionMode: 'single' }))).toEqual([
      'disabled',
    ]);
    expect(codes(await verifySelection({ ...options, value: ['Veg'] }))).toEqual(['disabled']);
    expect(await verifySelection({ ...options, value: ['Fruit', 'leek'] })).toMatchObject({
      ok: true,
      value: ['apple', 'leek'],
    });
  });

  test('counts leaves only where a rule needs their number', async () => {
    const countLeaves = vi.fn(async ({ include }) => include.map(() => 2));
    const options = { source: { ...memorySource(food), countLeaves }, value: ['Fruit', 'Veg'] };
    await verifySelection({ ...options, rules: { required: true, exclusive: [['Fruit', 'Veg']] } });
    expect(countLeaves).not.toHaveBeenCalled();
    await verifySelection({ ...options, rules: { within: [{ id: 'Veg', max: 1 }] } });
    expect(countLeaves).toHaveBeenCalledExactlyOnceWith({ include: ['Veg'], exclude: [] }, expect.anything());
  });

  test('throws on options that are wrong', async () => {
    await expect(verifySelection({ source, value: [], valueMode: 'leafs' })).rejects.toThrow(
      'valueMode is "leafs"',
    );
    await expect(verifySelection({ source, value: [], previous: 'pear' })).rejects.toThrow('"previous"');
  });
});
