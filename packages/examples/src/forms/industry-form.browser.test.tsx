import { render, screen } from '@testing-library/react';
import { expect, test } from 'vitest';
import { userEvent } from 'vitest/browser';
import { IndustryForm } from './industry-form.tsx';
import { LiteIndustryForm } from './lite-industry-form.tsx';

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

  await userEvent.type(screen.getByRole('searchbox'), 'soybean farming{Enter} ');
  await save();
  await screen.findByText('Saved {"company":"","industries":["111110"]}');
  expect(message()).toBeUndefined();
});

test.each([
  ['react-hook-form', <IndustryForm key="full" maxSelected={5} />],
  ['the lite entry', <LiteIndustryForm key="lite" />],
])('with %s, a person is held to five, finds a code and reviews the pick', async (_, form) => {
  render(form);
  screen.getAllByRole('treeitem')[0].focus();
  await userEvent.keyboard(' ');
  await screen.findAllByText('At most 5 can be selected');

  await userEvent.type(screen.getByRole('searchbox'), '111110{Enter} ');
  await userEvent.clear(screen.getByRole('searchbox'));
  await userEvent.click(screen.getByRole('button', { name: '1 selected' }));
  expect(screen.getAllByRole('treeitem')).toHaveLength(5);
  await save();
  await screen.findByText(/^Saved .*111110/);
});
