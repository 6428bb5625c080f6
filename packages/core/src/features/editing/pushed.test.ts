import { describe, expect, it, vi } from 'vitest';
import { createTreeStore } from '../../index.ts';

const file = (id) => ({ id, label: id, hasChildren: false });
const folder = (id) => ({ id, label: id, hasChildren: true });
const idsIn = (tree, id) => tree.getChildren(id).map((node) => node.id);

async function open(options = {}) {
  const loadChildren = vi.fn(async ({ id }) => [file(`${id}1`), file(`${id}2`)]);
  const onEdit = vi.fn();
  const onError = vi.fn();
  const data = [folder('a'), folder('b')];
  const tree = createTreeStore({
    data,
    loadChildren,
    onEdit,
    onError,
    selectionMode: 'checkbox',
    ...options,
  });
  tree.expand('a');
  await expect.poll(() => tree.getNode('a1')).toBeDefined();
  return { tree, loadChildren, onEdit, onError };
}

describe('applyEdit', () => {
  it('changes loaded nodes with no load, no onEdit and no undo step, in a read-only tree too', async () => {
    const { tree, loadChildren, onEdit } = await open({ readOnly: true });
    tree.applyEdit({ type: 'add', nodes: [file('new')], to: { before: 'a2' } });
    tree.applyEdit({ type: 'rename', id: 'new', label: 'New' });
    tree.applyEdit({ type: 'remove', ids: ['a1'] });
    tree.applyEdit({ type: 'update', id: 'a', node: { ...folder('a'), size: 2 } });
    expect(tree.getChildren('a').map(({ label }) => label)).toEqual(['New', 'a2']);
    expect(tree.getNode('a').size).toBe(2);
    expect(tree.canUndo).toBe(false);
    expect(onEdit).not.toHaveBeenCalled();
    expect(loadChildren).toHaveBeenCalledTimes(1);
  });

  it('hands changed roots to the app, and keeps the children of an updated node', () => {
    const data = [{ id: 'a', children: [{ id: 'a1' }] }];
    const tree = createTreeStore({ data, onDataChange: (next) => tree.setOptions({ data: next }) });
    tree.applyEdit({ type: 'update', id: 'a', node: { id: 'a', label: 'A' } });
    expect(tree.getChildren(null)).toEqual([{ id: 'a', label: 'A', children: [{ id: 'a1' }] }]);
  });

  it('leaves what is not loaded to its load, and skips an echo', async () => {
    const { tree, loadChildren, onEdit, onError } = await open();
    tree.add([file('mine')], { inside: 'a' });
    tree.applyEdit(onEdit.mock.calls[0][0]);
    tree.applyEdit({ type: 'add', nodes: [file('far')], to: { inside: 'b' } });
    tree.applyEdit({ type: 'add', nodes: [file('farther')], to: { after: 'b1' } });
    tree.applyEdit({ type: 'rename', id: 'b1', label: 'x' });
    tree.applyEdit({ type: 'remove', ids: ['b2'] });
    expect(idsIn(tree, 'a')).toEqual(['a1', 'a2', 'mine']);
    expect(idsIn(tree, 'b')).toEqual([]);
    expect(loadChildren).toHaveBeenCalledTimes(1);
    expect(onError).not.toHaveBeenCalled();
  });

  it('drops a removed node from the value, but not one that moves out of sight', async () => {
    const { tree } = await open({ defaultValue: ['a1', 'a2'] });
    tree.applyEdit({ type: 'move', ids: ['a1'], to: { inside: 'b' } });
    tree.applyEdit({ type: 'remove', ids: ['a2'] });
    expect(idsIn(tree, 'a')).toEqual([]);
    expect(tree.value).toEqual(['a1']);
  });

  it('loads a branch again for a node that moves in from out of sight', async () => {
    const { tree, loadChildren } = await open();
    loadChildren.mockResolvedValue([file('a1'), file('a2'), file('b1')]);
    tree.applyEdit({ type: 'move', ids: ['b1'], to: { inside: 'a' } });
    await expect.poll(() => idsIn(tree, 'a')).toEqual(['a1', 'a2', 'b1']);
  });

  it('is not overwritten by a page that was on its way', async () => {
    const { tree } = await open();
    tree.expand('b');
    tree.applyEdit({ type: 'add', nodes: [file('new')], to: { inside: 'b' } });
    await expect.poll(() => idsIn(tree, 'b')).toEqual(['b1', 'b2', 'new']);
    tree.reload('b');
    tree.applyEdit({ type: 'remove', ids: ['b1'] });
    await expect.poll(() => idsIn(tree, 'b')).toEqual(['b2']);
  });

  it('removes a node that a first page on its way still holds', async () => {
    const { tree } = await open();
    tree.expand('b');
    tree.applyEdit({ type: 'remove', ids: ['b1'] });
    await expect.poll(() => idsIn(tree, 'b')).toEqual(['b2']);
  });

  it("never lets undo take someone else's node", async () => {
    const { tree } = await open();
    tree.rename('a1', 'mine');
    tree.add([{ id: 'dir', hasChildren: false }], { inside: 'a' });
    tree.applyEdit({ type: 'add', nodes: [file('theirs')], to: { inside: 'dir' } });
    tree.undo();
    expect(tree.getNode('a1').label).toBe('a1');
    expect(idsIn(tree, 'dir')).toEqual(['theirs']);
  });

  it.each([
    [{ type: 'delete', ids: ['a'] }, 'of type "delete"'],
    [{ type: 'update', id: 'a', node: { id: 'z' } }, 'the new node has the id "z"'],
    [{ type: 'add', nodes: [{ id: 'z' }], to: { inside: 'nowhere' } }, '"nowhere"'],
  ])('reports %j', (edit, cause) => {
    const onError = vi.fn();
    const data = [{ id: 'a' }];
    const tree = createTreeStore({ data, onError });
    tree.applyEdit(edit);
    expect(onError.mock.calls[0][0].message).toContain(cause);
    expect(tree.getChildren(null)).toEqual(data);
  });
});
