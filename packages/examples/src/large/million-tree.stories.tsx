import type { Meta, StoryObj } from '@storybook/react-vite';
import { MillionTree } from './million-tree.tsx';
import source from './million-tree.tsx?raw';

export default {
  title: 'Examples/A million nodes',
  component: MillionTree,
  parameters: { docs: { source: { code: source } } },
} satisfies Meta;

/** All of them open, with checkboxes. */
export const Example: StoryObj = { name: 'A million nodes' };
