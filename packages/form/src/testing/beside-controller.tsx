// Runs the same steps on a plain `Controller` and on each of our fields. A test file picks the library's version.
import { zodResolver } from '@hookform/resolvers/zod';
import { act, cleanup, fireEvent, render, screen } from '@testing-library/react';
import { GroupedTable, TreeTable } from 'espalier';
import { RadioGroupField, TreeField, treeResolver, TreeSelectField, useTreeField } from 'espalier/form';
import { StrictMode } from 'react';
import { FormProvider, useController, useFieldArray, useForm } from 'react-hook-form';
import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { z } from 'zod';

const data = [{ id: 'a' }, { id: 'b' }];
const columns = [{ id: 'label', header: 'Name' }];
const tree = { data, selectionMode: 'single', label: 'Pick', rules: { required: 'Pick one' } };

function Plain(props) {
  const { field, fieldState } = useController({ rules: tree.rules, ...props });
  const { value, ...input } = field;
  return (
    <>
      <input {...input} data-pick value={value ?? ''} />
      {fieldState.error && <p role="alert">{fieldState.error.message}</p>}
    </>
  );
}

const inTable = (View) =>
  function TableField(props) {
    return <View state={useTreeField({ ...tree, ...props })} label="Pick" columns={columns} />;
  };

const options = data.map(({ id }) => ({ value: id, label: id }));
const fields = {
  TreeField: (props) => <TreeField {...tree} {...props} />,
  TreeSelectField: (props) => <TreeSelectField {...tree} {...props} />,
  TreeTable: inTable(TreeTable),
  GroupedTable: inTable(GroupedTable),
  RadioGroupField: (props) => (
    <RadioGroupField options={options} label="Pick" rules={tree.rules} {...props} />
  ),
};

const settle = (action = undefined) =>
  act(async () => {
    await action?.();
    await new Promise((resolve) => setTimeout(resolve));
  });

async function choose(id) {
  const input = document.querySelector('[data-pick]');
  if (input) return settle(() => fireEvent.change(input, { target: { value: id } }));
  const combobox = document.querySelector('[role=combobox]');
  if (combobox) await settle(() => fireEvent.click(combobox));
  return settle(() =>
    fireEvent.click(document.querySelector(`[data-part=row][aria-label=${id}], [type=radio][value=${id}]`)),
  );
}

function Rows({ Field }) {
  const { fields: rows, remove } = useFieldArray({ name: 'rows' });
  return (
    <>
      {rows.map(({ id }, i) => (
        <Field key={id} name={`rows.${i}.pick`} />
      ))}
      <button type="button" onClick={() => remove(0)}>
        Remove
      </button>
    </>
  );
}

/** Mounts a form, and gives the means to drive it and to tell what a user and the app would see. */
async function mount(Field, resolver, { form: formOptions = {}, field: first = {} }) {
  const app = { form: undefined, isValid: undefined, isDirty: undefined, sent: [] };
  const note = (seen) => Object.assign(app, seen);
  function App({ field }) {
    const form = useForm({ resolver, defaultValues: { pick: null }, ...formOptions });
    const { isValid, isDirty } = form.formState;
    note({ form, isValid, isDirty });
    return (
      <FormProvider {...form}>
        <form>{field === 'rows' ? <Rows Field={Field} /> : field && <Field name="pick" {...field} />}</form>
      </FormProvider>
    );
  }
  const { container, rerender } = render(<App field={first} />, { wrapper: StrictMode });
  await settle();
  return Object.assign(app, {
    async show(field) {
      rerender(<App field={field} />);
      await settle();
    },
    submit: () => settle(app.form.handleSubmit((values) => app.sent.push(values))),
    shown: () => [...new FormData(container.firstChild).values()].filter(Boolean),
    messages: () => [...container.querySelectorAll('[role=alert]')].map((it) => it.textContent),
    hasFocus: () => container.contains(document.activeElement),
  });
}

const cases = [
  {
    name: 'is refused while empty, takes the focus, and is then sent',
    async steps(app) {
      await app.submit();
      const refused = [app.messages(), app.hasFocus(), app.isValid];
      await choose('b');
      await app.submit();
      return [refused, app.messages(), app.isValid, app.isDirty, app.sent];
    },
    gives: [[['Pick one'], true, false], [], true, true, [{ pick: 'b' }]],
  },
  {
    name: 'makes the form invalid when it mounts late',
    field: null,
    async steps(app) {
      const before = app.isValid;
      await app.show({});
      return [before, app.isValid, app.messages()];
    },
    gives: [true, false, []],
  },
  {
    name: 'is checked again once it is no longer disabled',
    field: { disabled: true },
    async steps(app) {
      await app.submit();
      await app.show({});
      await app.submit();
      return [app.sent.length, app.messages()];
    },
    gives: [1, ['Pick one']],
  },
  {
    name: 'is not checked in a disabled form',
    form: { disabled: true },
    async steps(app) {
      await app.submit();
      return [app.sent.length, app.messages()];
    },
    gives: [1, []],
  },
  {
    name: 'takes the focus under native validation',
    form: { shouldUseNativeValidation: true },
    async steps(app) {
      // jsdom's own moves no focus.
      const report = vi.spyOn(HTMLInputElement.prototype, 'reportValidity').mockImplementation(function () {
        if (!this.validity.valid) this.focus();
        return this.validity.valid;
      });
      onTestFinished(() => report.mockRestore());
      act(() => document.activeElement.blur());
      await app.submit();
      return [app.sent, app.hasFocus()];
    },
    gives: [[], true],
  },
  {
    name: 'follows setValue, reset and resetField',
    form: { defaultValues: { pick: 'a' } },
    async steps(app) {
      const seen = [];
      for (const change of [
        () => app.form.setValue('pick', 'b'),
        () => app.form.reset(),
        () => app.form.reset({ pick: 'b' }),
        () => app.form.setValue('pick', null),
        () => app.form.resetField('pick'),
      ]) {
        await settle(change);
        seen.push(app.shown().join());
      }
      return seen;
    },
    gives: ['b', 'a', 'b', '', 'b'],
  },
  {
    name: 'shows and sends its own default',
    form: { defaultValues: {} },
    field: { defaultValue: 'b' },
    async steps(app) {
      await app.submit();
      return [app.shown(), app.sent];
    },
    gives: [['b'], [{ pick: 'b' }]],
  },
  {
    name: 'is checked when its parent is',
    form: { defaultValues: { step: { pick: null } } },
    field: { name: 'step.pick' },
    async steps(app) {
      const results = [];
      await settle(async () => results.push(await app.form.trigger('step')));
      await choose('a');
      await settle(async () => results.push(await app.form.trigger('step')));
      return results;
    },
    gives: [false, true],
  },
];

export function testBesideController() {
  describe.each([
    ['no resolver', undefined],
    ['treeResolver', treeResolver(zodResolver(z.looseObject({})))],
  ])('with %s', (_, resolver) => {
    // A resolver turns off the rules of all but tree fields.
    const runs = Object.entries({ Controller: Plain, ...fields }).filter(
      ([name]) => !resolver || !['Controller', 'RadioGroupField'].includes(name),
    );

    describe.each(runs)('%s', (_, Field) => {
      test.each(cases)('$name', async ({ steps, gives, ...setup }) => {
        const errors = vi.spyOn(console, 'error');
        onTestFinished(() => errors.mockRestore());
        expect(await steps(await mount(Field, resolver, setup))).toEqual(gives);
        expect(errors.mock.calls).toEqual([]);
      });
    });

    // `Controller` shows a stale value in these, in some versions or in all.
    describe.each(runs.filter(([name]) => /^(Tree|RadioGroup)Field/.test(name)))('%s', (_, Field) => {
      test.each([
        ['a reset without it', (form) => form.reset({ other: 1 })],
        ['setValue to undefined', (form) => form.setValue('pick', undefined)],
        ['unregister', (form) => form.unregister('pick')],
      ])('shows what the form holds after %s', async (_, drop) => {
        const app = await mount(Field, resolver, { form: { defaultValues: { pick: 'a' } } });
        await settle(() => drop(app.form));
        expect(app.shown()).toEqual([app.form.getValues('pick')].filter(Boolean));
      });

      test('follows a new name', async () => {
        const app = await mount(Field, resolver, { form: { defaultValues: { pick: 'a', other: 'b' } } });
        await app.show({ name: 'other' });
        expect(app.shown()).toEqual(['b']);
        await choose('a');
        expect(app.shown()).toEqual(['a']);
      });

      test('still changes after it moves up in a field array', async () => {
        const defaultValues = { rows: [{ pick: null }, { pick: 'b' }] };
        const app = await mount(Field, resolver, { form: { defaultValues }, field: 'rows' });
        await settle(() => fireEvent.click(screen.getByText('Remove')));
        expect(app.shown()).toEqual(['b']);
        await choose('a');
        await app.submit();
        expect([app.shown(), app.sent]).toEqual([['a'], [{ rows: [{ pick: 'a' }] }]]);
      });
    });
  });

  test('of two forms with one resolver and the same names, each checks only its own fields', async () => {
    const resolver = treeResolver();
    const form = { defaultValues: { step: { pick: null } } };
    const apps = [];
    for (const rules of [{ required: true }, {}])
      apps.push(await mount(fields.TreeField, resolver, { form, field: { name: 'step.pick', rules } }));
    apps.push(await mount(fields.TreeField, resolver, { form, field: null }));

    const results = [];
    for (const app of apps) await settle(async () => results.push(await app.form.trigger('step')));
    await settle(async () =>
      results.push(...(await Promise.all(apps.map((app) => app.form.trigger('step'))))),
    );
    expect(results).toEqual([false, true, true, false, true, true]);
  });

  test('an error without ids marks no row, whatever the last one marked', async () => {
    const field = { selectionMode: 'checkbox' };
    const app = await mount(fields.TreeField, undefined, { form: { defaultValues: { pick: ['a'] } }, field });
    const marked = () =>
      [...document.querySelectorAll('[data-part=row][data-invalid]')].map((row) => row.ariaLabel);
    const issue = { message: 'No', ids: ['b'] };
    const seen = [];
    for (const error of [issue, issue, { message: 'No' }, issue, { message: 'Try later' }]) {
      await settle(() => app.form.setError('pick', error));
      seen.push(marked().join());
    }
    expect(seen).toEqual(['b', 'b', '', 'b', '']);
  });

  test.each([
    ['the field', z.array(z.string()).max(1, 'No'), { code: 'too_big', message: 'No', ids: [] }],
    ['its elements', z.array(z.string().min(2, 'No')), { code: 'too_small', message: 'No', ids: ['a', 'b'] }],
  ])("a schema's error on %s is in `issues`, once", async (_, pick, issue) => {
    const Issues = (props) => <output>{JSON.stringify(useTreeField({ data, ...props }).issues)}</output>;
    for (const wrap of [treeResolver, (resolver) => resolver]) {
      const form = { defaultValues: { pick: ['a', 'b'] } };
      const app = await mount(Issues, wrap(zodResolver(z.object({ pick }))), { form });
      await app.submit();
      expect(JSON.parse(screen.getByRole('status').textContent)).toEqual([issue]);
      cleanup();
    }
  });
}
