import { act, fireEvent, render, screen, waitFor } from '@testing-library/react';
import { TreeTable } from 'espalier';
import { treeResolver, useTreeMatrixField } from 'espalier/form';
import { useForm } from 'react-hook-form';
import { expect, test, vi } from 'vitest';

const data = ['leads', 'orders', 'pay'].map((id) => ({ id, label: id }));
const checks = [
  { id: 'read' },
  {
    id: 'write',
    implies: ['read'],
    rules: { validate: { noPay: (ids) => !ids.includes('pay') || { message: 'Not pay.', ids: ['pay'] } } },
  },
];

function mount(access, options = {}) {
  const seen = { onSubmit: vi.fn() };
  const expose = (form, matrix) => Object.assign(seen, { form, matrix });
  function Role() {
    const form = useForm({ defaultValues: { access }, ...options });
    const matrix = useTreeMatrixField({ control: form.control, name: 'access', data, checks });
    expose(form, matrix);
    return <TreeTable state={matrix} columns={[{ id: 'label' }]} label="Access" />;
  }
  render(<Role />);
  return Object.assign(seen, { submit: () => act(() => seen.form.handleSubmit(seen.onSubmit)()) });
}

const click = (name) => act(async () => fireEvent.click(screen.getByRole('checkbox', { name })));
const marked = () =>
  screen
    .getAllByRole('gridcell')
    .flatMap((it) => (it.getAttribute('aria-invalid') ? it.getAttribute('aria-label') : []));

test('is dirty only while it differs from the default, and follows setValue and reset', async () => {
  const seen = mount({ read: ['pay', 'leads'] });
  await click('orders, write');
  expect(seen.form.getValues('access')).toEqual({ read: ['leads', 'orders', 'pay'], write: ['orders'] });
  expect(seen.matrix.fieldState.isDirty).toBe(true);
  await click('orders, read');
  expect(seen.matrix.fieldState.isDirty).toBe(false);

  await act(async () => seen.form.setValue('access', { read: ['orders'], write: [] }));
  expect(seen.matrix.value).toEqual({ read: ['orders'], write: [] });
  await act(async () => seen.form.setValue('access.write', ['orders']));
  expect(seen.matrix.value).toEqual({ read: ['orders'], write: ['orders'] });
  await act(async () => seen.form.reset());
  expect(seen.matrix.value).toEqual({ read: ['pay', 'leads'], write: [] });
});

test.each([
  ['alone', {}],
  ['under treeResolver', { resolver: treeResolver() }],
])('the rules and `implies` refuse a submit %s', async (_, options) => {
  const seen = mount({ read: ['pay'], write: ['orders', 'pay'] }, options);
  await seen.submit();
  expect(seen.matrix.issues.map(({ code, check }) => `${check} ${code}`)).toEqual([
    'write noPay',
    'write implies',
  ]);
  expect(marked()).toEqual(['orders, write', 'pay, write']);
  await waitFor(() => expect(document.activeElement.getAttribute('aria-label')).toBe('pay, write'));

  await click('pay, write');
  expect(screen.getByRole('alert').textContent).toBe('write: 1 item also needs read.');
  await click('orders, read');
  await seen.submit();
  expect(seen.onSubmit.mock.calls.map(([values]) => values)).toEqual([
    { access: { read: ['orders', 'pay'], write: ['orders'] } },
  ]);
});

test("marks the cells of a schema's error and of setError", async () => {
  const errors = { access: { read: [undefined, { type: 'custom', message: 'Not this one.' }] } };
  const seen = mount({ read: ['leads', 'pay'] }, { resolver: () => ({ values: {}, errors }) });
  await seen.submit();
  expect([screen.getByRole('alert').textContent, marked()]).toEqual(['Not this one.', ['pay, read']]);

  act(() => seen.form.clearErrors());
  act(() =>
    seen.form.setError('access', {
      type: 'max',
      code: 'max',
      message: 'Too many.',
      check: 'write',
      ids: ['leads'],
    }),
  );
  expect(marked()).toEqual(['leads, write']);
  act(() => seen.form.setError('access', { type: 'server', message: 'Try again.' }));
  expect([screen.getByRole('alert').textContent, marked()]).toEqual(['Try again.', []]);
});
