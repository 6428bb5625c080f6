import { describe, expect, it, vi } from 'vitest';
import { createTreeStore } from '../../index.ts';

const data = [
  { id: 'a', children: [{ id: 'a1', children: [{ id: 'a11', children: [{ id: 'leaf' }] }] }] },
  { id: 'b' },
];
const endless = () => vi.fn(async (node) => ['x', 'y'].map((end) => ({ id: (node?.id ?? '') + end })));

describe('opening to a level', () => {
  it('opens down to it, and closes the rest, as one change', () => {
    const onExpandedChange = vi.fn();
    const tree = createTreeStore({ data, defaultExpandedLevel: 3, onExpandedChange });
    expect(tree.expanded).toEqual(['a', 'a1', 'a11']);
    tree.expandToLevel(1);
    expect(onExpandedChange.mock.calls.map(([ids]) => ids)).toEqual([['a']]);
    tree.expandToLevel(0);
    expect(tree.rowCount).toBe(2);
  });

  it('waits for data that arrives later', () => {
    const tree = createTreeStore({ data: [], defaultExpandedLevel: 2 });
    tree.setOptions({ data });
    expect(tree.expanded).toEqual(['a', 'a1']);
  });

  it('loads a lazy tree to that level and no further', async () => {
    const loadChildren = endless();
    const tree = createTreeStore({ data: [], loadChildren, defaultExpandedLevel: 2 });
    await expect.poll(() => tree.getNode('yyy')).toBeDefined();
    expect(tree.rowCount).toBe(14);
    expect(loadChildren).toHaveBeenCalledTimes(7);
  });

  it('keeps to maxBranchLoads', async () => {
    const loadChildren = endless();
    const tree = createTreeStore({ data: [], loadChildren, maxBranchLoads: 3, defaultExpandedLevel: 50 });
    await expect.poll(() => tree.getNode('xxx')).toBeDefined();
    expect(tree.expanded).toEqual(['x', 'y', 'xx']);
  });

  it('gives way once the user closes a branch', async () => {
    const tree = createTreeStore({ data: [{ id: 'x' }, { id: 'y' }], loadChildren: endless() });
    tree.expandToLevel(3);
    tree.collapse('x');
    await expect.poll(() => tree.getNode('yy')).toBeDefined();
    expect(tree.expanded).toEqual(['y']);
  });
});
