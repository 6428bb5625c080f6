import { render, screen } from '@testing-library/react';
import { StrictMode } from 'react';
import { expect, test } from 'vitest';
import { userEvent } from 'vitest/browser';
import { row } from '../testing/trees.tsx';
import { OwnMarkup } from './stories/own-markup.tsx';
import { outline } from './testing/editable.tsx';
import { drag, pointIn } from './testing/gestures.ts';

test('markup of your own gets dragging, the menu and renaming from the hook', async () => {
  render(<OwnMarkup />, { wrapper: StrictMode });
  await drag(row('Results'), pointIn(row('Sample'), 0.1));
  await expect.poll(() => outline('Outline')).toBe('Introduction, Method, -Results, -Sample');

  await userEvent.click(row('Sample'), { button: 'right' });
  await userEvent.click(await screen.findByRole('menuitem', { name: 'Rename' }));
  await userEvent.keyboard('Data{Enter}');
  await expect.element(row('Data')).toHaveFocus();
});
