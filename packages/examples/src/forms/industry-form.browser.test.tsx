import { render, screen } from '@testing-library/react';
import { expect, test } from 'vitest';
import { userEvent } from 'vitest/browser';
import { IndustryForm } from './industry-form.tsx';

const message = () => screen.queryByRole('alert')?.textContent;
const save = () => userEvent.click(screen.getByRole('button', { name: 'Save' }));

test('a person is stopped by each rule, mends the pick and submits', async () => {
  render(<IndustryForm />);
  await save();
  await expect.poll(message).toBe('Pick at least one industry.');
  await expect
    .poll(() => document.activeElement.ariaLabel)
    .toBe('Agriculture, Forestry, Fishing and Hunting');

  await userEvent.keyboard(' ');
  await expect.poll(message).toBe('Pick at most five industries.');
  await userEvent.keyboard(' ');

  await userEvent.type(screen.getByRole('searchbox'), 'soybean farming{Enter}{End} ');
  await save();
  await screen.findByText('Saved {"company":"","industries":["111110"]}');
  expect(message()).toBeUndefined();
});
