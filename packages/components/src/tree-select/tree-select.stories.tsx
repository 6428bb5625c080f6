import type { Meta, StoryObj } from '@storybook/react-vite';
import { TreeSelect, useTreeState, type TreeSelectProps } from 'espalier';
import { useRef } from 'react';
import { expect } from 'storybook/test';
import { industries, type Industry } from '../../../examples/src/data/naics.ts';
import { OwnCombobox } from './stories/own-markup.tsx';

type Args = Omit<TreeSelectProps<Industry, string>, 'state'> & { disabled: boolean; readOnly: boolean };

export default {
  title: 'Components/TreeSelect',
  args: {
    label: 'Industries',
    title: true,
    maxChips: 5,
    searchable: true,
    clearable: true,
    showCount: false,
    showSelectAll: false,
    disabled: false,
    readOnly: false,
  },
  argTypes: {
    placeholder: { control: 'text' },
    description: { control: 'text' },
    error: { control: 'text' },
    title: { control: 'boolean' },
    maxChips: { control: { type: 'number', min: 0 } },
    disabled: { description: 'An option of `useTreeState`.' },
    readOnly: { description: 'An option of `useTreeState`.' },
  },
  decorators: [(Story) => <div style={{ maxWidth: 520 }}>{Story()}</div>],
} satisfies Meta<Args>;

type Story = StoryObj<Args>;

/** A checked branch is one chip, whatever it holds. */
export const Checkboxes: Story = {
  render: function Industries({ disabled, readOnly, ...props }) {
    const tree = useTreeState({
      data: industries,
      selectionMode: 'checkbox',
      defaultValue: ['22', '111331'],
      disabled,
      readOnly,
    });
    return <TreeSelect state={tree} {...props} />;
  },
};

/** A pick closes the popover, which opens again on the picked row. */
export const Single: Story = {
  args: { label: 'Main industry' },
  render: function Industry({ disabled, readOnly, ...props }) {
    const tree = useTreeState({
      data: industries,
      selectionMode: 'single',
      isSelectable: (industry) => !industry.children,
      defaultValue: '111331',
      disabled,
      readOnly,
    });
    return <TreeSelect state={tree} {...props} />;
  },
};

/** Each node is chosen by itself. Chips beyond `maxChips` are counted. */
export const Multiple: Story = {
  args: { maxChips: 2 },
  render: function Industries({ disabled, readOnly, ...props }) {
    const tree = useTreeState({
      data: industries,
      selectionMode: 'multiple',
      defaultValue: ['22', '23', '42', '51', '52'],
      disabled,
      readOnly,
    });
    return <TreeSelect state={tree} {...props} />;
  },
};

/** With `valueMode: 'exceptions'`, a chip says what it leaves out. */
export const Exceptions: Story = {
  args: { showCount: true, showSelectAll: true },
  render: function Industries({ disabled, readOnly, ...props }) {
    const tree = useTreeState({
      data: industries,
      selectionMode: 'checkbox',
      valueMode: 'exceptions',
      defaultValue: { include: ['111', '22'], exclude: ['111331'] },
      disabled,
      readOnly,
    });
    return <TreeSelect state={tree} {...props} />;
  },
};

/** The popover reaches out of the dialog, and Escape closes one thing at a time. */
export const InADialog: Story = {
  render: function Dialog({ disabled, readOnly, ...props }) {
    const tree = useTreeState({ data: industries, selectionMode: 'checkbox', disabled, readOnly });
    const dialog = useRef<HTMLDialogElement>(null);
    return (
      <>
        <button onClick={() => dialog.current?.showModal()}>Edit profile</button>
        <dialog
          ref={dialog}
          aria-label="Profile"
          style={{ width: 420, padding: 20, border: '1px solid GrayText', borderRadius: 12 }}
        >
          <form method="dialog" style={{ display: 'grid', gap: 16 }}>
            <TreeSelect state={tree} name="industries" required {...props} />
            <button type="submit">Save</button>
          </form>
        </dialog>
      </>
    );
  },
};

/** Made of `useTreeSelect`, `useTreeSelectPopover`, `useTreeSearch` and `useTreeRow`, with none of the kit's styles. */
export const WithOwnMarkup: Story = { render: () => <OwnCombobox /> };

/** The popover, with the focus in its search box. */
export const Open: Story = {
  ...Checkboxes,
  tags: ['!autodocs'],
  async play({ canvas, userEvent }) {
    await userEvent.click(canvas.getByRole('combobox'));
    await expect(canvas.getByRole('searchbox')).toHaveFocus();
  },
};
