// @vitest-environment jsdom
import { render, screen } from '@testing-library/react';
import { userEvent } from '@testing-library/user-event';
import { Tree, useTreeState } from 'espalier';
import { useState } from 'react';
import { expect, test, vi } from 'vitest';

const fruit = [
  { id: 'apple', label: 'Apple' },
  { id: 'pear', label: 'Pear' },
];

function Food({ onValueChange }) {
  const [data, setData] = useState([{ id: 'fruit', label: 'Fruit', children: fruit }]);
  const tree = useTreeState({
    data,
    onDataChange: setData,
    drag: { effect: 'move' },
    selectionMode: 'checkbox',
    defaultExpanded: 'all',
    onValueChange,
  });
  return <Tree state={tree} label="Food" />;
}

test('a tree with drag renders and checks, with no mocks', async () => {
  const errors = vi.spyOn(console, 'error');
  const onValueChange = vi.fn();
  render(<Food onValueChange={onValueChange} />);
  expect(screen.getAllByRole('treeitem')).toHaveLength(3);

  const apple = screen.getByRole('treeitem', { name: 'Apple' });
  await userEvent.click(apple);
  expect(onValueChange.mock.lastCall[0]).toEqual(['apple']);

  await vi.dynamicImportSettled();
  await expect.poll(() => apple.closest('[draggable=true]'), { timeout: 20_000 }).not.toBeNull();
  expect(errors).not.toHaveBeenCalled();
}, 60_000);
