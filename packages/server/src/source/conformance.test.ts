import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { scopeSource } from './index.ts';
import { countLeaves, findDisabled, leaves } from './regions.ts';
import { collect, node, pagesOf, sourceKinds } from './testing/sources.ts';

const food = [
  node(
    'fruit',
    [node('apple'), node('citrus', [node('lime'), node('lemon')]), node('pear', [], { disabled: true })],
    {
      type: 'group',
    },
  ),
  node('veg', [node('leek'), node('kale')]),
  node('cellar', [node('wine', [node('port')])], { disabled: true }),
  node('salt'),
];
const ids = (paths) => paths.map((path) => path.map(({ id }) => id).join('/'));
const labels = ({ paths }) => paths.map((path) => path.at(-1).label);
const leafIds = async (source, region) => (await collect(leaves(source, region))).map(({ id }) => id);
const many = (count, prefix) => Array.from({ length: count }, (_, index) => node(`${prefix}${index}`));

describe.each(sourceKinds)('$name source', ({ open }) => {
  let serve, close;
  beforeAll(async () => ({ serve, close } = await open()));
  afterAll(() => close());

  test('describes roots and children without their subtrees', async () => {
    const source = await serve(food);
    expect(await source.children(null, { limit: 10 })).toStrictEqual({
      nodes: [
        { id: 'fruit', label: 'fruit', type: 'group', hasChildren: true, childCount: 3 },
        { id: 'veg', label: 'veg', hasChildren: true, childCount: 2 },
        { id: 'cellar', label: 'cellar', disabled: true, hasChildren: true, childCount: 1 },
        { id: 'salt', label: 'salt', hasChildren: false },
      ],
      nextCursor: null,
    });
    expect(await source.children('salt', { limit: 10 })).toEqual({ nodes: [], nextCursor: null });
    expect(await source.children('nope', { limit: 10 })).toBeUndefined();
  });

  test('pages roots and children, with no empty last page', async () => {
    const source = await serve(food);
    expect(await pagesOf(source, null, 2)).toEqual([
      ['fruit', 'veg'],
      ['cellar', 'salt'],
    ]);
    expect(await pagesOf(source, 'fruit', 2)).toEqual([['apple', 'citrus'], ['pear']]);
  });

  test.each(['', 'x', '-1', '[]', '{"a":1}', '["not a place","apple"]', '["\\u0000","apple"]'])(
    'refuses the cursor %j',
    async (cursor) => {
      const source = await serve(food);
      await expect(source.children('fruit', { limit: 2, cursor })).rejects.toMatchObject({
        status: 400,
        code: 'badCursor',
      });
    },
  );

  test('gives each path once, root first, in the order asked, without absent ids', async () => {
    const source = await serve(food);
    const paths = await source.paths(['lime', 'nope', 'veg', 'lime', 'a\0b', '\ud800', 7]);
    expect(ids(paths)).toEqual(['fruit/citrus/lime', 'veg']);
    expect(paths[0][1]).toEqual({ id: 'citrus', label: 'citrus', hasChildren: true, childCount: 2 });
    expect(await source.paths([])).toEqual([]);
  });

  test('keeps odd ids as they are', async () => {
    const odd = ['', 'NULL', "'; drop table nodes; --", '{a,"b"}', '\\', '__proto__', '🌳', ' '];
    const source = await serve([
      node(
        '',
        odd.slice(1).map((id) => node(id)),
      ),
    ]);
    expect((await source.paths(odd)).map((path) => path.at(-1).id)).toEqual(odd);
    expect((await pagesOf(source, '', 1)).flat()).toEqual(odd.slice(1));
  });

  test('finds numeric ids by their text, and returns numbers', async () => {
    const source = await serve([node(0, [node(7)])]);
    const paths = await source.paths([
      '7',
      '07',
      '7.0',
      ' 7',
      'abc',
      '',
      1.5,
      '9'.repeat(19),
      '9'.repeat(40),
    ]);
    expect(paths.map((path) => path.map(({ id }) => id))).toEqual([[0, 7]]);
    expect(await pagesOf(source, '0', 5)).toEqual([[7]]);
    expect(await source.children('abc', { limit: 5 })).toBeUndefined();
  });

  describe('search', () => {
    const texts = [
      'Villeparisis',
      'Parisot',
      'Paris',
      'São Paulo',
      'ÉCOLE',
      'Йошкар-Ола',
      'İzmir',
      'Hà Nội',
      'ΟΔΟΣ',
    ];
    const symbols = ['Łódź', 'Gießen', '100%', '1000', 'a_b', 'axb', 'c\\d', "d'e"];
    const data = [
      node(
        'top',
        [...texts, ...symbols].map((label, index) => node(`n${index}`, [], { label })),
      ),
    ];

    test.each([
      ['paris', ['Paris', 'Parisot', 'Villeparisis']],
      [' SAO ', ['São Paulo']],
      ['école', ['ÉCOLE']],
      ['йошкар', ['Йошкар-Ола']],
      ['izmir', ['İzmir']],
      ['ha noi', ['Hà Nội']],
      ['ΟΔΟΣ', ['ΟΔΟΣ']],
      ['lodz', ['Łódź']],
      ['GIESSEN', ['Gießen']],
      ['％', ['100%']],
      ['%', ['100%']],
      ['a_b', ['a_b']],
      ['\\', ['c\\d']],
      ["'", ["d'e"]],
      ['', []],
      ['\u0301', []],
      ['\0', []],
    ])('%j finds %j', async (text, found) => {
      const source = await serve(data);
      expect(labels(await source.search(text, { limit: 10 }))).toEqual(found);
    });

    test('keeps the best matches and says when it cut some off', async () => {
      const source = await serve(data);
      const cut = await source.search('paris', { limit: 2 });
      expect([ids(cut.paths), cut.truncated]).toEqual([['top/n2', 'top/n1'], true]);
      expect((await source.search('paris', { limit: 3 })).truncated).toBe(false);
    });
  });

  test('counts and streams a region, in which the nearest listed id decides', async () => {
    const source = await serve(food);
    const region = { include: ['fruit', 'lemon', 'nope', 'salt', 'veg', 'leek'], exclude: ['citrus'] };
    expect(await countLeaves(source, region)).toEqual([2, 1, 0, 1, 1, 1]);
    expect(await leafIds(source, region)).toEqual(['apple', 'pear', 'lemon', 'salt', 'kale', 'leek']);
  });

  test('streams wide and narrow branches in tree order', async () => {
    const branches = [many(3, 'a'), many(2500, 'b'), many(600, 'c'), many(600, 'd')];
    const source = await serve([
      node(
        'top',
        branches.map((children, index) => node(`in${index}`, children)),
      ),
    ]);
    const expected = branches
      .flatMap((children) => children.map(({ id }) => id))
      .filter((id) => id !== 'b1200');
    expect(await leafIds(source, { include: ['top'], exclude: ['b1200'] })).toEqual(expected);
  });

  test('stops streaming when aborted', async () => {
    const source = await serve([node('top', many(2500, 'n'))]);
    const controller = new AbortController();
    const stream = leaves(source, { include: ['top'], exclude: [] }, controller);
    await stream.next();
    controller.abort();
    await expect(collect(stream)).rejects.toMatchObject({ name: 'AbortError' });
  });

  test.each([
    [0, 0],
    [5100, 0],
    [5100, 1200],
  ])('finds the disabled nodes among %i others, with %i more elsewhere', async (enabled, elsewhere) => {
    const others = many(elsewhere, 'n').map((item) => ({ ...item, disabled: true }));
    const source = await serve([...food, node('others', others), node('bulk', many(enabled, 'b'))]);
    const find = (include, exclude, limit = 10) =>
      findDisabled(source, { include: [...include, 'bulk'], exclude }, { limit });
    expect((await find(['fruit', 'veg', 'cellar'], [])).sort()).toEqual(['cellar', 'pear']);
    expect(await find(['fruit'], ['pear'])).toEqual([]);
    expect(await find(['fruit', 'cellar'], [], 1)).toHaveLength(1);
  });

  test('serves a chain 10,000 deep', async () => {
    let chain = node(10_000);
    for (let id = 9999; id > 0; id--) chain = node(id, [chain]);
    const source = await serve([chain]);
    expect((await source.paths([10_000]))[0]).toHaveLength(10_000);
    expect(await countLeaves(source, { include: [1], exclude: [] })).toEqual([1]);
  });

  describe('in a scope', () => {
    test('starts at the given roots, and knows nothing outside them', async () => {
      const source = scopeSource(await serve(food), { roots: ['veg', 'citrus', 'leek', 'nope', 'wine'] });
      expect(await pagesOf(source, null, 2)).toEqual([['veg', 'citrus'], ['wine']]);
      expect(ids(await source.paths(['lime', 'apple', 'fruit', 'leek']))).toEqual([
        'citrus/lime',
        'veg/leek',
      ]);
      expect(await source.children('fruit', { limit: 5 })).toBeUndefined();
      expect(await countLeaves(source, { include: ['fruit', 'veg'], exclude: [] })).toEqual([0, 2]);
      expect(await leafIds(source, { include: ['fruit', 'veg'], exclude: [] })).toEqual(['leek', 'kale']);
    });

    test('keeps a lock that sits above a root', async () => {
      const source = scopeSource(await serve(food), { roots: ['wine'] });
      expect((await source.paths(['port']))[0][0]).toMatchObject({ id: 'wine', disabled: true });
      expect(await findDisabled(source, { include: ['wine'], exclude: [] }, { limit: 5 })).toEqual(['wine']);
    });

    test('leaves hidden nodes out of pages, cursors, counts and paths', async () => {
      const source = scopeSource(await serve(food), { roots: 'all', hidden: ['citrus', 'lime', 'veg'] });
      expect(await pagesOf(source, 'fruit', 1)).toEqual([['apple'], ['pear']]);
      expect(await pagesOf(source, null, 2)).toEqual([['fruit', 'cellar'], ['salt']]);
      const pages = [await source.children(null, { limit: 2 }), await source.children('fruit', { limit: 2 })];
      expect(JSON.stringify(pages)).not.toMatch(/citrus|veg/);
      expect(pages[0].nodes[0].childCount).toBe(2);
      expect(await source.paths(['lemon', 'veg'])).toEqual([]);
      expect(await leafIds(source, { include: ['fruit', 'lemon'], exclude: [] })).toEqual(['apple', 'pear']);
    });

    test('does not let matches outside it use up the limit', async () => {
      const whole = await serve(food);
      for (const scope of [
        { roots: ['citrus'], hidden: ['lime'] },
        { roots: 'all', hidden: ['veg', 'apple'] },
      ]) {
        const { paths, truncated } = await scopeSource(whole, scope).search('le', { limit: 1 });
        expect([paths.map((path) => path.at(-1).id), truncated]).toEqual([['lemon'], false]);
      }
    });

    test('shows nothing for no roots, and refuses roots that are missing', async () => {
      const whole = await serve(food);
      const source = scopeSource(whole, { roots: [] });
      expect(await pagesOf(source, null, 5)).toEqual([[]]);
      expect(labels(await source.search('e', { limit: 5 }))).toEqual([]);
      expect(() => scopeSource(whole, { roots: undefined })).toThrow(/"roots" as a list/);
    });
  });
});
