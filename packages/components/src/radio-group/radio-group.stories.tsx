import type { Meta, StoryObj } from '@storybook/react-vite';
import { useState } from 'react';
import { expect, fn } from 'storybook/test';
import { RadioGroup } from './index.ts';

const meta = {
  title: 'Components/RadioGroup',
  component: RadioGroup,
  args: {
    label: 'Keep backups for',
    options: [
      { value: 1, label: 'A day' },
      { value: 7, label: 'A week' },
      { value: 30, label: 'A month' },
      { value: 365, label: 'A year', disabled: true },
    ],
    columns: 1,
    disabled: false,
    readOnly: false,
    onValueChange: fn(),
  },
  argTypes: {
    label: { control: 'text' },
    description: { control: 'text' },
    error: { control: 'text' },
    required: { control: 'boolean' },
    columns: { control: { type: 'number', min: 1 } },
  },
  decorators: [(Story) => <div style={{ maxWidth: 520 }}>{Story()}</div>],
} satisfies Meta<typeof RadioGroup>;

export default meta;
type Story = StoryObj<typeof meta>;

export const Basic: Story = { args: { defaultValue: 7 } };

/** Options fill each row before the next, in the order that the arrow keys follow. */
export const Columns: Story = {
  args: {
    label: 'Access',
    description: 'Applies to every selected folder.',
    columns: 2,
    defaultValue: 'comment',
    options: [
      { value: 'view', label: 'View', description: 'Open and download files.' },
      { value: 'comment', label: 'Comment', description: 'View, and suggest changes.' },
      { value: 'edit', label: 'Edit', description: 'Add, change and remove files.' },
      { value: 'own', label: 'Own', description: 'Only an owner can grant this.', disabled: true },
    ],
  },
};

/** The choice can be focused and is submitted, but cannot be changed. */
export const ReadOnly: Story = { args: { defaultValue: 7, readOnly: true } };

export const Disabled: Story = { args: { defaultValue: 7, disabled: true } };

export const Invalid: Story = { args: { defaultValue: 1, error: 'Audited projects need at least a week.' } };

/** With `name` it is a native control: `required`, reset and `FormData` need no library. */
export const NativeForm: Story = {
  args: { name: 'days', required: 'Choose how long to keep backups.', columns: 2 },
  render: function NativeForm(args) {
    const [sent, setSent] = useState('');
    return (
      <form
        style={{ display: 'grid', gap: 16 }}
        action={(data) => setSent(`Sent days=${data.get('days') as string}`)}
      >
        <RadioGroup {...args} />
        <div style={{ display: 'flex', gap: 8 }}>
          <button type="submit">Save</button>
          <button type="reset">Reset</button>
        </div>
        <output>{sent}</output>
      </form>
    );
  },
  play: async ({ canvas, userEvent }) => {
    await userEvent.click(canvas.getByRole('radio', { name: 'A month' }));
    await userEvent.click(canvas.getByRole('button', { name: 'Save' }));
    await expect(await canvas.findByText('Sent days=30')).toBeVisible();
    await expect(canvas.getByRole('radio', { name: 'A month' })).not.toBeChecked();
  },
};
