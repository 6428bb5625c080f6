import { afterEach, beforeEach, describe, expect, it, vi } from 'vitest';
import { createTreeStore } from '../index.ts';

const data = [
  { id: 'a', children: [{ id: 'a1', children: [{ id: 'leaf' }] }] },
  { id: 'b', children: [{ id: 'b1' }] },
];

describe.each([
  ['undefined', {}],
  ['loading', { data: [], loading: true }],
])('data that is %s at first', (_, pending) => {
  const arrival = { data, loading: false };

  it('opens to the default level when it comes', () => {
    const tree = createTreeStore({ ...pending, defaultExpandedLevel: 1 });
    tree.setOptions(arrival);
    expect(tree.expanded).toEqual(['a', 'b']);
  });

  it('reveals the node that was last asked for when it comes', () => {
    const onError = vi.fn();
    const tree = createTreeStore({ ...pending, onError });
    tree.reveal('b1');
    tree.reveal('leaf');
    tree.setOptions(arrival);
    expect(tree.expanded).toEqual(['a', 'a1']);
    expect(onError).not.toHaveBeenCalled();
  });

  it('reports a node that cannot be revealed once, when it comes', () => {
    const onError = vi.fn();
    const tree = createTreeStore({ ...pending, onError });
    tree.reveal('gone');
    expect(onError).not.toHaveBeenCalled();
    tree.setOptions(arrival);
    tree.expandAll();
    expect(onError).toHaveBeenCalledOnce();
  });

  describe('with saved state', () => {
    beforeEach(() => void vi.useFakeTimers());
    afterEach(() => void vi.useRealTimers());

    function persisted(getItem, options) {
      const setItem = vi.fn();
      const persist = { key: 'tree', storage: { getItem, setItem }, value: true };
      return {
        setItem,
        tree: createTreeStore({ ...pending, selectionMode: 'checkbox', persist, ...options }),
      };
    }

    it('keeps all of it', async () => {
      const saved = { version: 1, expanded: ['a'], currentId: 'a1', value: ['leaf'] };
      const { tree, setItem } = persisted(() => JSON.stringify(saved));
      await vi.runAllTimersAsync();
      tree.setOptions(arrival);
      await vi.runAllTimersAsync();
      expect(tree.saveState({ value: true })).toEqual(saved);
      expect(setItem).not.toHaveBeenCalled();
    });

    it('writes a change only once the data is here', async () => {
      const { tree, setItem } = persisted(() => null);
      tree.setFilter('b');
      await vi.runAllTimersAsync();
      expect(setItem).not.toHaveBeenCalled();
      tree.setOptions(arrival);
      await vi.runAllTimersAsync();
      expect(JSON.parse(setItem.mock.lastCall[1]).filter).toBe('b');
    });

    it('does not open the default level over branches that were saved as closed', () => {
      const { tree } = persisted(() => '{"version":1}', { defaultExpandedLevel: 1 });
      tree.setOptions(arrival);
      expect(tree.expanded).toEqual([]);
    });

    it('does not take the default level for a change by the user, if the storage answers last', async () => {
      const answer = Promise.resolve('{"version":1,"expanded":["b"]}');
      const { tree } = persisted(() => answer, { defaultExpandedLevel: 1 });
      tree.setOptions(arrival);
      await vi.runAllTimersAsync();
      expect(tree.expanded).toEqual(['b']);
    });
  });
});
