import type { Meta, StoryObj } from '@storybook/react-vite';
import { Breadcrumbs, Tree, useTreeState } from 'espalier';
import { expect } from 'storybook/test';
import { industries } from '../../../examples/src/data/naics.ts';

const path = (...labels: string[]) => labels.map((label) => ({ label, href: `#${label}` }));

const meta = {
  title: 'Components/Breadcrumbs',
  component: Breadcrumbs,
  args: { items: path('Catalogue', 'Garden', 'Fruit trees'), maxItems: 4 },
  argTypes: {
    label: { control: 'text' },
    separator: { control: 'text' },
    maxItems: { control: { type: 'number', min: 1 } },
    state: { control: false },
  },
} satisfies Meta<typeof Breadcrumbs>;

export default meta;
type Story = StoryObj<typeof meta>;

export const Basic: Story = {};

export const CustomSeparator: Story = { args: { separator: '/' } };

/** The middle of a long path folds into a menu. */
export const Folded: Story = {
  args: {
    items: path('Plants', 'Flowering plants', 'Eudicots', 'Rosids', 'Rosales', 'Rosaceae', 'Pyrus', 'Pear'),
  },
  async play({ canvas, userEvent }) {
    await userEvent.click(canvas.getByRole('button', { name: 'Show 4 more levels' }));
    await expect(await canvas.findAllByRole('menuitem')).toHaveLength(4);
    await userEvent.keyboard('{Escape}');
  },
};

/** With `state`, the crumbs lead to the tree's current node, and a click on one moves it. */
export const FromATree: Story = {
  args: { items: undefined },
  render: function Industries({ separator, maxItems, label }) {
    const tree = useTreeState({
      data: industries,
      defaultCurrentId: '111331',
      defaultExpanded: ['11', '111', '1113'],
    });
    return (
      <div style={{ display: 'grid', gap: 12, maxWidth: 760 }}>
        <Breadcrumbs state={tree} separator={separator} maxItems={maxItems} label={label} />
        <Tree state={tree} label="Industries" height={320} stickyAncestors />
      </div>
    );
  },
};
