import { describe, expect, test, vi } from 'vitest';
import { createTreeStore } from '../index.ts';
import { node, outline, shown } from '../testing/trees.ts';

const fruit = () => [node('Fruit', node('apple'), node('pear')), node('Veg', node('leek'))];
const padding = (count) => Array.from({ length: count }, (_, at) => node(`pad${at}`));
const checked = (tree) => shown(tree).filter((id) => tree.getCheckState(id) === true);
const checkboxes = (options) =>
  createTreeStore({ selectionMode: 'checkbox', defaultExpanded: 'all', ...options });
const byLabel = (a, b) => a.label.localeCompare(b.label);
const SIZES = [0, 26_000];

describe.each(SIZES)('arrays that the app holds, beside %i other nodes', (count) => {
  const withRest = (roots) => (count ? [...roots, { ...node('zz'), children: padding(count) }] : roots);
  const open = (options) => checkboxes({ defaultExpanded: ['Fruit'], ...options });

  test('roots that are sorted in place keep their checks', () => {
    const tree = open({
      data: withRest([node('a'), node('b'), node('c')]),
      defaultValue: ['a'],
      onDataChange: (roots) => tree.setOptions({ data: roots.sort(byLabel) }),
    });
    tree.rename('a', 'z');
    expect([shown(tree).slice(0, 3), checked(tree)]).toEqual([['b', 'c', 'a'], ['a']]);
  });

  test('so do children that are sorted in place', () => {
    const tree = open({
      data: withRest(fruit()),
      defaultValue: ['apple'],
      onDataChange: (data) => (data[0].children.sort(byLabel), tree.setOptions({ data })),
    });
    tree.rename('apple', 'quince');
    expect([shown(tree).slice(0, 3), checked(tree)]).toEqual([['Fruit', 'pear', 'apple'], ['apple']]);
  });

  test('a root that is pushed shows', () => {
    const data = withRest(fruit());
    const tree = open({ data });
    data.push(node('Nuts'));
    tree.setOptions({ data: [...data] });
    expect(shown(tree).at(-1)).toBe('Nuts');
  });

  test('a child that is spliced out leaves no row and no check behind', () => {
    const data = withRest(fruit());
    const tree = open({ data, defaultValue: ['apple'] });
    for (const rest of [
      ['Fruit', 'pear', 'Veg'],
      ['Fruit', 'Veg'],
    ]) {
      shown(tree);
      data[0].children.splice(0, 1);
      tree.setOptions({ data: [...data] });
      expect([shown(tree).filter((id) => id !== 'zz'), checked(tree)]).toEqual([rest, []]);
    }
  });

  test('a new getChildren is followed', () => {
    const hiding = (id) => (it) => it.children?.filter((child) => child.id !== id);
    const tree = open({ data: withRest(fruit()), getChildren: hiding('apple') });
    for (const [hidden, left] of [
      ['pear', 'apple'],
      ['pear', 'apple'],
      ['apple', 'pear'],
    ]) {
      tree.setOptions({ getChildren: hiding(hidden) });
      expect(shown(tree).slice(0, 3)).toEqual(['Fruit', left, 'Veg']);
    }
  });

  test('a new getLabel is followed by the filter and by the sort', () => {
    const tree = open({ data: withRest(fruit()), filter: 'po', sort: [{ id: 'label', direction: 'asc' }] });
    const using = (names) => tree.setOptions({ getLabel: ({ id }) => names[id] ?? id });
    using({ apple: 'pomme', pear: 'poire' });
    expect(shown(tree)).toEqual(['Fruit', 'pear', 'apple']);
    using({ apple: 'poa', pear: 'pob', leek: 'poireau' });
    expect(shown(tree)).toEqual(['Fruit', 'apple', 'pear', 'Veg', 'leek']);
  });

  test('an id in two branches is reported, and enters the value once', () => {
    const onError = vi.fn();
    const tree = open({
      data: [...withRest([]), node('A', node('x')), node('B', node('x'), node('y'))],
      onError,
    });
    tree.select('A');
    tree.select('B');
    expect([tree.value, onError.mock.calls.length]).toEqual([['x', 'y'], 1]);
  });

  test('a repeated id is reported although nothing touches it', async () => {
    const onError = vi.fn();
    open({ data: [...withRest([]), node('A', node('x')), node('B', node('x'))], onError });
    await expect.poll(() => onError.mock.calls[0]?.[0].message).toMatch(/"x" is repeated/);
  });

  test('one hasChildren field anywhere makes the other nodes leaves', () => {
    const data = [node('first'), ...withRest([]), { id: 'last', hasChildren: true }];
    expect(open({ data, loadChildren: () => [] }).getRow(0).isBranch).toBe(false);
  });
});

test('a value, open set or page that the app changes in place is read as it is now', () => {
  const [value, expanded] = [['apple'], ['Fruit']];
  const tree = checkboxes({ data: fruit(), value, expanded });
  value.push('leek');
  expanded.push('Veg');
  tree.setOptions({ value, expanded });
  expect(checked(tree)).toEqual(['apple', 'Veg', 'leek']);
});

test('what the app does to an array that it was given changes nothing', () => {
  const spoil = (list) => list.fill('pear');
  const tree = checkboxes({
    data: fruit(),
    defaultExpanded: [],
    onValueChange: spoil,
    onExpandedChange: spoil,
    onEdit: ({ ids }) => ids && spoil(ids),
  });
  tree.select('apple');
  tree.expand('Fruit');
  expect([tree.value, tree.expanded]).toEqual([['apple'], ['Fruit']]);
  tree.getChildren('Fruit').pop();
  tree.remove(['Veg']);
  tree.undo();
  tree.redo();
  expect(outline(tree.getChildren(null))).toBe('Fruit(apple pear)');
});

test.each([
  ['branches', true, ['apple']],
  ['exceptions', true, { include: ['Fruit'], exclude: ['pear'] }],
  ['exceptions', false, { include: ['apple'], exclude: [] }],
])('a node added under a mixed branch goes by the %s value alone', (valueMode, canSelectFruit, value) => {
  const tree = checkboxes({
    data: fruit().slice(0, 1),
    valueMode,
    isSelectable: ({ id }) => canSelectFruit || id !== 'Fruit',
  });
  tree.selectAll();
  tree.deselect('pear');
  tree.add([node('kiwi')], { inside: 'Fruit' });
  expect(tree.value).toEqual(value);
});

describe('an action that waits for a page', () => {
  function waiting(options = {}) {
    let release;
    const page = new Promise((resolve) => (release = () => resolve([node('late')])));
    const tree = checkboxes({
      data: [...fruit(), { id: 'Lazy', hasChildren: true }],
      defaultValue: ['Lazy'],
      defaultExpanded: ['Fruit', 'Lazy'],
      loadChildren: (_, { cursor }) => (cursor ? page : { nodes: [node('early')], nextCursor: 1 }),
      ...options,
    });
    const start = async () => {
      await expect.poll(() => shown(tree)).toContain('early');
      tree.deselect('early');
      expect(tree.isBusy).toBe(true);
    };
    const end = async () => (release(), expect.poll(() => tree.isBusy).toBe(false));
    return { tree, start, end };
  }

  test('keeps the filter that it was made under', async () => {
    const { tree, start, end } = waiting();
    await start();
    tree.setFilter('apple');
    tree.select('Fruit');
    tree.setFilter('');
    await end();
    expect(tree.value).toEqual(['apple', 'late']);
  });

  test('is not narrowed by a later filter, or changed by a later use of its list', async () => {
    const { tree, start, end } = waiting();
    await start();
    const ids = ['Fruit'];
    tree.select(ids);
    ids.push('Veg');
    tree.setFilter('apple');
    await end();
    expect(tree.value).toEqual(['apple', 'pear', 'late']);
  });

  test('changes neither the value nor the data once the tree is read-only', async () => {
    const { tree, start, end } = waiting();
    await start();
    tree.remove(['Veg']);
    tree.setOptions({ readOnly: true });
    await end();
    expect([tree.value, tree.getNode('Veg')?.id]).toEqual([['Lazy'], 'Veg']);
  });
});

describe('an app that owns the data', () => {
  test('and ignores a removal hears of no change to the value, until it takes the data after all', () => {
    const [onDataChange, onValueChange] = [vi.fn(), vi.fn()];
    const tree = checkboxes({ data: fruit(), defaultValue: ['apple'], onDataChange, onValueChange });
    tree.remove(['apple']);
    tree.setOptions({ data: fruit() });
    expect([tree.value, onValueChange.mock.calls]).toEqual([['apple'], []]);
    tree.select('leek');
    tree.setOptions({ data: structuredClone(onDataChange.mock.calls[0][0]) });
    expect(tree.value).toEqual(['leek']);
  });

  test.each([
    ['copies', structuredClone, ['Folder', 'inside', 'file', 'zoo']],
    ['copies and sorts', (data) => structuredClone(data).reverse(), ['zoo', 'Folder', 'inside', 'file']],
    ['refuses', () => undefined, ['Folder', 'inside', 'file', 'zoo']],
  ])('and %s it keeps a node that is moved into a loaded folder', async (how, answer, rows) => {
    const onError = vi.fn();
    const loadChildren = vi.fn(() => [node('inside')]);
    const tree = checkboxes({
      data: [{ id: 'Folder', hasChildren: true }, node('file'), node('zoo')],
      loadChildren,
      onError,
      onEdit: () => new Promise(() => {}),
      onDataChange: (data) => answer(data) && tree.setOptions({ data: answer(data) }),
    });
    await expect.poll(() => shown(tree)).toContain('inside');
    tree.move(['file'], { inside: 'Folder' });
    expect([shown(tree), tree.getPath('file').length]).toEqual([rows, how === 'refuses' ? 1 : 2]);
    expect([loadChildren.mock.calls.length, onError.mock.calls]).toEqual([1, []]);
  });
});

test('an inline predicate keeps what was closed when new data changes a match elsewhere', () => {
  const isMatch =
    () =>
    ({ label }) =>
      label.includes('e');
  const tree = checkboxes({ data: fruit(), filter: isMatch() });
  tree.collapse('Fruit');
  tree.setOptions({ data: [fruit()[0], node('Veg', node('leek'), node('kale'))], filter: isMatch() });
  expect(shown(tree)).toEqual(['Fruit', 'Veg', 'leek', 'kale']);
});

test('a controlled value that goes to undefined is empty', () => {
  const tree = checkboxes({ data: fruit(), onValueChange: (value) => tree.setOptions({ value }) });
  tree.select('apple');
  tree.setOptions({ value: undefined });
  expect(tree.value).toEqual([]);
});

describe('a list of ids', () => {
  test.each([
    [{}, ['apple', 'pear', 'leek'], ['pear']],
    [{ valueMode: 'branches' }, ['Fruit', 'Veg'], ['pear']],
    [{ cascade: { up: false } }, ['Fruit', 'apple', 'pear', 'leek'], ['Fruit', 'pear']],
    [{ selectionMode: 'multiple' }, ['Fruit', 'apple', 'leek'], ['Fruit']],
    [{ selectionMode: 'single' }, 'apple', null],
  ])('is one change with %j', (mode, selected, left) => {
    const onValueChange = vi.fn();
    const tree = checkboxes({ data: fruit(), ...mode, onValueChange });
    tree.select([]);
    tree.select(['leek', 'Fruit', 'leek', 'apple']);
    tree.deselect(['leek', 'apple']);
    expect(onValueChange.mock.calls.map(([value]) => value)).toEqual([selected, left]);
  });

  test('opens and closes as one change', () => {
    const onExpandedChange = vi.fn();
    const tree = checkboxes({ data: fruit(), defaultExpanded: [], onExpandedChange });
    tree.expand(['Fruit', 'apple', 'Veg']);
    tree.collapse(['Veg', 'Fruit']);
    expect(onExpandedChange.mock.calls.map(([ids]) => ids)).toEqual([['Fruit', 'Veg'], []]);
  });

  test('selects those that exist, and names one that does not', () => {
    const onError = vi.fn();
    const tree = checkboxes({ data: fruit(), onError });
    tree.select(['ghost', 'pear']);
    expect([tree.value, onError.mock.calls[0][0].message]).toEqual([
      ['pear'],
      expect.stringContaining('"ghost"'),
    ]);
  });
});

test('a loop of lookups reads the tree only a few times over', () => {
  const data = padding(300).map((it) => ({
    ...it,
    children: padding(100).map(({ id }) => node(`${it.id}.${id}`)),
  }));
  let reads = 0;
  const tree = createTreeStore({ data, getId: (it) => (reads++, it.id) });
  for (const { children } of data)
    for (const { id } of children.slice(0, 10)) expect(tree.getPath(id)).toHaveLength(2);
  expect(tree.getNode('ghost')).toBe(undefined);
  expect(reads).toBeLessThan(25 * 30_000);
});

test('decimals in text sort by size, unless other text stands among them', () => {
  const sorted = (texts) =>
    shown(createTreeStore({ data: texts.map((it) => node(it)), sort: [{ id: 'label', direction: 'asc' }] }));
  expect(sorted(['1.5', '1.25', '-3.00', '-20.00'])).toEqual(['-20.00', '-3.00', '1.25', '1.5']);
  expect(sorted(['42', '31-33', '23'])).toEqual(['23', '31-33', '42']);
});

test('flags from a text file mean what they say, and an element is no label', () => {
  const onError = vi.fn();
  const data = [
    { id: 'a', label: { $$typeof: 1 }, disabled: 'false' },
    { id: 'b', disabled: '0' },
    { id: 'c', disabled: 'TRUE' },
    { id: 1n },
  ];
  const tree = createTreeStore({ data, onError });
  expect([0, 1, 2].map((at) => tree.getRow(at).isDisabled)).toEqual([false, false, true]);
  expect(tree.getRow(0).label).toBe('a');
  expect(onError.mock.calls.join()).toMatch(/the bigint 1.*is an element/);
});

test('search answers the filter of a tree that loads nothing', async () => {
  const data = fruit();
  const tree = createTreeStore({
    data,
    filter: 'allium',
    searchDelay: 0,
    search: () => [[data[1], data[1].children[0]]],
  });
  await expect.poll(() => shown(tree)).toEqual(['Veg', 'leek']);
});

test.each(['leaves', 'all', 'branches', 'exceptions'])(
  'a locked node that loads after its branch was checked is never listed in %s',
  async (valueMode) => {
    const data = [{ id: 'Fruit', hasChildren: true }];
    const loadChildren = () => [node('apple'), { id: 'pear', disabled: true }];
    for (const [defaultValue, left] of [
      [[], []],
      [['Fruit'], ['pear']],
    ]) {
      const tree = checkboxes({ data, loadChildren, valueMode, defaultValue, defaultExpanded: [] });
      tree.select('Fruit');
      tree.expand('Fruit');
      await expect.poll(() => shown(tree)).toContain('pear');
      tree.deselect('Fruit');
      expect(tree.value.include ?? tree.value).toEqual(left);
    }
  },
);
