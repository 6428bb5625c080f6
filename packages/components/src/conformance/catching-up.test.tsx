import { act, render, screen, waitFor } from '@testing-library/react';
import { GroupedTable, Tree, TreeTable, useRowGroups, useTreeState } from 'espalier';
import { Activity, useImperativeHandle } from 'react';
import { hydrateRoot } from 'react-dom/client';
import { renderToString } from 'react-dom/server';
import { describe, expect, test, vi } from 'vitest';

const rowsOf = (count) => Array.from({ length: count }, (_, id) => ({ id, label: `Row ${id}` }));
const texts = (part) => [...document.querySelectorAll(`[data-part=${part}]`)].map((it) => it.textContent);
const isBusy = () => Boolean(document.querySelector('[aria-busy=true]'));
const rest = () => act(() => new Promise((resolve) => setTimeout(resolve, 50)));

describe.each([
  ['at once', 3000],
  ['marked as busy meanwhile', 26_000],
])('a changed function is followed, %s', (_, count) => {
  const data = rowsOf(count);
  const last = count - 2;

  /** Changes nothing and then one far value. Each time the view must be right, or else busy and then right. */
  async function follow(App, read, before, after) {
    const onRender = vi.fn();
    const { rerender } = render(<App changed={-1} onRender={onRender} />);
    for (const [changed, wanted] of [
      [-1, before],
      [last, after],
      [last, after],
      [-1, before],
    ]) {
      rerender(<App changed={changed} onRender={onRender} />);
      expect(isBusy()).toBe(count > 3000);
      await waitFor(() => expect(isBusy()).toBe(false), { timeout: 30_000 });
      expect(read()).toEqual(wanted);
    }
    // Catching up comes to an end, although each render brings new functions.
    await rest();
    onRender.mockClear();
    await rest();
    expect([onRender.mock.calls, isBusy()]).toEqual([[], false]);
  }

  const table = (options, columnOf) =>
    function App({ changed, onRender }) {
      onRender();
      const state = useTreeState({ data, ...options });
      return (
        <TreeTable
          state={state}
          label="Rows"
          columns={[{ id: 'label' }, { id: 'n', ...columnOf(changed) }]}
        />
      );
    };
  const price =
    (changed) =>
    ({ id }) =>
      id === changed ? 500 : 0;
  const firstLabel = () => texts('label')[0];

  test('by a total', () =>
    follow(
      table({}, (changed) => ({ value: price(changed), aggregate: 'sum', footer: true })),
      () => texts('footer-row'),
      ['0'],
      ['500'],
    ));

  test('by a total of objects', () => {
    const column = (changed) => ({
      value: (node) => ({ cents: price(changed)(node) }),
      aggregate: (values) => ({ cents: values.reduce((sum, it) => sum + it.cents, 0) }),
      format: ({ cents }) => `$${cents}`,
      footer: true,
    });
    return follow(table({}, column), () => texts('footer-row'), ['$0'], ['$500']);
  });

  test('by the order', () =>
    follow(
      table({ sort: [{ id: 'n', direction: 'desc' }] }, (changed) => ({ value: price(changed) })),
      firstLabel,
      'Row 0',
      `Row ${last}`,
    ));

  test('by the search of the cells', () => {
    const column = (changed) => ({
      value: ({ id }) => id,
      format: (id) => (id === changed ? 'needle' : 'hay'),
    });
    return follow(table({ filter: 'needle' }, column), firstLabel, undefined, `Row ${last}`);
  });

  test('by the groups', () => {
    function App({ changed, onRender }) {
      onRender();
      const groups = useRowGroups({
        rows: data,
        groupBy: [({ id }) => (id === changed ? 'one' : 'rest')],
        getId: ({ id }) => id,
      });
      const state = useTreeState({ ...groups, defaultExpanded: [] });
      return <GroupedTable state={state} label="Rows" columns={[{ id: 'label' }]} />;
    }
    return follow(App, () => texts('label'), ['rest'], ['rest', 'one']);
  });

  test('by the structure', () => {
    const roots = [{ id: 'top', children: data }];
    function App({ changed, onRender }) {
      onRender();
      const getChildren = (node) => (node.id === changed ? [{ id: 'new', label: 'needle' }] : node.children);
      return <Tree state={useTreeState({ data: roots, getChildren, filter: 'needle' })} label="Rows" />;
    }
    return follow(App, () => texts('label').at(-1), undefined, 'needle');
  });
});

test('stable functions are not called again', () => {
  const value = vi.fn(() => 1);
  const [data, columns] = [
    rowsOf(3000),
    [{ id: 'label' }, { id: 'n', value, aggregate: 'sum', footer: true }],
  ];
  const App = () => (
    <TreeTable
      state={useTreeState({ data, sort: [{ id: 'n', direction: 'asc' }] })}
      label="Rows"
      columns={columns}
    />
  );
  const { rerender } = render(<App />);
  value.mockClear();
  rerender(<App />);
  expect(value.mock.calls.length).toBeLessThan(100);
});

function Sums({ data, options, column }) {
  const state = useTreeState({ data, ...options });
  return (
    <TreeTable state={state} label="Sums" columns={[{ id: 'label' }, { id: 'n', footer: true, ...column }]} />
  );
}

test.each([
  ['sum', [0.3, -0.1, -0.2], '0'],
  ['sum', [3 * 0.1, -0.3], '0'],
  ['sum', [1e15, 0.01, -1e15], '0.01'],
  ['mean', [0.3, -0.1, -0.2], '0'],
  ['max', ['1.25', '1.5', '-3.00'], '1.5'],
  ['min', ['-3.00', '-20.00', '1.5'], '-20.00'],
  ['max', ['1.9', '1.10', 'v1'], 'v1'],
])('the %s of %j is %s', (aggregate, values, total) => {
  render(<Sums data={values.map((n, id) => ({ id, n }))} column={{ aggregate }} />);
  expect(texts('footer-row')).toEqual([total]);
});

test('a load that raises a total changes the order', async () => {
  const data = [
    { id: 'A', children: [{ id: 'a', n: 5 }] },
    { id: 'B', children: [{ id: 'b', n: 1, hasChildren: true }] },
  ];
  const options = {
    sort: [{ id: 'n', direction: 'asc' }],
    defaultExpanded: ['B', 'b'],
    loadChildren: async () => [{ id: 'c', n: 2 }],
  };
  render(<Sums data={data} options={options} column={{ aggregate: 'sum' }} />);
  await waitFor(() => expect(texts('label')).toEqual(['B', 'b', 'c', 'A']));
});

test('the server sorts by the columns, and its dates hydrate in another time zone', async () => {
  const data = [
    { id: 'late', n: new Date('2024-05-02T01:00Z') },
    { id: 'early', n: new Date('2024-05-01T12:00Z') },
  ];
  const app = <Sums data={data} options={{ sort: [{ id: 'n', direction: 'asc' }] }} />;
  const host = document.body.appendChild(document.createElement('div'));
  vi.stubEnv('TZ', 'UTC');
  host.innerHTML = renderToString(app);
  expect(texts('label')).toEqual(['early', 'late']);

  vi.stubEnv('TZ', 'America/New_York');
  const onRecoverableError = vi.fn();
  const root = await act(async () => hydrateRoot(host, app, { onRecoverableError }));
  expect([screen.getAllByText('May 1, 2024').length, onRecoverableError.mock.calls]).toEqual([2, []]);
  act(() => root.unmount());
  host.remove();
  vi.unstubAllEnvs();
});

test('a change that waits for a page arrives although the tree is hidden meanwhile', async () => {
  let release;
  const page = new Promise((resolve) => (release = () => resolve([{ id: 'late' }])));
  const loadChildren = (_, { cursor }) => (cursor ? page : { nodes: [{ id: 'early' }], nextCursor: 1 });
  const [onValueChange, ref] = [vi.fn(), { current: null }];
  function Picker({ ref }) {
    const data = [{ id: 'Lazy', hasChildren: true }];
    const state = useTreeState({
      data,
      loadChildren,
      selectionMode: 'checkbox',
      defaultValue: ['Lazy'],
      defaultExpanded: ['Lazy'],
      onValueChange,
    });
    useImperativeHandle(ref, () => state);
    return <Tree state={state} label="Lazy" />;
  }
  const app = (mode) => (
    <Activity mode={mode}>
      <Picker ref={ref} />
    </Activity>
  );
  const { rerender } = render(app('visible'));
  await screen.findByRole('treeitem', { name: 'early' });
  act(() => ref.current.deselect('early'));
  rerender(app('hidden'));
  await rest();
  await act(async () => release());
  expect(onValueChange.mock.calls.map(([value]) => value)).toEqual([['late']]);
});

test('edits and a check in one event add up, and a refused edit leaves the value alone', () => {
  const ref = { current: null };
  const onDataChange = vi.fn();
  function App({ ref, data }) {
    const state = useTreeState({ data, onDataChange, selectionMode: 'checkbox', defaultValue: [0, 1] });
    useImperativeHandle(ref, () => state);
    return null;
  }
  const data = rowsOf(4);
  const { rerender } = render(<App ref={ref} data={data} />);
  act(() => ref.current.remove([0]));
  expect(ref.current.value).toEqual([0, 1]);
  act(() => {
    ref.current.remove([0]);
    ref.current.remove([1]);
    ref.current.select(3);
    rerender(<App ref={ref} data={onDataChange.mock.lastCall[0]} />);
  });
  expect([ref.current.value, ref.current.rowCount]).toEqual([[3], 2]);
});
