import { render, screen } from '@testing-library/react';
import { GroupedTable, TreeSelect, TreeTable, useRowGroups, useTreeState } from 'espalier';
import { useState } from 'react';
import { expect, test } from 'vitest';
import { userEvent } from 'vitest/browser';
import { partOf, produce, row } from '../testing/trees.tsx';
import { marker, type Item } from './testing/editable.tsx';
import { moveTo, pointIn, release, startDrag } from './testing/gestures.ts';

const data: Item[] = produce;
const tableRow = (name: string) =>
  document.querySelector<HTMLElement>(`[data-part="row"][aria-label^="${name}"]`)!;
const labels = () =>
  [...document.querySelectorAll('[data-part="row"][data-kind="node"] [data-part="label"]')]
    .map((it) => it.textContent)
    .join();

function Table() {
  const state = useTreeState({ data, defaultExpanded: 'all', drag: {} });
  const columns = [
    { id: 'label', header: 'Name' },
    { id: 'id', header: 'Code' },
  ];
  return <TreeTable state={state} label="Produce" columns={columns} renamable showEditMenu />;
}

test('a tree table is dragged, and takes the editing keys from a cell', async () => {
  render(<Table />);
  await startDrag(tableRow('leek'));
  await moveTo(pointIn(tableRow('pear'), 0.9, 15));
  await expect.poll(marker).toBe('after pear 1');
  await release();
  await expect.poll(labels).toBe('Fruit,apple,pear,leek,Veg');

  await expect.element(tableRow('leek')).toHaveFocus();
  await userEvent.keyboard('{ArrowRight}{ArrowRight}');
  await expect.element(screen.getByRole('gridcell', { name: 'leek' })).toHaveFocus();
  await userEvent.keyboard('{Shift>}{F10}{/Shift}');
  await screen.findByRole('menu', { name: 'leek' });
  await userEvent.keyboard('{Escape}');
  await expect.element(tableRow('leek')).toHaveFocus();
  await userEvent.keyboard('{ArrowRight}{Control>}m{/Control}{Home}{Enter}');
  await expect.poll(labels).toBe('leek,Fruit,apple,pear,Veg');
  await userEvent.keyboard('{F2}kale{Enter}');
  await expect.poll(labels).toBe('kale,Fruit,apple,pear,Veg');
});

function Board() {
  const [rows, setRows] = useState([
    { id: 1, name: 'Sow', stage: 'Open' },
    { id: 2, name: 'Weed', stage: 'Open' },
    { id: 3, name: 'Dig', stage: 'Done' },
  ]);
  const groups = useRowGroups({ rows, groupBy: [{ by: 'stage', order: 'desc' }] });
  const state = useTreeState({
    ...groups,
    drag: {},
    onEdit(edit) {
      if (edit.type !== 'move') return;
      const stage = edit.parentId === groups.groupId('Done') ? 'Done' : 'Open';
      setRows(rows.map((it) => (edit.ids.includes(it.id) ? { ...it, stage } : it)));
    },
  });
  const columns = [
    { id: 'name', header: 'Task' },
    { id: 'stage', header: 'Stage' },
  ];
  return <GroupedTable state={state} label="Tasks" columns={columns} showGroupTotals />;
}

test("a grouped table's row is dropped on another group's footer", async () => {
  render(<Board />);
  await startDrag(tableRow('Sow'));
  expect(tableRow('Open').draggable).toBe(false);
  await moveTo(pointIn(tableRow('Open'), 0.1));
  expect(marker()).toMatch(/^inside Open/);
  await moveTo(pointIn([...document.querySelectorAll('[data-kind="footer"]')].at(-1)!));
  await release();
  await expect.element(tableRow('Sow')).toHaveTextContent('Done');
  expect(labels()).toBe('Open,Weed,Done,Sow,Dig');
});

test('in a tree select, the menu, a rename and a drag leave the popover open', async () => {
  function Select() {
    const state = useTreeState({ data, selectionMode: 'single', defaultExpanded: 'all', drag: {} });
    return <TreeSelect state={state} label="Produce" renamable showEditMenu />;
  }
  render(<Select />);
  await userEvent.click(screen.getByRole('combobox'));
  await userEvent.click(await screen.findByRole('treeitem', { name: 'pear' }), { button: 'right' });
  await screen.findByRole('menu');
  await userEvent.keyboard('{Escape}{F2}x{Escape}{Shift>}{F10}{/Shift}');
  await userEvent.click(await screen.findByRole('menuitem', { name: 'Rename' }));
  await userEvent.keyboard('plum{Enter}');
  await expect.element(row('plum')).toHaveFocus();

  await startDrag(row('plum'));
  await moveTo(pointIn(partOf(row('Veg'), 'label')));
  await release();
  await expect.poll(labels).toBe('Fruit,apple,Veg,leek,plum');
});
