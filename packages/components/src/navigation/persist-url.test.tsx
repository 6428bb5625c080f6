import { act, fireEvent, render, screen } from '@testing-library/react';
import { Tree, useTreeState } from 'espalier';
import { Activity, StrictMode } from 'react';
import { afterEach, beforeEach, expect, test, vi } from 'vitest';
import { produce } from '../testing/trees.tsx';

let tree;
let key;
let count = 0;

function App({ children, ...options }) {
  const state = useTreeState({ data: produce, persist: { key, storage: 'url' }, ...options });
  return (
    <>
      <Tree state={state} label="Produce" ref={() => void (tree = state)} />
      {children}
    </>
  );
}

const mount = (props?) => render(<App {...props} />, { wrapper: StrictMode });
const pass = (time = 1500) => act(() => vi.advanceTimersByTime(time));
const query = (...expanded) => `?${new URLSearchParams({ [key]: JSON.stringify({ version: 1, expanded }) })}`;
const address = () => location.pathname + location.search;
const push = (to) => history.pushState(null, '', to);

function open(id) {
  act(() => void tree.expand(id));
  pass();
}

function goBack(to) {
  history.replaceState(null, '', to);
  dispatchEvent(new PopStateEvent('popstate'));
}

beforeEach(() => {
  key = `view${count++}`;
  history.replaceState(null, '', '/a');
  vi.useFakeTimers({ toFake: ['setTimeout', 'clearTimeout', 'setInterval', 'clearInterval', 'performance'] });
});
afterEach(() => {
  vi.useRealTimers();
  vi.restoreAllMocks();
});

test("a tree that outlives a route takes its state along, and leaves the router's own state alone", () => {
  mount();
  open('Veg');
  history.pushState({ idx: 1 }, '', '/b');
  pass();
  expect(address()).toBe(`/b${query('Veg')}`);
  open('Fruit');
  expect([address(), history.state]).toEqual([`/b${query('Veg', 'Fruit')}`, { idx: 1 }]);
});

test.each([0, 3000])('a tree that goes %i ms after its route leaves nothing in the next address', (time) => {
  const { unmount } = mount();
  act(() => void tree.expand('Veg'));
  fireEvent.click(document.body);
  expect(address()).toBe(`/a${query('Veg')}`);
  push('/b?page=2');
  pass(time);
  unmount();
  expect(address()).toBe('/b?page=2');
});

test('a tree that the user hides on a later route leaves its state there', () => {
  const { unmount } = mount();
  open('Veg');
  push('/b');
  pass();
  fireEvent.click(document.body);
  unmount();
  expect(address()).toBe(`/b${query('Veg')}`);
});

test.each([false, true])(
  'the copy that a router remembers does not undo the tree (remounted: %s)',
  (remounts) => {
    push(query('Veg'));
    const { unmount } = mount();
    open('Fruit');
    if (remounts) {
      unmount();
      mount();
    }
    push(`${query('Veg')}&page=2`);
    pass();
    expect([tree.expanded, address()]).toEqual([['Veg', 'Fruit'], `/a${query('Veg', 'Fruit')}&page=2`]);
    history.replaceState(null, '', `${query('Veg')}&page=2`);
    pass();
    expect(address()).toBe(`/a${query('Veg', 'Fruit')}&page=2`);
  },
);

test('a link to a saved view opens it, every time', () => {
  const follow = (event) => (event.preventDefault(), push(event.currentTarget.href));
  mount({
    children: (
      <a href={query('Veg')} onClick={follow}>
        Vegetables
      </a>
    ),
  });
  for (let i = 0; i < 2; i++) {
    open('Fruit');
    fireEvent.click(screen.getByRole('link'));
    pass();
    expect([tree.expanded, address()]).toEqual([['Veg'], `/a${query('Veg')}`]);
  }
});

test('Back brings the state of that entry, or the first state if it has none', () => {
  mount({ selectionMode: 'checkbox', persist: { key, storage: 'url', value: true } });
  open('Fruit');
  act(() => void tree.select('leek'));
  pass();
  goBack('/a');
  pass();
  expect([tree.expanded, tree.value, address()]).toEqual([[], [], '/a']);
  goBack(`/a${query('Veg')}`);
  pass();
  expect(tree.expanded).toEqual(['Veg']);
});

test('Back after a reload goes to the defaults, not to the state that was reloaded', () => {
  push(query('Veg'));
  mount();
  goBack('/a');
  pass();
  expect([tree.expanded, address()]).toEqual([[], '/a']);
});

test('a tree that is shown again puts its state back', () => {
  const page = (mode) => (
    <Activity mode={mode}>
      <App />
    </Activity>
  );
  const { rerender } = render(page('visible'));
  open('Veg');
  push('/b');
  rerender(page('hidden'));
  push('/a');
  rerender(page('visible'));
  pass();
  expect(address()).toBe(`/a${query('Veg')}`);
});

test('Back to a page without the tree calls none of its callbacks', () => {
  const onExpandedChange = vi.fn();
  const { unmount } = mount({ onExpandedChange });
  open('Veg');
  goBack('/home');
  pass(50);
  unmount();
  expect([onExpandedChange.mock.calls.length, address()]).toEqual([1, '/home']);
});

test('an unreadable parameter is reported and kept, until the next entry', () => {
  const onError = vi.fn();
  mount({ onError });
  push(`?${key}=%7B`);
  pass();
  open('Veg');
  expect([onError.mock.calls.length, location.search]).toEqual([1, `?${key}=%7B`]);
  push('/b');
  pass();
  expect(address()).toBe(`/b${query('Veg')}`);
});

test('30 seconds of changes stay far below the 100 writes that Safari allows, and the last one arrives', () => {
  mount();
  const replace = vi.spyOn(history, 'replaceState');
  for (let i = 1; i <= 150; i++) {
    act(() => void tree.setFilter(`${i}`));
    pass(200);
  }
  expect(replace.mock.calls.length).toBeLessThanOrEqual(35);
  pass();
  expect(new URLSearchParams(location.search).get(key)).toBe('{"version":1,"filter":"150"}');
});

test('a write that the browser refuses is reported once', () => {
  const onError = vi.fn();
  mount({ onError });
  vi.spyOn(history, 'replaceState').mockImplementation(() => {
    throw new Error('Too many');
  });
  open('Veg');
  pass(5000);
  expect(onError.mock.calls).toEqual([
    [expect.objectContaining({ message: expect.stringMatching(/write .*Too many/) })],
  ]);
});
