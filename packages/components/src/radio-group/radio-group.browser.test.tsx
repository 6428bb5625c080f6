import { render, screen } from '@testing-library/react';
import { RadioGroup } from 'espalier';
import { expect, test, vi } from 'vitest';
import { userEvent } from 'vitest/browser';

const options = [
  { value: 0, label: 'Never' },
  { value: 7, label: 'Weekly', disabled: true },
  { value: 14, label: 'Fortnightly' },
  { value: 30, label: 'Monthly' },
];
const radio = (name) => screen.getByRole('radio', { name });

test('is one tab stop, arrows skip a disabled option, and only leaving it is a blur', async () => {
  const onBlur = vi.fn();
  render(
    <>
      <RadioGroup label="Backups" options={options} defaultValue={0} onBlur={onBlur} />
      <button>Next</button>
    </>,
  );
  radio('Never').focus();
  await userEvent.keyboard('{ArrowDown}');
  expect(radio('Fortnightly')).toBeChecked();
  await userEvent.click(screen.getByText('Never'));
  expect(radio('Never')).toHaveFocus();
  expect(onBlur).not.toHaveBeenCalled();

  await userEvent.tab();
  expect(screen.getByRole('button')).toHaveFocus();
  expect(onBlur).toHaveBeenCalledOnce();
});

test('read-only options can be read by keyboard, and stay as they are', async () => {
  render(<RadioGroup label="Backups" options={options} defaultValue={0} readOnly />);
  radio('Never').focus();
  await userEvent.keyboard('{ArrowDown} ');
  expect(radio('Fortnightly')).toHaveFocus();
  expect(radio('Never')).toBeChecked();
});

test('belongs to a form from outside it, and an unnamed group submits nothing', async () => {
  const sent = [];
  render(
    <>
      <RadioGroup label="Backups" name="days" form="settings" options={options} required />
      <form
        id="settings"
        onSubmit={(event) => {
          event.preventDefault();
          sent.push([...new FormData(event.currentTarget)]);
          event.currentTarget.reset();
        }}
      >
        <RadioGroup label="Preview" options={[{ value: 1, label: 'On' }]} defaultValue={1} />
        <button>Save</button>
      </form>
    </>,
  );
  const save = () => userEvent.click(screen.getByRole('button'));

  for (const count of [1, 2]) {
    await save();
    expect(await screen.findByRole('alert')).toHaveTextContent('Select an option.');
    expect(radio('Never')).toHaveFocus();
    await userEvent.click(radio('Monthly'));
    await save();
    expect(sent).toEqual(Array(count).fill([['days', '30']]));
    await expect.poll(() => radio('Monthly').validationMessage).toBe('Select an option.');
    expect(screen.queryByRole('alert')).toBeNull();
  }
});

test.each([
  [2, 2],
  [1e9, 4],
  [0, 1],
  [-2, 1],
  [2.5, 1],
  [NaN, 1],
])('columns=%d gives %i', (columns, count) => {
  render(<RadioGroup label="Backups" options={options} columns={columns} />);
  const starts = screen.getAllByRole('radio').map((radio) => radio.getBoundingClientRect().left);
  expect(new Set(starts).size).toBe(count);
});
