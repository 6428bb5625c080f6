import { act, render, screen } from '@testing-library/react';
import userEvent from '@testing-library/user-event';
import { TreeSelect, useTreeState } from 'espalier';
import { createRef } from 'react';
import { renderToString } from 'react-dom/server';
import { expect, test, vi } from 'vitest';
import { listOf, produce, row } from '../testing/trees.tsx';

function Select({ props, ...options }) {
  const tree = useTreeState({ data: produce, selectionMode: 'checkbox', ...options });
  return <TreeSelect state={tree} label="Produce" {...props} />;
}

const chips = () => screen.queryAllByRole('listitem').map((it) => it.textContent);
const rows = (count) => [{ id: 'all', label: 'All', children: listOf(count) }];

test.each([
  ['leaves', ['apple', 'pear', 'leek'], ['Fruit', 'Veg']],
  ['all', ['Fruit', 'apple'], ['apple']],
  ['branches', ['leek', 'Fruit'], ['Fruit', 'Veg']],
  ['exceptions', { include: ['Fruit'], exclude: ['pear'] }, ['Fruit except pear']],
])('a %s value shows its outermost checked nodes', (valueMode, value, expected) => {
  render(<Select valueMode={valueMode} value={value} />);
  expect(chips()).toEqual(expected);
  expect(screen.getByRole('combobox')).toHaveTextContent(expected.join('; '));
});

test('a chip names two exceptions and counts the rest', () => {
  render(
    <Select data={rows(9)} valueMode="exceptions" value={{ include: ['all'], exclude: [1, 2, 3, 4] }} />,
  );
  expect(chips()).toEqual(['All except Row 1, Row 2, and 2 more']);
});

test('a branch that cannot be selected is told by its children', () => {
  render(<Select value={['apple', 'pear']} isSelectable={(node) => !node.children} />);
  expect(chips()).toEqual(['apple', 'pear']);
});

test('a disabled node has no cross, and a missing id has one', async () => {
  const onValueChange = vi.fn();
  render(
    <Select
      defaultValue={['apple', 'gone']}
      isDisabled={({ id }) => id === 'Fruit'}
      onValueChange={onValueChange}
    />,
  );
  expect(screen.queryByRole('button', { name: 'Remove apple' })).toBeNull();
  await userEvent.click(screen.getByRole('button', { name: 'Remove gone (missing)' }));
  expect(onValueChange.mock.calls[0][0]).toEqual(['apple']);
});

test.each([
  ['checkbox', 1, ['All']],
  ['checkbox', 2, ['Row 0', 'Row 2', '99,998 more']],
  ['multiple', 1, ['Row 0', 'Row 1', '99,998 more']],
])('100,000 ids in %s mode, %i apart, read only the labels shown', (selectionMode, step, expected) => {
  const read = new Set();
  const getLabel = (node) => (read.add(node.id), node.label);
  const value = Array.from({ length: 100_000 }, (_, i) => i * step);
  render(
    <Select {...{ selectionMode, value, getLabel }} data={rows(100_000 * step)} props={{ maxChips: 2 }} />,
  );
  expect(chips()).toEqual(expected);
  expect(read.size).toBeLessThanOrEqual(3);
});

test('with no chips it gives the count', () => {
  render(<Select value={['apple', 'leek']} props={{ maxChips: 0 }} />);
  expect(chips()).toEqual(['2 selected']);
});

const fruit = { id: 'Fruit', label: 'Fruit', hasChildren: true };
const lazy = {
  data: [fruit],
  loadChildren: () => [],
  valueMode: 'exceptions',
  value: { include: ['Fruit'], exclude: [7] },
};

test('unloaded ids get their labels from one call of loadPaths, and a failure can be retried while closed', async () => {
  let refuse;
  const loadPaths = vi
    .fn()
    .mockReturnValueOnce(new Promise((_, reject) => (refuse = reject)))
    .mockResolvedValue([[fruit, { id: 7, label: 'pear' }]]);
  render(<Select {...lazy} loadPaths={loadPaths} />);
  expect(chips()).toEqual(['Fruit', 'Loading…']);

  await act(async () => refuse(new Error('Offline')));
  expect(chips()).toEqual(['Fruit', 'except 7']);
  expect(screen.getByRole('alert')).toHaveTextContent('Could not look up the selected items.');
  await userEvent.click(screen.getByRole('button', { name: 'Retry' }));
  await screen.findByText('except pear');
  expect(chips()).toEqual(['Fruit except pear']);
  expect(loadPaths.mock.calls.map(([ids]) => ids)).toEqual([[7], [7]]);
});

test('it works in jsdom with no mocks, and passes on its ref', async () => {
  const ref = createRef();
  render(<Select selectionMode="single" props={{ ref, renderChip: ({ path }) => path.join(' / ') }} />);
  await userEvent.type(screen.getByRole('combobox'), 'pea');
  await userEvent.click(row('pear'));
  expect(screen.getByRole('combobox')).toHaveTextContent('Fruit / pear');
  expect(ref.current).toHaveAttribute('data-espalier', 'tree-select');
});

test('server markup has the chips and the inputs', () => {
  const html = renderToString(<Select value={['leek']} props={{ name: 'produce', defaultOpen: true }} />);
  expect(html).toContain('<bdi>Veg</bdi>');
  expect(html).toContain('name="produce" value="leek"');
});

test('a state with no selection mode is refused, with the remedy', () => {
  expect(() => renderToString(<Select selectionMode="none" />)).toThrow(/Give its state a `selectionMode`/);
});
