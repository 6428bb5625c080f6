import { act, render, renderHook, screen } from '@testing-library/react';
import userEvent from '@testing-library/user-event';
import { Tree, TreeSelect, TreeTable, useRowGroups, ViewStateField } from 'espalier';
import { editingFeature, loadingFeature, savedStateFeature, useTreeState } from 'espalier/lite';
import { expect, test, vi } from 'vitest';

const data = [{ id: 'Fruit', children: [{ id: 'apple' }, { id: 'pear' }] }, { id: 'Veg' }];

test.each([
  ['Tree', Tree, {}, 'treeitem'],
  ['TreeTable', TreeTable, { columns: [{ id: 'label' }] }, 'row'],
  ['TreeSelect', TreeSelect, { defaultOpen: true }, 'treeitem'],
])('a state with no optional feature drives %s', async (_, View, props, role) => {
  const onValueChange = vi.fn();
  function App() {
    const state = useTreeState({ data, selectionMode: 'checkbox', onValueChange });
    return <View state={state} label="Food" searchable {...props} />;
  }
  render(<App />);
  await userEvent.type(screen.getByRole('searchbox'), 'pea');
  await userEvent.click(screen.getByRole(role, { name: 'Fruit' }));
  expect(onValueChange.mock.lastCall[0]).toEqual(['pear']);
});

test('each feature works without the others', async () => {
  const mount = (options) => renderHook(() => useTreeState({ data, ...options })).result;
  const lazy = mount({ data: undefined, features: [loadingFeature], loadChildren: async () => data });
  await act(async () => {});
  expect(lazy.current.getNode('pear')).toEqual({ id: 'pear' });

  const editable = mount({ features: [editingFeature] });
  act(() => editable.current.remove(['Veg']));
  expect([editable.current.rowCount, editable.current.canUndo]).toEqual([1, true]);

  const storage = { getItem: () => '{"version":1,"expanded":["Fruit"]}', setItem() {} };
  expect(mount({ features: [savedStateFeature], persist: { key: 'food', storage } }).current.rowCount).toBe(
    4,
  );
});

test('groups need no feature', () => {
  const { result } = renderHook(() => useTreeState(useRowGroups({ rows: data, groupBy: ['id'] })));
  expect(result.current.rowCount).toBe(4);
});

test.each([
  ['loadingFeature', { loadChildren: () => [] }, 'reload'],
  ['editingFeature', { drag: {} }, 'undo'],
  ['savedStateFeature', { persist: { key: 'a' } }, 'saveState'],
])('without %s, its options and actions name it', (feature, options, action) => {
  expect(() => renderHook(() => useTreeState({ data, ...options }))).toThrow(
    `\`${Object.keys(options)}\` needs \`${feature}\``,
  );
  expect(renderHook(() => useTreeState({ data })).result.current[action]).toThrow(
    `\`${action}\` needs \`${feature}\``,
  );
});

test('so does a component that needs it', () => {
  const App = () => <ViewStateField state={useTreeState({ data })} name="view" />;
  expect(() => render(<App />)).toThrow('savedStateFeature');
});
