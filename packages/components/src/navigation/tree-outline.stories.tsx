import type { Meta, StoryObj } from '@storybook/react-vite';
import { TreeOutline } from 'espalier';
import { industries } from '../../../examples/src/data/naics.ts';

const sectors = Object.fromEntries(industries.map((sector) => [sector.label, sector.children ?? []]));

interface Args {
  sector: string;
  levels: number;
}

export default {
  title: 'Components/TreeOutline',
  args: { sector: 'Construction', levels: 2 },
  argTypes: {
    sector: { control: 'select', options: Object.keys(sectors), description: 'The data of this story.' },
    levels: {
      control: { type: 'range', min: 1, max: 4 },
      description: 'How deep this story places children.',
    },
  },
} satisfies Meta<Args>;

/** The template places the children, or leaves them out. */
export const NestedList: StoryObj<Args> = {
  render: ({ sector, levels }) => (
    <TreeOutline
      data={sectors[sector] ?? []}
      renderList={(items) => <ul>{items}</ul>}
      renderItem={(industry, { level, children }) => (
        <li>
          {industry.label}
          {level < levels && children}
        </li>
      )}
    />
  ),
};

/** A list of templates has one for each level, and the last serves all below it. `path` gives the numbers. */
export const Contents: StoryObj<Args> = {
  args: { levels: 3 },
  render: ({ sector, levels }) => (
    <TreeOutline
      data={sectors[sector] ?? []}
      renderList={[
        (items) => <div style={{ columns: '20rem' }}>{items}</div>,
        (items) => <ol style={{ listStyle: 'none', margin: 0, paddingInlineStart: 16 }}>{items}</ol>,
      ]}
      renderItem={[
        (industry, { children }) => (
          <section style={{ breakInside: 'avoid', paddingBlockEnd: 20 }}>
            <h2>{industry.label}</h2>
            {levels > 1 && children}
          </section>
        ),
        (industry, { path, level, children }) => (
          <li>
            <b>{path.map((position) => position + 1).join('.')}</b> {industry.label}
            {level < levels && children}
          </li>
        ),
      ]}
    />
  ),
};
