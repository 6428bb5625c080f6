import fc from 'fast-check';
import { describe, expect, it, vi } from 'vitest';
import { createTreeStore } from '../../index.ts';
import { chosen } from '../../testing/naive.ts';
import { anyId, anyText, anyTree, MODES, node, runs, sample } from '../../testing/trees.ts';

describe('maxSelected', () => {
  it.each(MODES)('refuses just the changes that would pass it, in %j', (mode) => {
    const anyStep = fc.tuple(fc.constantFrom('select', 'select', 'deselect', 'selectAll'), anyId, anyText);
    const property = fc.property(anyTree(), fc.nat(4), fc.array(anyStep), (data, maxSelected, steps) => {
      const tree = createTreeStore({ data, ...mode, maxSelected, onError() {} });
      for (const [action, id, text] of steps) {
        const before = tree.value;
        const free = createTreeStore({ data, ...mode, defaultValue: before, onError() {} });
        for (const it of [tree, free]) {
          it.setFilter(text);
          it[action](id);
        }
        const fits = mode.selectionMode === 'single' || chosen(data, mode, free.value).length <= maxSelected;
        expect(tree.value).toEqual(fits ? free.value : before);
      }
    });
    fc.assert(property, runs(40));
  });

  it('keeps a value that arrives over the limit, and lets it shrink', () => {
    const defaultValue = ['apple', 'pear', 'leek'];
    const tree = createTreeStore({ data: sample(), selectionMode: 'checkbox', maxSelected: 1, defaultValue });
    expect(tree.value).toEqual(defaultValue);
    tree.deselect('pear');
    tree.select('pear');
    expect(tree.value).toEqual(['apple', 'leek']);
  });

  it.each(['checkbox', 'multiple'])(
    'brings a removed node back unchecked once there is no room, in %s mode',
    (selectionMode) => {
      const tree = createTreeStore({
        data: sample(),
        selectionMode,
        maxSelected: 1,
        defaultValue: ['apple'],
      });
      tree.remove(['apple']);
      tree.select('leek');
      tree.undo();
      expect([tree.getNode('apple')?.id, tree.value]).toEqual(['apple', ['leek']]);
    },
  );

  it('adds a node unchecked where its checked parent would take it past the limit', () => {
    const options = { selectionMode: 'checkbox', valueMode: 'branches', defaultValue: ['Fruit'] };
    const tree = createTreeStore({ data: sample(), ...options, maxSelected: 3 });
    tree.add([node('kiwi')], { inside: 'Fruit' });
    expect(tree.value).toEqual(['Fruit']);
    tree.add([node('plum')], { inside: 'Fruit' });
    expect(tree.value).toEqual(['apple', 'pear', 'kiwi']);
  });

  it('counts the ids that are not loaded', () => {
    const data = [{ id: 'a', hasChildren: true }, node('b')];
    const loadChildren = () => new Promise(() => {});
    const options = { data, loadChildren, selectionMode: 'checkbox', valueMode: 'branches' };
    const tree = createTreeStore({ ...options, maxSelected: 1, defaultValue: ['a1'] });
    tree.select('b');
    expect(tree.value).toEqual(['a1']);
  });

  it.each([
    [2, []],
    [3, ['a']],
  ])('loads a branch to learn whether it fits into %i', async (maxSelected, value) => {
    const loadChildren = vi.fn(async () => ['x', 'y', 'z'].map((id) => ({ id, hasChildren: false })));
    const data = [{ id: 'a', hasChildren: true }, node('b')];
    const options = { data, loadChildren, selectionMode: 'checkbox', valueMode: 'branches' };
    const tree = createTreeStore({ ...options, maxSelected });
    tree.select('a');
    expect(tree.value).toEqual([]);
    await expect.poll(() => tree.isBusy).toBe(false);
    expect(tree.value).toEqual(value);
  });

  it('stops loading an endless branch at the limit', async () => {
    const loadChildren = vi.fn(async (_, { cursor }) => ({
      nodes: [{ id: `n${cursor ?? 0}`, hasChildren: false }],
      nextCursor: (cursor ?? 0) + 1,
    }));
    const data = [{ id: 'a', hasChildren: true }];
    const tree = createTreeStore({ data, loadChildren, selectionMode: 'checkbox', maxSelected: 2 });
    tree.select('a');
    await expect.poll(() => tree.isBusy).toBe(false);
    expect(tree.value).toEqual([]);
    expect(loadChildren).toHaveBeenCalledTimes(3);
  });
});
