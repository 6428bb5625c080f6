import { act, render, screen } from '@testing-library/react';
import { Tree, useTreeState, ViewStateField } from 'espalier';
import { openState, sealState } from 'espalier/server';
import { StrictMode } from 'react';
import { renderToString } from 'react-dom/server';
import { expect, test, vi } from 'vitest';
import { userEvent } from 'vitest/browser';
import { listOf, partOf, row, rowNames } from '../testing/trees.tsx';

const data = [{ id: 'all', children: listOf(1000) }];

function Page({ onRender, onError, onSubmit, isFirst, ...props }) {
  const tree = useTreeState({ data, selectionMode: 'checkbox', onError });
  onRender?.(tree);
  const field = <ViewStateField state={tree} name="view" {...props} />;
  return (
    <form onSubmit={onSubmit}>
      {isFirst && field}
      <Tree state={tree} label="Rows" height={300} rowHeight={30} />
      {!isFirst && field}
      <button>Post</button>
    </form>
  );
}

const mount = (props) => render(<Page {...props} />, { wrapper: StrictMode });
const viewport = () => partOf(document.body, 'viewport');
const input = () => document.querySelector('[name="view"]');
const posted = () => new FormData(document.querySelector('form')).getAll('view');
const open = () => userEvent.click(partOf(row('all'), 'toggle'));

test.each([
  ['after', false],
  ['before', true],
])('standing %s the tree, it carries the view there and back through a sealed token', async (_, isFirst) => {
  const { unmount } = mount({ isFirst, withValue: true });
  await open();
  await userEvent.click(row('Row 1'));
  viewport().scrollTop = 9010;
  const [text] = posted();
  unmount();

  const options = { secret: crypto.getRandomValues(new Uint8Array(32)) };
  const saved = await openState(await sealState(JSON.parse(text), options), options);
  mount({ isFirst, withValue: true, saved });
  await expect.poll(() => viewport().scrollTop).toBe(9010);
  expect(row('Row 1')).toHaveAttribute('aria-checked', 'true');
  expect(posted()).toEqual([text]);
});

test('scrolling renders nothing above the tree, yet the input follows and outlasts a render', async () => {
  const onRender = vi.fn();
  const { rerender } = mount({ onRender });
  await open();
  onRender.mockClear();
  viewport().scrollTop = 3000;
  await expect.poll(() => input().value).toContain('"scroll":{"id":99,"offset":0}');
  expect(onRender).not.toHaveBeenCalled();
  rerender(<Page />);
  expect(input().value).toContain('"scroll"');
});

test('a submit handler that reads the input sees a change made just before', () => {
  const onRender = vi.fn();
  let seen;
  mount({
    onRender,
    omit: ['scroll'],
    onSubmit: (event) => (event.preventDefault(), (seen = input().value)),
  });
  act(() => onRender.mock.lastCall[0].expand('all'));
  screen.getByRole('button').click();
  expect(JSON.parse(seen)).toEqual({ version: 1, expanded: ['all'], omit: ['scroll'] });
});

test('text that cannot be read is reported once, and the tree starts from its defaults', async () => {
  const onError = vi.fn();
  mount({ onError, saved: '{"version":1,"expan' });
  expect(onError.mock.calls).toMatchObject([[{ message: expect.stringContaining('not JSON') }]]);
  expect(rowNames()).toEqual(['all']);
});

test('server markup holds what came, as text', () => {
  const saved = { version: 1, filter: '"><b>' };
  const page = new DOMParser().parseFromString(renderToString(<Page saved={saved} />), 'text/html');
  expect(JSON.parse(page.querySelector('[name="view"]').value)).toEqual(saved);
});
