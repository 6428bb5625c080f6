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
