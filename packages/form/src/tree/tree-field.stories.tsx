import type { Meta, StoryObj } from '@storybook/react-vite';
import { TreeField } from 'espalier/form';
import { useState } from 'react';
import { useForm, type Mode } from 'react-hook-form';
import { files } from '../../../components/src/tree/stories/files.ts';

interface Args {
  label: string;
  mode: Mode;
  required: boolean;
  max: number;
  searchable?: boolean;
  readOnly?: boolean;
  disabled?: boolean;
}

function Form({ mode, required, max, ...props }: Args) {
  const { control, handleSubmit } = useForm<{ files: string[] }>({ mode, defaultValues: { files: [] } });
  const [sent, setSent] = useState<unknown>();
  return (
    <form
      onSubmit={handleSubmit(setSent)}
      style={{ display: 'grid', gap: 12, justifyItems: 'start', maxWidth: 480 }}
    >
      <TreeField
        {...props}
        control={control}
        name="files"
        data={files}
        rules={{ required, max }}
        style={{ width: '100%' }}
      />
      <button type="submit">Send</button>
      <div role="status">{sent !== undefined && <pre>{JSON.stringify(sent)}</pre>}</div>
    </form>
  );
}

export default {
  title: 'Components/TreeField',
  render: (args) => <Form key={args.mode} {...args} />,
  args: {
    label: 'Attachments',
    mode: 'onSubmit',
    required: true,
    max: 3,
    searchable: false,
    readOnly: false,
    disabled: false,
  },
  argTypes: {
    mode: {
      control: 'inline-radio',
      options: ['onSubmit', 'onBlur', 'onTouched', 'onChange', 'all'],
      table: { category: 'useForm' },
    },
    required: { description: 'At least one leaf is selected.', table: { category: 'rules' } },
    max: {
      control: { type: 'number', min: 0 },
      description: 'The most leaves.',
      table: { category: 'rules' },
    },
  },
} satisfies Meta<Args>;

export const OnSubmit: StoryObj<Args> = {};

export const OnChange: StoryObj<Args> = { args: { mode: 'onChange', searchable: true } };
