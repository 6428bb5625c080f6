import { render, screen } from '@testing-library/react';
import { expect, test } from 'vitest';
import { userEvent } from 'vitest/browser';
import { PermissionMatrix } from './permission-matrix.tsx';

const box = (name) => screen.getByRole('checkbox', { name });
const rowOf = (label) =>
  ['Read', 'Write', 'Delete']
    .map((check) => screen.queryByRole('checkbox', { name: `${label}, ${check}` })?.ariaChecked ?? '-')
    .join(' ');
const focused = () => document.activeElement.ariaLabel;
const message = () => screen.queryByRole('alert')?.textContent;
const save = () => userEvent.click(screen.getByRole('button', { name: 'Save' }));

test('by mouse: checks imply each other, spare locked cells, and keep to the filter', async () => {
  render(<PermissionMatrix />);
  await userEvent.click(box('Finance, Delete'));
  expect(['Finance', 'Invoices', 'Payroll', 'Statements'].map(rowOf)).toEqual([
    'mixed mixed mixed',
    'true true true',
    'false false false',
    'false - -',
  ]);

  await userEvent.click(screen.getByRole('gridcell', { name: 'Invoices, Read' }));
  expect(rowOf('Invoices')).toBe('false false false');
  expect(box('Payroll, Delete').ariaDisabled).toBe('true');

  await userEvent.type(screen.getByRole('searchbox'), 'orders');
  await expect.poll(() => rowOf('Leads')).toBe('- - -');
  await userEvent.click(box('Select all, Write'));
  await save();
  await screen.findByText(
    'Saved {"read":["leads","orders","tickets"],"write":["orders","tickets"],"delete":[]}',
  );
});

test('by keyboard: Space toggles a cell or a column, and a refused submit goes to the first cell at fault', async () => {
  render(<PermissionMatrix />);
  screen.getByRole('searchbox').focus();
  await userEvent.keyboard('{Tab}{ArrowRight}{ArrowRight}{ArrowRight} ');
  expect([focused(), rowOf('Sales'), rowOf('Forecast')]).toEqual([
    'Sales, Write',
    'mixed true false',
    'false - -',
  ]);
  expect(screen.getByText('Sales, Write, Checked').ariaLive).toBe('polite');

  await userEvent.keyboard('{ArrowRight}{ArrowUp} ');
  expect(rowOf('Help articles')).toBe('true true true');
  await userEvent.keyboard('{ArrowDown}{Home}{Enter}');
  expect(rowOf('Leads')).toBe('- - -');

  await userEvent.keyboard('{Tab}{Enter}');
  await expect.poll(message).toBe('Delete: Select at most 3 items.');
  await expect.poll(focused).toBe('Leads, Delete');
  expect(screen.getByRole('columnheader', { name: 'Delete' }).dataset.invalid).toBe('');
  expect(document.activeElement.ariaInvalid).toBeNull();

  await userEvent.keyboard(' {ArrowDown} ');
  expect(focused()).toBe('Orders, Delete');
  await expect.poll(message).toBeUndefined();
  await userEvent.keyboard('{Tab}{Enter}');
  await screen.findByText(/"delete":\["invoices","tickets","help-articles"\]/);
});
