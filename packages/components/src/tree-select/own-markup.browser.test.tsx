import { render, screen } from '@testing-library/react';
import axe from 'axe-core';
import { expect, test } from 'vitest';
import { userEvent } from 'vitest/browser';
import { row } from '../testing/trees.tsx';
import { OwnCombobox } from './stories/own-markup.tsx';

test('a combobox made of public hooks searches, picks, removes, validates and submits', async () => {
  const { container } = render(
    <form aria-label="Order" onSubmit={(event) => event.preventDefault()}>
      <OwnCombobox />
      <button>Send</button>
    </form>,
  );
  const combobox = screen.getByRole('combobox', { name: 'Toppings' });
  const sent = () => new FormData(screen.getByRole('form')).getAll('toppings');

  await userEvent.click(screen.getByRole('button', { name: 'Send' }));
  expect(combobox).toHaveFocus();
  expect(combobox).toHaveAccessibleDescription(screen.getByRole('alert').textContent);

  await userEvent.keyboard('oli{Enter}');
  await expect.element(row('Olives')).toHaveFocus();
  await userEvent.keyboard(' ');
  expect((await axe.run(container)).violations.map(({ id }) => id)).toEqual([]);
  await userEvent.keyboard('{Escape}');
  expect(screen.queryByRole('dialog')).toBeNull();
  expect(sent()).toEqual(['olives']);

  await userEvent.keyboard('{Backspace}{Backspace}');
  expect(sent()).toEqual([]);
  expect(combobox).toHaveFocus();
});
