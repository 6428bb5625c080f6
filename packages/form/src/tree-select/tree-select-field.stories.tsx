import type { Meta, StoryObj } from '@storybook/react-vite';
import { TreeSelectField } from 'espalier/form';
import { useState } from 'react';
import { useForm } from 'react-hook-form';
import { industries } from '../../../examples/src/data/naics.ts';

interface Args {
  label: string;
  disabled: boolean;
}

export default {
  title: 'Components/TreeSelectField',
  args: { label: 'Industries', disabled: false },
} satisfies Meta<Args>;

/** With `valueMode: 'branches'`, a checked branch is one id. */
export const Required: StoryObj<Args> = {
  render: function Required(args) {
    const { control, handleSubmit } = useForm<{ industries: string[] }>({
      defaultValues: { industries: [] },
    });
    const [sent, setSent] = useState('');
    return (
      <form
        onSubmit={handleSubmit((values) => setSent(JSON.stringify(values)))}
        style={{ display: 'grid', gap: 12, maxWidth: 520 }}
      >
        <TreeSelectField
          {...args}
          control={control}
          name="industries"
          data={industries}
          valueMode="branches"
          rules={{ required: 'Pick an industry.' }}
        />
        <button type="submit" style={{ justifySelf: 'start' }}>
          Save
        </button>
        <output>{sent}</output>
      </form>
    );
  },
};
