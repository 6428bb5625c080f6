import { render, screen } from '@testing-library/react';
import { GroupedTable, Tree, TreeSelect, TreeTable, useRowGroups, useTreeState } from 'espalier';
import { createTreeStore } from 'espalier/core';
import { expect, test, vi } from 'vitest';

const named = [{ id: 1, name: 'Fruit' }];
const asTree = (state) => <Tree state={state} label="Food" />;
const asTable = (columns) => (state) => <TreeTable state={state} label="Food" columns={columns} />;
const namesGetLabel = [expect.stringContaining('`getLabel: (node) => node')];

function show(useOptions, view = asTree) {
  const messages = [];
  function App({ isShown }) {
    const state = useTreeState({ ...useOptions(), onError: ({ message }) => messages.push(message) });
    return isShown && view(state);
  }
  // The view comes and goes below its state, as in a tab.
  const { rerender } = render(<App isShown={false} />);
  rerender(<App isShown />);
  rerender(<App isShown />);
  return { messages, hide: () => rerender(<App isShown={false} />) };
}

test.each(['name', 'Name', 'TITLE', 'text', 'Label', 'display_name', 'Display Name'])(
  'nodes with %s and no label are reported once',
  (field) => {
    const { messages } = show(() => ({ data: [{ id: 1, [field]: 'Fruit' }] }));
    expect(messages).toEqual(namesGetLabel);
    expect(messages[0]).toContain(`"${field}"`);
  },
);

test.each([
  ['a closed select', (state) => <TreeSelect state={state} label="Food" />],
  ['a table whose row header is the label', asTable([{ id: 'label' }, { id: 'name' }])],
])('%s reports it too', (_, view) => {
  expect(show(() => ({ data: named, selectionMode: 'single' }), view).messages).toEqual(namesGetLabel);
});

test('so does a store outside React', () => {
  const onError = vi.fn();
  createTreeStore({ data: [{ id: 0, label: 'Food', children: named }], onError });
  expect(onError.mock.calls.map(([error]) => error.message)).toEqual(namesGetLabel);
});

test('roots are reported once they have loaded', async () => {
  const { messages } = show(() => ({ data: [], loadChildren: async () => named }));
  await screen.findByRole('treeitem', { name: '1' });
  await expect.poll(() => messages).toEqual(namesGetLabel);
});

test.each([
  ['only ids', { data: [{ id: 'fruit', children: [{ id: 'apple' }] }] }],
  ['a name that is the id', { data: [{ id: 'fruit', name: 'fruit' }] }],
  ['a label beside a title', { data: [{ id: 'a', label: 'a', title: 'The first' }] }],
  ['ids that getLabel asks for', { data: named, getLabel: ({ id }) => String(id) }],
])('data with %s is no fault', (_, options) => {
  expect(show(() => options).messages).toEqual([]);
});

test.each([[{ id: 'name' }], [{ id: 'food', value: (row) => row.name }], [{ id: 'food', cell: () => 'x' }]])(
  'a table whose row header is %o needs no label',
  (column) => {
    const { messages, hide } = show(() => ({ data: named }), asTable([column]));
    hide();
    expect(messages).toEqual([]);
  },
);

test.each([
  ['name', 'label', []],
  ['title', 'title', []],
  ['title', 'label', namesGetLabel],
])('grouped rows with %s under a row header for %s', (field, id, expected) => {
  const rows = [{ id: 1, kind: 'Fruit', [field]: 'Apple' }];
  const useGroups = () => useRowGroups({ rows, groupBy: ['kind'] });
  const view = (state) => <GroupedTable state={state} label="Food" columns={[{ id }]} />;
  expect(show(useGroups, view).messages).toEqual(expected);
});
