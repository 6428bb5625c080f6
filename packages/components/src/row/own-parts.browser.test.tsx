import { render, screen } from '@testing-library/react';
import axe from 'axe-core';
import { GroupedTable, useRowGroups, useTreeState } from 'espalier';
import { describe, expect, test, vi } from 'vitest';
import { userEvent } from 'vitest/browser';
import { partOf, produce } from '../testing/trees.tsx';
import { checkOf, click, names, rowOf, views } from '../testing/views.tsx';

// As in most design systems: a label around a real input.
const renderCheckbox = (_, row) => (
  <label>
    <input type="checkbox" checked={row.checkState === true} readOnly />
  </label>
);
const renderToggle = (_, row) => <button type="button">{row.isExpanded ? '−' : '+'}</button>;

describe.each(views)('$name', ({ View, props, open }) => {
  async function mount(more) {
    function App() {
      const tree = useTreeState({ data: produce, selectionMode: 'checkbox', defaultExpanded: ['Fruit'] });
      return (
        <main>
          <View {...props} {...more} state={tree} label="Produce" />
          <button>After</button>
        </main>
      );
    }
    render(<App />);
    await open();
  }

  test("the app's box and arrow work with no handler, and add no tab stop or role", async () => {
    await mount({ renderCheckbox, renderToggle });
    await click('apple', 'checkbox');
    expect([checkOf('apple'), checkOf('Fruit')]).toEqual(['true', 'mixed']);
    expect(rowOf('apple').querySelector('input').checked).toBe(true);
    expect(getComputedStyle(partOf(rowOf('apple'), 'checkbox')).borderTopWidth).toBe('0px');
    expect(document.activeElement).toBe(rowOf('apple'));

    await click('Veg', 'toggle');
    expect(names()).toContain('leek');
    expect(partOf(rowOf('Veg'), 'toggle').textContent).toBe('−');
    expect(partOf(rowOf('leek'), 'toggle')).toBeNull();
    expect(screen.queryAllByRole('checkbox', { name: '' })).toEqual([]);
    const runOnly = ['aria-hidden-focus', 'nested-interactive', 'label', 'button-name'];
    expect((await axe.run('main', { runOnly })).violations.map(({ id }) => id)).toEqual([]);

    await userEvent.tab();
    expect(document.activeElement.closest('[data-part="row"]')).toBeNull();
  });

  test('`undefined` keeps the default box and arrow', async () => {
    await mount({ renderCheckbox: () => undefined, renderToggle: {} });
    expect(partOf(rowOf('Fruit'), 'checkbox').offsetWidth).toBe(16);
    expect(partOf(rowOf('Fruit'), 'toggle').querySelector('svg')).not.toBeNull();
  });

  test('getRowProps adds to a row, and takes nothing from it', async () => {
    const opened = vi.fn();
    await mount({
      virtual: true,
      getRowProps: (node, row) => ({
        className: `level-${row.level}`,
        style: { color: 'rgb(1, 2, 3)', position: 'static' },
        role: 'button',
        title: 'Own',
        'data-testid': node.id,
        onDoubleClick: () => opened(node.id),
        onClick: (event) => node.id === 'pear' && event.preventDefault(),
      }),
    });
    expect(screen.getByTestId('apple')).toBe(rowOf('apple'));
    expect(rowOf('apple')).toHaveClass('level-2');
    expect(rowOf('apple')).toHaveAttribute('title', 'Own');
    expect(rowOf('apple')).toHaveStyle({ color: 'rgb(1, 2, 3)', position: 'absolute' });
    await click('apple');
    await click('pear');
    expect([checkOf('apple'), checkOf('pear')]).toEqual(['true', 'false']);
    await userEvent.dblClick(rowOf('Veg'));
    expect(opened.mock.calls).toEqual([['Veg']]);
  });
});

test("a group's bar has the app's box and arrow, but not its row props", async () => {
  const rows = [{ id: 1, label: 'apple', kind: 'Fruit' }];
  const getRowProps = vi.fn();
  function App() {
    const state = useTreeState({ ...useRowGroups({ rows, groupBy: ['kind'] }), selectionMode: 'checkbox' });
    const columns = [{ id: 'label', header: 'Name' }];
    return (
      <GroupedTable {...{ state, columns, renderCheckbox, renderToggle, getRowProps }} label="Produce" />
    );
  }
  render(<App />);
  await click('Fruit', 'checkbox');
  expect(rowOf('Fruit').querySelector('input').checked).toBe(true);
  expect(new Set(getRowProps.mock.calls.map(([node]) => node))).toEqual(new Set(rows));
});
