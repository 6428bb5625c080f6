import { act, render, screen } from '@testing-library/react';
import { Tree, useTreeState } from 'espalier';
import { StrictMode } from 'react';
import { expect, test, vi } from 'vitest';
import { commands, userEvent } from 'vitest/browser';
import { listOf, partOf, row, rowNames } from '../testing/trees.tsx';

const leaves = listOf(1000).map((node) => ({ ...node, hasChildren: false }));
const branch = (childCount) => ({ id: 'all', label: 'All', hasChildren: true, childCount });

/** A loader of pages whose answers can be held back or refused. */
function pager(total, size) {
  const source = { gate: undefined, cursors: [] };
  async function loadChildren(_, { cursor = 0 }) {
    source.cursors.push(cursor);
    await source.gate;
    const end = Math.min(total, cursor + size);
    return { nodes: leaves.slice(cursor, end), nextCursor: end < total ? end : null };
  }
  function hold() {
    const ends = {};
    source.gate = new Promise((resolve, reject) => Object.assign(ends, { resolve, reject }));
    source.gate.catch(() => undefined);
    const end = (how) => () => act(async () => ((source.gate = undefined), ends[how](new Error('Offline'))));
    return { answer: end('resolve'), refuse: end('reject') };
  }
  return { loadChildren, hold, cursors: source.cursors };
}

function mount(options, props = {}) {
  const handle = {};
  const note = (tree) => Object.assign(handle, { tree });
  function App() {
    const tree = useTreeState({ data: [], ...options });
    note(tree);
    return <Tree state={tree} label="Rows" height={300} {...props} />;
  }
  render(<App />, { wrapper: StrictMode });
  return handle;
}

const viewport = () => partOf(document.body, 'viewport');
const hasFocus = (name) => expect.poll(() => document.activeElement === row(name)).toBe(true);

test.each([40, 300])('pages of %i roots load one by one as the wheel reaches the end', async (size) => {
  const { loadChildren, cursors } = pager(size * 3, size);
  const handle = mount({ loadChildren });
  await screen.findByRole('treeitem', { name: 'Row 0' });
  expect(row('Row 0')).toHaveAttribute('aria-setsize', '-1');
  expect(cursors).toEqual([0]);

  await commands.mouseMove(100, 100);
  for (const count of [size * 2 + 1, size * 3]) {
    await commands.mouseWheel(0, viewport().scrollHeight - viewport().scrollTop - 300);
    await expect.poll(() => handle.tree.rowCount).toBe(count);
  }
  expect(cursors).toEqual([0, size, size * 2]);
  expect(screen.getAllByRole('treeitem').at(-1)).toHaveAttribute('aria-setsize', String(size * 3));
});

test('short pages load until the view is full, and no further', async () => {
  const { loadChildren, cursors } = pager(100, 4);
  mount({ loadChildren });
  await expect.poll(() => rowNames().at(-2)).toBe('Row 11');
  await userEvent.click(row('Row 0'));
  expect(cursors).toEqual([0, 4, 8]);
});

test('by keyboard, the focus waits on the loading row and goes on to the first new one', async () => {
  const { loadChildren, hold, cursors } = pager(80, 40);
  mount({ data: [branch(80)], loadChildren, defaultExpanded: ['all'] });
  (await screen.findByRole('treeitem', { name: 'Row 0' })).focus();
  const { answer } = hold();
  await userEvent.keyboard('{End}');
  await expect.poll(() => document.activeElement.textContent).toContain('Loading…');
  await answer();
  await hasFocus('Row 40');
  expect(cursors).toEqual([0, 40]);
});

test('a child count shows before loading, and sizes the set after the first page', async () => {
  const { loadChildren, hold, cursors } = pager(1000, 40);
  mount({ data: [branch(1000)], loadChildren });
  expect(row('All')).toHaveAccessibleDescription('(1,000)');
  expect(cursors).toEqual([]);
  const { answer } = hold();
  await userEvent.click(partOf(row('All'), 'toggle'));
  await expect.element(row('All')).toHaveAttribute('aria-busy', 'true');
  await answer();
  expect(row('Row 3')).toHaveAttribute('aria-setsize', '1000');
  expect(row('All')).not.toHaveAttribute('aria-busy');
});

test.each([
  ['a click', () => userEvent.click(screen.getByRole('button', { name: 'Retry' }))],
  ['Enter', () => userEvent.keyboard('{Enter}')],
])('a failed page keeps the rows and the value, and %s tries it once more', async (_, retry) => {
  const { loadChildren, hold, cursors } = pager(80, 40);
  const handle = mount({ loadChildren, selectionMode: 'checkbox' });
  await userEvent.click(await screen.findByRole('treeitem', { name: 'Row 1' }));
  const { refuse } = hold();
  await userEvent.keyboard('{End}');
  await expect.poll(() => cursors).toEqual([0, 40]);
  await refuse();
  expect(screen.getByRole('alert')).toHaveTextContent('Could not load.');
  expect(rowNames()).toHaveLength(41);

  await retry();
  await hasFocus('Row 40');
  expect(cursors).toEqual([0, 40, 40]);
  expect(handle.tree.value).toEqual([1]);
});

test('a search shows its results under their ancestors, and says when they are cut off', async () => {
  const search = vi.fn(async (text) => ({
    paths: [[branch(1000), leaves[900]]],
    truncated: text.length < 3,
  }));
  const { loadChildren, cursors } = pager(1000, 40);
  mount({ data: [branch(1000)], loadChildren, search }, { searchable: true });
  await userEvent.fill(screen.getByRole('searchbox'), '90');
  await screen.findByText(/Only the first matches/);
  expect(rowNames()).toEqual(['All', 'Row 900']);
  await userEvent.keyboard('0');
  await expect.poll(() => search.mock.lastCall[0]).toBe('900');
  await expect.poll(() => partOf(document.body, 'status').textContent).toBe('1 match');
  expect(cursors).toEqual([]);
});

const inPartlyLoaded = (loadChildren, options) =>
  mount({
    data: [branch(80)],
    loadChildren,
    defaultExpanded: ['all'],
    selectionMode: 'checkbox',
    ...options,
  });

test('unchecking in a partly loaded branch is busy until a list value can be written', async () => {
  const { loadChildren, hold } = pager(80, 40);
  const handle = inPartlyLoaded(loadChildren, { defaultValue: ['all'] });
  const target = await screen.findByRole('treeitem', { name: 'Row 1' });
  const { answer } = hold();
  await userEvent.click(target);
  await screen.findByText('Loading what this change needs…');
  expect(target).toHaveAttribute('aria-busy', 'true');
  expect(handle.tree.value).toEqual(['all']);
  await answer();
  await expect.poll(() => handle.tree.value.length).toBe(79);
  expect(handle.tree.isBusy).toBe(false);
});

test('as exceptions, the same change loads nothing', async () => {
  const { loadChildren, cursors } = pager(80, 40);
  const handle = inPartlyLoaded(loadChildren, {
    valueMode: 'exceptions',
    defaultValue: { include: ['all'], exclude: [] },
  });
  await userEvent.click(await screen.findByRole('treeitem', { name: 'Row 1' }));
  expect(handle.tree.value).toEqual({ include: ['all'], exclude: [1] });
  expect(cursors).toEqual([0]);
});
