import { act, render, screen, waitFor } from '@testing-library/react';
import { userEvent } from '@testing-library/user-event';
import { EspalierProvider, RadioGroup } from 'espalier';
import { afterEach, describe, expect, test, vi } from 'vitest';

const options = [
  { value: 0, label: 'Never' },
  { value: 7, label: 'Weekly', description: 'On Sundays' },
  { value: 14, label: 'Fortnightly', disabled: true },
  { value: 30, label: 'Monthly' },
];
const radio = (name) => screen.getByRole('radio', { name });
const group = () => screen.getByRole('radiogroup', { name: 'Backups' });
const form = () => screen.getByRole('form');
const submitted = () => new FormData(form()).get('days');

function Form({ onReset, ...props }) {
  return (
    <form aria-label="Settings" onReset={onReset}>
      <RadioGroup label="Backups" name="days" options={options} {...props} />
    </form>
  );
}

afterEach(() => vi.restoreAllMocks());

test.each([0, '0', '', false, 'false'])('the value %j comes back with its type', async (value) => {
  const onValueChange = vi.fn();
  const mixed = [0, '0', '', false, 'false'].map((value) => ({ value, label: JSON.stringify(value) }));
  render(<Form options={mixed} onValueChange={onValueChange} required />);
  const label = JSON.stringify(value);
  await userEvent.click(radio(label));

  expect(onValueChange).toHaveBeenCalledExactlyOnceWith(value, { option: { value, label } });
  expect(screen.getByRole('radio', { checked: true })).toBe(radio(label));
  expect(radio(label).validity.customError).toBe(false);
});

test('a controlled group shows only what the app sets', async () => {
  const onValueChange = vi.fn();
  const { rerender } = render(<Form value={7} onValueChange={onValueChange} />);
  await userEvent.click(radio('Monthly'));
  expect(radio('Weekly')).toBeChecked();

  rerender(<Form value={null} onValueChange={onValueChange} />);
  expect(submitted()).toBeNull();
  expect(onValueChange).toHaveBeenCalledOnce();
});

test('descriptions and the error are tied to what they describe', () => {
  render(<Form description="Kept for a year" error="Too rare" />);
  expect(group()).toHaveAccessibleDescription('Too rare Kept for a year');
  expect(group()).toHaveAttribute('aria-invalid', 'true');
  expect(radio('Weekly')).toHaveAccessibleDescription('On Sundays');
});

test.each([
  ['readOnly', '7'],
  ['disabled', null],
])('%s cannot be changed, and submits %j', async (prop, value) => {
  const onValueChange = vi.fn();
  render(<Form defaultValue={7} onValueChange={onValueChange} {...{ [prop]: true }} />);
  await userEvent.click(radio('Monthly'));
  expect(onValueChange).not.toHaveBeenCalled();
  expect(submitted()).toBe(value);
});

test('a value waits for options that arrive later', () => {
  const { rerender } = render(<Form defaultValue={30} options={[]} />);
  rerender(<Form defaultValue={30} />);
  expect(submitted()).toBe('30');
});

test('a repeated value is reported and left out', () => {
  const report = vi.spyOn(console, 'error').mockImplementation(() => {});
  render(<Form options={[...options, { value: 7, label: 'Again' }]} />);
  expect(screen.getAllByRole('radio')).toHaveLength(4);
  expect(report.mock.calls.map(([error]) => error.message)).toEqual([expect.stringContaining('the value 7')]);
});

describe('required', () => {
  test.each([
    [true, 'Bitte wählen.'],
    ['Choose how often.', 'Choose how often.'],
  ])('%j shows its message on a refused submit, until a choice is made', async (required, message) => {
    render(
      <EspalierProvider messages={{ requiredOption: 'Bitte wählen.' }}>
        <Form required={required} />
      </EspalierProvider>,
    );
    expect(screen.queryByRole('alert')).toBeNull();
    act(() => void form().reportValidity());
    expect(group()).toHaveAccessibleDescription(message);
    expect(radio('Never').validationMessage).toBe(message);

    await userEvent.click(radio('Never'));
    expect(screen.queryByRole('alert')).toBeNull();
    expect(form().checkValidity()).toBe(true);
  });

  test('does not block a form that the user cannot mend', () => {
    render(<Form required readOnly />);
    expect(form().checkValidity()).toBe(true);
  });
});

describe('reset', () => {
  test.each([7, undefined])('brings back the newest default, %j', async (defaultValue) => {
    const { rerender } = render(<Form defaultValue={0} />);
    await userEvent.click(radio('Monthly'));
    rerender(<Form defaultValue={defaultValue} />);
    form().reset();
    expect(submitted()).toBe(defaultValue?.toString() ?? null);
    await waitFor(() => expect(radio('Monthly').closest('label')).not.toHaveAttribute('data-checked'));

    await userEvent.click(radio('Monthly'));
    expect(radio('Monthly').closest('label')).toHaveAttribute('data-checked');
  });

  test('leaves a controlled value on show', () => {
    const { rerender } = render(<Form value={0} />);
    rerender(<Form value={30} />);
    form().reset();
    expect(submitted()).toBe('30');
  });

  test('can be cancelled', async () => {
    render(<Form defaultValue={0} onReset={(event) => event.preventDefault()} />);
    await userEvent.click(radio('Monthly'));
    form().reset();
    await act(() => new Promise((resolve) => setTimeout(resolve)));
    expect(submitted()).toBe('30');
  });
});

test('says that its options load, and submits its value meanwhile', () => {
  const group = (props) => (
    <form aria-label="Backups">
      <RadioGroup label="Days" name="days" defaultValue={7} required {...props} />
    </form>
  );
  const submitted = () => new FormData(screen.getByRole('form')).getAll('days');

  const { rerender } = render(group({ loading: true, options: [{ value: 0, label: 'Never' }] }));
  expect(screen.getByRole('radiogroup')).toHaveAttribute('aria-busy', 'true');
  expect(screen.getByText('Loading…')).toBeInTheDocument();
  expect(screen.getByRole('form')).toBeValid();
  expect(submitted()).toEqual(['7']);

  rerender(group({ options: [{ value: 7, label: 'A week' }] }));
  expect(screen.getByRole('radiogroup')).not.toHaveAttribute('aria-busy');
  expect(screen.queryByText('Loading…')).toBeNull();
  expect(submitted()).toEqual(['7']);
});
