import { render, screen } from '@testing-library/react';
import { GroupedTable, useRowGroups, useTreeState } from 'espalier';
import { StrictMode } from 'react';
import { describe, expect, test } from 'vitest';
import { commands, userEvent } from 'vitest/browser';
import { partOf } from '../testing/trees.tsx';
import { salesOf } from './testing/samples.ts';
import { focused, heading, headings, row } from './testing/tables.tsx';

const rows = salesOf(20_000);
const columns = [
  { id: 'name', header: 'Lot', pin: 'start', width: 160, footer: 'Total' },
  { id: 'channel', header: 'Channel', width: 100 },
  { id: 'crates', header: 'Crates', width: 100, aggregate: 'sum' },
  { id: 'price', header: 'Price', width: 300 },
];

function mount({ dir, ...props } = {}) {
  function App() {
    const state = useTreeState({
      ...useRowGroups({ rows, groupBy: ['region', 'channel'] }),
      selectionMode: 'checkbox',
    });
    return (
      <div dir={dir} style={{ width: 500 }}>
        <button>Before</button>
        <GroupedTable state={state} columns={columns} label="Sales" height={320} {...props} />
        <button>After</button>
      </div>
    );
  }
  render(<App />, { wrapper: StrictMode });
  return partOf(document.body, 'viewport');
}

const rect = (element) => element.getBoundingClientRect();
const middleOf = (element) => [
  rect(element).x + rect(element).width / 2,
  rect(element).y + rect(element).height / 2,
];

/** Whether nothing covers an element's top, bottom and sides. */
function isUncovered(element) {
  const { left, right, top, bottom } = rect(element);
  return [
    [left + 3, top + 3],
    [right - 3, bottom - 3],
  ].every((point) => element.contains(document.elementFromPoint(...point)));
}

async function drag(element, by, beforeRelease?) {
  const [x, y] = middleOf(element);
  await commands.mouseMove(x, y);
  await commands.mouseDown();
  await commands.mouseMove(x + by, y, 4);
  await beforeRelease?.();
  await commands.mouseUp();
}

test('the header and the bars of the groups in view stay in a stack', async () => {
  const viewport = mount();
  viewport.scrollTop = 32 * 8000;
  await expect.poll(() => document.querySelectorAll('[data-stuck]').length).toBe(2);
  const [outer, inner] = document.querySelectorAll('[data-stuck]');
  expect([outer.ariaLabel, inner.ariaLabel, rect(heading('Lot')).top]).toEqual([
    'South',
    'Shop',
    rect(viewport).top,
  ]);
  await expect.poll(() => rect(outer).top).toBe(rect(partOf(viewport, 'head')).bottom);
  expect(rect(inner).top).toBe(rect(outer).bottom);
});

test('the last row has the right index, and is clear of the footer', async () => {
  mount();
  await userEvent.click(row('Bramley 1').firstChild);
  await userEvent.keyboard('{End}');
  await expect.poll(focused).toBe('Bramley 20000');
  // 20,000 rows, 4 regions, 7 channels and the header.
  expect([document.activeElement.ariaRowIndex, screen.getByRole('treegrid').ariaRowCount]).toEqual([
    '20012',
    '20013',
  ]);
  await expect.poll(() => isUncovered(document.activeElement.firstChild)).toBe(true);
});

describe.each(['ltr', 'rtl'])('%s', (dir) => {
  const [forward, back, sign] =
    dir === 'ltr' ? ['{ArrowRight}', '{ArrowLeft}', 1] : ['{ArrowLeft}', '{ArrowRight}', -1];

  test('a focused cell keeps its column and is never under a pinned or stuck one', async () => {
    mount({ dir });
    await userEvent.click(row('Bramley 1').firstChild);
    for (const [keys, column] of [
      [`${forward}{End}`, 4],
      [`${back}${back}`, 2],
      ['{PageDown>5/}', 2],
      ['{ArrowUp>12/}', 2],
    ]) {
      await userEvent.keyboard(keys);
      await expect
        .poll(() => [document.activeElement.ariaColIndex, isUncovered(document.activeElement)])
        .toEqual([`${column}`, true]);
    }
  });

  test('dragging an edge resizes and does not sort, and Escape takes it back', async () => {
    mount({ dir });
    const edge = partOf(heading('Channel'), 'resizer');
    await drag(edge, sign * 40);
    await expect.poll(() => rect(row('Bramley 1').children[1]).width).toBeCloseTo(140, -0.5);
    const { width } = rect(heading('Channel'));
    await drag(edge, sign * 50, () => userEvent.keyboard('{Escape}'));
    await expect
      .poll(() => [rect(heading('Channel')).width, heading('Channel').ariaSort])
      .toEqual([width, null]);
  });

  test('dragging a heading moves its column, but not among the pinned ones', async () => {
    mount({ dir });
    await drag(heading('Channel'), sign * 100);
    await expect.poll(headings).toEqual(['name', 'crates', 'channel', 'price']);
    await drag(heading('Crates'), sign * -120);
    expect([headings(), document.querySelector('[aria-sort]')]).toEqual([
      ['name', 'crates', 'channel', 'price'],
      null,
    ]);
  });
});

test.each([
  ['a cell', '{ArrowRight}{ArrowRight}'],
  ['the header', '{Home}{ArrowUp}'],
])('Tab leaves the table from %s in one step, both ways', async (_name, keys) => {
  mount();
  for (const [shift, name] of [
    [true, 'Before'],
    [false, 'After'],
  ]) {
    await userEvent.click(row('Bramley 1').firstChild);
    await userEvent.keyboard(keys);
    await userEvent.tab({ shift });
    expect(document.activeElement.textContent).toBe(name);
  }
});
