import type { Meta, StoryObj } from '@storybook/react-vite';
import { loadBrowserCompat } from '../data/browser-compat.ts';
import { CompatTree } from './compat-tree.tsx';

export default {
  title: 'Examples/Browser features',
  parameters: {
    // A badge is a row's description and not its name, which this rule cannot tell.
    a11y: {
      config: { rules: [{ id: 'label-content-name-mismatch', selector: ':not(:has([data-part="badge"]))' }] },
    },
  },
} satisfies Meta;

/** A deep and uneven real tree, with a `'branches'` value. */
export const Example: StoryObj = {
  name: 'Browser features',
  loaders: [async () => ({ features: await loadBrowserCompat() })],
  render: (_, { loaded }) => <CompatTree features={loaded.features} />,
};
