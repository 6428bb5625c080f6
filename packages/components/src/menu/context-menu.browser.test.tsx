import { render, screen } from '@testing-library/react';
import axe from 'axe-core';
import { StrictMode } from 'react';
import { expect, test, vi } from 'vitest';
import { userEvent } from 'vitest/browser';
import { Editable, marker, outline, type Item } from '../editing/testing/editable.tsx';
import { pointIn, touch } from '../editing/testing/gestures.ts';
import { row } from '../testing/trees.tsx';

const item = (name: string) => screen.getByRole('menuitem', { name });
const labels = () => screen.getAllByRole('menuitem').map((it) => it.firstElementChild!.textContent);
const isClosed = () => expect.poll(() => screen.queryByRole('menu')).toBe(null);

async function rightClick(element: Element) {
  await userEvent.click(element, { button: 'right' });
  return screen.findByRole('menu');
}

async function tap(element: Element, along?: number) {
  await touch('touchStart', pointIn(element, along));
  await touch('touchEnd');
}

test('the items depend on the node, and mix with the built-in ones', async () => {
  const onSelect = vi.fn();
  render(
    <Editable
      getType={(node) => (node.children ? 'crate' : 'food')}
      view={{
        renamable: true,
        getMenuItems: (node: Item, { row, edit }) => [
          row.type === 'food' && { label: `Eat ${node.label}`, onSelect },
          'separator',
          edit.rename,
          edit.remove,
          'separator',
        ],
      }}
    />,
    { wrapper: StrictMode },
  );
  await rightClick(row('Fruit'));
  expect(labels()).toEqual(['Rename']);
  expect(screen.queryByRole('separator')).toBe(null);
  await userEvent.keyboard('{Escape}');
  const menu = await rightClick(row('leek'));
  expect(labels()).toEqual(['Eat leek', 'Rename']);
  expect((await axe.run(menu)).violations).toEqual([]);
  await userEvent.click(item('Eat leek'));
  await isClosed();
  expect(onSelect).toHaveBeenCalledOnce();
  await expect.element(row('leek')).toHaveFocus();
});

test.each(['{Shift>}{F10}{/Shift}', '{ContextMenu}'])('%s opens it for the keyboard', async (keys) => {
  render(<Editable view={{ showEditMenu: true, removable: true }} />);
  row('apple').focus();
  await userEvent.keyboard(keys);
  await screen.findByRole('menu', { name: 'apple' });
  const steps = {
    '{ArrowUp}': 'Delete',
    '{ArrowDown}': 'Cut',
    '{End}': 'Delete',
    '{Home}': 'Cut',
    mm: 'Move up',
  };
  for (const [key, name] of Object.entries(steps)) {
    await userEvent.keyboard(key);
    await expect.element(item(name)).toHaveFocus();
  }
  // The first row cannot move up, so that item does nothing.
  await userEvent.keyboard('{Enter}{ArrowDown}{Enter}');
  await expect.poll(outline).toBe('Fruit, -pear, -apple, Veg, -leek');
  await expect.element(row('apple')).toHaveFocus();
});

test('Tab and a click outside close it', async () => {
  render(
    <>
      <Editable view={{ getMenuItems: () => [{ label: 'Open' }] }} />
      <button>Next</button>
    </>,
  );
  await rightClick(row('apple'));
  await userEvent.keyboard('{Tab}');
  await isClosed();
  await expect.element(screen.getByRole('button')).toHaveFocus();
  await rightClick(row('apple'));
  await userEvent.click(screen.getByRole('button'));
  await isClosed();
});

test('in a small, scaled modal dialog it opens at the pointer, unclipped, and Escape closes only it', async () => {
  render(
    <dialog ref={(it) => it?.showModal()} style={{ height: 100, width: 300, overflow: 'hidden', scale: 0.8 }}>
      <Editable view={{ showEditMenu: true }} />
    </dialog>,
  );
  const menu = await rightClick(row('apple'));
  await expect
    .poll(() => Math.abs(menu.getBoundingClientRect().left - pointIn(row('apple')).x))
    .toBeLessThan(3);
  const { x, y } = pointIn(item('Redo'));
  expect(item('Redo').contains(document.elementFromPoint(x, y))).toBe(true);
  await userEvent.keyboard('{Escape}');
  await expect.element(row('apple')).toHaveFocus();
  await expect.element(screen.getByRole('dialog')).toBeVisible();
});

test('right to left, it opens to the left of the pointer', async () => {
  render(
    <div dir="rtl">
      <Editable view={{ showEditMenu: true }} />
    </div>,
  );
  const menu = await rightClick(row('apple'));
  await expect
    .poll(() => Math.abs(menu.getBoundingClientRect().right - pointIn(row('apple')).x))
    .toBeLessThan(3);
});

test('an item may be a link, but never one that runs code', async () => {
  const items = [
    { label: 'Help', href: '#help' },
    { label: 'Bad', href: 'javascript:alert(1)' },
  ];
  render(<Editable view={{ getMenuItems: () => items }} />);
  await rightClick(row('apple'));
  expect(item('Bad').hasAttribute('href')).toBe(false);
  await userEvent.keyboard('{Enter}');
  await expect.poll(() => location.hash).toBe('#help');
});

test('the free space of an empty tree offers to paste', async () => {
  const shared = { drag: { group: 'food' } };
  render(
    <>
      <Editable {...shared} view={{ showEditMenu: true }} />
      <Editable {...shared} data={[]} view={{ label: 'Basket', showEditMenu: true }} />
    </>,
  );
  await rightClick(row('pear'));
  await userEvent.click(item('Cut'));
  await rightClick(screen.getByText('Nothing to show'));
  await userEvent.click(item('Paste'));
  await expect.poll(() => outline('Basket')).toBe('pear');
});

test('by touch alone: a long press opens it, and taps move the row', async () => {
  const onValueChange = vi.fn();
  render(<Editable selectionMode="single" onValueChange={onValueChange} view={{ showEditMenu: true }} />);
  await expect.poll(() => row('apple').draggable).toBe(true);
  await touch('touchStart', pointIn(row('apple')));
  await screen.findByRole('menu', { name: 'apple' });
  await touch('touchEnd');
  await tap(item('Move to…'));
  const drop = await screen.findByRole('button', { name: 'Drop here' });
  await tap(row('Veg'));
  await expect.poll(marker).toBe('inside Veg 2');
  await tap(drop);
  await expect.poll(outline).toBe('Fruit, -pear, Veg, -leek, -apple');
  expect(onValueChange).not.toHaveBeenCalled();
});

test('a tap beside a menu only dismisses it', async () => {
  const onValueChange = vi.fn();
  render(<Editable selectionMode="single" onValueChange={onValueChange} view={{ showEditMenu: true }} />);
  await expect.poll(() => row('leek').draggable).toBe(true);
  await touch('touchStart', pointIn(row('leek'), 0.5, 40));
  await screen.findByRole('menu');
  await touch('touchEnd');
  await tap(row('apple'));
  await expect.poll(() => screen.queryByRole('menu')).toBeNull();
  await tap(row('pear'));
  await expect.poll(() => onValueChange.mock.calls.map(([value]) => value)).toEqual(['pear']);
});
