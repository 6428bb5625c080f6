import { render, screen } from '@testing-library/react';
import { TreeSelect } from 'espalier';
import { useState } from 'react';
import { createPortal } from 'react-dom';
import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { page, userEvent } from 'vitest/browser';
import { clickAt, frames } from '../editing/testing/gestures.ts';
import { renderInShadow, Sample } from '../testing/hosts.tsx';
import { listOf, partOf, row } from '../testing/trees.tsx';
import { isOnTop } from '../tree/testing/geometry.ts';

const Select = (props) => <Sample View={TreeSelect} style={{ width: 300 }} {...props} />;
const combobox = () => screen.getByRole('combobox');
const button = (name) => screen.getByRole('button', { name });
const popover = () => screen.queryByRole('dialog', { name: 'Produce' });
const chips = () => screen.queryAllByRole('listitem').map((it) => it.textContent);
const rect = (element) => element.getBoundingClientRect();

test('a parent that clips and transforms neither cuts nor moves it', async () => {
  const style = { overflow: 'hidden', height: 100, transform: 'translate(60px, 40px) scale(0.9)' };
  render(
    <div style={style}>
      <Select style={{ width: 420 }} />
    </div>,
  );
  await userEvent.click(combobox());
  const box = partOf(document.body, 'control').getBoundingClientRect();
  await expect.poll(() => popover().getBoundingClientRect().top).toBeCloseTo(box.bottom + 4, -0.5);
  expect(popover().getBoundingClientRect().left).toBeCloseTo(box.left, -0.5);
  expect(isOnTop(row('leek'))).toBe(true);
});

test('at the foot of the window it opens upwards', async () => {
  render(<Select options={{ data: listOf(100) }} style={{ position: 'fixed', bottom: 10, width: 300 }} />);
  await userEvent.click(combobox());
  const { top } = combobox().getBoundingClientRect();
  await expect.poll(() => top - popover().getBoundingClientRect().bottom).toBeCloseTo(7, -1);
  expect(popover().getBoundingClientRect().top).toBeGreaterThanOrEqual(0);
});

test('in a closed shadow root a click picks, and a click outside closes', async () => {
  const inner = renderInShadow(<Select options={{ selectionMode: 'multiple' }} />);
  await clickAt(inner.getByRole('combobox'));
  await clickAt(await inner.findByRole('treeitem', { name: 'leek' }));
  await clickAt(inner.getByRole('treeitem', { name: 'pear' }));
  expect(inner.getAllByRole('listitem')).toHaveLength(2);
  await userEvent.click(document.documentElement, { position: { x: 900, y: 5 } });
  await expect.poll(() => inner.queryByRole('dialog')).toBeNull();
});

describe("a row's portalled layer", () => {
  function Note() {
    const [at, setAt] = useState();
    const layer = at && (
      <div
        role="dialog"
        aria-label="Note"
        style={{ position: 'fixed', top: at.top, left: 40, background: 'Canvas' }}
      >
        <p>Some text</p>
        <input autoFocus />
        <button onClick={() => setAt(undefined)}>Done</button>
      </div>
    );
    return (
      <>
        <button onClick={({ currentTarget }) => setAt(rect(currentTarget))}>Add note</button>
        {createPortal(layer, document.body)}
      </>
    );
  }

  async function openNote() {
    const onBlur = vi.fn();
    render(
      <>
        <button>Elsewhere</button>
        <Select onBlur={onBlur} renderBadge={({ id }) => (id === 'apple' ? <Note /> : null)} />
      </>,
    );
    await userEvent.click(combobox());
    await userEvent.click(button('Add note'));
    return onBlur;
  }

  test('lies above the popover, keeps its place and its keys, and is not a way out', async () => {
    const onBlur = await openNote();
    const note = screen.getByRole('dialog', { name: 'Note' });
    expect([isOnTop(note), rect(note).left, getComputedStyle(note).borderTopWidth]).toEqual([
      true,
      40,
      '0px',
    ]);
    await userEvent.keyboard('ripe');
    expect(screen.getByRole('textbox')).toHaveValue('ripe');
    await userEvent.click(screen.getByText('Some text'));
    await userEvent.click(button('Done'));
    await userEvent.click(row('leek'));
    expect(chips()).toEqual(['Veg']);
    expect(onBlur).not.toHaveBeenCalled();
  });

  test('when the focus leaves from there, the popover closes', async () => {
    const onBlur = await openNote();
    await userEvent.click(button('Elsewhere'));
    await expect.poll(popover).toBeNull();
    expect(onBlur).toHaveBeenCalledOnce();
  });
});

test.each([
  ['closes', {}],
  ['hides, if the app holds it open', { open: true }],
])('scrolled out of its pane, it %s', async (_, props) => {
  render(
    <div data-testid="pane" style={{ height: 100, marginTop: 200, overflow: 'auto' }}>
      <Select {...props} />
      <div style={{ height: 500 }} />
    </div>,
  );
  await userEvent.click(combobox());
  await frames();
  screen.getByTestId('pane').scrollTop = 100;
  await expect.poll(popover).toBeNull();
  expect(combobox()).toHaveFocus();
  expect(screen.getByTestId('pane').scrollTop).toBe(100);
  screen.getByTestId('pane').scrollTop = 0;
  await expect.poll(() => popover() !== null).toBe('open' in props);
});

test.each([
  ['at the top', {}],
  ['centred', { position: 'fixed', top: '40%', translate: '0 -50%' }],
])('%s, the rows hold still while the chips wrap', async (_, style) => {
  render(<Select style={{ width: 240, ...style }} options={{ data: listOf(6) }} />);
  await userEvent.click(combobox());
  await frames();
  const { top } = rect(row('Row 0'));
  const box = partOf(document.body, 'control');
  const { height } = rect(box);
  for (const name of ['Row 0', 'Row 1', 'Row 2', 'Row 3']) await userEvent.click(row(name));
  await frames();
  expect(rect(box).height).toBeGreaterThan(height);
  expect(rect(row('Row 0')).top).toBeCloseTo(top, 0);

  await userEvent.hover(combobox(), { position: { x: 4, y: 4 } });
  await expect.poll(() => rect(popover()).top).toBeGreaterThan(rect(box).bottom);
});

describe('on a small screen', () => {
  const isWithin = (element, height) => rect(element).top >= 0 && rect(element).bottom <= height;

  test('at 400% zoom, the search box and the focused row are in view', async () => {
    await page.viewport(320, 180);
    onTestFinished(() => page.viewport(1024, 720));
    render(<Select style={{ marginTop: 70 }} options={{ data: listOf(40) }} />);
    await userEvent.click(combobox());
    await userEvent.keyboard('{ArrowDown}{End}');
    await expect.poll(() => isOnTop(row('Row 39')) && isWithin(popover(), 180)).toBe(true);
    expect(isOnTop(screen.getByRole('searchbox'))).toBe(true);
    expect(rect(popover()).right).toBeLessThanOrEqual(320);
  });

  test('a keyboard that covers the box does not cover the popover or its focused row', async () => {
    render(<Select style={{ marginTop: 600 }} options={{ data: listOf(40) }} />);
    await userEvent.click(combobox());
    await userEvent.keyboard('{ArrowDown}{End}');
    Object.defineProperty(visualViewport, 'height', { value: 260, configurable: true });
    onTestFinished(() => void delete visualViewport.height);
    visualViewport.dispatchEvent(new Event('resize'));
    await expect.poll(() => isWithin(popover(), 260) && isOnTop(row('Row 39'))).toBe(true);
  });
});
