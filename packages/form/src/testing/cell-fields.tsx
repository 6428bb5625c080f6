// The tests of `useCellFields`. A test file picks the version of react-hook-form.
import { zodResolver } from '@hookform/resolvers/zod';
import { act, fireEvent, render, screen } from '@testing-library/react';
import { TreeTable, useTreeState } from 'espalier';
import { treeResolver, useCellFields } from 'espalier/form';
import { StrictMode } from 'react';
import { useForm } from 'react-hook-form';
import { describe, expect, test } from 'vitest';
import { z } from 'zod';

const twoLeaves = [{ id: 'top', children: [{ id: 'a' }, { id: 'b' }] }];

const settle = (action = undefined) =>
  act(async () => {
    await action?.();
    await new Promise((resolve) => setTimeout(resolve));
  });

async function mount({ rows = {}, rules = {}, data = twoLeaves, tree: options = {}, ...formOptions }) {
  const app = { sent: [] };
  const note = (seen) => Object.assign(app, seen);
  function Sheet(props) {
    const form = useForm({ defaultValues: { rows }, ...formOptions });
    const state = useTreeState({ data, ...options, ...props });
    const cells = useCellFields({ control: form.control, name: 'rows', state, rules });
    note({ form, cells, state, isValid: form.formState.isValid, isDirty: form.formState.isDirty });
    const cell = (node) => (
      <input type="number" aria-label={`n ${node.id}`} {...cells.inputProps(node, 'n')} />
    );
    return (
      <TreeTable
        state={state}
        label="Rows"
        columns={[{ id: 'label' }, { id: 'n', cell }]}
        error={cells.error}
      />
    );
  }
  const { rerender } = render(<Sheet />, { wrapper: StrictMode });
  await settle();
  return Object.assign(app, {
    update: (props) => rerender(<Sheet {...props} />),
    submit: () => settle(app.form.handleSubmit((values) => app.sent.push(values.rows))),
    faults: () => app.cells.issues.map(({ ids, key, code }) => `${ids} ${key} ${code}`),
  });
}

const type = (id, value) =>
  settle(() => fireEvent.change(screen.getByLabelText(`n ${id}`), { target: { value } }));

export function testCellFields() {
  describe.each([
    ['no resolver', undefined],
    ['treeResolver', treeResolver()],
  ])('cells with %s', (_, resolver) => {
    test('rows that were never rendered are refused, and then corrected one by one', async () => {
      const app = await mount({ resolver, rows: { a: { n: -4 } }, rules: { n: { required: true, min: 0 } } });
      expect([app.isValid, app.faults()]).toEqual([false, []]);
      await app.submit();
      expect([app.faults(), document.activeElement.ariaLabel]).toEqual([['a n min', 'b n required'], 'n a']);
      await type('a', '0');
      expect(app.faults()).toEqual(['b n required']);
      await type('b', '2.5');
      await app.submit();
      expect([app.isValid, app.isDirty, app.sent]).toEqual([true, true, [{ a: { n: 0 }, b: { n: 2.5 } }]]);
    });

    test('a row that is locked or has left the data holds nothing up', async () => {
      const data = [{ id: 'a', disabled: true }, { id: 'b' }];
      const app = await mount({ resolver, data, rules: { n: { required: true } } });
      await app.submit();
      expect([app.faults(), screen.getByLabelText('n a').disabled]).toEqual([['b n required'], true]);
      app.update({ data: [data[0]] });
      await app.submit();
      expect(app.sent).toEqual([{}]);
    });
  });

  test.each([
    [{ required: 'Needed' }, '', 'Needed'],
    [{ required: true }, false, 'Enter a value.'],
    [{ required: true, min: 0 }, 0, undefined],
    [{ min: 1 }, null, undefined],
    [{ min: 1 }, 'many', 'Enter 1 or more.'],
    [{ max: 0.5 }, '2', 'Enter 0.5 or less.'],
    [{ maxLength: { value: 2, message: 'Long' } }, 'abc', 'Long'],
    [{ minLength: 2 }, 'a', 'This value is not allowed.'],
    [{ pattern: /^a/g }, 'ab', undefined],
    [{ pattern: { value: /^a/, message: 'No' } }, 'b', 'No'],
    [{ validate: async (cell, row) => cell <= row.limit || 'Over' }, 4, 'Over'],
  ])('the rule %o on %o gives %s', async (rule, cell, message) => {
    const app = await mount({ rows: { a: { cell, limit: 3 } }, data: [{ id: 'a' }], rules: { cell: rule } });
    await app.submit();
    expect([app.cells.issues[0]?.message, app.sent.length]).toEqual([message, message ? 0 : 1]);
  });

  test('a function gives the rules of each node, branches too', async () => {
    const app = await mount({ rules: { n: ({ id }) => (id === 'a' ? undefined : { required: true }) } });
    await app.submit();
    expect(app.faults()).toEqual(['top n required', 'b n required']);
  });

  test('any text is an id', async () => {
    const ids = ['a.b', 'c[0]', 'target', 'type', 'constructor'];
    const app = await mount({ data: ids.map((id) => ({ id })), rules: { n: { required: true } } });
    await app.submit();
    expect(app.faults()).toEqual(ids.map((id) => `${id} n required`));
    for (const id of ids) await type(id, '1');
    await app.submit();
    expect(Object.entries(app.sent[0])).toEqual(ids.map((id) => [id, { n: 1 }]));
  });

  test("a schema's errors mark cells, and outlast a change to another", async () => {
    const schema = z.object({ rows: z.record(z.string(), z.object({ n: z.number().max(5) })) });
    const app = await mount({
      resolver: treeResolver(zodResolver(schema)),
      rows: { b: { n: 9 }, a: { n: 9 } },
    });
    await app.submit();
    expect([app.faults(), document.activeElement.ariaLabel]).toEqual([['a n too_big', 'b n too_big'], 'n a']);
    await type('a', '1');
    expect(app.faults()).toEqual(['b n too_big']);
  });

  test('setValue and setError reach one cell, and two changes at once add up', async () => {
    const app = await mount({ rows: { a: { n: 1 }, b: { n: 1 } } });
    await settle(() => app.form.setError('rows.b.n', { message: 'Sold out' }));
    expect([screen.getByRole('alert').textContent, screen.getByLabelText('n b').title]).toEqual([
      'b: Sold out',
      'Sold out',
    ]);
    await settle(() => app.form.setValue('rows.a.n', 7));
    expect(screen.getByLabelText('n a').value).toBe('7');
    await settle(() => ['x', 'y'].forEach((key) => app.cells.inputProps({ id: 'b' }, key).onChange(key)));
    await app.submit();
    expect(app.sent).toEqual([{ a: { n: 7 }, b: { n: 1, x: 'x', y: 'y' } }]);
  });
}
