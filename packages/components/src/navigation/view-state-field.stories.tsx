import type { Meta, StoryObj } from '@storybook/react-vite';
import { Tree, useTreeState, ViewStateField, type ViewStateFieldProps } from 'espalier';
import { useState } from 'react';
import { expect } from 'storybook/test';
import { industries } from '../../../examples/src/data/naics.ts';

type Args = Omit<ViewStateFieldProps, 'state'>;

export default {
  title: 'Components/ViewStateField',
  args: { name: 'view', withValue: true },
  argTypes: {
    withValue: { control: 'boolean' },
    omit: { control: 'check', options: ['expanded', 'currentId', 'scroll', 'filter', 'sort', 'columns'] },
  },
} satisfies Meta<Args>;

/** Open, scroll and post. Each post mounts the tree afresh, as a new page would, from the hidden field alone. */
export const RoundTrip: StoryObj<Args> = {
  render: function Server({ name, omit, withValue }) {
    const [post, setPost] = useState({ number: 0, saved: '' });
    return (
      <form
        style={{ display: 'grid', gap: 12, maxWidth: 640 }}
        onSubmit={(event) => {
          event.preventDefault();
          setPost({ number: post.number + 1, saved: String(new FormData(event.currentTarget).get(name)) });
        }}
      >
        <Page key={post.number} name={name} omit={omit} withValue={withValue} saved={post.saved} />
        <button type="submit" style={{ justifySelf: 'start' }}>
          Post
        </button>
        {post.saved && <pre>{post.saved}</pre>}
      </form>
    );
  },
  async play({ canvas, userEvent }) {
    canvas.getByRole('treeitem', { name: 'Construction' }).focus();
    await userEvent.keyboard('*');
    await userEvent.click(canvas.getByRole('button', { name: 'Post' }));
    await expect(await canvas.findByRole('treeitem', { name: 'Crop Production' })).toBeVisible();
  },
};

function Page(props: Args) {
  const tree = useTreeState({ data: industries, selectionMode: 'checkbox' });
  return (
    <>
      <Tree state={tree} label="Industries" height={300} searchable />
      <ViewStateField state={tree} {...props} />
    </>
  );
}
