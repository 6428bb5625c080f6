// What the page gives a screen reader. `npm run test:e2e -- speech` checks what a real one makes of it.
import { act, render, screen, within } from '@testing-library/react';
import { GroupedTable, Tree, TreeTable, useRowGroups, useTreeState } from 'espalier';
import { afterEach, expect, test, vi } from 'vitest';
import { userEvent } from 'vitest/browser';
import { produce } from '../testing/trees.tsx';
import { rowOf } from '../testing/views.tsx';

const LINUX = 'Mozilla/5.0 (X11; Linux x86_64)';
const WINDOWS = 'Mozilla/5.0 (Windows NT 10.0; Win64; x64)';
const columns = [
  { id: 'label', header: 'Name' },
  { id: 'colour', header: 'Colour' },
  { id: 'stock', header: 'Stock', aggregate: 'sum' },
];
const announced = () => [...document.querySelectorAll('[aria-live] > div')].map((it) => it.textContent);

afterEach(() => vi.restoreAllMocks());

async function mount(userAgent, View, options = {}, props = {}) {
  vi.spyOn(navigator, 'userAgent', 'get').mockReturnValue(userAgent);
  function App() {
    const defaults = {
      data: produce,
      selectionMode: 'checkbox',
      defaultValue: ['apple'],
      defaultExpanded: ['Fruit'],
    };
    return (
      <View state={useTreeState({ ...defaults, ...options })} label="Produce" columns={columns} {...props} />
    );
  }
  render(<App />);
  await vi.dynamicImportSettled();
}

test("on Linux a row's state is its description, and no part of its name or text", async () => {
  await mount(LINUX, Tree);
  expect(rowOf('Fruit')).toHaveAccessibleDescription('Partially checked');
  expect(rowOf('apple')).toHaveAccessibleDescription('Checked');
  expect(rowOf('pear')).toHaveAccessibleDescription('Not checked');
  expect(rowOf('pear').textContent).toBe('pear');
});

test.each([WINDOWS, 'Mozilla/5.0 (X11; CrOS x86_64)', 'Mozilla/5.0 (Linux; Android 14)'])(
  'with %s, `aria-checked` alone tells it',
  async (userAgent) => {
    await mount(userAgent, Tree);
    expect(rowOf('apple')).not.toHaveAccessibleDescription();
    await userEvent.keyboard('{Tab} {ArrowUp}{ArrowLeft}');
    expect([rowOf('Fruit').ariaChecked, announced()]).toEqual(['false', []]);
  },
);

test('on Linux the help text is said on entering, and not on each row', async () => {
  await mount(LINUX, Tree, {}, { description: 'Pick two.' });
  await userEvent.keyboard('{Tab}{ArrowDown}');
  expect(announced()).toEqual(['Pick two.']);
});

test("a table's checked row is selected too, and a change made from a cell is announced", async () => {
  await mount(WINDOWS, TreeTable);
  expect(['Fruit', 'apple', 'pear'].map((name) => rowOf(name).ariaSelected)).toEqual([
    'false',
    'true',
    'false',
  ]);
  await userEvent.keyboard('{Tab}{ArrowDown} ');
  expect(announced()).toEqual([]);
  await userEvent.keyboard('{ArrowRight}{ArrowRight} ');
  expect(announced()).toEqual(['Not checked']);
});

test.each([
  ['Loaded', [{ id: 'a', label: 'a' }]],
  ['Empty', []],
])('a load is announced as it starts, and then as "%s"', async (text, children) => {
  const { promise, resolve } = Promise.withResolvers();
  const data = [{ id: 'lazy', label: 'Lazy', hasChildren: true }];
  await mount(WINDOWS, Tree, { data, defaultValue: [], defaultExpanded: [], loadChildren: () => promise });
  await userEvent.keyboard('{Tab}{ArrowRight}');
  await expect.poll(announced).toEqual(['Loading…']);
  await act(async () => resolve(children));
  await expect.poll(() => announced().at(-1)).toBe(text);
});

test("a total in a group's bar is the cell of its own column, by count and on screen", () => {
  const rows = [{ id: 1, label: 'apple', kind: 'Fruit', colour: 'red', stock: 3 }];
  function App() {
    const state = useTreeState(useRowGroups({ rows, groupBy: ['kind'] }));
    return <GroupedTable state={state} columns={columns} label="Produce" />;
  }
  render(<App />);
  const cells = within(rowOf('Fruit')).getAllByRole('gridcell');
  expect(cells.map((cell) => cell.textContent)).toEqual(['', '3']);
  const leftOf = (element) => element.getBoundingClientRect().left;
  expect(cells.map(leftOf)).toEqual(screen.getAllByRole('columnheader').slice(1).map(leftOf));
});
