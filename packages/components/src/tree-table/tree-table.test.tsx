import { act, render, screen, waitFor } from '@testing-library/react';
import userEvent from '@testing-library/user-event';
import { EspalierProvider, TreeTable, useTreeState } from 'espalier';
import { StrictMode } from 'react';
import { renderToString } from 'react-dom/server';
import { describe, expect, test, vi } from 'vitest';
import {
  bodyRows,
  box,
  focused,
  footerTexts,
  heading,
  headings,
  names,
  row,
  textsOf,
} from '../table/testing/tables.tsx';

const data = [
  {
    id: 'Fruit',
    children: [
      { id: 'pear', kg: 2, origin: 'Kent' },
      { id: 'apple', kg: 1200, origin: 'Åland' },
    ],
  },
  { id: 'Veg', children: [{ id: 'leek', kg: 4, origin: 'Kent' }] },
];
const columns = [
  { id: 'label', header: 'Name', footer: 'Total' },
  { id: 'kg', header: 'Weight', aggregate: 'sum' },
  { id: 'origin', header: 'Origin' },
];

/** `props` may be a function, which makes them anew on each render as an app's inline props are. */
function mount(options = {}, props = {}) {
  const handle = { user: userEvent.setup() };
  const note = (tree) => Object.assign(handle, { tree });
  function App(more) {
    const tree = useTreeState({ data, defaultExpanded: 'all', ...options });
    note(tree);
    const own = typeof props === 'function' ? props(more) : props;
    return <TreeTable state={tree} label="Produce" columns={columns} {...own} />;
  }
  const { rerender, unmount } = render(<App />, { wrapper: StrictMode });
  return Object.assign(handle, { unmount, update: (more) => rerender(<App {...more} />) });
}

async function expectFocus(user, steps) {
  for (const [keys, place] of steps) {
    await user.keyboard(keys);
    expect([keys, focused()]).toEqual([keys, place]);
  }
}

describe('cells', () => {
  test('show values and roll-ups, with row and column indexes', () => {
    mount();
    expect(bodyRows().slice(0, 3).map(textsOf)).toEqual([
      ['Fruit', '1,202', ''],
      ['pear', '2', 'Kent'],
      ['apple', '1,200', 'Åland'],
    ]);
    expect(footerTexts()).toEqual(['Total', '1,206', '']);
    expect(
      screen
        .getAllByRole('row')
        .map((it) => it.getAttribute('aria-rowindex'))
        .join(''),
    ).toBe('1234567');
    const table = screen.getByRole('treegrid', { name: 'Produce' });
    expect([table.getAttribute('aria-rowcount'), table.getAttribute('aria-colcount')]).toEqual(['7', '3']);
  });

  test('are searched as they are shown, and the totals follow', async () => {
    const { user } = mount({}, { searchable: true });
    await user.type(screen.getByRole('searchbox'), 'kent');
    expect(bodyRows().map((it) => textsOf(it).slice(0, 2).join())).toEqual([
      'Fruit,2',
      'pear,2',
      'Veg,4',
      'leek,4',
    ]);
    expect(row('pear').querySelector('mark').textContent).toBe('Kent');
    for (const text of ['1,200', '1200', 'aland']) {
      await user.clear(screen.getByRole('searchbox'));
      await user.type(screen.getByRole('searchbox'), text);
      expect(names()).toEqual(['Fruit', 'apple']);
    }
  });

  test('are not searched in a hidden column', () => {
    mount({ filter: 'kent' }, { hiddenColumns: ['origin'], emptyState: 'None' });
    expect([names(), screen.getByText('None').dataset.part]).toEqual([[], 'empty']);
  });

  test('follow the locale', () => {
    const App = () => <TreeTable state={useTreeState({ data })} label="Produce" columns={columns} />;
    render(
      <EspalierProvider locale="de">
        <App />
      </EspalierProvider>,
    );
    expect(textsOf(row('Fruit'))[1]).toBe('1.202');
  });

  test('take stripes and a class', () => {
    mount({}, { striped: true, getRowClassName: ({ kg }) => (kg > 100 ? 'heavy' : undefined) });
    expect(
      bodyRows()
        .map((it) => `${'stripe' in it.dataset}${it.className}`)
        .slice(0, 3),
    ).toEqual(['false', 'true', 'falseheavy']);
  });

  test('render on the server, sorted', () => {
    const sort = [{ id: 'label', direction: 'asc' }];
    const App = () => (
      <TreeTable state={useTreeState({ data, expanded: 'all', sort })} label="Produce" columns={columns} />
    );
    expect(renderToString(<App />)).toMatch(/>apple<.*>pear<.*1,206/);
  });
});

describe('sorting', () => {
  test('a click goes through ascending, descending and none', async () => {
    const onSortChange = vi.fn();
    const { user } = mount({ onSortChange });
    const seen = [];
    for (let click = 0; click < 3; click++) {
      await user.click(heading('Weight'));
      seen.push([heading('Weight').getAttribute('aria-sort'), names().join()]);
    }
    expect(seen).toEqual([
      ['ascending', 'Veg,leek,Fruit,pear,apple'],
      ['descending', 'Fruit,apple,pear,Veg,leek'],
      [null, 'Fruit,pear,apple,Veg,leek'],
    ]);
    expect(onSortChange).toHaveBeenCalledTimes(3);
  });

  test('Shift adds a column, and the menu clears the sort', async () => {
    const app = mount({}, { showColumnMenu: true });
    await app.user.click(heading('Origin'));
    await app.user.keyboard('{ArrowLeft}{Shift>}{Enter}{/Shift}');
    expect(app.tree.sort.map(({ id }) => id)).toEqual(['origin', 'kg']);
    await app.user.click(screen.getByRole('button', { name: 'Columns' }));
    await app.user.click(screen.getByRole('button', { name: 'Clear sort' }));
    expect(app.tree.sort).toEqual([]);
  });

  test('inline columns sort again only when their results change', () => {
    const app = mount({ sort: [{ id: 'rank', direction: 'asc' }] }, ({ sign = 1 }) => ({
      columns: [{ id: 'label' }, { id: 'rank', value: (node) => sign * node.id.length }],
    }));
    const sorterOf = () => app.tree[Symbol.for('espalier.inside')].model.memos.orders.origin;
    const sorter = sorterOf();
    app.update({});
    expect([sorterOf() === sorter, names()[0]]).toEqual([true, 'Veg']);
    app.update({ sign: -1 });
    expect(names()[0]).toBe('Fruit');
  });

  test('a column that differs on every render does not loop', () => {
    let renders = 0;
    const app = mount({ sort: [{ id: 'age', direction: 'asc' }] }, () => {
      const now = ++renders;
      return { columns: [{ id: 'label' }, { id: 'age', value: (node) => now + node.id.length }] };
    });
    app.update({});
    expect([names()[0], renders < 60]).toEqual(['Veg', true]);
  });

  test('a lazy tree hands the sort to its loader, and shows no total of a part', async () => {
    const loadChildren = vi.fn(async () => [
      { id: 'b', kg: 9, hasChildren: true },
      { id: 'a', kg: 1 },
    ]);
    const { user } = mount({ data: undefined, defaultExpanded: [], loadChildren });
    await screen.findByRole('row', { name: 'b' });
    await user.click(heading('Name'));
    await waitFor(() =>
      expect(loadChildren.mock.lastCall[1].sort).toEqual([{ id: 'label', direction: 'asc' }]),
    );
    expect([...bodyRows().map(textsOf), footerTexts()]).toEqual([
      ['b', '9', ''],
      ['a', '1', ''],
      ['Total', '', ''],
    ]);
  });
});

describe('keys', () => {
  test('move between rows, cells, the header and the footer', async () => {
    await expectFocus(mount({ defaultExpanded: [] }).user, [
      ['{Tab}', 'Fruit'],
      ['{ArrowRight}', 'Fruit'],
      ['{ArrowRight}', 'Fruit:1'],
      ['{End}{ArrowRight}', 'Fruit:3'],
      ['{ArrowLeft}{ArrowDown}', 'pear:2'],
      ['{Control>}{End}{/Control}', 'Veg:2'],
      ['{ArrowDown}', 'footer-row:2'],
      ['{ArrowUp}{Control>}{Home}{/Control}{ArrowUp}', 'header-row:2'],
      ['{Home}{ArrowDown}{Enter}{ArrowDown}', 'Veg:1'],
      ['{ArrowLeft}', 'Veg'],
      ['{ArrowUp}', 'Fruit'],
    ]);
  });

  test('enter and leave a control, which keeps its own keys', async () => {
    const cell = ({ id }) => <input aria-label={`Note on ${id}`} />;
    const { user } = mount({}, { columns: [columns[0], { id: 'note', cell }] });
    await expectFocus(user, [
      ['{Tab}{ArrowRight}{ArrowRight}{Enter}', 'Fruit:input'],
      ['pear tart{ArrowLeft}{Home}', 'Fruit:input'],
      ['{Escape}', 'Fruit:2'],
    ]);
    expect(screen.getByLabelText('Note on Fruit').value).toBe('pear tart');
  });

  test('check from a cell, and all from the header', async () => {
    const app = mount({ selectionMode: 'checkbox' });
    await expectFocus(app.user, [['{Tab}{ArrowDown}{ArrowRight}{ArrowRight} ', 'pear:2']]);
    expect([app.tree.value, box('Select all').indeterminate]).toEqual([['pear'], true]);
    await app.user.keyboard('{Home}{ArrowUp}{ArrowUp} ');
    expect([app.tree.value, box('Select all').checked, app.tree.sort]).toEqual([
      ['pear', 'apple', 'leek'],
      true,
      [],
    ]);
  });

  test('reach the header of an empty table', async () => {
    await expectFocus(mount({ data: [] }).user, [['{Tab}{ArrowUp}', 'header-row:1']]);
  });
});

describe('columns', () => {
  const nested = [
    columns[0],
    { id: 'about', header: 'About', columns: columns.slice(1) },
    { id: 'note', header: 'Note' },
  ];

  test('are resized, moved and hidden by key, saved, and restored', async () => {
    const onColumnWidthsChange = vi.fn();
    const app = mount({}, { onColumnWidthsChange });
    act(() => heading('Weight').focus());
    await app.user.keyboard('{Alt>}{ArrowRight}{/Alt}{Shift>}{ArrowRight}{/Shift}');
    expect([headings(), focused()]).toEqual([['label', 'origin', 'kg'], 'header-row:3']);
    expect(onColumnWidthsChange.mock.calls).toEqual([
      [
        { label: 240, kg: 136 },
        { reason: 'resize', columnId: 'kg' },
      ],
    ]);
    await app.user.keyboard('{ArrowLeft}{Delete}{Home}{Delete}');
    expect(textsOf(row('pear'))).toEqual(['pear', '2']);

    const saved = app.tree.saveState();
    expect(saved.columns).toEqual({
      order: ['label', 'origin', 'kg'],
      widths: { label: 240, kg: 136 },
      hidden: ['origin'],
    });
    app.unmount();
    const next = mount();
    expect(next.tree.saveState().columns).toBeUndefined();
    act(() => next.tree.restoreState(saved));
    expect(screen.getByRole('treegrid').style.getPropertyValue('--espalier-columns')).toBe('240px 136px');
  });

  test('are kept by `persist`', async () => {
    const persist = { key: 'columns', storage: 'session' };
    const app = mount({ persist });
    act(() => heading('Weight').focus());
    await app.user.keyboard('{Delete}');
    app.unmount();
    mount({ persist });
    expect(headings()).toEqual(['label', 'origin']);
  });

  test('stay as the app has them when it controls them', async () => {
    const onHiddenColumnsChange = vi.fn();
    const { user } = mount(
      {},
      {
        hiddenColumns: ['kg'],
        onHiddenColumnsChange,
        columnOrder: ['origin', 'gone', 'label'],
        showColumnMenu: true,
      },
    );
    await user.click(screen.getByRole('button', { name: 'Columns' }));
    await user.click(box('Weight'));
    expect(onHiddenColumnsChange.mock.calls).toEqual([[[], { reason: 'show', columnId: 'kg' }]]);
    expect([headings(), box('Name').disabled]).toEqual([['origin', 'label'], true]);
  });

  test('move past a heading as a whole, and never out of their own', async () => {
    const { user } = mount({}, { columns: nested, showColumnMenu: true });
    const placeOf = (name) => ['aria-colindex', 'aria-colspan'].map((it) => heading(name).getAttribute(it));
    expect([placeOf('About'), row('Fruit').getAttribute('aria-rowindex')]).toEqual([['2', '2'], '3']);
    await user.click(screen.getByRole('button', { name: 'Columns' }));
    for (const name of ['Move Note earlier', 'Move Weight earlier'])
      await user.click(screen.getByRole('button', { name }));
    expect([headings(), placeOf('About')]).toEqual([
      ['about', 'label', 'note', 'kg', 'origin'],
      ['3', '2'],
    ]);
    await user.click(screen.getByRole('button', { name: 'Reset columns' }));
    expect(headings()).toEqual(['about', 'label', 'kg', 'origin', 'note']);
  });

  test('go to the side that they are pinned to', () => {
    mount({}, { columns: [columns[0], { ...columns[1], pin: 'end' }, { ...columns[2], pin: 'start' }] });
    expect([headings(), textsOf(row('pear'))]).toEqual([
      ['origin', 'label', 'kg'],
      ['Kent', 'pear', '2'],
    ]);
  });

  test('are refused with the remedy if they are none or repeat an id', () => {
    const quiet = vi.spyOn(console, 'error').mockImplementation(() => undefined);
    expect(() => mount({}, { columns: [] })).toThrow('Pass at least one');
    expect(() => mount({}, { columns: [...nested, columns[1]] })).toThrow('"kg" is repeated');
    quiet.mockRestore();
  });
});
