import { act, render, screen } from '@testing-library/react';
import { TreeTable, useTreeMatrix } from 'espalier';
import { StrictMode, useState } from 'react';
import { expect, test, vi } from 'vitest';
import { userEvent } from 'vitest/browser';

const node = (id, ...children) => ({ id, label: id, ...(children.length > 0 && { children }) });
const data = [node('Sales', node('leads'), node('orders')), node('Staff', node('pay'))];
const checks = [
  { id: 'read', header: 'Read' },
  { id: 'write', header: 'Write', implies: ['read'], rules: { max: 2 } },
];
const columns = [{ id: 'label', header: 'Resource' }];

function Access({ table = {}, onSubmit = undefined, expose = undefined, ...options }) {
  const matrix = useTreeMatrix({ data, checks, ...options });
  expose?.(matrix);
  const submit = (event) => {
    event.preventDefault();
    onSubmit?.(sent());
  };
  return (
    <form aria-label="Role" onSubmit={submit}>
      <TreeTable state={matrix} columns={columns} label="Access" name="access" {...table} />
      <button>Save</button>
      <button type="reset">Reset</button>
    </form>
  );
}

const sent = () => new URLSearchParams(new FormData(screen.getByRole('form'))).toString();
const box = (name) => screen.getByRole('checkbox', { name });
const press = (name) => userEvent.click(screen.getByRole('button', { name }));
const focused = () => document.activeElement.ariaLabel;
const message = () => screen.queryByRole('alert')?.textContent;
const headers = () => screen.getAllByRole('columnheader').map((it) => it.textContent);

test('submits, reports a change and resets like a native control', async () => {
  const onChange = vi.fn();
  render(
    <StrictMode>
      <div onChange={onChange}>
        <Access defaultValue={{ read: ['leads'] }} />
      </div>
    </StrictMode>,
  );
  expect(sent()).toBe('access.read=leads');
  await userEvent.click(box('Staff, Write'));
  expect(sent()).toBe('access.read=leads&access.read=pay&access.write=pay');
  await press('Reset');
  expect([sent(), onChange.mock.calls.length]).toEqual(['access.read=leads', 1]);
});

test('submits exceptions and long values, and nothing while disabled', async () => {
  const many = [node('All', ...Array.from({ length: 1200 }, (_, at) => node(at)))];
  const { rerender } = render(<Access data={many} />);
  await userEvent.click(box('Select all, Read'));
  expect(new FormData(screen.getByRole('form')).getAll('access.read')).toHaveLength(1200);
  rerender(<Access data={many} disabled />);
  expect(sent()).toBe('');

  rerender(<Access key="other" valueMode="exceptions" defaultExpanded="all" />);
  await userEvent.click(box('Sales, Read'));
  await userEvent.click(box('leads, Read'));
  expect(sent()).toBe('access.read.include=Sales&access.read.exclude=leads');
});

test('a broken rule stops a native submit, which opens the way to the first cell at fault', async () => {
  const onSubmit = vi.fn();
  render(<Access onSubmit={onSubmit} />);
  await userEvent.click(box('Select all, Write'));
  expect(message()).toBeUndefined();
  await press('Save');
  await expect.poll(focused).toBe('leads, Write');
  expect([message(), onSubmit.mock.calls]).toEqual(['Write: Select at most 2 items.', []]);

  await userEvent.keyboard(' ');
  await expect.poll(message).toBeUndefined();
  await press('Save');
  expect(onSubmit).toHaveBeenCalledOnce();
});

test('`required` asks for any check, and an async rule has its say', async () => {
  const onSubmit = vi.fn();
  const validate = async (ids) => !ids.includes('pay') || { message: 'Not pay.', ids: ['pay'] };
  render(
    <Access onSubmit={onSubmit} table={{ required: true }} checks={[{ id: 'read', rules: { validate } }]} />,
  );
  await press('Save');
  await expect.poll(focused).toBe('Sales, read');
  expect(message()).toBe('Select at least one item.');
  await userEvent.keyboard('{ArrowDown} ');
  await expect.poll(message).toBe('read: Not pay.');
  await press('Save');
  await expect.poll(focused).toBe('pay, read');
  expect(onSubmit).not.toHaveBeenCalled();
});

test('a refused submit finds a cell far down and far to the side', async () => {
  const rows = Array.from({ length: 5000 }, (_, at) => node(`r${at}`));
  const wide = Array.from({ length: 30 }, (_, at) => ({ id: `c${at}`, rules: { max: 0 } }));
  render(<Access data={rows} checks={wide} defaultValue={{ c28: ['r4000'] }} table={{ height: 200 }} />);
  await userEvent.click(screen.getByText('Save'));
  await expect.poll(focused).toBe('r4000, c28');
  const { x, y, width, height } = document.activeElement.getBoundingClientRect();
  expect(document.activeElement.contains(document.elementFromPoint(x + width / 2, y + height / 2))).toBe(
    true,
  );
});

test('a controlled value may refuse a change, and actions in a row add up', async () => {
  const onValueChange = vi.fn();
  const { rerender } = render(<Access value={{}} onValueChange={onValueChange} />);
  await userEvent.click(box('Staff, Write'));
  await userEvent.click(box('Sales, Read'));
  expect(onValueChange.mock.calls).toEqual([
    [
      { read: ['pay'], write: ['pay'] },
      { reason: 'select', node: data[1], check: 'write' },
    ],
    [
      { read: ['leads', 'orders'], write: [] },
      { reason: 'select', node: data[0], check: 'read' },
    ],
  ]);
  expect(box('Sales, Read').ariaChecked).toBe('false');

  let matrix;
  function Controlled() {
    const [value, setValue] = useState({ retired: ['pay'], read: ['gone'] });
    return <Access value={value} onValueChange={setValue} expose={(it) => (matrix = it)} />;
  }
  rerender(<Controlled />);
  act(() => {
    matrix.select(['Sales', 'leads', 'pay']);
    matrix.deselect('orders', 'read');
    matrix.deselect('pay', 'write');
  });
  expect(matrix.value).toEqual({ read: ['leads', 'pay', 'gone'], write: ['leads'], retired: ['pay'] });
  expect([matrix.getCheckState('pay'), matrix.getCheckState('pay', 'read'), matrix.mixedIds]).toEqual([
    'mixed',
    true,
    ['Sales'],
  ]);
  expect(await matrix.validate()).toEqual([]);
  act(() => matrix.pruneValue());
  expect(matrix.value.read).toEqual(['leads', 'pay']);
  act(() => matrix.clear());
  expect(matrix.value).toEqual({ read: [], write: [], retired: ['pay'] });
  expect(() => matrix.select('pay', 'raed')).toThrow('there is no check "raed"');
});

test("checks may arrive later, and a column with a check's id places it", () => {
  const defaultValue = { read: ['pay'] };
  const { rerender } = render(<Access checks={[]} defaultValue={defaultValue} />);
  expect([headers(), sent()]).toEqual([['Resource'], 'access.read=pay']);
  rerender(
    <Access defaultValue={defaultValue} table={{ columns: [...columns, { id: 'write' }, { id: 'id' }] }} />,
  );
  expect([headers(), box('Staff, Read').ariaChecked]).toEqual([['Resource', 'Write', 'id', 'Read'], 'true']);
});

test("the server's issues mark cells, and a read-only matrix does not change", async () => {
  render(<Access readOnly table={{ error: [{ message: 'No.', check: 'write', ids: ['pay'] }] }} />);
  expect((await screen.findByRole('gridcell', { name: 'pay, Write' })).ariaInvalid).toBe('true');
  await userEvent.click(box('pay, Read'));
  await userEvent.keyboard(' ');
  expect([sent(), box('Select all, Read').disabled]).toEqual(['', true]);
});

test('the columns share one load, which spells out no locked cell', async () => {
  const bare = ({ children, ...rest }) => ({ ...rest, hasChildren: Boolean(children) });
  const loadChildren = vi.fn(async ({ id }) => data.find((it) => it.id === id).children.map(bare));
  const loadPaths = async (ids) =>
    data.flatMap((root) =>
      root.children.filter(({ id }) => ids.includes(id)).map((it) => [bare(root), bare(it)]),
    );
  const locking = [checks[0], { ...checks[1], isDisabled: ({ id }) => id === 'orders' }];
  render(
    <Access
      data={data.map(bare)}
      {...{ loadChildren, loadPaths }}
      checks={locking}
      defaultValue={{ read: ['pay'] }}
    />,
  );
  await expect.poll(() => box('Staff, Read').ariaChecked).not.toBe('false');

  await userEvent.click(box('Sales, Write'));
  await expect.poll(sent).toBe('access.read=leads&access.read=pay&access.write=leads');
  await userEvent.keyboard('{Home}{Enter}');
  await userEvent.click(await screen.findByRole('checkbox', { name: 'leads, Read' }));
  expect([sent(), loadChildren.mock.calls.length]).toEqual(['access.read=pay', 1]);
});

test('outside a form, a broken rule shows from the first change on', async () => {
  function Alone() {
    const matrix = useTreeMatrix({ data, checks: [{ id: 'read', rules: { min: 2 } }] });
    return <TreeTable state={matrix} columns={columns} label="Access" />;
  }
  render(<Alone />);
  expect(message()).toBeUndefined();
  await userEvent.click(box('Staff, read'));
  await expect.poll(message).toBe('read: Select at least 2 items.');
});

test('a click writes to no hidden input of the checks that it leaves alone', async () => {
  render(<Access defaultValue={{ read: ['leads', 'orders', 'pay'] }} />);
  const touched = new Set();
  new MutationObserver((records) => records.forEach(({ target }) => touched.add(target.value))).observe(
    screen.getByRole('form'),
    { subtree: true, attributeFilter: ['name'] },
  );
  await userEvent.click(screen.getByRole('checkbox', { name: 'Staff, Write' }));
  expect(new FormData(screen.getByRole('form')).getAll('access.write')).toEqual(['pay']);
  expect([...touched].filter((value) => value !== 'on')).toEqual([]);
});

test('an id that is repeated far into a large tree enters each check once, and is reported', () => {
  const many = Array.from({ length: 30_000 }, (_, id) => ({ id }));
  const large = [{ id: 'Many', children: many }, node('A', node('x')), node('B', node('x'), node('y'))];
  const onError = vi.fn();
  let matrix;
  render(<Access data={large} onError={onError} expose={(it) => (matrix = it)} />);
  act(() => matrix.select(['A', 'B'], 'write'));
  expect(matrix.value).toEqual({ read: ['x', 'y'], write: ['x', 'y'] });
  expect(matrix.value.read).not.toBe(matrix.value.write);
  expect(onError.mock.calls[0][0].message).toMatch(/"x" is repeated/);
});
