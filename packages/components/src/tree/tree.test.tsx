import { act, fireEvent, render, screen, waitFor, within } from '@testing-library/react';
import user from '@testing-library/user-event';
import { Tree, useTreeState } from 'espalier';
import { createRef, useState } from 'react';
import { hydrateRoot } from 'react-dom/client';
import { renderToString } from 'react-dom/server';
import { describe, expect, test, vi } from 'vitest';
import { mountTree } from '../testing/example.tsx';
import { listOf, partOf, produce, row, rowNames } from '../testing/trees.tsx';

const checkbox = { selectionMode: 'checkbox', defaultExpanded: 'all' };
const checkOf = (name) => row(name).getAttribute('aria-checked');

describe('markup', () => {
  test('three nodes give three rows with no layout, each with its place in the tree', () => {
    mountTree({ data: [produce[0]], defaultExpanded: 'all' });
    expect(screen.getByRole('tree', { name: 'Produce' })).not.toHaveAttribute('aria-multiselectable');
    expect(rowNames()).toEqual(['Fruit', 'apple', 'pear']);
    const place = (name) =>
      ['level', 'posinset', 'setsize', 'expanded'].map((it) => row(name).getAttribute(`aria-${it}`));
    expect(place('Fruit')).toEqual(['1', '1', '1', 'true']);
    expect(place('pear')).toEqual(['2', '2', '2', null]);
  });

  test.each([
    ['none', null, null],
    ['single', null, 'false'],
    ['multiple', null, 'false'],
    ['checkbox', 'false', null],
  ])('%s mode has aria-checked %s and aria-selected %s', (selectionMode, checked, selected) => {
    mountTree({ selectionMode });
    expect([checkOf('Veg'), row('Veg').getAttribute('aria-selected')]).toEqual([checked, selected]);
  });

  test('a large tree renders a window of rows even with no layout', () => {
    mountTree({ data: listOf(100_000) });
    expect(rowNames()).toContain('Row 10');
    expect(rowNames().length).toBeLessThan(40);
  });

  test('labels are text', () => {
    mountTree({ data: [{ id: 1, label: '<img src=x onerror=alert(1)>' }], filter: 'img' });
    expect(row('<img src=x onerror=alert(1)>').querySelector('img')).toBeNull();
  });

  test('icons and labels follow the type, and the name stays the label', () => {
    const data = [
      { id: 1, label: 'src', type: 'folder' },
      { id: 2, label: 'a.ts', type: 'file' },
      { id: 3, label: 'odd', type: 'constructor' },
    ];
    mountTree(
      { data },
      { renderIcon: { folder: '📁', file: () => '📄' }, renderLabel: { file: (node) => `[${node.label}]` } },
    );
    expect(['src', 'a.ts', 'odd'].map((name) => row(name).textContent)).toEqual(['📁src', '📄[a.ts]', 'odd']);
  });

  test('the root takes the ref, class and style, and the title bar its content', () => {
    const ref = createRef();
    mountTree(
      {},
      { ref, className: 'mine', style: { width: 200 }, title: true, actions: <button>New</button> },
    );
    expect(ref.current).toHaveClass('mine');
    expect(ref.current).toHaveStyle({ width: '200px' });
    expect(partOf(ref.current, 'title')).toHaveTextContent('Produce');
    expect(within(ref.current).getByRole('button', { name: 'New' })).toBeVisible();
  });

  test('an empty tree says so, and tells that from no matches', () => {
    const { update } = mountTree({ data: [] });
    expect(screen.getByText('Nothing to show')).toBeVisible();
    update({ data: produce, filter: 'zzz' });
    expect(screen.getByText('No matches')).toBeVisible();
  });

  test('a state that is not one, and a bad row height, are refused by name', () => {
    vi.spyOn(console, 'error').mockImplementation(() => {});
    expect(() => render(<Tree state={produce} label="x" />)).toThrow(/`state` must be what `useTreeState`/);
    expect(() => mountTree({}, { rowHeight: 0 })).toThrow(/`rowHeight` must be a number/);
    vi.restoreAllMocks();
  });

  test('a repeated id is reported once, and the rest works', async () => {
    const onError = vi.fn();
    const data = () => [...produce, { id: 'More', children: [{ id: 'apple' }, { id: 'plum' }] }];
    const { update } = mountTree({ ...checkbox, data: data(), onError });
    update({ data: data() });
    expect(onError.mock.calls.map(([error]) => error.message)).toEqual([
      expect.stringMatching(/"apple" is repeated/),
    ]);
    await user.click(row('plum'));
    expect(checkOf('More')).toBe('true');
  });
});

describe('pointer', () => {
  test('the toggle opens without checking, and the label checks without opening', async () => {
    const onValueChange = vi.fn();
    mountTree({ selectionMode: 'checkbox', onValueChange });
    await user.click(partOf(row('Veg'), 'toggle'));
    await user.click(screen.getByText('Fruit'));
    expect(rowNames()).toEqual(['Fruit', 'Veg', 'leek']);
    expect(onValueChange.mock.calls.map(([value]) => value)).toEqual([['apple', 'pear']]);
  });

  test('a parent follows its children', async () => {
    mountTree(checkbox);
    const states = [];
    for (const name of ['apple', 'pear', 'apple']) {
      await user.click(row(name));
      states.push(checkOf('Fruit'));
    }
    expect(states).toEqual(['mixed', 'true', 'mixed']);
  });

  test('with onActivate the label navigates, and only the box checks', async () => {
    const onActivate = vi.fn();
    const app = mountTree({ ...checkbox, onActivate });
    await user.click(screen.getByText('apple'));
    expect(onActivate.mock.calls).toEqual([[produce[0].children[0]]]);
    expect(row('apple')).toHaveAttribute('aria-current', 'true');
    expect(app.tree.value).toEqual([]);

    await user.click(partOf(row('pear'), 'checkbox'));
    expect([app.tree.value, app.tree.currentId]).toEqual([['pear'], 'apple']);
  });

  test('multiple mode replaces on a click, adds with Ctrl or Cmd, and spans with Shift', async () => {
    const app = mountTree({ selectionMode: 'multiple', defaultExpanded: 'all' });
    const hand = user.setup();
    const click = async (name, key) => {
      if (key) await hand.keyboard(`{${key}>}`);
      await hand.click(row(name));
      if (key) await hand.keyboard(`{/${key}}`);
      return app.tree.value;
    };
    expect(await click('leek')).toEqual(['leek']);
    expect(await click('apple')).toEqual(['apple']);
    expect(await click('Veg', 'Shift')).toEqual(['apple', 'pear', 'Veg']);
    expect(await click('Fruit', 'Shift')).toEqual(['Fruit', 'apple']);
    expect(await click('leek', 'Control')).toEqual(['Fruit', 'apple', 'leek']);
    expect(await click('apple', 'Meta')).toEqual(['Fruit', 'leek']);
  });

  test('a Shift click checks a run of rows, and an open branch only as far as the run goes', async () => {
    const app = mountTree(checkbox);
    const hand = user.setup();
    await hand.click(row('pear'));
    await hand.keyboard('{Shift>}');
    await hand.click(row('leek'));
    expect(app.tree.value).toEqual(['pear', 'leek']);
  });

  test('a branch that is not selectable has no box, opens and takes focus', async () => {
    const app = mountTree({ selectionMode: 'checkbox', isSelectable: (node) => node.id !== 'Fruit' });
    await user.click(row('Fruit'));
    expect(row('Fruit')).toHaveFocus();
    expect([checkOf('Fruit'), partOf(row('Fruit'), 'checkbox')]).toEqual([null, null]);
    await user.click(row('apple'));
    expect(app.tree.value).toEqual(['apple']);
  });

  test('an inline isDisabled follows app state', async () => {
    const app = mountTree({ ...checkbox, isDisabled: () => false });
    app.update({ isDisabled: (node) => node.id === 'pear' });
    expect(row('pear')).toHaveAttribute('aria-disabled', 'true');
    await user.click(row('pear'));
    await user.click(row('Fruit'));
    expect(app.tree.value).toEqual(['apple']);
  });

  test('a button in a row keeps its click', async () => {
    const onClick = vi.fn();
    const app = mountTree(checkbox, {
      renderActions: (node) => <button onClick={onClick}>Edit {node.label}</button>,
    });
    await user.click(screen.getByRole('button', { name: 'Edit pear' }));
    expect(onClick).toHaveBeenCalledOnce();
    expect(app.tree.value).toEqual([]);
  });
});

describe('controlled state', () => {
  test('a value from the app calls nothing back, and a refused click leaves the box as it was', async () => {
    const onValueChange = vi.fn();
    const { update } = mountTree({ ...checkbox, value: [], onValueChange });
    update({ value: ['leek'] });
    expect(onValueChange).not.toHaveBeenCalled();

    await user.click(row('apple'));
    await user.click(row('pear'));
    expect(onValueChange.mock.calls.map(([value]) => value)).toEqual([
      ['apple', 'leek'],
      ['pear', 'leek'],
    ]);
    expect([checkOf('apple'), checkOf('pear')]).toEqual(['false', 'false']);
  });

  test('two actions in one event add up', async () => {
    function App() {
      const [value, setValue] = useState([]);
      const tree = useTreeState({ data: produce, selectionMode: 'checkbox', value, onValueChange: setValue });
      return (
        <button onClick={() => ['leek', 'apple'].forEach((id) => tree.select(id))}>{value.join()}</button>
      );
    }
    render(<App />);
    await user.click(screen.getByRole('button'));
    expect(screen.getByRole('button')).toHaveTextContent('apple,leek');
  });

  test('a snapshot never changes, and the actions never do either', () => {
    const app = mountTree(checkbox);
    const before = app.tree;
    act(() => before.select('apple'));
    expect([before.getCheckState('apple'), app.tree.getCheckState('apple')]).toEqual([false, true]);
    expect(app.tree.select).toBe(before.select);

    const settled = app.tree;
    app.update();
    expect(app.tree).toBe(settled);
  });

  test('data that is built anew on every render keeps checks, open branches, filter and focus', async () => {
    const app = mountTree({ selectionMode: 'checkbox' }, { searchable: true });
    await user.click(partOf(row('Veg'), 'toggle'));
    await user.type(screen.getByRole('searchbox'), 'pp');
    await user.click(row('apple'));
    const focused = row('apple');

    app.update({ data: structuredClone(produce), getId: (node) => node.id });
    expect(focused).toHaveFocus();
    expect([rowNames(), checkOf('apple')]).toEqual([['Fruit', 'apple'], 'true']);
    await user.clear(screen.getByRole('searchbox'));
    expect(rowNames()).toEqual(['Fruit', 'Veg', 'leek']);
  });

  test('a click renders only the rows that it changes', async () => {
    const renderLabel = vi.fn((node) => node.label);
    mountTree(checkbox, { renderLabel });
    await user.click(row('apple'));
    renderLabel.mockClear();
    await user.click(row('apple'));
    expect(new Set(renderLabel.mock.calls.map(([node]) => node.id))).toEqual(new Set(['Fruit', 'apple']));
  });

  test('a view can be handed another state', async () => {
    function App({ isOther }) {
      const one = useTreeState({ data: produce, selectionMode: 'single' });
      const other = useTreeState({ data: listOf(2), selectionMode: 'single' });
      return <Tree state={isOther ? other : one} label="Either" />;
    }
    const { rerender } = render(<App />);
    rerender(<App isOther />);
    await user.click(row('Row 0'));
    expect(row('Row 0')).toHaveAttribute('aria-selected', 'true');
  });
});

describe('toolbar', () => {
  const props = { searchable: true, showSelectAll: true, showCount: true };

  test('search marks the match whatever its case and accents, and Escape clears it', async () => {
    mountTree(
      { data: [{ id: 'a', label: 'Desserts', children: [{ id: 'b', label: 'Crème Brûlée' }, { id: 'c' }] }] },
      props,
    );
    await user.type(screen.getByRole('searchbox', { name: 'Search Produce' }), 'BRULE');
    expect(rowNames()).toEqual(['Desserts', 'Crème Brûlée']);
    expect(row('Crème Brûlée').querySelector('mark')).toHaveTextContent(/^Brûlé$/);
    expect(screen.getByText('1 match')).toBeInTheDocument();
    await user.keyboard('{Escape}');
    expect(rowNames()).toEqual(['Desserts']);
  });

  test('in a large tree the rows follow the text a moment later, unless the app sets another', async () => {
    const app = mountTree({ data: listOf(30_000) }, props);
    const box = screen.getByRole('searchbox');
    fireEvent.change(box, { target: { value: 'Row 29999' } });
    expect([box.value, app.tree.filter]).toEqual(['Row 29999', '']);
    await waitFor(() => expect(rowNames()).toEqual(['Row 29999']));

    fireEvent.change(box, { target: { value: 'Row 1' } });
    act(() => app.tree.setFilter('Row 22222'));
    expect([box.value, rowNames()]).toEqual(['Row 22222', ['Row 22222']]);
  });

  test('select-all takes what the filter shows, and the count says what it hides', async () => {
    const app = mountTree({ ...checkbox, defaultValue: ['leek'] }, props);
    const all = screen.getByRole('checkbox', { name: 'Select all' });
    expect(all).toBePartiallyChecked();
    await user.type(screen.getByRole('searchbox'), 'app');
    await user.click(all);
    expect(app.tree.value).toEqual(['apple', 'leek']);
    expect(screen.getByRole('status')).toHaveTextContent('2 selected · 1 hidden');

    await user.click(screen.getByRole('button', { name: 'Clear search' }));
    await user.click(all);
    expect(all).toBeChecked();
    await user.click(all);
    expect(app.tree.value).toEqual([]);
  });

  test('in multiple mode, select-all is checked once all that can be selected is', async () => {
    mountTree({ selectionMode: 'multiple', isSelectable: (node) => !node.children }, props);
    await user.click(screen.getByRole('checkbox', { name: 'Select all' }));
    expect(screen.getByRole('checkbox', { name: 'Select all' })).toBeChecked();
  });

  test('in a very large tree the box shows each letter at once, and the filter follows', async () => {
    mountTree({ data: listOf(400_000) }, props);
    await user.type(screen.getByRole('searchbox'), '399999');
    expect(screen.getByRole('searchbox')).toHaveValue('399999');
    await waitFor(() => expect(rowNames()).toEqual(['Row 399999']));
  });
});

describe('lazy branches', () => {
  const data = [{ id: 'Fruit', label: 'Fruit', hasChildren: true }, produce[1]];

  test('an open unloaded branch loads once in StrictMode, and a supplied one never', async () => {
    const loadChildren = vi.fn(async () => produce[0].children);
    mountTree({ data, loadChildren, defaultExpanded: ['Fruit', 'Veg'] });
    expect(rowNames()).toEqual(['Fruit', 'Loading…', 'Veg', 'leek']);
    await screen.findByRole('treeitem', { name: 'pear' });
    expect(loadChildren.mock.calls.map(([node]) => node.id)).toEqual(['Fruit']);
  });

  test('a failure shows a row with Retry, which calls once more and hands the focus to the first child', async () => {
    const loadChildren = vi
      .fn()
      .mockRejectedValueOnce(new Error('down'))
      .mockResolvedValue(produce[0].children);
    mountTree({ data, loadChildren });
    await user.click(partOf(row('Fruit'), 'toggle'));
    expect(await screen.findByRole('alert')).toHaveTextContent('Could not load.');
    expect(loadChildren).toHaveBeenCalledTimes(1);

    await user.click(screen.getByRole('button', { name: 'Retry' }));
    expect(await screen.findByRole('treeitem', { name: 'apple' })).toHaveFocus();
    expect(loadChildren).toHaveBeenCalledTimes(2);
  });

  test('a branch that turns out to be empty becomes a leaf', async () => {
    mountTree({ data, loadChildren: async () => [] });
    await user.click(partOf(row('Fruit'), 'toggle'));
    await vi.waitFor(() => expect(row('Fruit')).not.toHaveAttribute('aria-expanded'));
    expect(rowNames()).toEqual(['Fruit', 'Veg']);
  });

  test('closing the branch aborts its load, and so does unmounting', async () => {
    const signals = [];
    const { unmount } = mountTree({
      data,
      loadChildren: (_, { signal }) => new Promise(() => signals.push(signal)),
    });
    for (let i = 0; i < 3; i++) await user.click(partOf(row('Fruit'), 'toggle'));
    expect(signals.map(({ aborted }) => aborted)).toEqual([true, false]);
    unmount();
    await vi.waitFor(() => expect(signals[1].aborted).toBe(true));
  });
});

test.each([
  ['small', produce, ['apple']],
  ['large', [{ id: 'Fruit', label: 'Fruit', children: listOf(5000) }], listOf(2000).map(({ id }) => id)],
])('a %s tree is mixed in the server HTML, and hydrates without a mismatch', async (_, data, value) => {
  function App() {
    const tree = useTreeState({
      data,
      selectionMode: 'checkbox',
      defaultValue: value,
      defaultExpanded: 'all',
    });
    return <Tree state={tree} label="Produce" name="pick" searchable showCount />;
  }
  const form = document.body.appendChild(document.createElement('form'));
  form.innerHTML = renderToString(<App />);
  expect(checkOf('Fruit')).toBe('mixed');
  expect(new FormData(form).getAll('pick')).toEqual(value.map(String));

  const complaint = vi.spyOn(console, 'error');
  const root = await act(() => hydrateRoot(form, <App />, { onRecoverableError: complaint }));
  await user.click(row('Fruit'));
  expect(checkOf('Fruit')).toBe('true');
  expect(complaint).not.toHaveBeenCalled();
  act(() => root.unmount());
  form.remove();
  complaint.mockRestore();
});
