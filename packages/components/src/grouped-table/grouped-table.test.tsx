import { act, render, screen, waitFor } from '@testing-library/react';
import userEvent from '@testing-library/user-event';
import { GroupedTable, toCsv, useRowGroups, useTreeState } from 'espalier';
import { useTreeField } from 'espalier/form';
import { StrictMode } from 'react';
import { useForm } from 'react-hook-form';
import { describe, expect, test, vi } from 'vitest';
import {
  bodyRows,
  box,
  focused,
  footerTexts,
  heading,
  names,
  row,
  textsOf,
} from '../table/testing/tables.tsx';

const rows = [
  { id: 1, name: 'pear', region: 'South', channel: 'Shop', n: 3 },
  { id: 2, name: 'leek', region: 'North', channel: 'Web', n: 2 },
  { id: 3, name: 'plum', region: 'South', channel: 'Shop', n: 1 },
];
const columns = [
  { id: 'name', header: 'Name', footer: ({ group, count }) => `${group?.label ?? 'All'}: ${count}` },
  { id: 'n', header: 'Crates', aggregate: 'sum' },
];

/** `grouping` may be a function, which makes the options anew on each render as an app's inline ones are. */
function mount({ grouping = { rows, groupBy: ['region'] }, options, ...props } = {}) {
  const handle = { user: userEvent.setup() };
  const note = (tree, groups) => Object.assign(handle, { tree, groups });
  function App(more) {
    const groups = useRowGroups(typeof grouping === 'function' ? grouping(more) : grouping);
    const tree = useTreeState({ ...groups, selectionMode: 'checkbox', ...options });
    note(tree, groups);
    return <GroupedTable state={tree} label="Sales" columns={columns} {...props} />;
  }
  const { rerender } = render(<App />, { wrapper: StrictMode });
  return Object.assign(handle, { update: (more) => rerender(<App {...more} />) });
}

const lines = () => bodyRows().map((it) => textsOf(it).join(' '));
const checkOf = (name) => box(name).getAttribute('aria-checked');

describe('groups', () => {
  test('start open, keep their order under a sort, and sort their rows', async () => {
    const { user } = mount({ grouping: { rows, groupBy: ['region', 'channel'] } });
    await user.click(heading('Crates'));
    expect(lines()).toEqual(['South 4', 'Shop 4', 'plum 1', 'pear 3', 'North 2', 'Web 2', 'leek 2']);
  });

  test('take an order, a label and a name for blanks', () => {
    const groupBy = [{ by: 'region', label: (key) => key.toUpperCase(), order: 'asc' }];
    mount({
      grouping: { rows: [{ id: 4, name: 'kale' }, ...rows], groupBy },
      options: { defaultExpanded: [] },
    });
    expect(names()).toEqual(['NORTH', 'SOUTH', '(Blank)']);
  });

  test('close by a click and by their id', async () => {
    const app = mount();
    await app.user.click(screen.getByText('South'));
    act(() => app.tree.collapse(app.groups.groupId('North')));
    expect(lines()).toEqual(['South 4', 'North 2']);
  });

  test('are rebuilt only when an inline function gives other keys', () => {
    const app = mount({
      grouping: ({ field = 'region' }) => ({
        rows: [...rows],
        groupBy: [(it) => it[field]],
        getId: (it) => it.id,
      }),
    });
    const { data } = app.groups;
    app.update({});
    expect(app.groups.data).toBe(data);
    app.update({ field: 'channel' });
    expect(names()).toEqual(['Shop', 'pear', 'plum', 'Web', 'leek']);
  });

  test('count and total what the filter shows, and it finds no internals', () => {
    const app = mount({ options: { defaultFilter: 'plum' } });
    expect([lines(), footerTexts()]).toEqual([
      ['South 1', 'plum 1'],
      ['All: 1', '1'],
    ]);
    expect(row('South').textContent).toContain('1 of 2');
    for (const text of ['"', '/', 'shop']) {
      act(() => app.tree.setFilter(text));
      expect(lines()).toEqual([]);
    }
  });

  test('end with footers that are rows like any other', async () => {
    const app = mount({ showGroupTotals: true, grouping: { rows, groupBy: ['region', 'channel'] } });
    expect(lines().slice(0, 7)).toEqual([
      'South',
      'Shop',
      'pear 3',
      'plum 1',
      'Shop: 2 4',
      'South: 2 4',
      'North',
    ]);
    expect([row('plum').getAttribute('aria-setsize'), row('North').getAttribute('aria-rowindex')]).toEqual([
      '2',
      '8',
    ]);
    act(() => app.tree.setFilter('pear'));
    await app.user.keyboard('{Tab}{ArrowDown}{ArrowDown}{ArrowDown}{Enter}');
    expect([focused(), document.activeElement.textContent]).toEqual(['footer', 'Shop: 13']);
  });

  test('may each have a column bar that sorts and is not read twice', async () => {
    const { user } = mount({ groupBars: 'above', renderGroupFooter: ({ key }) => `End of ${key}` });
    await user.click(row('North').querySelector('[data-part="column-bar"] [data-column="n"]'));
    expect(names()).toEqual(['South', 'plum', 'pear', 'End of South', 'North', 'leek', 'End of North']);
    expect(screen.getAllByRole('columnheader')).toHaveLength(2);
  });

  test('stay groups, with the right counts and totals, when their rows are edited', async () => {
    const app = mount({ removable: true });
    act(() => app.tree.move([1], { inside: app.groups.groupId('North') }));
    act(() => app.tree.rename(2, 'kale'));
    expect([lines(), row('North').textContent]).toEqual([
      ['South 1', 'plum 1', 'North 5', 'kale 2', 'pear 3'],
      expect.stringContaining('2 rows'),
    ]);
    await app.user.keyboard('{Tab}{Delete}{End}{Delete}');
    await waitFor(() => expect(lines()).toEqual(['South 1', 'plum 1', 'North 2', 'kale 2']), {
      timeout: 10_000,
    });
  });

  test('are left out of a CSV, or named in its first column', () => {
    const { tree } = mount({ options: { sort: [{ id: 'n', direction: 'asc' }] } });
    expect(toCsv(tree, columns, { pathHeader: 'Region', bom: false })).toBe(
      'Region,Name,Crates\r\nSouth,plum,1\r\nSouth,pear,3\r\nNorth,leek,2\r\n',
    );
  });
});

describe('the value', () => {
  test.each(['leaves', 'all', 'branches', 'exceptions'])(
    'holds row ids only in %s mode, and outlasts regrouping',
    async (valueMode) => {
      const onValueChange = vi.fn();
      const app = mount({
        grouping: ({ by = 'region' }) => ({ rows, groupBy: [by] }),
        options: { valueMode, onValueChange },
      });
      const valueOf = (include) => (valueMode === 'exceptions' ? { include, exclude: [] } : include);
      await app.user.click(box('South'));
      app.update({ by: 'n' });
      expect([app.tree.value, onValueChange.mock.calls.length, checkOf('3'), checkOf('2')]).toEqual([
        valueOf([1, 3]),
        1,
        'true',
        'false',
      ]);
      await app.user.click(box('Select all'));
      expect(app.tree.value).toEqual(valueOf([1, 2, 3]));
    },
  );

  test('takes a row whose id is the name of its group', async () => {
    const onError = vi.fn();
    const app = mount({
      grouping: { rows, groupBy: ['name'], getId: (it) => it.name },
      options: { onError },
    });
    await app.user.click(bodyRows()[0].querySelector('[role="checkbox"]'));
    expect([app.tree.value, onError.mock.calls]).toEqual([['pear'], []]);
  });

  test('is whole although a group is empty', async () => {
    const groups = [
      { id: 'a', label: 'Open', rows },
      { id: 'b', label: 'Paid', rows: [] },
    ];
    const app = mount({
      grouping: { groups },
      options: { defaultValue: [1, 2, 3] },
      emptyGroupState: ({ label }) => `None ${label}`,
    });
    const all = () => [box('Select all').checked, box('Select all').indeterminate, app.tree.value];
    expect([names().at(-1), all()]).toEqual(['None Paid', [true, false, [1, 2, 3]]]);
    await app.user.click(box('Open'));
    expect(all()).toEqual([false, false, []]);
    await app.user.click(box('Select all'));
    expect(all()).toEqual([true, false, [1, 2, 3]]);
  });

  test('keeps hidden rows and says so', () => {
    const app = mount({ showCount: true, options: { defaultValue: [1, 2] } });
    act(() => app.tree.setFilter('leek'));
    expect([app.tree.value, screen.getByRole('status').textContent]).toEqual([
      [1, 2],
      '2 selected · 1 hidden',
    ]);
  });

  test('drops hidden rows if asked, but neither on mounting nor disabled ones', () => {
    const grouping = { rows, groupBy: ['region'], isDisabled: ({ id }) => id === 3 };
    const app = mount({
      grouping,
      deselectHidden: true,
      options: { defaultValue: [1, 3, 2], defaultFilter: 'p' },
    });
    expect(app.tree.value).toEqual([1, 3, 2]);
    act(() => app.tree.setFilter('leek'));
    expect(app.tree.value).toEqual([3, 2]);
  });

  test('can come first, without moving a row from under the pointer', async () => {
    const app = mount({ selectedFirst: true, options: { defaultValue: [3] } });
    expect(names().slice(1, 3)).toEqual(['plum', 'pear']);
    await app.user.click(box('plum'));
    await app.user.click(box('pear'));
    expect(names().slice(1, 3)).toEqual(['plum', 'pear']);
    await app.user.click(heading('Crates'));
    expect(names().slice(1, 3)).toEqual(['pear', 'plum']);
  });
});

describe('pages', () => {
  const many = Array.from({ length: 60 }, (_, id) => ({
    id,
    name: `Lot ${id}`,
    region: id < 30 ? 'North' : 'South',
    n: 1,
  }));
  const grouping = { rows: many, groupBy: ['region'] };
  const pager = () => screen.getByRole('navigation').textContent;

  test('hold 25 rows under their bars, and start over with a new filter', async () => {
    const onPageChange = vi.fn();
    const app = mount({ grouping, paginate: true, onPageChange });
    await app.user.click(screen.getByRole('button', { name: 'Next page' }));
    expect([names().length, lines()[0], names()[1], pager()]).toEqual([
      27,
      'North 30',
      'Lot 25',
      '26–50 of 60Page 2 of 3',
    ]);
    expect(row('Lot 25').getAttribute('aria-rowindex')).toBe('28');
    act(() => app.tree.setFilter('Lot'));
    expect([names()[1], onPageChange.mock.calls]).toEqual(['Lot 0', [[2], [1]]]);
  });

  test('turn with the focus', async () => {
    const { user } = mount({ grouping, paginate: true, defaultPage: 2 });
    const seen = [];
    for (const keys of [
      '{Tab}{ArrowDown}',
      '{End}{ArrowDown}',
      '{ArrowLeft}{ArrowLeft}',
      '{Home}{ArrowUp}',
    ]) {
      await user.keyboard(keys);
      seen.push(`${focused()} on ${pager().slice(-6)}`);
    }
    expect(seen).toEqual([
      'Lot 25 on 2 of 3',
      'Lot 50 on 3 of 3',
      'South on 2 of 2',
      'header-row:1 on 2 of 2',
    ]);
  });

  test('stay put if the app refuses to turn them', () => {
    const onPageChange = vi.fn();
    const app = mount({ grouping, paginate: true, page: 1, onPageChange });
    act(() => app.tree.reveal(59));
    expect([names()[1], onPageChange.mock.calls]).toEqual(['Lot 0', [[3]]]);
  });

  test('turn to the row at fault when a form is refused', async () => {
    function Form() {
      const { control, handleSubmit } = useForm({ defaultValues: { lots: [57, 58] } });
      const field = useTreeField({
        ...useRowGroups(grouping),
        control,
        name: 'lots',
        rules: { exclusive: [[57, 58]] },
      });
      return (
        <form onSubmit={handleSubmit(() => undefined)}>
          <GroupedTable state={field} label="Lots" columns={columns} paginate />
          <button>Save</button>
        </form>
      );
    }
    render(<Form />);
    await userEvent.click(screen.getByText('Save'));
    await waitFor(() => expect(focused()).toBe('Lot 57'));
  });
});
