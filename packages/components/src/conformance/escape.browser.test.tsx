import { render, screen } from '@testing-library/react';
import { Tree, TreeSelect, TreeTable } from 'espalier';
import { expect, test, vi } from 'vitest';
import { userEvent } from 'vitest/browser';
import { spoken } from '../editing/testing/editable.tsx';
import { clickAt } from '../editing/testing/gestures.ts';
import { row } from '../testing/trees.tsx';
import { rowOf, views } from '../testing/views.tsx';
import { Dialog, renderInShadow, Sample } from '../testing/hosts.tsx';

const host = () => screen.queryByRole('dialog', { name: 'Host' });
const escape = () => userEvent.keyboard('{Escape}');
const editingIsReady = (within: ParentNode = document) =>
  expect.poll(() => within.querySelector('[aria-live="assertive"]')).not.toBeNull();
const tableWith = (cell) => [
  { id: 'label', header: 'Name' },
  { id: 'own', header: 'Own', cell: ({ id }) => (id === 'apple' ? cell : null) },
];

test.each(views)('$name: each Escape ends one thing, and the dialog goes last', async (view) => {
  render(<Sample {...view.props} View={view.View} options={{ drag: {} }} renamable showEditMenu />, {
    wrapper: Dialog,
  });
  await view.open();
  await editingIsReady();
  rowOf('apple').focus();
  await userEvent.keyboard('{Control>}x{/Control}');

  for (const [keys, selector] of [
    ['{F2}', '[data-part="rename"]'],
    ['{Shift>}{F10}{/Shift}', '[role="menu"]'],
    ['{Control>}m{/Control}', '[data-part="move-bar"]'],
  ]) {
    await userEvent.keyboard(keys);
    await expect.poll(() => document.querySelector(selector)).not.toBeNull();
    await escape();
    expect(document.querySelector(selector)).toBeNull();
    expect(rowOf('apple')).toHaveFocus();
    expect(rowOf('apple')).toHaveAttribute('data-cut');
  }
  await escape();
  expect(rowOf('apple')).not.toHaveAttribute('data-cut');
  expect(spoken()).not.toBe('');
  await view.close();
  expect(host()).not.toBeNull();
  await escape();
  expect(host()).toBeNull();
});

test('a search box takes Escape while it has text', async () => {
  render(<Sample View={Tree} options={{ defaultFilter: 'app' }} searchable />, { wrapper: Dialog });
  await userEvent.click(screen.getByRole('searchbox'));
  await escape();
  expect(screen.getByRole('searchbox')).toHaveValue('');
  await escape();
  expect(host()).toBeNull();
});

test('the column menu takes Escape', async () => {
  render(<Sample View={TreeTable} columns={tableWith(null)} showColumnMenu />, { wrapper: Dialog });
  await userEvent.click(screen.getByRole('button', { name: 'Columns' }));
  await escape();
  expect(screen.getByRole('button', { name: 'Columns' })).toHaveAttribute('aria-expanded', 'false');
});

test('a control in a cell sees Escape first, then the table, then the dialog', async () => {
  const onKeyDown = vi.fn((event) => {
    if (event.defaultPrevented || !event.target.value) return;
    event.preventDefault();
    event.target.value = '';
  });
  render(
    <Sample View={TreeTable} columns={tableWith(<input defaultValue="draft" onKeyDown={onKeyDown} />)} />,
    {
      wrapper: Dialog,
    },
  );
  const input = screen.getByRole('textbox');
  await userEvent.click(input);
  await escape();
  expect(input).toHaveValue('');
  expect(input).toHaveFocus();
  await escape();
  expect(input.closest('[role="gridcell"]')).toHaveFocus();
  await escape();
  expect(host()).toBeNull();
});

test('a native dialog in a cell closes on Escape', async () => {
  const cell = (
    <dialog>
      <button>OK</button>
    </dialog>
  );
  render(<Sample View={TreeTable} columns={tableWith(cell)} />);
  document.querySelector('dialog').showModal();
  await escape();
  await expect.poll(() => document.querySelector('dialog').open).toBe(false);
});

test('a TreeSelect in a cell closes before the cell is left', async () => {
  render(<Sample View={TreeTable} columns={tableWith(<Sample View={TreeSelect} />)} />, { wrapper: Dialog });
  await userEvent.click(screen.getByRole('combobox'));
  expect(row('leek')).toBeVisible();
  await escape();
  expect(screen.getByRole('combobox')).toHaveFocus();
  await escape();
  expect(screen.getByRole('combobox').closest('[role="gridcell"]')).toHaveFocus();
});

test('in a closed shadow root, a menu is chosen from and a move is made or cancelled', async () => {
  const inner = renderInShadow(<Sample View={Tree} options={{ drag: {} }} showEditMenu />);
  await editingIsReady(inner.root);
  inner.getByRole('treeitem', { name: 'leek' }).focus();
  await userEvent.keyboard('{Control>}m{/Control}{Escape}');
  expect(inner.queryByRole('button', { name: 'Drop here' })).toBeNull();

  await userEvent.keyboard('{Shift>}{F10}{/Shift}');
  await clickAt(await inner.findByRole('menuitem', { name: 'Move to…' }));
  await userEvent.keyboard('{Home}{Enter}');
  await expect.poll(() => inner.getAllByRole('treeitem')[0].ariaLabel).toBe('leek');
});
