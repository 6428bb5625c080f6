import type { Meta, StoryObj } from '@storybook/react-vite';
import { PermissionMatrix } from './permission-matrix.tsx';

export default {
  title: 'Examples/Permission matrix',
  component: PermissionMatrix,
} satisfies Meta;

/** Three columns of checks as one field. Reports can only be read, and nobody may be given Delete on Payroll. */
export const Example: StoryObj = { name: 'Permission matrix' };
