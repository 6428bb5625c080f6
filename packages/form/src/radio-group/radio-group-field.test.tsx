import { zodResolver } from '@hookform/resolvers/zod';
import { act, render, screen } from '@testing-library/react';
import { userEvent } from '@testing-library/user-event';
import { RadioGroupField } from 'espalier/form';
import { createRef, StrictMode, useImperativeHandle } from 'react';
import { FormProvider, useForm } from 'react-hook-form';
import { expect, test, vi } from 'vitest';
import { z } from 'zod';

const options = [
  { value: 'locked', label: 'Locked', disabled: true },
  { value: 0, label: 'Zero' },
  { value: false, label: 'No' },
  { value: '', label: 'Blank' },
  { value: 7, label: 'Seven' },
];
const radio = (name) => screen.getByRole('radio', { name });
const submit = () => userEvent.click(screen.getByRole('button'));

function mount(formOptions = {}, fieldProps = {}) {
  const form = createRef();
  const onSubmit = vi.fn();
  function Form(props) {
    const methods = useForm(formOptions);
    const { isDirty, touchedFields, errors } = methods.formState;
    useImperativeHandle(form, () => ({ ...methods, isDirty, touchedFields, errors }));
    return (
      <FormProvider {...methods}>
        <form onSubmit={methods.handleSubmit((values) => onSubmit(values.pick))}>
          <input aria-label="Note" {...methods.register('note')} />
          {!props.hidden && <RadioGroupField name="pick" label="Pick" options={options} {...props} />}
          <button>Save</button>
        </form>
      </FormProvider>
    );
  }
  const { rerender } = render(<Form {...fieldProps} />, { wrapper: StrictMode });
  return { form, onSubmit, setProps: (props) => rerender(<Form {...props} />) };
}

test.each(options.slice(1))('required accepts $label, with its type', async ({ value, label }) => {
  const { onSubmit } = mount({}, { rules: { required: true } });
  await userEvent.click(radio(label));
  await submit();
  expect(onSubmit).toHaveBeenCalledExactlyOnceWith(value);
});

test.each([
  [true, undefined, 'Select an option.'],
  ['Pick one', null, 'Pick one'],
  [{ value: true, message: 'Pick again' }, 'no longer offered', 'Pick again'],
])('required %j refuses %j, and takes focus on every submit', async (required, pick, message) => {
  const { form, onSubmit } = mount({ defaultValues: { pick } }, { rules: { required } });
  for (let attempt = 0; attempt < 2; attempt++) {
    await submit();
    expect(screen.getByRole('radiogroup')).toHaveAccessibleDescription(message);
    expect(radio('Zero')).toHaveFocus();
  }
  expect(screen.getByRole('radiogroup')).toHaveAttribute('aria-required', 'true');
  expect(form.current.errors.pick.type).toBe('required');
  expect(onSubmit).not.toHaveBeenCalled();

  await userEvent.click(radio('No'));
  expect(screen.queryByRole('alert')).toBeNull();
});

test('is dirty only while it differs, and touched only once it is left', async () => {
  const { form } = mount({ defaultValues: { note: '', pick: 0 } });
  await userEvent.click(radio('Seven'));
  expect(form.current.isDirty).toBe(true);
  await userEvent.click(screen.getByText('Zero'));
  expect(form.current.isDirty).toBe(false);
  expect(form.current.touchedFields).toEqual({});
  await userEvent.tab();
  expect(form.current.touchedFields).toEqual({ pick: true });
});

test.each([
  [{ pick: 0 }, undefined, 0],
  [{}, undefined, undefined],
  [{ pick: 0 }, { pick: false }, false],
  [{ pick: 0 }, { pick: null }, null],
  [{ pick: 0 }, { note: '' }, undefined],
])('with defaults %j, reset(%j) shows and submits %j', async (defaultValues, to, expected) => {
  const { form, onSubmit } = mount({ defaultValues });
  await userEvent.click(radio('Seven'));
  await act(async () => form.current.reset(to));
  await submit();
  expect(onSubmit).toHaveBeenCalledExactlyOnceWith(expected);
  expect(screen.queryByRole('radio', { checked: true })?.value).toBe(expected?.toString());
});

test('setValue shows, and an error after a reset still focuses the choice', async () => {
  const { form } = mount(
    {},
    { rules: { required: true, validate: async (value) => value !== 7 || 'Not seven' } },
  );
  await act(async () => form.current.reset());
  await act(async () => form.current.setValue('pick', 7));
  await submit();
  expect(radio('Seven')).toBeChecked();
  expect(radio('Seven')).toHaveFocus();
  expect(form.current.errors.pick).toMatchObject({ type: 'validate', message: 'Not seven' });
});

test('shows the message of a schema, under a nested name', async () => {
  const schema = z.object({ plan: z.object({ pick: z.number('A number, please') }) });
  mount({ resolver: zodResolver(schema) }, { name: 'plan.pick' });
  await userEvent.click(radio('No'));
  await submit();
  expect(screen.getByRole('alert')).toHaveTextContent('A number, please');
  expect(radio('No')).toHaveFocus();
});

test.each([{}, { hidden: true }, { disabled: true, rules: { required: true } }])(
  'stops being required when its props become %j',
  async (props) => {
    const { onSubmit, setProps } = mount({}, { rules: { required: true } });
    setProps(props);
    await submit();
    expect(onSubmit).toHaveBeenCalledExactlyOnceWith(undefined);
  },
);

test('a disabled form disables it', () => {
  mount({ disabled: true });
  expect(radio('Zero')).toBeDisabled();
});

test('hands its message to the browser under shouldUseNativeValidation', async () => {
  mount({ shouldUseNativeValidation: true }, { rules: { required: 'Pick one' } });
  await submit();
  expect(radio('Zero').validationMessage).toBe('Pick one');
  await userEvent.click(radio('Seven'));
  expect(radio('Zero').validationMessage).toBe('');
});

test.each([
  [{}, { defaultValue: 7 }],
  [{ defaultValues: { pick: 7 }, shouldUnregister: true }, {}],
  [{ defaultValues: { pick: 7 } }, { shouldUnregister: true }],
])('with %j and %j, a remount shows and submits the default', async (formOptions, props) => {
  const { onSubmit, setProps } = mount(formOptions, props);
  expect(radio('Seven')).toBeChecked();
  setProps({ hidden: true });
  setProps(props);
  expect(radio('Seven')).toBeChecked();
  await submit();
  expect(onSubmit).toHaveBeenCalledExactlyOnceWith(7);
});

test('setValue to undefined clears the choice', async () => {
  const { form } = mount({ defaultValues: { pick: 7 } });
  await act(async () => form.current.setValue('pick', undefined));
  expect(screen.queryByRole('radio', { checked: true })).toBeNull();
});

test.each([
  [7, [[7]]],
  [null, []],
])('while the options load, required submits %j as %j', async (pick, submits) => {
  const { onSubmit } = mount(
    { defaultValues: { pick } },
    { rules: { required: true }, options: [], loading: true },
  );
  await submit();
  expect(onSubmit.mock.calls).toEqual(submits);
});
