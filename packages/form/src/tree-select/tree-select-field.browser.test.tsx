import { render, screen } from '@testing-library/react';
import { TreeSelectField } from 'espalier/form';
import { StrictMode } from 'react';
import { useForm } from 'react-hook-form';
import { expect, test, vi } from 'vitest';
import { userEvent } from 'vitest/browser';
import { produce, row } from '../../../components/src/testing/trees.tsx';

function Form({ rules, initial = [], onSubmit = () => undefined }) {
  const { control, handleSubmit, reset, formState } = useForm({ defaultValues: { produce: initial } });
  return (
    <form onSubmit={handleSubmit(onSubmit)}>
      <button>Send</button>
      <button type="button" onClick={() => reset()}>
        Reset
      </button>
      <output>
        {[formState.touchedFields.produce && 'touched', formState.isDirty && 'dirty'].filter(Boolean).join()}
      </output>
      <TreeSelectField control={control} name="produce" data={produce} label="Produce" rules={rules} />
    </form>
  );
}

const mount = (props) => render(<Form {...props} />, { wrapper: StrictMode });
const combobox = () => screen.getByRole('combobox', { name: 'Produce' });
const click = (name) => userEvent.click(screen.getByRole('button', { name }));
const flags = () => screen.getByRole('status').textContent;

test('it is touched only when focus leaves both the box and the popover', async () => {
  mount();
  await userEvent.click(combobox());
  await userEvent.click(row('Fruit'));
  await userEvent.click(row('Veg'));
  await userEvent.keyboard('{Escape}{Backspace}{Backspace}');
  await expect.poll(flags).toBe('dirty');
  await userEvent.click(screen.getByRole('status'));
  await expect.poll(flags).toBe('touched,dirty');
  await click('Reset');
  await expect.poll(flags).toBe('');
  expect(screen.queryByRole('listitem')).toBeNull();
});

test('a click elsewhere while it is open makes it touched, and a click on its label does not', async () => {
  mount();
  await userEvent.click(combobox());
  await userEvent.click(screen.getByText('Produce'));
  await userEvent.click(row('Fruit'));
  await expect.poll(flags).toBe('dirty');
  await userEvent.click(screen.getByRole('status'));
  await expect.poll(flags).toBe('touched,dirty');
  expect(combobox()).toHaveAttribute('aria-expanded', 'false');
});

test('each refused submit focuses the closed combobox, and a pick mends it', async () => {
  const onSubmit = vi.fn();
  mount({ rules: { required: 'Pick one' }, onSubmit });
  for (let i = 0; i < 2; i++) {
    await click('Send');
    await expect.element(combobox()).toHaveFocus();
    await expect.element(combobox()).toHaveAccessibleDescription('Pick one');
    expect(combobox()).toHaveAttribute('aria-expanded', 'false');
  }
  expect(combobox()).toBeInvalid();
  expect(combobox()).toHaveAttribute('aria-required', 'true');

  await userEvent.keyboard('leek{Enter}{Enter}');
  await expect.poll(() => screen.queryByRole('alert')).toBeNull();
  await click('Send');
  await expect.poll(() => onSubmit.mock.calls[0]?.[0]).toEqual({ produce: ['leek'] });
});

test('the nodes at fault are marked on their chips, and the popover opens on the first', async () => {
  mount({ initial: ['pear', 'leek'], rules: { exclusive: [['pear', 'leek']] } });
  await click('Send');
  await expect.element(combobox()).toHaveFocus();
  await expect.element(screen.getAllByRole('listitem')[0]).toHaveAttribute('data-invalid');
  await userEvent.keyboard('{Enter}');
  await expect.poll(() => row('pear').tabIndex).toBe(0);
  expect(row('pear')).toHaveAttribute('data-invalid');
  expect(screen.getAllByRole('alert')).toHaveLength(1);
});
