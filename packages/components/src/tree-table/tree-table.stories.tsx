import type { Meta, StoryObj } from '@storybook/react-vite';
import {
  downloadCsv,
  toCsv,
  TreeTable,
  useTreeState,
  type Column,
  type SortRule,
  type TreeTableProps,
} from 'espalier';
import { useState } from 'react';
import { expect, waitFor } from 'storybook/test';
import { files, type FileNode } from '../table/testing/samples.ts';
import { OwnTable } from './stories/own-table.tsx';

const kilobytes = (size: number) => `${size.toLocaleString('en')} kB`;

const columns: Column<FileNode>[] = [
  { id: 'label', header: 'Name', footer: ({ count }) => `${count} files` },
  { id: 'kind', header: 'Kind' },
  { id: 'modified', header: 'Modified', aggregate: 'max' },
  { id: 'size', header: 'Size', align: 'end', aggregate: 'sum', format: kilobytes },
];

type Args = Omit<TreeTableProps<FileNode, string>, 'state' | 'columns'>;

const meta: Meta<Args> = {
  title: 'Components/TreeTable',
  args: {
    label: 'Files',
    title: true,
    striped: false,
    searchable: false,
    showCount: false,
    showColumnMenu: false,
    guides: false,
  },
};
export default meta;
type Story = StoryObj<Args>;

/** Branches show the sum of the sizes below them, and the latest date. */
export const Basic: Story = {
  render: function Basic(args) {
    const state = useTreeState({ data: files, defaultExpanded: ['Drawings'] });
    return <TreeTable {...args} state={state} columns={columns} />;
  },
  async play({ canvas }) {
    await expect(canvas.getByRole('row', { name: 'Drawings' })).toHaveTextContent('28,058 kB');
  },
};

/** The search looks in every cell, and the totals follow it. */
export const Checkboxes: Story = {
  args: { searchable: true, showCount: true, showColumnMenu: true, striped: true },
  render: function Checkboxes(args) {
    const state = useTreeState({
      data: files,
      selectionMode: 'checkbox',
      defaultExpanded: 'all',
      defaultValue: ['orchard.tiff'],
    });
    const save = () =>
      downloadCsv(toCsv(state, columns, { rows: 'selected', pathHeader: 'Folder' }), 'files.csv');
    return (
      <TreeTable
        {...args}
        state={state}
        columns={columns}
        actions={
          <button type="button" data-part="button" onClick={save}>
            Export selected
          </button>
        }
      />
    );
  },
};

/** A click with Shift adds a column to the sort. "wall 2" comes before "wall 10", and blanks come last. */
export const SortedByTwoColumns: Story = {
  render: function Sorted(args) {
    const state = useTreeState({
      data: files,
      selectionMode: 'multiple',
      defaultExpanded: 'all',
      defaultSort: [
        { id: 'kind', direction: 'asc' },
        { id: 'size', direction: 'desc' },
      ],
    });
    return <TreeTable {...args} state={state} columns={columns} />;
  },
};

/** Headings over columns, a pinned column at each side, and controls in cells. Enter on a cell goes to its control. */
export const NestedAndPinned: Story = {
  args: { height: 300, showColumnMenu: true },
  render: function NestedAndPinned(args) {
    const state = useTreeState({ data: files, defaultExpanded: 'all' });
    const [shared, setShared] = useState<Record<string, boolean>>({ 'budget.xlsx': true });
    return (
      <TreeTable
        {...args}
        state={state}
        columns={[
          { id: 'label', header: 'Name', pin: 'start', width: 220 },
          {
            id: 'about',
            header: 'About',
            columns: columns.slice(1).map((column) => ({ ...column, width: 190 })),
          },
          {
            id: 'note',
            header: 'Note',
            width: 220,
            sortable: false,
            cell: ({ label }) => <input aria-label={`Note on ${label}`} style={{ width: '100%' }} />,
          },
          {
            id: 'shared',
            header: 'Shared',
            pin: 'end',
            width: 96,
            align: 'center',
            value: ({ id }) => shared[id] ?? false,
            cell: ({ id, label }, { value }) => (
              <input
                type="checkbox"
                aria-label={`Share ${label}`}
                checked={value === true}
                onChange={({ target }) => setShared({ ...shared, [id]: target.checked })}
              />
            ),
          },
        ]}
      />
    );
  },
};

async function listFolder(parent: FileNode | null, sort: readonly SortRule[]): Promise<FileNode[]> {
  await new Promise((resolve) => setTimeout(resolve, 300));
  const nodes = [1, 2, 3].map((n) => ({
    id: `${parent?.id ?? ''}/${n}`,
    label: `${parent ? 'Report' : 'Archive'} ${n}`,
    size: n * (parent ? 120 : 720),
    hasChildren: !parent,
  }));
  return sort[0]?.direction === 'desc' ? nodes.reverse() : nodes;
}

/** On a lazy tree the sort goes to the loader. */
export const Lazy: Story = {
  render: function Lazy(args) {
    const state = useTreeState({ loadChildren: (node: FileNode | null, { sort }) => listFolder(node, sort) });
    return <TreeTable {...args} state={state} columns={[{ id: 'label', header: 'Name' }, columns[3]!]} />;
  },
  async play({ canvas }) {
    await waitFor(() => expect(canvas.getByRole('row', { name: 'Archive 1' })).toBeVisible(), {
      timeout: 5000,
    });
  },
};

export const Empty: Story = {
  args: { emptyState: 'No files yet' },
  render: function Empty(args) {
    const state = useTreeState({ data: files.slice(0, 0) });
    return <TreeTable {...args} state={state} columns={columns} />;
  },
};

/** A table of your own, from `useTreeTable` and `useTreeRow` alone. */
export const OwnMarkup: Story = {
  render: () => <OwnTable />,
  async play({ canvas, userEvent }) {
    await userEvent.click(canvas.getByRole('columnheader', { name: 'kB' }));
    await expect(canvas.getAllByRole('rowheader')[0]).toHaveAccessibleName('src');
    await userEvent.click(canvas.getByRole('row', { name: 'src' }));
    await expect(canvas.getByRole('checkbox', { name: 'app.ts' })).toBeChecked();
    const isRtl = getComputedStyle(canvas.getByRole('treegrid')).direction === 'rtl';
    await userEvent.keyboard((isRtl ? '{ArrowLeft}' : '{ArrowRight}').repeat(2));
    await expect(canvas.getAllByRole('gridcell', { name: '7' })[0]).toHaveFocus();
    await expect(canvas.getByRole('gridcell', { name: '67' })).toBeVisible();
  },
};
