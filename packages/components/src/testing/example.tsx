import { render } from '@testing-library/react';
import { Tree, useTreeState } from 'espalier';
import { StrictMode } from 'react';
import { produce } from './trees.tsx';

/** Renders a Tree of the sample data in StrictMode. `tree` is always its latest state. */
export function mountTree(options: object = {}, props: object = {}) {
  const handle: { tree?: unknown } = {};
  const note = (tree: unknown) => Object.assign(handle, { tree });

  function Example(more: object) {
    const tree = useTreeState({ data: produce, ...options, ...more });
    note(tree);
    return <Tree state={tree} label="Produce" {...props} />;
  }

  const { rerender, unmount } = render(<Example />, { wrapper: StrictMode });
  return Object.assign(handle, { unmount, update: (more: object = {}) => rerender(<Example {...more} />) });
}
