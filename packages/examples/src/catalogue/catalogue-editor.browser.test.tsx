import { render, screen } from '@testing-library/react';
import { expect, test } from 'vitest';
import { userEvent } from 'vitest/browser';
import { drag, pointIn } from '../../../components/src/editing/testing/gestures.ts';
import { outline } from '../../../components/src/editing/testing/editable.tsx';
import { row } from '../../../components/src/testing/trees.tsx';
import { CatalogueEditor } from './catalogue-editor.tsx';

const mine = () => outline('My industries');
const START = 'Core business, Growth markets';

test('by mouse: drag industries in, reorder, rename, and undo it all', async () => {
  render(<CatalogueEditor />);
  const catalogue = outline('NAICS catalogue');
  await drag(row('Utilities'), pointIn(row('Core business')));
  await expect.poll(mine).toBe('Core business, -Utilities, Growth markets');
  await drag(row('Growth markets'), pointIn(row('Core business'), 0.1));
  await expect.poll(mine).toBe('Growth markets, Core business, -Utilities');

  await userEvent.click(row('Growth markets'), { button: 'right' });
  await userEvent.click(await screen.findByRole('menuitem', { name: 'Rename' }));
  await userEvent.keyboard('Later{Enter}');
  await expect.poll(mine).toBe('Later, Core business, -Utilities');

  for (let i = 0; i < 3; i++) await userEvent.click(screen.getByRole('button', { name: 'Undo' }));
  await expect.poll(mine).toBe(START);
  expect(outline('NAICS catalogue')).toBe(catalogue);
});

test('by keyboard alone: the same, and a new group', async () => {
  render(<CatalogueEditor />);
  await expect.poll(() => row('Utilities').draggable).toBe(true);
  await userEvent.keyboard('{Tab}{Tab}util{Control>}m{/Control}{ArrowUp}{Enter}');
  await expect.poll(mine).toBe('Core business, -Utilities, Growth markets');
  await userEvent.keyboard('{F2}Power{Enter}{Control>}m{/Control}{End}{Enter}');
  await expect.poll(mine).toBe('Core business, Growth markets, Power');

  await userEvent.keyboard('{ArrowUp}{Shift>}{F10}{/Shift}');
  await screen.findByRole('menu');
  await userEvent.keyboard('{Enter}');
  await expect.element(await screen.findByRole('textbox')).toHaveFocus();
  await userEvent.keyboard('Asia{Enter}');
  await expect.poll(mine).toBe('Core business, Growth markets, -Asia, Power');

  await userEvent.keyboard('{Control>}zzzzz{/Control}');
  await expect.poll(mine).toBe(START);
});
