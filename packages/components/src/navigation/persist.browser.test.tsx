import { act, render } from '@testing-library/react';
import { Tree, useTreeState } from 'espalier';
import { StrictMode } from 'react';
import { hydrateRoot } from 'react-dom/client';
import { renderToString } from 'react-dom/server';
import { afterEach, expect, test, vi } from 'vitest';
import { userEvent } from 'vitest/browser';
import { listOf, partOf, produce, row, rowNames } from '../testing/trees.tsx';

const key = 'persist-test';
const address = location.href;
const vegOpen = JSON.stringify({ version: 1, expanded: ['Veg'] });

function App({ storage, persist, ...options }) {
  const tree = useTreeState({ data: produce, persist: { key, storage, ...persist }, ...options });
  return <Tree state={tree} label="Produce" height={300} rowHeight={30} />;
}

const mount = (props) => render(<App {...props} />, { wrapper: StrictMode });
const toggle = (name) => userEvent.click(partOf(row(name), 'toggle'));
const viewport = () => partOf(document.body, 'viewport');

function asyncStore() {
  const items = new Map();
  return {
    items,
    getItem: async (at) => items.get(at),
    setItem: async (at, text) => void items.set(at, text),
  };
}

afterEach(() => {
  vi.restoreAllMocks();
  for (const storage of [localStorage, sessionStorage]) storage.removeItem(key);
  history.replaceState(null, '', address);
});

const store = asyncStore();

test.each([
  ['local storage', undefined, () => localStorage.getItem(key)],
  ['session storage', 'session', () => sessionStorage.getItem(key)],
  ['the URL', 'url', () => new URL(location.href).searchParams.get(key)],
  ['an async store', store, () => store.items.get(key)],
])('%s brings the view back', async (_, storage, read) => {
  const entries = history.length;
  const { unmount } = mount({ storage });
  await toggle('Veg');
  await expect.poll(read).toBe(vegOpen);
  unmount();
  mount({ storage });
  await expect.poll(rowNames).toEqual(['Fruit', 'Veg', 'leek']);
  expect(read()).toBe(vegOpen);
  expect(history).toHaveLength(entries);
});

test('mounting writes nothing, and leaving the page writes at once', async () => {
  const { unmount } = mount();
  unmount();
  expect(localStorage.getItem(key)).toBeNull();
  mount();
  act(() => partOf(row('Veg'), 'toggle').click());
  dispatchEvent(new Event('pagehide'));
  expect(localStorage.getItem(key)).toBe(vegOpen);
});

test('the value comes back only on request, and a controlled piece through its callback', () => {
  localStorage.setItem(key, JSON.stringify({ version: 1, expanded: ['Veg'], value: ['leek'] }));
  const onValueChange = vi.fn();
  const { unmount } = mount({
    selectionMode: 'checkbox',
    value: [],
    onValueChange,
    persist: { value: true },
  });
  expect(onValueChange.mock.lastCall).toMatchObject([['leek'], { reason: 'restore' }]);
  unmount();
  localStorage.setItem(key, JSON.stringify({ version: 1, expanded: ['Veg'], value: ['leek'] }));
  mount({ selectionMode: 'checkbox' });
  expect(row('leek')).toHaveAttribute('aria-checked', 'false');
});

test('hydration matches the server, and then the view comes back', async () => {
  localStorage.setItem(key, vegOpen);
  const page = (
    <StrictMode>
      <App />
    </StrictMode>
  );
  const container = document.body.appendChild(document.createElement('div'));
  container.innerHTML = renderToString(page);
  expect(rowNames()).toEqual(['Fruit', 'Veg']);

  const report = vi.spyOn(console, 'error');
  const root = await act(async () => hydrateRoot(container, page, { onRecoverableError: report }));
  expect(rowNames()).toEqual(['Fruit', 'Veg', 'leek']);
  expect(report).not.toHaveBeenCalled();
  act(() => root.unmount());
  container.remove();
});

test.each([
  ['corrupt', '{"version":1,"exp', /not JSON/],
  ['newer', '{"version":99,"expanded":["Veg"]}', /version 99/],
])('%s state is reported, and never overwritten', async (_, text, cause) => {
  localStorage.setItem(key, text);
  const onError = vi.fn();
  const { unmount } = mount({ onError });
  expect(onError.mock.lastCall[0].message).toMatch(cause);
  await toggle('Fruit');
  expect(rowNames()).toEqual(['Fruit', 'apple', 'pear', 'Veg']);
  unmount();
  expect(localStorage.getItem(key)).toBe(text);
});

test.each([
  ['blocked', 'SecurityError', () => vi.spyOn(window, 'localStorage', 'get')],
  ['full', 'QuotaExceededError', () => vi.spyOn(Storage.prototype, 'setItem')],
])('%s storage is reported, and the tree works', async (_, name, spy) => {
  spy().mockImplementation(() => {
    throw new DOMException('Refused', name);
  });
  const onError = vi.fn();
  const { unmount } = mount({ onError });
  await toggle('Veg');
  await expect.poll(() => onError.mock.lastCall?.[0].cause.name).toBe(name);
  expect(rowNames()).toContain('leek');
  unmount();
});

test('what the user did while a slow store answered stays', async () => {
  let answer;
  const pending = new Promise((resolve) => (answer = resolve));
  mount({ storage: { getItem: () => pending, setItem: () => undefined } });
  await toggle('Fruit');
  await act(async () => answer(JSON.stringify({ version: 1, expanded: ['Veg'], currentId: 'Veg' })));
  expect(rowNames()).toEqual(['Fruit', 'apple', 'pear', 'Veg']);
  expect(row('Veg')).toHaveAttribute('aria-current');
});

test.each([
  ['few rows', 60],
  ['virtual rows', 600],
])('a lazy tree of %s loads its branches and scrolls back to the same row', async (_, count) => {
  const loadChildren = async (node) => {
    await new Promise((resolve) => setTimeout(resolve, node?.id === 'a' ? 60 : 5));
    return node
      ? listOf(count).map(({ id }) => ({ id: `${node.id}${id}`, hasChildren: false }))
      : ['a', 'b'].map((id) => ({ id, hasChildren: true }));
  };
  const scroll = { id: 'b30', offset: 7 };
  localStorage.setItem(key, JSON.stringify({ version: 1, expanded: ['a', 'b', 'gone'], scroll }));
  const { unmount } = mount({ data: [], loadChildren });
  await expect.poll(() => viewport().scrollTop).toBe((count + 32) * 30 + 7);
  await expect
    .poll(() => row('b30').getBoundingClientRect().top)
    .toBeCloseTo(viewport().getBoundingClientRect().top - 7, -1);
  unmount();
  expect(JSON.parse(localStorage.getItem(key)).scroll).toEqual(scroll);
});

test('a saved row on a later page is scrolled back to', async () => {
  const all = listOf(500).map((node) => ({ ...node, hasChildren: false }));
  const loadChildren = async (_, { cursor = 0 }) => ({
    nodes: all.slice(cursor, cursor + 50),
    nextCursor: cursor < 450 ? cursor + 50 : null,
  });
  localStorage.setItem(key, JSON.stringify({ version: 1, scroll: { id: 130, offset: 0 } }));
  const { unmount } = mount({ data: [], loadChildren, loadPaths: async (ids) => ids.map((id) => [all[id]]) });
  await expect
    .poll(() => row('Row 130').getBoundingClientRect().top)
    .toBeCloseTo(viewport().getBoundingClientRect().top, -1.3);
  unmount();
});

test.each([undefined, true])('the scroll position waits for late data, with loading %s', async (loading) => {
  const saved = JSON.stringify({ version: 1, scroll: { id: 500, offset: 10 } });
  localStorage.setItem(key, saved);
  const { rerender, unmount } = mount({ data: undefined, loading });
  // With no rows to move, this is not the user taking over.
  await userEvent.keyboard('{Tab}{ArrowDown}');
  dispatchEvent(new Event('pagehide'));
  expect(localStorage.getItem(key)).toBe(saved);

  rerender(<App data={listOf(1000)} />);
  await expect.poll(() => viewport().scrollTop).toBe(500 * 30 + 10);
  unmount();
  expect(localStorage.getItem(key)).toBe(saved);
});
