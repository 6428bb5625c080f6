import { render, screen, within } from '@testing-library/react';
import { StrictMode } from 'react';
import { expect, test, vi } from 'vitest';
import { userEvent } from 'vitest/browser';
import { BudgetSheet } from './budget-sheet.tsx';

const row = (name) => screen.getByRole('row', { name });
const input = (name) => screen.queryByRole('spinbutton', { name });
const press = (name) => userEvent.click(screen.getByRole('button', { name }));
const hasFocus = (name) => expect.poll(() => document.activeElement.ariaLabel).toBe(name);
const toggle = (name) => userEvent.click(row(name).querySelector('[data-part=toggle]'));

function mount() {
  const onSave = vi.fn();
  render(<BudgetSheet onSave={onSave} />, { wrapper: StrictMode });
  return onSave;
}

test('by mouse: totals follow, and a bad quantity in a closed branch is refused, shown and focused', async () => {
  const onSave = mount();
  await userEvent.fill(input('Quantity of Laptops'), '-4');
  await within(row('Equipment')).findByText('-$1,200.00');
  await toggle('Equipment');
  expect(input('Quantity of Laptops')).toBeNull();

  await press('Save');
  await hasFocus('Quantity of Laptops');
  expect(screen.getByRole('alert').textContent).toBe('Laptops: Enter 0 or more.');
  expect(input('Quantity of Laptops')).toBeInvalid();
  expect(input('Quantity of Laptops')).toHaveAccessibleDescription('Enter 0 or more.');
  expect(row('Equipment')).not.toHaveAttribute('data-invalid');

  await toggle('Equipment');
  expect(row('Equipment')).toHaveAccessibleDescription(/Has an error/);
  await userEvent.fill(screen.getByRole('searchbox'), 'hotels');
  await press('Save');
  await hasFocus('Quantity of Laptops');
  expect(onSave).not.toHaveBeenCalled();

  await press('Reset');
  await expect.poll(() => screen.queryByRole('alert')).toBeNull();
  expect(input('Quantity of Laptops').value).toBe('4');
});

test('by keyboard: into a cell and out, refused from another cell, corrected and saved', async () => {
  const onSave = mount();
  row('Hotels').focus();
  await userEvent.keyboard('{ArrowRight}{ArrowRight}{ArrowRight}{Enter}');
  await hasFocus('Price of Hotels');
  await userEvent.keyboard('{Control>}a{/Control}{Backspace}{Escape}{Home}{ArrowLeft}{ArrowLeft}{ArrowLeft}');
  expect(row('Travel').ariaExpanded).toBe('false');

  await userEvent.keyboard('{ArrowUp}{Tab}');
  await hasFocus('Quantity of Desks');
  await userEvent.keyboard('{Enter}');
  await hasFocus('Price of Hotels');
  await userEvent.keyboard('10.05');
  await within(row('Hotels')).findByText('$120.60');
  await userEvent.keyboard('{Enter}');
  await expect.poll(() => onSave.mock.lastCall?.[0].lines.hotels).toEqual({ quantity: 12, price: 10.05 });
});
