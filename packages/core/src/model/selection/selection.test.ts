import { describe, expect, test, vi } from 'vitest';
import { createTreeStore } from '../../index.ts';
import { internalsOf } from '../../entries/snapshot.ts';
import { node, sample, shown } from '../../testing/trees.ts';

const checkboxes = (options = {}) =>
  createTreeStore({ data: sample(), selectionMode: 'checkbox', ...options });
/** Clicks and ranges come from the hooks, so they are no actions of the store. */
const request = (tree, change) => internalsOf(tree.getSnapshot()).engine.selecting.request(change);
const click = (tree, id) => request(tree, { id, to: 'toggle' });

describe('the cascade', () => {
  test('a parent follows its children', () => {
    const tree = checkboxes();
    const states = [() => tree.select('apple'), () => tree.select('pear'), () => tree.deselect('apple')].map(
      (act) => (act(), tree.getCheckState('Fruit')),
    );
    expect(states).toEqual(['mixed', true, 'mixed']);
  });

  test('going only up, a parent counts a branch that cannot be selected by what that holds', () => {
    const data = [node('top', node('heading', node('a')), node('b'))];
    const tree = checkboxes({ data, cascade: { down: false }, isSelectable: ({ id }) => id !== 'heading' });
    tree.select('a');
    tree.select('b');
    expect(tree.value).toEqual(['top', 'a', 'b']);
  });

  test('a closed parent is mixed from the start', () => {
    expect(checkboxes({ defaultValue: ['apple'] }).getRow(0)).toMatchObject({
      id: 'Fruit',
      checkState: 'mixed',
    });
  });

  test('checking a closed branch is one change, with its details', () => {
    const onValueChange = vi.fn();
    const tree = checkboxes({ defaultValue: ['pear'], onValueChange });
    tree.select('Fruit');
    tree.deselect('apple');
    expect(onValueChange.mock.calls).toEqual([
      [['apple', 'pear'], { reason: 'select', node: sample()[0], added: ['apple'], removed: [] }],
      [['pear'], { reason: 'deselect', node: node('apple'), added: [], removed: ['apple'] }],
    ]);
  });

  test.each([
    ['leaves', ['apple', 'pear', 'leek']],
    ['all', ['Fruit', 'apple', 'pear', 'leek']],
    ['branches', ['Fruit', 'leek']],
    ['exceptions', { include: ['Fruit', 'leek'], exclude: [] }],
  ])('writes %s', (valueMode, value) => {
    const tree = checkboxes({ data: [sample()[0], node('Veg', node('leek'), node('kale'))], valueMode });
    tree.select('leek');
    tree.select('Fruit');
    expect(tree.value).toEqual(value);
  });

  test.each(['leaves', 'all'])(
    'a listed parent grants nothing beside its listed child, in %s',
    (valueMode) => {
      const tree = checkboxes({ valueMode, defaultValue: ['Fruit', 'apple'] });
      expect(['Fruit', 'apple', 'pear'].map((id) => tree.getCheckState(id))).toEqual(['mixed', true, false]);
    },
  );
});

describe('locked nodes', () => {
  test.each([[[]], [['pear']]])('a disabled node never changes, from %j', (locked) => {
    const tree = checkboxes({ defaultValue: locked, isDisabled: ({ id }) => id === 'pear' });
    click(tree, 'Fruit');
    expect(tree.value).toEqual(['apple', ...locked]);
    click(tree, 'Fruit');
    click(tree, 'pear');
    expect(tree.value).toEqual(locked);
  });

  test('an unselectable branch opens, and its children can be checked', () => {
    const tree = checkboxes({ valueMode: 'branches', isSelectable: ({ id }) => id !== 'Fruit' });
    tree.expand('Fruit');
    tree.select('Fruit');
    expect(tree.value).toEqual([]);
    tree.select('apple');
    tree.select('pear');
    expect([tree.value, tree.rowCount]).toEqual([['apple', 'pear'], 4]);
  });

  test.each(['readOnly', 'disabled'])('%s blocks called actions', (option) => {
    const tree = checkboxes({ defaultValue: ['leek'], [option]: true });
    tree.select('apple');
    tree.clear();
    tree.remove(['Veg']);
    expect([tree.value, shown(tree)]).toEqual([['leek'], ['Fruit', 'Veg']]);
  });
});

describe('under a filter', () => {
  test('hidden checks stay', () => {
    const tree = checkboxes({ defaultValue: ['leek'], filter: 'app' });
    tree.select('apple');
    expect(tree.value).toEqual(['apple', 'leek']);
  });

  test('a click on a branch reaches the rows shown', () => {
    const tree = checkboxes({ filter: 'app' });
    click(tree, 'Fruit');
    expect(tree.value).toEqual(['apple']);
    click(tree, 'Fruit');
    expect(tree.value).toEqual([]);
  });
});

describe('ranges', () => {
  test('a range replaces the selection in multiple mode, in tree order', () => {
    const tree = checkboxes({ selectionMode: 'multiple', defaultValue: ['leek'], defaultExpanded: 'all' });
    request(tree, { id: null, to: true, range: ['Veg', 'apple'], replaces: true });
    expect(tree.value).toEqual(['apple', 'pear', 'Veg']);
  });

  test('a range takes a closed branch whole, and an open one as far as it goes', () => {
    const tree = checkboxes({ defaultExpanded: ['Fruit'] });
    request(tree, { id: null, to: true, range: ['Fruit', 'apple'] });
    expect(tree.value).toEqual(['apple']);
    tree.clear();
    request(tree, { id: null, to: true, range: ['pear', 'Veg'] });
    expect(tree.value).toEqual(['pear', 'leek']);
  });
});
