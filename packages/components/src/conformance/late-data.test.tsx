import { act, render, screen } from '@testing-library/react';
import userEvent from '@testing-library/user-event';
import { GroupedTable, Tree, TreeSelect, TreeTable, useRowGroups, useTreeState } from 'espalier';
import { createRef, useImperativeHandle } from 'react';
import { describe, expect, test, vi } from 'vitest';
import { produce } from '../testing/trees.tsx';

const columns = [{ id: 'label' }];
const chips = () => screen.queryAllByRole('listitem').map((it) => [it.textContent, it.dataset.status]);

function App({ View = Tree, viewProps, stateRef, ...options }) {
  const state = useTreeState({ selectionMode: 'checkbox', ...options });
  useImperativeHandle(stateRef, () => state);
  return <View state={state} label="Produce" {...viewProps} />;
}

function Groups({ rows, viewProps, ...options }) {
  const groups = useRowGroups({ rows, groupBy: ['kind'] });
  return <App {...groups} {...options} View={GroupedTable} viewProps={{ columns, ...viewProps }} />;
}

/** Mounts with some props. The function that it returns renders again with more. */
function mount(props, Host = App) {
  const { rerender } = render(<Host {...props} />);
  return (more) => rerender(<Host {...props} {...more} />);
}

describe.each([
  ['Tree', 'tree', App, {}],
  ['TreeTable', 'treegrid', App, { View: TreeTable, viewProps: { columns } }],
  ['GroupedTable', 'treegrid', Groups, {}],
  ['TreeSelect', 'tree', App, { View: TreeSelect, viewProps: { defaultOpen: true } }],
])('%s', (_, role, Host, props) => {
  test('says that it loads, and only afterwards that it is empty', () => {
    const update = mount({ ...props, loading: true }, Host);
    expect(screen.getByRole(role)).toHaveAttribute('aria-busy', 'true');
    expect(screen.getByText('Loading…').closest('[aria-live]')).not.toBeNull();
    expect(screen.queryByText('Nothing to show')).toBeNull();

    update({ loading: false });
    expect(screen.getByRole(role)).not.toHaveAttribute('aria-busy');
    expect(screen.queryByText('Loading…')).toBeNull();
    expect(screen.getByText('Nothing to show')).toBeInTheDocument();
  });

  test('does not say that a search has no matches while it loads', () => {
    mount({ ...props, loading: true, defaultFilter: 'apple' }, Host);
    expect(screen.queryByText(/matches/)).toBeNull();
  });
});

test('ids are not unknown while the rows of groups are undefined', () => {
  const stateRef = createRef();
  const update = mount({ stateRef, value: [1, 2] }, Groups);
  expect(stateRef.current.unknownIds).toEqual([]);
  update({ rows: [{ id: 1, label: 'apple', kind: 'Fruit' }] });
  expect(stateRef.current.unknownIds).toEqual([2]);
});

describe('a TreeSelect', () => {
  const select = { View: TreeSelect };

  test.each([
    [true, 'Loading…', 'loading'],
    [undefined, 'plum', 'unloaded'],
  ])('with loading %s calls no chip missing until the data is here', (loading, text, status) => {
    const update = mount({ ...select, loading, value: ['apple', 'plum'] });
    expect(chips()[1]).toEqual([text, status]);
    update({ loading: false, data: produce });
    expect(chips()).toEqual([
      ['apple', 'ready'],
      ['plum (missing)', 'missing'],
    ]);
  });

  test('is busy while it loads, also when closed', () => {
    const update = mount({ ...select, loading: true });
    expect(screen.getByRole('combobox')).toHaveAttribute('aria-busy', 'true');
    update({ loading: false, data: produce });
    expect(screen.getByRole('combobox')).not.toHaveAttribute('aria-busy');
  });

  test('with loadPaths but no loadChildren gets the label of a chip', async () => {
    const loadPaths = async () => [[{ id: 7, label: 'Seven' }]];
    mount({ ...select, search: async () => [], loadPaths, value: [7] });
    expect(chips()).toEqual([['Loading…', 'loading']]);
    await act(async () => {});
    expect(chips()).toEqual([['Seven', 'ready']]);
  });

  test('offers to create a node only once it can know that there is none', async () => {
    const update = mount({ ...select, viewProps: { onCreate: () => 'new', defaultOpen: true } });
    await userEvent.type(screen.getByRole('searchbox'), 'plum');
    expect(screen.queryByRole('button', { name: /Create/ })).toBeNull();
    update({ data: produce });
    expect(screen.getByRole('button', { name: /Create/ })).toBeInTheDocument();
  });

  async function pasteEarly() {
    const onValueChange = vi.fn();
    const update = mount({ ...select, loading: true, onValueChange });
    await userEvent.click(screen.getByRole('combobox'));
    await userEvent.paste('apple\nleek');
    return { onValueChange, arrive: () => update({ loading: false, data: produce }) };
  }

  test('picks a list that was pasted before the data came', async () => {
    const { onValueChange, arrive } = await pasteEarly();
    expect(screen.queryByText(/apple/)).toBeNull();
    arrive();
    expect(onValueChange.mock.calls.map(([value]) => value)).toEqual([['apple', 'leek']]);
  });

  test('lets the user cancel that paste', async () => {
    const { onValueChange, arrive } = await pasteEarly();
    await userEvent.click(screen.getByRole('button', { name: 'Cancel' }));
    arrive();
    expect(onValueChange).not.toHaveBeenCalled();
  });
});
