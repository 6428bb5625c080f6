import { zodResolver } from '@hookform/resolvers/zod';
import { act, render, screen, waitFor, within } from '@testing-library/react';
import user from '@testing-library/user-event';
import { TreeField, treeResolver } from 'espalier/form';
import { StrictMode } from 'react';
import { FormProvider, useFieldArray, useForm, useFormState } from 'react-hook-form';
import { describe, expect, test, vi } from 'vitest';
import { z } from 'zod';
import { partOf, produce, row, rowNames } from '../../../components/src/testing/trees.tsx';

const Pick = (props) => (
  <TreeField name="pick" data={produce} label="Produce" defaultExpanded="all" {...props} />
);

function mount(options, fields, onSubmit = undefined) {
  const handle = { form: undefined, sent: [] };
  const note = (form) => Object.assign(handle, { form });
  function App({ children }) {
    const form = useForm(options);
    const { isDirty, errors, touchedFields } = form.formState;
    note({ ...form, isDirty, errors, touchedFields });
    return (
      <FormProvider {...form}>
        <form onSubmit={form.handleSubmit(onSubmit ?? ((values) => handle.sent.push(values)))}>
          {children}
          <button>Send</button>
        </form>
      </FormProvider>
    );
  }
  const { rerender } = render(<App>{fields}</App>, { wrapper: StrictMode });
  return Object.assign(handle, { update: (next) => rerender(<App>{next}</App>) });
}

const send = () => user.click(screen.getByRole('button', { name: 'Send' }));
const message = () => screen.queryByRole('alert')?.textContent ?? null;
const checked = () =>
  screen.queryAllByRole('treeitem', { checked: true }).map((it) => it.getAttribute('aria-label'));
const marked = () =>
  [...document.querySelectorAll('[role="treeitem"][data-invalid]')].map((it) =>
    it.getAttribute('aria-label'),
  );

describe('the value', () => {
  test('unchecking and checking again makes the form clean, in the order of the default', async () => {
    const app = mount({ defaultValues: { pick: ['pear', 'apple'] } }, <Pick />);
    await user.click(row('pear'));
    expect(app.form.isDirty).toBe(true);
    await user.click(row('pear'));
    expect(app.form.isDirty).toBe(false);
    await send();
    expect(app.sent).toEqual([{ pick: ['pear', 'apple'] }]);
  });

  test.each([
    ['to the default', { pick: ['apple'] }, undefined, ['apple']],
    ['with no default', undefined, undefined, []],
    ['to other values', { pick: ['apple'] }, { pick: ['leek'] }, ['Veg', 'leek']],
    ['to values without the field', { pick: ['apple'] }, { other: 1 }, []],
    ['to null', { pick: ['apple'] }, { pick: null }, []],
  ])('after a reset %s, the boxes and the submit agree', async (_, defaultValues, to, boxes) => {
    const app = mount({ defaultValues }, <Pick />);
    await user.click(row('pear'));
    act(() => app.form.reset(to));
    await send();
    expect(checked()).toEqual(boxes);
    expect(app.sent[0].pick ?? []).toEqual(boxes.filter((name) => name !== 'Veg'));
  });

  test('setValue and resetField show, and call no change back', async () => {
    const onValueChange = vi.fn();
    const app = mount({ defaultValues: { pick: [] } }, <Pick onValueChange={onValueChange} />);
    act(() => app.form.setValue('pick', ['pear']));
    expect(checked()).toEqual(['pear']);
    act(() => app.form.resetField('pick'));
    expect(checked()).toEqual([]);
    expect(onValueChange).not.toHaveBeenCalled();
  });

  test('an exceptions value is one field: set, changed, clean again and reset', async () => {
    const app = mount(
      { defaultValues: { pick: { include: ['Fruit'], exclude: [] } } },
      <Pick valueMode="exceptions" />,
    );
    await user.click(row('pear'));
    await send();
    await user.click(row('pear'));
    expect([app.sent, app.form.isDirty]).toEqual([
      [{ pick: { include: ['Fruit'], exclude: ['pear'] } }],
      false,
    ]);
    act(() => app.form.setValue('pick', { include: ['Veg'], exclude: [] }));
    expect(checked()).toEqual(['Veg', 'leek']);
    act(() => app.form.reset());
    expect(checked()).toEqual(['Fruit', 'apple', 'pear']);
  });

  test('a nested name works, also when its parent is set', async () => {
    const app = mount({ defaultValues: { a: { b: [] } } }, <Pick name="a.b" rules={{ required: true }} />);
    await send();
    expect(app.form.errors.a.b.type).toBe('required');
    act(() => app.form.setValue('a', { b: ['leek'] }));
    expect(checked()).toEqual(['Veg', 'leek']);
  });

  test('default values that arrive later show', async () => {
    mount({ defaultValues: async () => ({ pick: ['pear'] }) }, <Pick />);
    await waitFor(() => expect(checked()).toEqual(['pear']));
  });

  test("the field's own default is shown and submitted", async () => {
    const app = mount({}, <Pick defaultValue={['pear']} />);
    await send();
    expect([checked(), app.sent]).toEqual([['pear'], [{ pick: ['pear'] }]]);
  });

  test('opening a checked unloaded branch does not make the form dirty', async () => {
    const data = [{ id: 'Fruit', label: 'Fruit', hasChildren: true }];
    const app = mount(
      { defaultValues: { pick: ['Fruit'] } },
      <Pick data={data} defaultExpanded={[]} loadChildren={async () => produce[0].children} />,
    );
    await user.click(partOf(row('Fruit'), 'toggle'));
    await waitFor(() => expect(checked()).toEqual(['Fruit', 'apple', 'pear']));
    expect(app.form.isDirty).toBe(false);
  });

  test('a change that waits for a load holds up the submit', async () => {
    let answer;
    const loadChildren = (_, { cursor }) =>
      cursor ? new Promise((resolve) => (answer = resolve)) : { nodes: [{ id: 'apple' }], nextCursor: 1 };
    const data = [{ id: 'Fruit', hasChildren: true }];
    const app = mount(
      { defaultValues: { pick: ['Fruit'] } },
      <Pick data={data} loadChildren={loadChildren} />,
    );
    await user.click(await screen.findByRole('treeitem', { name: 'apple' }));
    await send();
    await waitFor(() => expect(app.form.errors.pick?.type).toBe('busy'));
    expect(app.sent).toEqual([]);

    await act(async () => answer([{ id: 'pear' }]));
    await waitFor(() => expect(message()).toBeNull());
    await send();
    expect(app.sent).toEqual([{ pick: ['pear'] }]);
  });
});

describe.each([
  ['built-in validation', undefined],
  ['treeResolver', treeResolver()],
  ['treeResolver around zod', treeResolver(zodResolver(z.looseObject({})))],
])('with %s', (_, resolver) => {
  const form = (options) => ({ resolver, defaultValues: { pick: [] }, ...options });

  test.each([[[]], [null], [undefined]])(
    'required refuses %o, with focus on a row each time',
    async (pick) => {
      const app = mount(form({ defaultValues: { pick } }), <Pick rules={{ required: 'Pick one' }} />);
      for (let i = 0; i < 2; i++) {
        await send();
        await waitFor(() => expect(row('Fruit')).toHaveFocus());
        expect(screen.getByRole('tree')).toHaveAccessibleDescription('Pick one');
        expect(screen.getByRole('tree')).toBeInvalid();
      }
      expect([app.sent, app.form.errors.pick.type]).toEqual([[], 'required']);
      await user.keyboard(' ');
      await waitFor(() => expect(message()).toBeNull());
    },
  );

  test('the rows at fault are marked, and the first is revealed past a filter and focused', async () => {
    const rules = { exclusive: [['pear', 'leek']] };
    mount(
      form({ defaultValues: { pick: ['pear', 'leek'] } }),
      <Pick rules={rules} defaultExpanded={['Veg']} defaultFilter="leek" />,
    );
    await send();
    await waitFor(() => expect(row('pear')).toHaveFocus());
    expect([message(), marked()]).toEqual(['pear and leek cannot be selected together.', ['pear', 'leek']]);
    expect(row('pear')).toHaveAccessibleDescription('Has an error');
    await user.keyboard(' ');
    await waitFor(() => expect(marked()).toEqual([]));
  });

  test.each([
    ['onSubmit', [false, false, false]],
    ['onBlur', [false, true, true]],
    ['onTouched', [false, true, false]],
    ['onChange', [true, true, false]],
    ['all', [true, true, false]],
  ])('mode %s validates when a text input would', async (mode, shown) => {
    const app = mount(form({ mode }), <Pick rules={{ max: 1 }} searchable />);
    const seen = [];
    await user.click(row('Fruit'));
    await user.click(screen.getByRole('searchbox'));
    expect(app.form.touchedFields).toEqual({});
    seen.push(message() !== null);
    await user.click(document.body);
    expect(app.form.touchedFields).toEqual({ pick: true });
    seen.push(message() !== null);
    await user.click(row('pear'));
    expect([...seen, message() !== null]).toEqual(shown);
  });

  test('a single choice of 0 passes required', async () => {
    const data = [{ id: 0, label: 'Zero' }];
    const app = mount(
      form({ defaultValues: { pick: null } }),
      <Pick data={data} selectionMode="single" rules={{ required: true }} />,
    );
    await send();
    expect(message()).toBe('Select an item.');
    await user.click(row('Zero'));
    await send();
    expect(app.sent).toEqual([{ pick: 0 }]);
  });

  test('an async rule runs once for a submit, and criteriaMode lists every code', async () => {
    const taken = vi.fn(async () => 'Taken');
    const app = mount(
      form({ criteriaMode: 'all' }),
      <Pick rules={{ required: 'Pick', min: 2, validate: { taken } }} />,
    );
    await send();
    expect(app.form.errors.pick.types).toEqual({
      required: 'Pick',
      min: 'Select at least 2 items.',
      taken: 'Taken',
    });
    expect([message(), taken.mock.calls]).toEqual(['Pick', [[[]]]]);
  });

  test('isValid follows the rules from the start, with no message', async () => {
    const Valid = () => <output>{String(useFormState().isValid)}</output>;
    mount(form(), [<Pick key="a" rules={{ required: true }} />, <Valid key="b" />]);
    await user.click(row('pear'));
    await screen.findByText('true');
    await user.click(row('pear'));
    await screen.findByText('false');
    expect(message()).toBeNull();
  });

  test('new rules and new data count at the next validation', async () => {
    const app = mount(form({ defaultValues: { pick: ['leek'] } }), <Pick />);
    app.update(<Pick data={[produce[0]]} rules={{ known: true }} />);
    await send();
    expect(message()).toBe('1 selected item no longer exists.');
    await user.click(screen.getByRole('button', { name: 'Remove missing items' }));
    await send();
    expect(app.sent).toEqual([{ pick: [] }]);
  });

  test.each([
    ['disabled', <Pick key="a" disabled rules={{ required: true }} />],
    ['unmounted', null],
  ])('a field that is %s is not validated', async (_, field) => {
    const app = mount(form(), <Pick key="a" rules={{ required: true }} />);
    app.update(field);
    await send();
    expect(app.sent).toHaveLength(1);
  });

  test('the fields of an array keep their values and errors when one is removed', async () => {
    function Groups() {
      const { fields, remove } = useFieldArray({ name: 'groups' });
      return fields.map(({ id }, i) => (
        <div key={id}>
          <Pick name={`groups.${i}.pick`} label={`Group ${i}`} rules={{ required: true }} />
          <button type="button" onClick={() => remove(i)}>
            Remove {i}
          </button>
        </div>
      ));
    }
    const app = mount(
      form({ defaultValues: { groups: [{ pick: ['apple'] }, { pick: [] }, { pick: ['pear'] }] } }),
      <Groups />,
    );
    const group = (i) => screen.getByRole('tree', { name: `Group ${i}` });
    await send();
    await waitFor(() => expect(group(1)).toContainElement(document.activeElement));

    await user.click(screen.getByRole('button', { name: 'Remove 0' }));
    expect([group(0).ariaInvalid, group(1).ariaInvalid, checked()]).toEqual(['true', null, ['pear']]);
    await user.click(within(group(0)).getByRole('treeitem', { name: 'leek' }));
    await send();
    expect(app.sent).toEqual([{ groups: [{ pick: ['leek'] }, { pick: ['pear'] }] }]);
  });
});

describe('errors from elsewhere', () => {
  test.each([
    ['the field', z.array(z.string()).max(1, 'No'), []],
    ['an element', z.array(z.string().refine((id) => id !== 'pear', 'No')), ['pear']],
  ])("a schema's message on %s shows", async (_, pick, rows) => {
    const resolver = treeResolver(zodResolver(z.object({ pick })));
    mount(
      { resolver, defaultValues: { pick: ['apple', 'pear'] } },
      <Pick defaultExpanded={[]} rules={{ max: 1 }} />,
    );
    await send();
    await waitFor(() => expect([message(), marked()]).toEqual(['No', rows]));
  });

  test("a message on the field's root shows", () => {
    const app = mount({}, <Pick />);
    act(() => app.form.setError('pick.root', { message: 'No' }));
    expect(message()).toBe('No');
  });

  test("the schema's output is what is submitted", async () => {
    const resolver = treeResolver(
      zodResolver(z.object({ pick: z.array(z.string()).transform((ids) => ids.join()) })),
    );
    const app = mount(
      { resolver, defaultValues: { pick: ['apple', 'pear'] } },
      <Pick rules={{ required: true }} />,
    );
    await send();
    expect(app.sent).toEqual([{ pick: 'apple,pear' }]);
  });

  test("a server's issue goes straight into setError, and its row is revealed", async () => {
    const issue = { code: 'disabled', message: 'Leek is sold out', ids: ['leek'] };
    const app = mount({ defaultValues: { pick: ['leek'] } }, <Pick defaultExpanded={[]} />, () =>
      app.form.setError('pick', issue),
    );
    await send();
    await waitFor(() => expect(rowNames()).toEqual(['Fruit', 'Veg', 'leek']));
    expect([message(), marked()]).toEqual([issue.message, ['leek']]);
  });
});

test('a disabled form disables the tree, and read-only still submits', async () => {
  mount({ disabled: true, defaultValues: { pick: [] } }, <Pick label="Off" data={[produce[1]]} />);
  const app = mount({ defaultValues: { pick: ['pear'] } }, <Pick readOnly data={[produce[0]]} />);
  await user.click(row('leek'));
  await user.click(row('apple'));
  await user.click(screen.getAllByRole('button', { name: 'Send' })[1]);
  expect(screen.getByRole('tree', { name: 'Off' })).toHaveAttribute('aria-disabled', 'true');
  expect([checked(), app.sent]).toEqual([['pear'], [{ pick: ['pear'] }]]);
});

test.each([
  [false, { pick: ['pear'] }],
  [true, {}],
])('with shouldUnregister %s, an unmounted field submits %o', async (shouldUnregister, values) => {
  const app = mount({ shouldUnregister }, <Pick />);
  await user.click(row('pear'));
  app.update(null);
  await send();
  expect(app.sent).toEqual([values]);
});

test('setFocus goes to a row', async () => {
  const app = mount({ defaultValues: { pick: ['pear'] } }, <Pick />);
  act(() => app.form.setFocus('pick'));
  await waitFor(() => expect(row('pear')).toHaveFocus());
});

test('without a form, the error names the field and the remedy', () => {
  vi.spyOn(console, 'error').mockImplementation(() => {});
  expect(() => render(<Pick />)).toThrow(/"pick" needs `control`/);
  vi.restoreAllMocks();
});
