import type { Meta, StoryObj } from '@storybook/react-vite';
import { useState } from 'react';
import { useForm } from 'react-hook-form';
import { expect } from 'storybook/test';
import { RadioGroupField, type RadioGroupFieldProps } from './index.ts';

type Args = Pick<RadioGroupFieldProps, 'label' | 'columns' | 'disabled' | 'readOnly'>;

export default {
  title: 'Components/RadioGroupField',
  args: { label: 'Visibility', columns: 2, disabled: false, readOnly: false },
} satisfies Meta<Args>;

/** `false` is an answer like any other: it satisfies `required`, and is submitted as a boolean. */
export const Required: StoryObj<Args> = {
  render: function Required(args) {
    const { control, handleSubmit, reset } = useForm<{ isPublic: boolean | null }>({
      defaultValues: { isPublic: null },
    });
    const [sent, setSent] = useState('');
    return (
      <form
        style={{ display: 'grid', gap: 16, maxWidth: 520 }}
        onSubmit={handleSubmit((values) => setSent(JSON.stringify(values)))}
      >
        <RadioGroupField
          {...args}
          control={control}
          name="isPublic"
          options={[
            { value: false, label: 'Private', description: 'Only members of the project.' },
            { value: true, label: 'Public', description: 'Anyone with the link.' },
          ]}
          rules={{ required: 'Choose who can see the project.' }}
        />
        <div style={{ display: 'flex', gap: 8 }}>
          <button type="submit">Save</button>
          <button type="button" onClick={() => reset()}>
            Reset
          </button>
        </div>
        <output>{sent}</output>
      </form>
    );
  },
};

/** A refused submit shows the message and moves focus to the group. */
export const Refused: StoryObj<Args> = {
  ...Required,
  play: async ({ canvas, userEvent }) => {
    await userEvent.click(canvas.getByRole('button', { name: 'Save' }));
    await expect(await canvas.findByRole('alert')).toHaveTextContent('Choose who can see the project.');
    await expect(canvas.getByRole('radio', { name: 'Private' })).toHaveFocus();
  },
};
