import { act, render, screen } from '@testing-library/react';
import { expect, test, vi } from 'vitest';
import { userEvent } from 'vitest/browser';
import { FileExplorer } from './file-explorer.tsx';
import { createFileServer } from './file-server.ts';

const row = (name) => screen.getByRole('treeitem', { name });
const names = (selector = '') =>
  [...document.querySelectorAll(`[data-kind="node"]${selector}`)].map((it) => it.ariaLabel);
const drag = (from, to) => userEvent.dragAndDrop(from, to, { steps: 5 });

async function mount() {
  const server = createFileServer();
  const save = vi.spyOn(server, 'save');
  render(<FileExplorer server={server} />);
  await expect.poll(() => screen.queryByRole('treeitem', { name: 'docs' })?.draggable).toBe(true);
  return { server, saved: () => save.mock.calls.map(([{ type }]) => type) };
}

test('by mouse: select links, drag them out, and drag a template in', async () => {
  const { saved } = await mount();
  await userEvent.click(row('docs').querySelector('[data-part="toggle"]'));
  await userEvent.click(await screen.findByRole('link', { name: 'guide.md' }));
  await userEvent.click(screen.getByRole('link', { name: 'README.md' }), { modifiers: ['Control'] });
  expect(names('[data-selected]')).toEqual(['guide.md', 'README.md']);
  expect(names('[data-current]')).toEqual(['guide.md']);

  await drag(row('guide.md'), screen.getByText(/Drop files here/));
  await screen.findByText('Attached: guide.md, README.md');
  expect(saved()).toEqual([]);

  await drag(screen.getByText(/Drag this licence/), row('docs'));
  await expect.poll(names).toEqual(['docs', 'guide.md', 'notes.md', 'LICENSE', 'src', 'README.md']);
  expect(saved()).toEqual(['add']);

  await userEvent.click(screen.getByRole('link', { name: 'guide.md' }));
  await userEvent.click(screen.getByRole('link', { name: 'LICENSE' }), { modifiers: ['Shift'] });
  expect(names('[data-selected]')).toEqual(['guide.md', 'notes.md', 'LICENSE']);
});

test("by keyboard: name a new file, and undo it without touching a colleague's", async () => {
  const { server, saved } = await mount();
  row('src').focus();
  await userEvent.keyboard('{Shift>}{F10}{/Shift}{Enter}');
  await expect.element(await screen.findByRole('textbox')).toHaveFocus();
  await screen.findByRole('treeitem', { name: 'main.ts' });
  await userEvent.keyboard('util.ts');
  act(() => server.upload('report.pdf'));
  expect(saved()).toEqual([]);

  await userEvent.keyboard('{Enter}');
  await expect.element(await screen.findByRole('treeitem', { name: 'util.ts' })).toHaveFocus();
  expect(names()).toEqual(['docs', 'src', 'util.ts', 'app.tsx', 'main.ts', 'README.md', 'report.pdf']);

  await userEvent.keyboard('{Control>}zz{/Control}');
  await expect.poll(names).toEqual(['docs', 'src', 'app.tsx', 'main.ts', 'README.md', 'report.pdf']);
  expect(saved()).toEqual(['add', 'remove']);
});
