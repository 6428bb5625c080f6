import type { Meta, StoryObj } from '@storybook/react-vite';
import { loadBrowserCompat } from '../data/browser-compat.ts';
import { AdminConsole } from './admin-console.tsx';

export default {
  title: 'Examples/Admin console',
  tags: ['!autodocs'],
  parameters: {
    layout: 'fullscreen',
  },
} satisfies Meta;

/** The 21,012 nodes of MDN's compatibility data: navigation, a form, a long task, and a view that survives a reload. */
export const Console: StoryObj = {
  name: 'Admin console',
  loaders: [async () => ({ features: await loadBrowserCompat() })],
  render: (_args, { loaded }) => <AdminConsole features={loaded.features} />,
};
