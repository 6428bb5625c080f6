import type { Meta, StoryObj } from '@storybook/react-vite';
import { expect } from 'storybook/test';
import { loadBrowserCompat } from '../data/browser-compat.ts';
import { CompatTable } from './compat-table.tsx';

export default {
  title: 'Examples/Browser compatibility',
  tags: ['!autodocs'],
} satisfies Meta;

/** All 21,012 nodes of MDN's data as one tree table. */
export const Table: StoryObj = {
  name: 'Browser compatibility',
  loaders: [async () => ({ features: await loadBrowserCompat() })],
  render: (_args, { loaded }) => <CompatTable features={loaded.features} />,
  async play({ canvas }) {
    await expect(canvas.getByRole('row', { name: 'at-rules' })).toHaveTextContent(/\d+%/);
  },
};
