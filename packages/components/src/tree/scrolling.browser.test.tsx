import { act, render, screen } from '@testing-library/react';
import { Tree, useTreeState } from 'espalier';
import { StrictMode } from 'react';
import { describe, expect, test } from 'vitest';
import { commands, userEvent } from 'vitest/browser';
import { listOf, partOf, row } from '../testing/trees.tsx';

function mount(options, props = {}) {
  const handle = { tree: undefined, renders: 0 };
  const note = (tree) => Object.assign(handle, { tree, renders: handle.renders + 1 });
  function App({ isHidden = false, ...more }) {
    const tree = useTreeState({ ...options, ...more });
    note(tree);
    return (
      <div hidden={isHidden}>
        <Tree state={tree} label="Rows" height={400} {...props} />
      </div>
    );
  }
  const { rerender } = render(<App />, { wrapper: StrictMode });
  return Object.assign(handle, {
    viewport: partOf(document.body, 'viewport'),
    update: (more) => rerender(<App {...more} />),
  });
}

/** The rows that can be seen, top to bottom, if they cover the view with no gap or overlap. */
function seen(viewport) {
  const view = viewport.getBoundingClientRect();
  const boxes = [...viewport.querySelectorAll('[role="treeitem"]')]
    .map((it) => ({ name: it.getAttribute('aria-label'), box: it.getBoundingClientRect() }))
    .filter(({ box }) => box.bottom > view.top + 5 && box.top < view.bottom - 5);
  const isTight = boxes.every(({ box }, i) => Math.abs(box.top - (boxes[i - 1]?.box.bottom ?? box.top)) <= 1);
  const covers =
    boxes.length > 0 && boxes[0].box.top <= view.top + 6 && boxes.at(-1).box.bottom >= view.bottom - 6;
  return isTight && covers ? boxes.map(({ name }) => name) : [];
}

function isWhollyInView(element, viewport) {
  const box = element.getBoundingClientRect();
  const view = viewport.getBoundingClientRect();
  return box.top >= view.top - 1 && box.bottom <= view.bottom + 1;
}

const numberOf = (name) => Number(name?.slice(4));
const frame = () => new Promise((resolve) => requestAnimationFrame(() => requestAnimationFrame(resolve)));
const million = listOf(1_000_000);
const uneven = { renderLabel: (node) => <div style={{ height: 24 + (node.id % 4) * 14 }}>{node.label}</div> };

describe.each([
  ['40 px rows', { rowHeight: 40 }],
  ['measured rows', {}],
  ['uneven rows', uneven],
])('a million %s', (_, props) => {
  test('End shows the last row, and Home the first', async () => {
    const { viewport } = mount({ data: million }, props);
    expect(screen.getAllByRole('treeitem').length).toBeLessThan(40);
    await userEvent.click(row('Row 1'));
    await userEvent.keyboard('{End}');
    await expect.poll(() => seen(viewport).at(-1)).toBe('Row 999999');
    expect(document.activeElement).toBe(row('Row 999999'));
    expect(isWhollyInView(row('Row 999999'), viewport)).toBe(true);

    await userEvent.keyboard('{Home}');
    await expect.poll(() => seen(viewport)[0]).toBe('Row 0');
    expect(isWhollyInView(row('Row 0'), viewport)).toBe(true);
  });

  test('the scrollbar reaches the middle and both ends', async () => {
    const { viewport } = mount({ data: million }, props);
    viewport.scrollTop = viewport.scrollHeight / 2;
    await expect.poll(() => Math.abs(numberOf(seen(viewport)[0]) - 500_000)).toBeLessThan(500);
    viewport.scrollTop = viewport.scrollHeight;
    await expect.poll(() => seen(viewport).at(-1)).toBe('Row 999999');
    viewport.scrollTop = 0;
    await expect.poll(() => seen(viewport)[0]).toBe('Row 0');
  });

  test.each([
    [500_000, 300],
    [500_000, -300],
    [998_800, 300],
    [1200, -300],
  ])('from row %i, steps of %i px skip no row and leave no gap', async (start, step) => {
    const app = mount({ data: million }, props);
    const { viewport } = app;
    act(() => app.tree.reveal(start));
    await expect.poll(() => seen(viewport)).toContain(`Row ${start}`);

    let before = seen(viewport);
    for (let i = 0; i < 260 && !before.includes('Row 0') && !before.includes('Row 999999'); i++) {
      viewport.scrollTop += step;
      viewport.dispatchEvent(new Event('scroll'));
      await Promise.resolve();
      const now = seen(viewport);
      expect(
        now.filter((name) => before.includes(name)),
        `step ${i} from ${before[0]}`,
      ).not.toEqual([]);
      before = now;
    }
    expect(Math.abs(numberOf(before[0]) - start)).toBeGreaterThan(1100);
  });
});

test('after the wheel has moved far away, Down goes on from the focused row', async () => {
  const { viewport } = mount({ data: listOf(5000) });
  await userEvent.click(row('Row 1'));
  await commands.mouseWheel(0, 16_000);
  await expect.poll(() => numberOf(seen(viewport)[0])).toBeGreaterThan(400);
  expect(document.activeElement).toBe(row('Row 1'));

  await userEvent.keyboard('{ArrowDown}');
  expect(document.activeElement).toBe(row('Row 2'));
  await expect.poll(() => isWhollyInView(row('Row 2'), viewport)).toBe(true);
});

test('moving focus and scrolling do not render the owner of the state', async () => {
  const app = mount({ data: listOf(5000) });
  await userEvent.click(row('Row 1'));
  const { renders } = app;
  await userEvent.keyboard('{ArrowDown}{PageDown}{End}');
  app.viewport.scrollTop = 3000;
  await expect.poll(() => seen(app.viewport)).toContain('Row 100');
  expect(app.renders).toBe(renders);
});

test('a hidden tree shows again where it was', async () => {
  const app = mount({ data: million });
  act(() => app.tree.reveal(700_000));
  await expect.poll(() => seen(app.viewport)).toContain('Row 700000');
  const before = seen(app.viewport);

  app.update({ isHidden: true });
  await frame();
  app.update({ isHidden: false });
  await frame();
  expect(seen(app.viewport)).toEqual(before);
});

test('the view holds still when a branch above it closes', async () => {
  const data = [
    { id: 'big', label: 'Big', children: listOf(900_000).map(({ id }) => ({ id: `c${id}` })) },
    ...listOf(3000),
  ];
  const app = mount({ data, defaultExpanded: 'all' });
  act(() => app.tree.reveal(1500));
  await expect.poll(() => seen(app.viewport)).toContain('Row 1500');
  const before = seen(app.viewport);

  act(() => app.tree.collapse('big'));
  await frame();
  expect(seen(app.viewport)).toEqual(before);
  act(() => app.tree.expand('big'));
  await frame();
  expect(seen(app.viewport)).toEqual(before);
});

test('a filter starts from its first match', async () => {
  const app = mount({ data: listOf(50_000) });
  app.viewport.scrollTop = 900_000;
  await expect.poll(() => numberOf(seen(app.viewport)[0])).toBeGreaterThan(20_000);
  app.update({ filter: 'row 4' });
  await expect.poll(() => seen(app.viewport)[0]).toBe('Row 4');
});

test.each([150, 300_000])('saved state brings back the scroll position among %i rows', async (count) => {
  const data = listOf(count);
  const app = mount({ data });
  app.viewport.scrollTop = app.viewport.scrollHeight / 2 + 7;
  await expect.poll(() => numberOf(seen(app.viewport)[0])).toBeGreaterThan(count / 3);
  const before = seen(app.viewport);
  const top = row(before[1]).getBoundingClientRect().top;
  const saved = JSON.stringify(app.tree.saveState());

  app.viewport.scrollTop = 0;
  await expect.poll(() => seen(app.viewport)[0]).toBe('Row 0');
  act(() => app.tree.restoreState(saved));
  await expect.poll(() => seen(app.viewport)).toEqual(before);
  expect(row(before[1]).getBoundingClientRect().top).toBeCloseTo(top, 0);
});

test('a second view of the state does not take over the saved scroll position', async () => {
  const app = { tree: undefined };
  const note = (tree) => Object.assign(app, { tree });
  const data = listOf(1000);
  function App({ hasSecond }) {
    const tree = useTreeState({ data });
    note(tree);
    return ['First', hasSecond && 'Second'].map(
      (label) => label && <Tree key={label} state={tree} label={label} height={200} />,
    );
  }
  const { rerender } = render(<App />);
  rerender(<App hasSecond />);
  rerender(<App />);
  partOf(document.body, 'viewport').scrollTop = 3200;
  expect(app.tree.saveState().scroll).toEqual({ id: 100, offset: 0 });
});

test('without a height, a large tree fills its container and stays virtual', async () => {
  function App({ height }) {
    return (
      <div style={{ height }}>
        <Tree state={useTreeState({ data: million })} label="Rows" searchable />
      </div>
    );
  }
  const { rerender } = render(<App height={300} />);
  expect(partOf(document.body, 'root').offsetHeight).toBe(300);
  rerender(<App />);
  await expect.poll(() => partOf(document.body, 'viewport').offsetHeight).toBe(innerHeight);
  expect(screen.getAllByRole('treeitem').length).toBeLessThan(50);
});

test.each([40, 2000])('ancestors stick above %i children, and never cover the focused row', async (count) => {
  const data = [{ id: 'a', label: 'A', children: [{ id: 'b', label: 'B', children: listOf(count) }] }];
  const { viewport } = mount({ data, defaultExpanded: 'all' }, { stickyAncestors: true });
  await userEvent.click(row('Row 0'));
  await userEvent.keyboard('{End}');
  const topOf = (name) =>
    Math.round(row(name).getBoundingClientRect().top - viewport.getBoundingClientRect().top);
  await expect.poll(() => [viewport.scrollTop > 500, topOf('A'), topOf('B')]).toEqual([true, 0, 32]);

  await userEvent.keyboard('{ArrowUp}'.repeat(15));
  await expect.poll(() => topOf(`Row ${count - 16}`)).toBe(64);
});
