import type { Meta, StoryObj } from '@storybook/react-vite';
import { Tree, useTreeState, type SelectionMode, type TreeProps, type ValueMode } from 'espalier';
import { fileIcons } from './stories/file-icons.tsx';
import { files, type FileNode } from './stories/files.ts';
import { LateFiles } from './stories/late-files.tsx';
import { LazyFiles } from './stories/lazy-files.tsx';
import { NativeForm } from './stories/native-form.tsx';
import { OwnParts } from './stories/own-parts.tsx';
import { OwnMarkup } from './stories/own-markup.tsx';

interface Args extends Omit<TreeProps<FileNode, string>, 'state'> {
  selectionMode: SelectionMode;
  valueMode?: ValueMode;
  cascade?: boolean;
  readOnly?: boolean;
  disabled?: boolean;
  data?: FileNode[];
}

function Files({ selectionMode, valueMode, cascade, readOnly, disabled, data = files, ...props }: Args) {
  const picked = 'src/pages/home.tsx';
  const tree = useTreeState({
    data,
    selectionMode,
    valueMode,
    cascade: valueMode === 'exceptions' || cascade,
    readOnly,
    disabled,
    defaultExpanded: ['src', 'src/pages'],
    defaultValue: selectionMode === 'single' ? picked : [picked],
  });
  return (
    <>
      <Tree {...props} state={tree} renderIcon={fileIcons} />
      {selectionMode !== 'none' && data.length > 0 && <pre>{JSON.stringify(tree.value)}</pre>}
    </>
  );
}

const ofState = (description: string) => ({ description, table: { category: 'useTreeState' } });

export default {
  title: 'Components/Tree',
  render: (args) => <Files key={`${args.selectionMode} ${args.valueMode}`} {...args} />,
  decorators: [
    (Story) => (
      <div style={{ maxWidth: 480 }}>
        <Story />
      </div>
    ),
  ],
  args: { label: 'Files', selectionMode: 'checkbox' },
  argTypes: {
    title: { control: 'boolean' },
    height: { control: 'number' },
    showCount: { control: 'inline-radio', options: [false, true, 'toggle'] },
    rowHeight: { control: { type: 'number', min: 20 } },
    selectionMode: {
      ...ofState('How nodes are selected.'),
      control: 'inline-radio',
      options: ['none', 'single', 'multiple', 'checkbox'],
    },
    valueMode: {
      ...ofState('Which ids a checkbox value lists.'),
      control: 'inline-radio',
      options: ['leaves', 'all', 'branches', 'exceptions'],
    },
    cascade: { ...ofState('Whether checks spread up and down.'), control: 'boolean' },
    readOnly: { ...ofState('Lets the user browse, but not select.'), control: 'boolean' },
    disabled: { ...ofState('Makes the tree inert.'), control: 'boolean' },
    data: { table: { disable: true } },
  },
} satisfies Meta<Args>;

type Story = StoryObj<Args>;

const withoutControls = { controls: { disable: true } };

export const Checkboxes: Story = {
  args: { title: true, searchable: true, showSelectAll: true, showCount: true, guides: true },
};

/** Rows slide as branches open and close, unless the system asks for reduced motion. */
export const Animated: Story = { args: { animate: true, guides: true } };

export const SingleSelection: Story = { args: { selectionMode: 'single' } };

/** Ctrl or Cmd adds a row, and Shift a range. */
export const MultipleSelection: Story = { args: { selectionMode: 'multiple', rowHeight: 28 } };

export const WithError: Story = { args: { title: true, error: 'Pick at least two files.' } };

export const Disabled: Story = { args: { title: true, searchable: true, disabled: true } };

export const Empty: Story = { args: { data: [], emptyState: 'This project has no files yet.' } };

/** The value is there before the data, as with TanStack Query or SWR. No id counts as missing meanwhile. */
export const LateData: Story = { render: () => <LateFiles />, parameters: withoutControls };

/** Branches load when they open. Paging, a failure and an empty branch each have a root here. */
export const LazyLoading: Story = { render: () => <LazyFiles />, parameters: withoutControls };

/** With `name`, a tree is a form control that needs no library. */
export const InANativeForm: Story = {
  render: () => <NativeForm />,
  parameters: withoutControls,
};

/** The prop hooks give any markup the roles, keys, focus and virtual scrolling of `Tree`. */
export const YourOwnMarkup: Story = { render: () => <OwnMarkup />, parameters: withoutControls };

/** A design system's box and arrow only show the state. The tree still handles clicks, keys and screen readers. */
export const OwnBoxesAndArrows: Story = {
  render: () => <OwnParts />,
  parameters: withoutControls,
};
