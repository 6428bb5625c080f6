import { expect, jest, test } from '@jest/globals';
import { render, screen, waitFor } from '@testing-library/react';
import { userEvent } from '@testing-library/user-event';
import { TreeField, TreeSelectField } from 'espalier/form';
import { useForm } from 'react-hook-form';

const data = [{ id: 'Fruit', children: [{ id: 'Apple' }, { id: 'Pear' }] }];

function Order({ Field, onSave }) {
  const { control, handleSubmit, reset } = useForm({ defaultValues: { items: [] } });
  return (
    <form onSubmit={handleSubmit((values) => onSave(values))}>
      <label htmlFor="items">Your order</label>
      <Field
        id="items"
        control={control}
        name="items"
        data={data}
        label="Items"
        title={false}
        searchable
        rules={{ required: 'Pick one.' }}
      />
      <button>Save</button>
      <button type="button" onClick={() => reset()}>
        Reset
      </button>
    </form>
  );
}

const press = (name) => userEvent.click(screen.getByRole('button', { name }));

test.each([
  ['tree', TreeField, 'treeitem'],
  ['combobox', TreeSelectField, 'combobox'],
])(
  'a %s is labelled, refused, filled in and reset, with no mocks',
  async (role, Field, tabStop) => {
    const errors = jest.spyOn(console, 'error');
    const onSave = jest.fn();
    render(<Order Field={Field} onSave={onSave} />);
    expect(screen.getByLabelText('Your order')).toBe(screen.getByRole(role));
    await userEvent.click(screen.getByText('Your order'));
    expect(document.activeElement).toBe(screen.getByRole(tabStop));

    await press('Save');
    await screen.findByRole(role, { description: /Pick one/ });
    await waitFor(() => expect(document.activeElement).toBe(screen.getByRole(tabStop)));

    if (role === 'combobox') await userEvent.keyboard('{Enter}');
    await userEvent.type(await screen.findByRole('searchbox'), 'pear');
    await userEvent.click(await screen.findByRole('treeitem', { name: 'Pear' }));
    await userEvent.type(screen.getByRole('searchbox'), '{Escape}');
    expect(screen.queryByRole('searchbox')?.value ?? '').toBe('');
    await press('Save');
    expect(onSave.mock.calls).toEqual([[{ items: ['Pear'] }]]);

    await press('Reset');
    await press('Save');
    await screen.findByRole('alert');
    expect(errors).not.toHaveBeenCalled();
  },
  60_000,
);
