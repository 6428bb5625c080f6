import type { Meta, StoryObj } from '@storybook/react-vite';
import { GroupedTable, useRowGroups, useTreeState, type Column, type GroupedTableProps } from 'espalier';
import { useState } from 'react';
import { expect } from 'storybook/test';
import { salesOf, type Sale } from '../table/testing/samples.ts';

const few = salesOf(13);
const many = salesOf(5000);
const euros = new Intl.NumberFormat('en', { style: 'currency', currency: 'EUR' });

const columns: Column<Sale>[] = [
  { id: 'name', header: 'Lot', footer: ({ group }) => (group ? `Total of ${group.label}` : 'Total') },
  { id: 'channel', header: 'Channel' },
  { id: 'crates', header: 'Crates', align: 'end', aggregate: 'sum' },
  {
    id: 'price',
    header: 'Price',
    align: 'end',
    aggregate: 'mean',
    format: (price: number) => euros.format(price),
  },
];

type Args = Omit<GroupedTableProps<Sale, number>, 'state' | 'columns'>;

function Sales({ rows, ...args }: Args & { rows: Sale[] }) {
  const groups = useRowGroups({ rows, groupBy: ['region'] });
  const state = useTreeState({ ...groups, selectionMode: 'checkbox', defaultValue: [6, 9] });
  return <GroupedTable {...args} state={state} columns={columns} />;
}

const meta: Meta<Args> = {
  title: 'Components/GroupedTable',
  args: {
    label: 'Sales',
    title: true,
    searchable: true,
    showCount: true,
    showColumnMenu: false,
    showGroupTotals: false,
    groupBars: 'below',
    paginate: false,
    selectedFirst: false,
    deselectHidden: false,
    striped: false,
  },
  argTypes: { groupBars: { control: 'inline-radio', options: ['below', 'above'] } },
  render: (args) => <Sales {...args} rows={few} />,
};
export default meta;
type Story = StoryObj<Args>;

/** Each bar shows the group's count and totals. Rows without a key form the last group. */
export const Basic: Story = {
  async play({ canvas }) {
    await expect(canvas.getByRole('checkbox', { name: 'North' })).toBePartiallyChecked();
  },
};

/** The bars stick while their rows scroll. Regrouping leaves the selection as it is. */
export const Nested: Story = {
  args: { height: 400, showColumnMenu: true },
  render: function Nested(args) {
    const [isByRegion, setIsByRegion] = useState(true);
    const groups = useRowGroups({
      rows: many,
      groupBy: isByRegion ? ['region', 'channel'] : ['channel', (sale) => sale.name.split(' ')[0]],
      groupOrder: 'asc',
    });
    const state = useTreeState({ ...groups, selectionMode: 'checkbox' });
    const regroup = (
      <button type="button" data-part="button" onClick={() => setIsByRegion(!isByRegion)}>
        Group by {isByRegion ? 'channel' : 'region'}
      </button>
    );
    return <GroupedTable {...args} state={state} columns={columns} actions={regroup} />;
  },
};

/** Each group has its own column bar and its own column footers. */
export const BarsAboveTheColumns: Story = {
  args: { groupBars: 'above', showGroupTotals: true, height: 480 },
};

/** Groups that the app makes itself may be empty. */
export const ExplicitGroups: Story = {
  args: { emptyGroupState: 'Nothing has been returned.' },
  render: function ExplicitGroups(args) {
    const groups = useRowGroups({
      groups: [
        { id: 'open', label: 'Open', rows: few.slice(0, 3) },
        { id: 'returned', label: 'Returned', rows: [] },
        { id: 'paid', label: 'Paid', rows: few.slice(3, 5) },
      ],
    });
    const state = useTreeState({ ...groups, selectionMode: 'checkbox' });
    return (
      <GroupedTable
        {...args}
        state={state}
        columns={columns}
        renderGroupFooter={(group) => (group.key === 'open' ? 'Due at the end of the month' : 'Settled')}
      />
    );
  },
};

/** A page that continues a group starts with that group's bar. */
export const Pages: Story = {
  args: { paginate: true, pageSize: 10, defaultPage: 2, selectedFirst: true },
  render: (args) => <Sales {...args} rows={many.slice(0, 48)} />,
};
