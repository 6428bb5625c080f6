import type { Meta, StoryObj } from '@storybook/react-vite';
import { Tree, useTreeState } from 'espalier';
import { garden, type Task } from './stories/board.ts';
import { OwnMarkup } from './stories/own-markup.tsx';

interface Args {
  effect: 'move' | 'copy' | 'either';
  label?: string;
  data?: Task[];
  failsToSave?: boolean;
}

const failLater = () =>
  new Promise((_, reject) => setTimeout(() => reject(new Error('The server is away.')), 800));

function Tasks({ effect, label = 'Garden', data = garden, failsToSave }: Args) {
  const tree = useTreeState({
    data,
    defaultExpanded: 'all',
    selectionMode: 'multiple',
    onEdit: failsToSave ? failLater : undefined,
    drag: { effect, group: 'tasks', canDrop: ({ parent }) => parent === null || parent.type === 'list' },
  });
  return (
    <Tree
      state={tree}
      label={label}
      title
      description="Drag a row, or press Ctrl+M on it. F2 renames, and Shift+F10 opens the menu."
      footer={failsToSave && 'Here every save fails, so each edit is rolled back.'}
      renamable
      removable
      showEditMenu
    />
  );
}

export default {
  title: 'Components/Editing',
  component: Tasks,
  args: { effect: 'either' },
  argTypes: {
    effect: { control: 'inline-radio', options: ['move', 'copy', 'either'] },
    data: { control: false },
  },
} satisfies Meta<Args>;

type Story = StoryObj<Args>;

/** Only lists take children. Hold Ctrl, or Option on a Mac, to copy. */
export const Dragging: Story = {};

/** Trees of one group take each other's rows, and an undo in either takes a move back. */
export const BetweenTrees: Story = {
  render: (args) => (
    <div style={{ display: 'grid', gap: 20, gridTemplateColumns: 'repeat(auto-fit, minmax(260px, 1fr))' }}>
      <Tasks {...args} />
      <Tasks {...args} label="Done" data={[]} />
    </div>
  ),
};

/** Each edit shows at once, and is rolled back when `onEdit` rejects. */
export const FailedSave: Story = { args: { failsToSave: true } };

const manyRows = Array.from({ length: 10_000 }, (_, id) => ({ id, label: `Row ${id + 1}` }));

/** Hold a drag near an edge to scroll. */
export const LongList: Story = {
  render: function LongList() {
    const tree = useTreeState({ data: manyRows, drag: {} });
    return (
      <Tree state={tree} label="Rows" title description="Drag a row to an edge, and hold it." height={320} />
    );
  },
};

/** Drop files from the desktop. Only their names are read. */
export const FileDrop: Story = {
  render: function FileDrop() {
    const tree = useTreeState({ data: garden, defaultExpanded: 'all', drag: {} });
    return (
      <Tree
        state={tree}
        label="Garden"
        title
        description="Drop files from your desktop on a row."
        canDropExternal={({ types }) => types.includes('Files')}
        onExternalDrop={({ files, to }) =>
          tree.add(
            files.map(({ name }) => ({ id: crypto.randomUUID(), label: name })),
            to,
          )
        }
      />
    );
  },
};

/** The items depend on the node's type, and mix with the built-in ones. */
export const OwnMenuItems: Story = {
  render: function OwnMenuItems() {
    const tree = useTreeState({ data: garden, defaultExpanded: 'all' });
    return (
      <Tree
        state={tree}
        label="Garden"
        title
        description="Right-click a row, or press Shift+F10 on it."
        renamable
        removable={(node) => !node.children?.length}
        validateLabel={(label) => label.length > 30 && 'Use at most 30 characters.'}
        getMenuItems={(node, { edit, startRename }) => [
          node.type === 'list' && {
            label: 'New task',
            onSelect() {
              const id = crypto.randomUUID();
              tree.add([{ id, label: 'New task' }], { inside: node.id });
              startRename(id);
            },
          },
          edit.rename,
          'separator',
          edit.remove,
        ]}
      />
    );
  },
};

/** `useTreeEditing` gives the same to markup of your own. */
export const WithOwnMarkup: Story = {
  render: () => <OwnMarkup />,
};
