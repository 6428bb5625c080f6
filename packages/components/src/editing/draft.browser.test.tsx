import { act, render, screen } from '@testing-library/react';
import axe from 'axe-core';
import { Tree, TreeTable, useTreeState } from 'espalier';
import { StrictMode } from 'react';
import { expect, test, vi } from 'vitest';
import { userEvent } from 'vitest/browser';
import { listOf, produce } from '../testing/trees.tsx';
import { names, rowOf } from '../testing/views.tsx';

const make = (label) => ({ id: label, label });
const rect = (element) => element.getBoundingClientRect();

async function startDraft(parentId, options = {}, props = {}, View = Tree) {
  const app = { tree: undefined, onEdit: vi.fn(), onValueChange: vi.fn() };
  const note = (tree) => Object.assign(app, { tree });
  function App() {
    const { onEdit, onValueChange } = app;
    const tree = useTreeState({
      data: produce,
      selectionMode: 'checkbox',
      onEdit,
      onValueChange,
      ...options,
    });
    note(tree);
    return <View state={tree} label="Produce" columns={[{ id: 'label', header: 'Name' }]} {...props} />;
  }
  render(<App />, { wrapper: StrictMode });
  act(() => app.tree.startAdd(parentId, make));
  await expect.element(await screen.findByRole('textbox')).toHaveFocus();
  return app;
}

test.each([
  { name: 'Tree', View: Tree },
  { name: 'TreeTable', View: TreeTable },
])('$name: the parent opens, and only Enter adds the node', async ({ View }) => {
  const app = await startDraft('Fruit', {}, {}, View);
  await userEvent.keyboard(' kiwi ');
  expect(rect(screen.getByRole('textbox')).bottom).toBeLessThanOrEqual(rect(rowOf('apple')).top);
  expect((await axe.run('[data-part="root"]')).violations.map(({ id }) => id)).toEqual([]);
  expect(app.onEdit).not.toHaveBeenCalled();

  await userEvent.keyboard('{Enter}');
  await expect.element(rowOf('kiwi')).toHaveFocus();
  expect(names()).toEqual(['Fruit', 'kiwi', 'apple', 'pear', 'Veg']);
  expect(app.onEdit.mock.calls).toMatchObject([[{ type: 'add', nodes: [make('kiwi')], parentId: 'Fruit' }]]);
});

test('Escape leaves nothing: no edit, no change of value and no undo step', async () => {
  const app = await startDraft('Fruit', { defaultValue: ['Fruit'], valueMode: 'branches' });
  await userEvent.keyboard('kiwi{Escape}');
  expect(screen.queryByRole('textbox')).toBeNull();
  expect(rowOf('Fruit')).toHaveFocus();
  expect([app.onEdit.mock.calls, app.onValueChange.mock.calls, app.tree.canUndo]).toEqual([[], [], false]);
});

test('a refused name stays, leaving keeps typed text, and an empty draft goes', async () => {
  const app = await startDraft(null, {}, { validateLabel: (label) => label.includes('/') && 'No slashes.' });
  await userEvent.keyboard('a/b{Enter}');
  expect(screen.getByRole('textbox')).toHaveAccessibleDescription('No slashes.');
  await userEvent.click(rowOf('Veg'));
  expect(screen.getByRole('textbox')).toHaveValue('a/b');
  await userEvent.clear(screen.getByRole('textbox'));
  await userEvent.click(rowOf('Veg'));
  expect(screen.queryByRole('textbox')).toBeNull();
  expect(app.onEdit).not.toHaveBeenCalled();
});

test('a draft that could not be saved comes back with its name', async () => {
  const onEdit = vi.fn().mockRejectedValueOnce(new Error('Offline'));
  await startDraft('Fruit', { onEdit });
  await userEvent.keyboard('kiwi{Enter}');
  await expect.element(await screen.findByRole('textbox')).toHaveFocus();
  expect(screen.getByRole('textbox')).toHaveValue('kiwi');
  await userEvent.keyboard('{Enter}');
  await expect.element(rowOf('kiwi')).toHaveFocus();
  expect(onEdit).toHaveBeenCalledTimes(2);
});

test('a draft goes with its parent', async () => {
  const app = await startDraft('Fruit');
  act(() => app.tree.remove(['Fruit']));
  await expect.poll(() => screen.queryByRole('textbox')).toBeNull();
});

test('far down a virtual list, it is in view between its parent and the next row', async () => {
  await startDraft(3000, { data: listOf(5000) }, { height: 300 });
  const input = screen.getByRole('textbox');
  const isOnTop = () => document.elementFromPoint(rect(input).left + 9, rect(input).bottom - 3) === input;
  await expect.poll(isOnTop).toBe(true);
  expect(rect(input).top).toBeGreaterThanOrEqual(rect(rowOf('Row 3000')).bottom);
  expect(rect(input).bottom).toBeLessThanOrEqual(rect(rowOf('Row 3001')).top);
  await userEvent.keyboard('kiwi{Enter}');
  await expect.element(await screen.findByRole('treeitem', { name: 'kiwi' })).toHaveFocus();
});

test('virtual rows that are scrolled in below it make room too, and close up once it is gone', async () => {
  await startDraft(1, { data: listOf(5000) }, { height: 300 });
  const step = (from, to) => rect(rowOf(`Row ${to}`)).top - rect(rowOf(`Row ${from}`)).top;
  const height = step(2, 3);
  screen.getByRole('tree').parentElement.scrollTop = 20 * height;
  await screen.findByRole('treeitem', { name: 'Row 28' });
  expect(step(1, 28)).toBe(28 * height);
  act(() => screen.getByRole('textbox').blur());
  await expect.poll(() => step(1, 28)).toBe(27 * height);
});
