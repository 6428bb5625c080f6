import type { Meta, StoryObj } from '@storybook/react-vite';
import { MillionTree } from './million-tree.tsx';

export default {
  title: 'Examples/A million nodes',
  component: MillionTree,
} satisfies Meta;

/** All of them open, with checkboxes. */
export const Example: StoryObj = { name: 'A million nodes' };
