import type { Meta, StoryObj } from '@storybook/react-vite';
import { PermissionEditor } from './permission-editor.tsx';

export default {
  title: 'Examples/Permission editor',
  component: PermissionEditor,
} satisfies Meta;

/** The `requires` and `exclusive` rules, checked on every change. */
export const Example: StoryObj = { name: 'Permission editor' };
