import { render } from '@testing-library/react';
import { userEvent } from '@testing-library/user-event';
import { Tree, useTreeState } from 'espalier';
import { TreeField } from 'espalier/form';
import { Controller, useForm } from 'react-hook-form';
import { expect, test, vi } from 'vitest';
import { listOf, partOf, produce, row } from '../testing/trees.tsx';

const idsOf = (renderer) => renderer.mock.calls.splice(0).map(([node]) => node.id);

test('a key or a click renders only the rows that it changes, once each', async () => {
  const renderLabel = vi.fn();
  const data = [...produce, ...listOf(1000)];
  function App() {
    const state = useTreeState({ data, selectionMode: 'checkbox', defaultExpanded: 'all' });
    return <Tree state={state} label="Produce" renderLabel={renderLabel} />;
  }
  render(<App />);
  await userEvent.tab();
  idsOf(renderLabel);

  await userEvent.keyboard('{ArrowDown}');
  expect(idsOf(renderLabel)).toEqual(['Fruit', 'apple']);
  await userEvent.click(partOf(row('apple'), 'checkbox'));
  expect(idsOf(renderLabel)).toEqual(['Fruit', 'apple']);
});

test('a click in a form of 100 other fields renders none of them', async () => {
  const renderField = vi.fn(({ field }) => <input {...field} />);
  function App() {
    const { control } = useForm({ defaultValues: { produce: [] }, mode: 'onChange' });
    return (
      <form>
        {listOf(100).map(({ id }) => (
          <Controller key={id} control={control} name={`text${id}`} defaultValue="" render={renderField} />
        ))}
        <TreeField
          control={control}
          name="produce"
          data={produce}
          label="Produce"
          rules={{ required: true }}
        />
      </form>
    );
  }
  render(<App />);
  renderField.mockClear();
  await userEvent.click(partOf(row('Fruit'), 'checkbox'));
  expect(row('Fruit')).toBeChecked();
  expect(renderField).not.toHaveBeenCalled();
});
