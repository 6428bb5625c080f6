import { screen } from '@testing-library/react';
import { GroupedTable, Tree, TreeSelect, TreeTable } from 'espalier';
import { userEvent } from 'vitest/browser';

const columns = [{ id: 'label', header: 'Name' }];
const isOpenAlready = async () => undefined;

/** Each view, with what a user does to get at its rows and to get out again. */
export const views = [
  { name: 'Tree', View: Tree, props: {}, role: 'tree', open: isOpenAlready, close: isOpenAlready },
  {
    name: 'TreeTable',
    View: TreeTable,
    props: { columns },
    role: 'treegrid',
    open: isOpenAlready,
    close: isOpenAlready,
  },
  {
    name: 'GroupedTable',
    View: GroupedTable,
    props: { columns },
    role: 'treegrid',
    open: isOpenAlready,
    close: isOpenAlready,
  },
  {
    name: 'TreeSelect',
    View: TreeSelect,
    props: {},
    role: 'combobox',
    async open() {
      if (screen.queryByRole('tree')) return;
      screen.getByRole('combobox').focus();
      await userEvent.keyboard('{ArrowDown}');
      await screen.findByRole('tree');
    },
    async close() {
      while (screen.queryByRole('tree')) await userEvent.keyboard('{Escape}');
    },
  },
];

const rows = () => [...document.querySelectorAll<HTMLElement>('[data-part="row"][data-kind="node"]')];

export const names = () => rows().map((row) => row.ariaLabel);

export const rowOf = (name: string) =>
  screen.queryByRole('treeitem', { name }) ?? screen.getByRole('row', { name });

/** What a screen reader is told of a row's check. In a table, that is on the row's box. */
export function checkOf(name: string) {
  const row = rowOf(name);
  return row.ariaChecked ?? row.querySelector('[role="checkbox"]')?.ariaChecked;
}

export const click = (name: string, part = 'label') =>
  userEvent.click(rowOf(name).querySelector(`[data-part="${part}"]`)!);
