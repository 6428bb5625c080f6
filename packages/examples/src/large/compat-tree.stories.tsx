import type { Meta, StoryObj } from '@storybook/react-vite';
import { loadBrowserCompat } from '../data/browser-compat.ts';
import { CompatTree } from './compat-tree.tsx';
import source from './compat-tree.tsx?raw';

export default {
  title: 'Examples/Browser features',
  parameters: { docs: { source: { code: source } } },
} satisfies Meta;

/** A deep and uneven real tree, with a `'branches'` value. */
export const Example: StoryObj = {
  name: 'Browser features',
  loaders: [async () => ({ features: await loadBrowserCompat() })],
  render: (_, { loaded }) => <CompatTree features={loaded.features} />,
};
