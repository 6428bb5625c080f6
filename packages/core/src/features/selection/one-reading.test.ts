import { createTreeStore, validateSelection } from 'espalier/core';
import { describe, expect, test, vi } from 'vitest';
import { createSource } from '../../testing/source.ts';
import { node, sample } from '../../testing/trees.ts';

const checkboxes = (options) => createTreeStore({ data: sample(), selectionMode: 'checkbox', ...options });
const statesOf = (tree, ...ids) => ids.map((id) => tree.getCheckState(id));

describe.each(['leaves', 'all'])('a branch beside an id that is gone, in %s', (valueMode) => {
  const defaultValue = ['Fruit', 'plum'];

  test('checks nothing, and the next click does not write its leaves', () => {
    const tree = checkboxes({ valueMode, defaultValue });
    expect([statesOf(tree, 'Fruit', 'apple'), tree.ambiguousIds]).toEqual([[false, false], ['Fruit']]);
    tree.select('leek');
    expect(tree.value).toEqual(valueMode === 'all' ? ['Veg', 'leek', 'plum'] : ['leek', 'plum']);
  });

  test.each([
    ['pruneValue', undefined],
    ['deselect', 'plum'],
  ])('leaves the value with that id on %s', (action, id) => {
    const tree = checkboxes({ valueMode, defaultValue });
    tree[action](id);
    expect(tree.value).toEqual([]);
  });

  test('does not satisfy a rule', () => {
    const options = { data: sample(), selectionMode: 'checkbox', valueMode, rules: { required: true } };
    expect(validateSelection({ ...options, value: defaultValue })).toMatchObject([{ code: 'required' }]);
  });

  test('is unchecked in a lazy tree once the id is known to be gone', async () => {
    const source = createSource(sample());
    const { roots, loadChildren, loadPaths } = source;
    const tree = checkboxes({ data: roots, loadChildren, loadPaths, valueMode, defaultValue });
    await source.settle();
    expect([tree.getCheckState('Fruit'), tree.ambiguousIds]).toEqual([false, ['Fruit']]);
  });
});

describe("'withAncestors'", () => {
  const valueMode = 'withAncestors';

  test('lists the checked leaves with their half-checked parents', () => {
    const tree = checkboxes({ valueMode });
    tree.select('pear');
    expect(tree.value).toEqual(['Fruit', 'pear']);
    tree.deselect('pear');
    expect(tree.value).toEqual([]);
  });

  test('never grants a child that comes later', () => {
    const tree = checkboxes({ valueMode });
    tree.select('Veg');
    tree.setOptions({ data: [node('Veg', node('leek'), node('kale'))] });
    expect(statesOf(tree, 'Veg', 'leek', 'kale')).toEqual(['mixed', true, false]);
    tree.setOptions({ data: [node('Veg', node('kale'))] });
    expect(statesOf(tree, 'Veg', 'kale')).toEqual([false, false]);
  });

  test('loads a branch before it checks it', async () => {
    const source = createSource(sample(), 1);
    const onValueChange = vi.fn();
    const tree = checkboxes({
      data: source.roots,
      loadChildren: source.loadChildren,
      valueMode,
      onValueChange,
    });
    tree.select('Fruit');
    expect([tree.value, tree.isBusy]).toEqual([[], true]);
    await source.settle();
    expect(onValueChange.mock.calls.map(([value]) => value)).toEqual([['Fruit', 'apple', 'pear']]);
  });

  test('counts only leaves for the rules', () => {
    const options = {
      data: sample(),
      selectionMode: 'checkbox',
      valueMode,
      rules: { required: true, max: 1 },
    };
    const codesOf = (value) => validateSelection({ ...options, value }).map(({ code }) => code);
    expect([['Fruit'], ['Fruit', 'pear'], ['apple', 'pear']].map(codesOf)).toEqual([
      ['required'],
      [],
      ['max'],
    ]);
  });

  test('needs the full cascade', () => {
    expect(() => checkboxes({ valueMode, cascade: false })).toThrow(/withAncestors.*cascade/);
  });
});

test('a vetoed click does not let a disabled child into the value', async () => {
  const source = createSource([
    node('Fruit', node('apple'), node('pear'), { ...node('fig'), disabled: true }),
    node('leek'),
  ]);
  const onBeforeChange = ({ node }) => node?.id !== 'leek';
  const tree = checkboxes({ data: source.roots, loadChildren: source.loadChildren, onBeforeChange });
  tree.select('Fruit');
  tree.expand('Fruit');
  await source.settle();
  tree.select('leek');
  tree.deselect('apple');
  expect(tree.value).toEqual(['pear']);
});

test('nothing is unknown or pruned before the data is there', () => {
  const tree = checkboxes({ data: undefined, defaultValue: ['apple', 'plum'] });
  tree.pruneValue();
  expect([tree.value, tree.unknownIds]).toEqual([['apple', 'plum'], []]);
  tree.setOptions({ data: sample() });
  expect(tree.unknownIds).toEqual(['plum']);
});

test("in single mode, '' is no choice unless a node has that id", () => {
  const options = { selectionMode: 'single', value: '' };
  const codesIn = (data, rules) => validateSelection({ ...options, data, rules }).map(({ code }) => code);
  expect(codesIn(sample(), { known: true })).toEqual([]);
  expect(codesIn(sample(), { required: true })).toEqual(['required']);
  expect(codesIn([node('')], { required: true })).toEqual([]);
});

test('a listed branch that cannot be selected is not spelled out while an id of the value may be gone', async () => {
  const source = createSource([...sample(), node('Nuts', node('pecan'))]);
  const { roots, loadChildren } = source;
  const isSelectable = ({ id }) => id !== 'Fruit';
  const tree = checkboxes({ data: roots, loadChildren, isSelectable, defaultValue: ['Fruit', 'plum'] });
  tree.expand('Veg');
  await source.settle();
  tree.select('leek');
  await source.settle();
  expect(tree.value).toEqual(['Fruit', 'leek', 'plum']);
});
