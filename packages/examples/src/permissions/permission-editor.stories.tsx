import type { Meta, StoryObj } from '@storybook/react-vite';
import { PermissionEditor } from './permission-editor.tsx';
import source from './permission-editor.tsx?raw';

export default {
  title: 'Examples/Permission editor',
  component: PermissionEditor,
  parameters: { docs: { source: { code: source } } },
} satisfies Meta;

/** The `requires` and `exclusive` rules, checked on every change. */
export const Example: StoryObj = { name: 'Permission editor' };
