import { expect, test, vi } from 'vitest';
import { createTreeStore } from '../../index.ts';
import { createSource, readTree, turn } from '../../testing/source.ts';
import { flatten, idsOf, node, outline, sample, shown, VALUE_MODES } from '../../testing/trees.ts';

function editable(data = sample(), options = {}) {
  const errors = [];
  const onEdit = vi.fn();
  const onError = ({ message }) => errors.push(message);
  const tree = createTreeStore({ data, selectionMode: 'checkbox', onEdit, onError, ...options });
  return { tree, errors, onEdit, read: () => outline(readTree(tree)) };
}

test.each(VALUE_MODES)(
  'one refused part of an undo or a redo leaves the others and their checks, in %s',
  async (valueMode) => {
    const data = [node('X', ...[...'abcde'].map((id) => node(id)))];
    const { tree, onEdit, read } = editable(data, { valueMode });
    const checked = () => [...'abcde'].filter((id) => tree.getCheckState(id)).join('');
    const refuseSecond = () => onEdit.mockResolvedValueOnce(undefined).mockRejectedValueOnce(new Error('No'));
    tree.select(['a', 'c', 'd']);
    tree.remove(['a', 'c', 'e']);
    tree.undo();
    expect([readTree(tree), checked()]).toEqual([data, 'acd']);

    refuseSecond();
    tree.redo();
    await turn();
    expect([read(), checked()]).toEqual([outline([node('X', node('b'), node('c'), node('d'))]), 'cd']);

    // The undo must not bring back the check that `c` had when it was removed with the others.
    tree.deselect('c');
    tree.undo();
    expect([read(), checked()]).toEqual([outline(data), 'ad']);
  },
);

test('a move goes by its neighbour, and one to the same place is no edit', () => {
  const { tree, onEdit, read } = editable([node('a'), node('b'), node('c')]);
  tree.move(['a'], { before: 'b' });
  tree.move(['a'], { after: 'a' });
  expect([onEdit.mock.calls, tree.canUndo]).toEqual([[], false]);
  tree.move(['a'], { before: 'c' });
  expect(read()).toBe('b a c');
  expect(onEdit).toHaveBeenCalledExactlyOnceWith({
    type: 'move',
    ids: ['a'],
    to: { before: 'c' },
    parentId: null,
  });
});

test('a branch cannot enter itself, but 1 can enter 11', () => {
  const { tree, errors, read } = editable([node(1, node(2)), node(11)]);
  tree.move([1], { inside: 2 });
  tree.move([1], { inside: 11 });
  expect([read(), errors]).toEqual(['11(1(2))', [expect.stringContaining('Cannot move 1 into itself')]]);
});

test('a copy has new ids throughout and checks of its own', () => {
  const { tree, read } = editable();
  tree.copy(['Fruit'], { inside: 'Veg' });
  expect(read()).toBe('Fruit(apple pear) Veg(leek Fruit(apple pear))');
  expect(new Set(idsOf(flatten(readTree(tree)))).size).toBe(8);
  const { id } = tree.getNode('Veg').children[1].children[0];
  tree.select(id);
  expect([tree.value, tree.getCheckState('apple')]).toEqual([[id], false]);
});

test.each(VALUE_MODES)('a moved branch keeps its checks and stays open, in %s', (valueMode) => {
  const { tree } = editable(sample(), { valueMode, defaultExpanded: ['Fruit', 'Veg'] });
  tree.select('Veg');
  tree.select('pear');
  tree.move(['Fruit'], { inside: 'Veg' });
  expect(shown(tree)).toEqual(['Veg', 'leek', 'Fruit', 'apple', 'pear']);
  expect(shown(tree).map((id) => tree.getCheckState(id))).toEqual(['mixed', true, 'mixed', false, true]);
});

test('nodes of any shape keep their other fields', () => {
  const onDataChange = vi.fn();
  const { tree } = editable([{ key: 1, name: 'a', size: 5, items: [] }], {
    getId: (it) => it.key,
    getLabel: (it) => it.name,
    getChildren: (it) => it.items,
    withLabel: (it, name) => ({ ...it, name }),
    withChildren: (it, items) => ({ ...it, items }),
    copyNode: (it) => ({ ...it, key: it.key + 1 }),
    onDataChange: (data) => (onDataChange(data), tree.setOptions({ data })),
  });
  tree.rename(1, 'b');
  tree.copy([1], { inside: 1 });
  expect(onDataChange).toHaveBeenLastCalledWith([
    { key: 1, name: 'b', size: 5, items: [{ key: 2, name: 'b', size: 5, items: [] }] },
  ]);
});

test.each([
  [{}, (tree) => tree.add([node('pear')], { inside: null }), 'Cannot add "pear"'],
  [{}, (tree) => tree.add([{}], { inside: null }), 'has no id'],
  [{}, (tree) => tree.remove(['fig', 'pear']), 'Cannot edit "fig"'],
  [{ isDisabled: ({ id }) => id === 'Veg' }, (tree) => tree.remove(['leek']), 'it is disabled'],
  [{ getLabel: ({ id }) => id }, (tree) => tree.rename('pear', 'x'), '`withLabel`'],
  [{ copyNode: (it) => it }, (tree) => tree.copy(['pear'], { inside: null }), '`copyNode`'],
])('an edit that cannot be made is reported and changes nothing (%#)', (options, act, message) => {
  const { tree, errors, read } = editable(sample(), options);
  act(tree);
  expect([read(), errors]).toEqual([outline(sample()), [expect.stringContaining(message)]]);
});

test('an undo that the app fails to save can be tried again', async () => {
  const { tree, onEdit, errors, read } = editable();
  tree.remove(['Veg']);
  onEdit.mockRejectedValueOnce(new Error('offline'));
  tree.undo();
  await turn();
  expect([read(), errors, tree.canUndo, tree.canRedo]).toEqual([
    'Fruit(apple pear)',
    ['offline'],
    true,
    false,
  ]);
  tree.undo();
  expect(onEdit.mock.lastCall[0]).toMatchObject({ type: 'add', to: { after: 'Fruit' }, cause: 'undo' });
  expect(read()).toBe(outline(sample()));
});

test('cancelling does not drop a rollback that waits behind a load', async () => {
  const source = createSource(sample());
  const { tree, onEdit } = editable(source.roots, { loadChildren: source.loadChildren });
  onEdit.mockRejectedValueOnce(new Error('offline'));
  tree.rename('Veg', 'Greens');
  tree.add([node('fig')], { inside: 'Fruit' });
  await turn();
  tree.cancel();
  await turn();
  expect(tree.getNode('Veg').label).toBe('Veg');
});

test('a page that was asked for before an edit does not undo it', async () => {
  const source = createSource(sample());
  const { tree, read } = editable(source.roots, {
    loadChildren: source.loadChildren,
    loadPaths: source.loadPaths,
    defaultValue: ['pear', 'apple'],
  });
  await source.settle();
  tree.expand('Fruit');
  tree.remove(['pear']);
  tree.rename('apple', 'Cox');
  source.data = [node('Fruit', { id: 'apple', label: 'Cox' }), sample()[1]];
  await source.settle();
  expect(read()).toBe('Fruit(Cox) Veg');
});

test('removing the last loaded child of a paged branch keeps the check of the rest', async () => {
  const source = createSource(sample(), 1);
  const { tree } = editable(source.roots, {
    loadChildren: source.loadChildren,
    defaultValue: ['Fruit'],
    defaultExpanded: ['Fruit'],
  });
  await source.settle();
  tree.remove(['apple']);
  tree.loadMore('Fruit');
  await source.settle();
  expect([shown(tree), tree.getCheckState('pear')]).toEqual([['Fruit', 'pear', 'Veg'], true]);
});

test('nodes that paths have brought in another order are moved in the order of the tree', async () => {
  const [root, first, second] = ['root', 'first', 'second'].map((id) => ({ id, hasChildren: true }));
  const children = { root: [first, second], first: [{ id: 'a' }], second: [{ id: 'b' }] };
  const edits = [];
  const tree = createTreeStore({
    data: [root, { id: 'end' }],
    loadChildren: async (node) => children[node.id],
    loadPaths: async () => [
      [root, second, { id: 'b' }],
      [root, first, { id: 'a' }],
    ],
    onEdit: (edit) => edits.push(edit),
  });
  tree.move(['b', 'a'], { before: 'end' });
  await expect.poll(() => edits.map(({ ids }) => ids)).toEqual([['a', 'b']]);
});

test.each([
  ['branches', true, ['apple']],
  ['exceptions', true, { include: ['Fruit'], exclude: ['pear'] }],
  ['exceptions', false, { include: ['apple'], exclude: [] }],
])('a node added under a mixed branch goes by the %s value alone', (valueMode, canSelectFruit, value) => {
  const tree = createTreeStore({
    data: sample().slice(0, 1),
    valueMode,
    isSelectable: ({ id }) => canSelectFruit || id !== 'Fruit',
    selectionMode: 'checkbox',
    defaultExpanded: 'all',
  });
  tree.selectAll();
  tree.deselect('pear');
  tree.add([node('kiwi')], { inside: 'Fruit' });
  expect(tree.value).toEqual(value);
});
