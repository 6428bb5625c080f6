import { render, screen } from '@testing-library/react';
import { TreeField } from 'espalier/form';
import { useForm } from 'react-hook-form';
import { expect, test } from 'vitest';
import { userEvent } from 'vitest/browser';
import { listOf, partOf, row } from '../../../components/src/testing/trees.tsx';

const data = [...listOf(3000), { id: 'last', label: 'Last', children: [{ id: 'deep', label: 'Deep' }] }];

function Form({ rules, pick = [], needsName = false }) {
  const { control, register, handleSubmit } = useForm({ defaultValues: { name: '', pick } });
  return (
    <form onSubmit={handleSubmit(() => {})}>
      <input aria-label="Name" {...register('name', { required: needsName })} />
      <TreeField control={control} name="pick" data={data} label="Rows" height={300} rules={rules} />
      <button>Send</button>
    </form>
  );
}

const send = () => userEvent.click(screen.getByRole('button', { name: 'Send' }));

function isInView(element) {
  const box = element?.getBoundingClientRect();
  const view = partOf(document.body, 'viewport').getBoundingClientRect();
  return Boolean(box) && box.top >= view.top - 1 && box.bottom <= view.bottom + 1;
}

test('an empty required tree, scrolled far down, shows its message and focuses a row on each submit', async () => {
  render(<Form rules={{ required: 'Pick one' }} />);
  for (let i = 0; i < 2; i++) {
    partOf(document.body, 'viewport').scrollTop = 50_000;
    await screen.findByRole('treeitem', { name: 'Row 1565' });
    await send();
    await expect.poll(() => document.activeElement.role).toBe('treeitem');
    await expect.poll(() => isInView(document.activeElement)).toBe(true);
    expect(screen.getByRole('alert').textContent).toBe('Pick one');
  }
});

test('a fault in a closed branch far down is opened, scrolled to and focused', async () => {
  render(<Form pick={[0, 'deep']} rules={{ requires: [['deep', 7]] }} />);
  await send();
  await expect.poll(() => document.activeElement.ariaLabel).toBe('Deep');
  await expect.poll(() => isInView(row('Deep'))).toBe(true);
});

test('when an earlier field takes the focus, the fault is still revealed', async () => {
  render(<Form needsName pick={[0, 'deep']} rules={{ requires: [['deep', 7]] }} />);
  await send();
  await expect.poll(() => isInView(screen.queryByRole('treeitem', { name: 'Deep' }))).toBe(true);
  expect(document.activeElement).toBe(screen.getByRole('textbox', { name: 'Name' }));
});
