import { render, screen } from '@testing-library/react';
import userEvent from '@testing-library/user-event';
import { Tree } from 'espalier';
import { expect, test, vi } from 'vitest';
import { leaves } from '../editing/testing/editable.tsx';
import { partOf, row } from '../testing/trees.tsx';
import { Sample } from '../testing/hosts.tsx';

const letters = leaves(...'abcdefg');
const focused = () => document.activeElement.getAttribute('aria-label');

test.each([
  ['a', 'c', 'd'],
  ['c', 'a', 'd'],
  ['e', 'g', 'd'],
])('deleting from %s to %s leaves the focus on %s', async (from, to, next) => {
  const user = userEvent.setup();
  render(<Sample View={Tree} removable options={{ data: letters, selectionMode: 'multiple' }} />);
  await user.click(row(from));
  await user.keyboard('{Shift>}');
  await user.click(row(to));
  await user.keyboard('{/Shift}{Delete}');
  await expect.poll(() => screen.getAllByRole('treeitem').length).toBe(4);
  expect(focused()).toBe(next);
});

test('Tab goes to the first id of the value that exists', async () => {
  render(<Sample View={Tree} options={{ data: letters, selectionMode: 'multiple', value: ['gone', 'b'] }} />);
  await userEvent.tab();
  expect(focused()).toBe('b');
});

test('a space after one letter goes on with a label', async () => {
  const onValueChange = vi.fn();
  render(<Sample View={Tree} options={{ data: leaves('Vigo', 'A Coruña', 'A Estrada'), onValueChange }} />);
  await userEvent.keyboard('{Tab}a e');
  expect(focused()).toBe('A Estrada');
  expect(onValueChange).not.toHaveBeenCalled();
});

test.each([
  ['a', 'd', [['d']]],
  ['d', 'a', [['d']]],
])('a disabled row bounds no range from %s to %s', async (from, to, values) => {
  const user = userEvent.setup();
  const onValueChange = vi.fn();
  render(
    <Sample View={Tree} options={{ data: letters, isDisabled: ({ id }) => id === 'a', onValueChange }} />,
  );
  await user.click(partOf(row(from), 'checkbox'));
  await user.keyboard('{Shift>}');
  await user.click(partOf(row(to), 'checkbox'));
  expect(onValueChange.mock.calls.map(([value]) => value)).toEqual(values);
});
