import type { Meta, StoryObj } from '@storybook/react-vite';
import { expect, fn } from 'storybook/test';
import { BudgetSheet } from './budget-sheet.tsx';

export default {
  title: 'Examples/Budget sheet',
  tags: ['!autodocs'],
} satisfies Meta;

/** Enter a negative quantity, close its branch, and save. */
export const Sheet: StoryObj = {
  name: 'Budget sheet',
  render: () => <BudgetSheet onSave={fn()} />,
  async play({ canvas }) {
    await expect(await canvas.findByText('$12,180.00')).toBeVisible();
  },
};
