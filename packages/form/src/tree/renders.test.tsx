import { render, screen } from '@testing-library/react';
import user from '@testing-library/user-event';
import { TreeField, treeResolver, TreeSelectField } from 'espalier/form';
import { Profiler } from 'react';
import { Controller, useForm } from 'react-hook-form';
import { expect, test, vi } from 'vitest';

const data = [{ id: 'a' }, { id: 'b' }];
const names = Array.from({ length: 98 }, (_, i) => `text${i}`);

test.each([
  ['pick', 'onSubmit', undefined],
  ['pick', 'onChange', undefined],
  ['step.pick', 'onChange', treeResolver()],
])('a click in %s with mode %s renders none of 100 other fields', async (name, mode, resolver) => {
  const onRender = vi.fn();
  const onSubmit = vi.fn();
  function Form() {
    const { control, handleSubmit } = useForm({ mode, resolver });
    return (
      <form onSubmit={handleSubmit(onSubmit)}>
        <TreeField control={control} name={name} data={data} label="Pick" rules={{ max: 1 }} />
        <Profiler id="others" onRender={onRender}>
          {names.map((other) => (
            <Controller
              key={other}
              control={control}
              name={other}
              defaultValue=""
              render={({ field }) => <input {...field} />}
            />
          ))}
          <TreeField control={control} name="other" data={[{ id: 'c' }]} label="Other" />
          <TreeSelectField control={control} name="step.other" data={data} label="Third" />
        </Profiler>
      </form>
    );
  }
  render(<Form />);
  const [a, b] = [screen.getByText('a'), screen.getByText('b')];
  await user.click(document.body);
  onRender.mockClear();

  await user.click(a);
  await user.click(b);
  expect(document.querySelectorAll('[aria-checked=true]')).toHaveLength(2);
  if (mode === 'onChange') await screen.findByText('Select at most 1 item.');
  expect(onRender).not.toHaveBeenCalled();
});
