import type { Meta, StoryObj } from '@storybook/react-vite';
import { Tree, useTreeState, type SelectionMode, type TreeProps, type ValueMode } from 'espalier';
import { fileIcons } from './stories/file-icons.tsx';
import { files, type FileNode } from './stories/files.ts';
import { LazyFiles } from './stories/lazy-files.tsx';
import lazyFilesSource from './stories/lazy-files.tsx?raw';
import { NativeForm } from './stories/native-form.tsx';
import nativeFormSource from './stories/native-form.tsx?raw';
import { OwnParts } from './stories/own-parts.tsx';
import ownPartsSource from './stories/own-parts.tsx?raw';
import { OwnMarkup } from './stories/own-markup.tsx';
import ownMarkupSource from './stories/own-markup.tsx?raw';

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

/** The code that a story's controls amount to. */
function sourceOf({
  selectionMode,
  valueMode,
  cascade,
  readOnly,
  disabled,
  data: _,
  ...props
}: Args): string {
  const options = Object.entries({ selectionMode, valueMode, cascade, readOnly, disabled })
    .filter(([, value]) => value !== undefined)
    .map(([name, value]) => `, ${name}: ${JSON.stringify(value)}`);
  const attributes = Object.entries(props)
    .filter(([, value]) => value)
    .map(([name, value]) =>
      value === true ? ` ${name}` : ` ${name}=${typeof value === 'string' ? `"${value}"` : `{${value}}`}`,
    );
  return `const tree = useTreeState({ data${options.join('')} });\n\n<Tree state={tree}${attributes.join('')} />;`;
}

const ofState = (description: string) => ({ description, table: { category: 'useTreeState' } });
const toggle = (description: string) => ({ control: 'boolean' as const, description });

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
    label: { description: 'The accessible name.' },
    title: toggle('Shows the label, or content of your own, above the rows.'),
    description: { control: 'text', description: 'Help text, tied to the tree for screen readers.' },
    error: { control: 'text', description: 'A message or issues to show.' },
    searchable: toggle('Adds a search box.'),
    showSelectAll: toggle('Adds a select-all box.'),
    showCount: toggle('Adds the number of selected leaves.'),
    guides: toggle('Draws a line for each level.'),
    stickyAncestors: toggle('Keeps the ancestors of the top row in view.'),
    height: { control: 'number', description: 'Without one, the tree follows its container.' },
    rowHeight: { control: { type: 'number', min: 20 }, description: 'Without one, rows are measured.' },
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
  parameters: {
    docs: {
      description: {
        component: 'Shows a state from `useTreeState` or `useTreeField` as nested rows, at any size.',
      },
      source: { language: 'tsx', transform: (_: string, { args }: { args: Args }) => sourceOf(args) },
    },
  },
} satisfies Meta<Args>;

type Story = StoryObj<Args>;

const standalone = (code: string) => ({
  controls: { disable: true },
  docs: { source: { transform: () => code } },
});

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

/** Branches load when they open. Paging, a failure and an empty branch each have a root here. */
export const LazyLoading: Story = { render: () => <LazyFiles />, parameters: standalone(lazyFilesSource) };

/** With `name`, a tree is a form control that needs no library. */
export const InANativeForm: Story = {
  render: () => <NativeForm />,
  parameters: standalone(nativeFormSource),
};

/** The prop hooks give any markup the roles, keys, focus and virtual scrolling of `Tree`. */
export const YourOwnMarkup: Story = { render: () => <OwnMarkup />, parameters: standalone(ownMarkupSource) };

/** A design system's box and arrow only show the state. The tree still handles clicks, keys and screen readers. */
export const OwnBoxesAndArrows: Story = {
  render: () => <OwnParts />,
  parameters: standalone(ownPartsSource),
};
