import { render, screen } from '@testing-library/react';
import { Tree, useTreeState } from 'espalier';
import { expect, test, vi } from 'vitest';
import { userEvent } from 'vitest/browser';
import { listOf, produce, row } from '../testing/trees.tsx';

function Pick({ options = {}, ...props }) {
  const tree = useTreeState({ data: produce, selectionMode: 'checkbox', defaultExpanded: 'all', ...options });
  return <Tree state={tree} label="Produce" name="pick" {...props} />;
}

function mount(children, props = {}) {
  const sent = [];
  const send = (event) => {
    event.preventDefault();
    sent.push([...new FormData(event.target)].map((entry) => entry.join('=')));
  };
  const page = (inner) => (
    <form onSubmit={send} {...props}>
      {inner}
      <button>Send</button>
      <button type="reset">Reset</button>
    </form>
  );
  const { rerender } = render(page(children));
  return { sent, update: (inner) => rerender(page(inner)) };
}

const press = (name) => userEvent.click(screen.getByRole('button', { name }));

test.each([
  [{ valueMode: 'leaves' }, ['pick=apple', 'pick=pear']],
  [{ valueMode: 'all' }, ['pick=Fruit', 'pick=apple', 'pick=pear']],
  [{ valueMode: 'branches' }, ['pick=Fruit']],
  [{ valueMode: 'exceptions' }, ['pick.include=Fruit']],
  [{ selectionMode: 'single' }, ['pick=Fruit']],
])('%o is submitted', async (options, entries) => {
  const { sent } = mount(<Pick options={options} />);
  await press('Send');
  await userEvent.click(row('Fruit'));
  await press('Send');
  expect(sent).toEqual([[], entries]);
});

test('a long value is submitted whole, without an input for each id', async () => {
  const { sent } = mount(<Pick options={{ data: listOf(5000) }} height={200} showSelectAll />);
  await userEvent.click(screen.getByRole('checkbox'));
  await press('Send');
  expect(sent).toEqual([listOf(5000).map(({ id }) => `pick=${id}`)]);
  expect(document.querySelectorAll('input').length).toBeLessThan(5);
});

test('a form that mounts after the tree gets its long value and resets it', async () => {
  const tree = <Pick options={{ data: listOf(5000) }} form="late" height={200} showSelectAll />;
  const { rerender } = render(<div>{tree}</div>);
  await userEvent.click(screen.getByRole('checkbox'));
  rerender(
    <div>
      {tree}
      <form id="late" />
    </div>,
  );
  const [form] = document.forms;
  expect(new FormData(form).getAll('pick')).toHaveLength(5000);
  form.reset();
  await expect.element(row('Row 0')).not.toBeChecked();
});

test('required stops the submit, says why and focuses a row, each time', async () => {
  const { sent } = mount(<Pick required />);
  for (let i = 0; i < 2; i++) {
    await press('Send');
    expect(document.activeElement).toBe(row('Fruit'));
    expect(screen.getByRole('tree', { description: 'Select at least one item.' }).ariaInvalid).toBe('true');
  }
  await userEvent.keyboard(' ');
  expect(screen.queryByRole('alert')).toBeNull();
  await press('Send');
  expect(sent).toEqual([['pick=apple', 'pick=pear']]);
});

test('an earlier invalid input gets the focus first', async () => {
  mount([<input key="a" required aria-label="Name" />, <Pick key="b" required />]);
  await press('Send');
  expect(document.activeElement).toBe(screen.getByRole('textbox'));
  expect(screen.getByRole('alert').textContent).toBe('Select at least one item.');
});

test('a required single choice accepts the ids 0 and the empty string', async () => {
  const data = [
    { id: 0, label: 'Zero' },
    { id: '', label: 'Blank' },
  ];
  const { sent } = mount(<Pick required options={{ data, selectionMode: 'single' }} />);
  for (const name of ['Zero', 'Blank']) {
    await userEvent.click(row(name));
    await press('Send');
  }
  expect(sent).toEqual([['pick=0'], ['pick=']]);
});

test('reset brings back the default, unless it is cancelled', async () => {
  const onReset = vi.fn().mockImplementationOnce((event) => event.preventDefault());
  const { sent } = mount(<Pick options={{ defaultValue: ['leek'] }} />, { onReset });
  await userEvent.click(row('apple'));
  for (const name of ['Reset', 'Send', 'Reset', 'Send']) await press(name);
  expect(sent).toEqual([['pick=apple', 'pick=leek'], ['pick=leek']]);
  expect(row('apple').ariaChecked).toBe('false');
});

test('a disabled fieldset takes the tree out of the form for as long as it is disabled', async () => {
  const inner = <Pick required options={{ defaultValue: ['leek'] }} />;
  const { sent, update } = mount(<fieldset disabled>{inner}</fieldset>);
  row('apple').click();
  await press('Send');
  update(<fieldset>{inner}</fieldset>);
  await expect.poll(() => screen.getByRole('tree').ariaDisabled).toBeNull();
  await press('Send');
  expect(sent).toEqual([[], ['pick=leek']]);
});

test('read-only is submitted and can be browsed, but not changed', async () => {
  const { sent } = mount(<Pick options={{ readOnly: true, defaultValue: ['leek'] }} />);
  await userEvent.click(row('Fruit'));
  await userEvent.keyboard(' {ArrowLeft}');
  await press('Send');
  expect([sent, row('Fruit').ariaExpanded]).toEqual([[['pick=leek']], 'false']);
});

test('a tree outside the form joins it by id', async () => {
  const { sent } = mount(null, { id: 'order' });
  render(<Pick form="order" options={{ defaultValue: ['pear'] }} />);
  await press('Send');
  expect(sent).toEqual([['pick=pear']]);
});

test('Enter in the search box or on a row does not submit', async () => {
  const { sent } = mount(<Pick searchable />);
  await userEvent.type(screen.getByRole('searchbox'), 'leek{Enter}{Enter}');
  expect([sent, row('leek').ariaChecked]).toEqual([[], 'true']);
});
