import { render, screen } from '@testing-library/react';
import { TreeSelect } from 'espalier';
import { createRef, useState } from 'react';
import { createPortal } from 'react-dom';
import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { page, userEvent } from 'vitest/browser';
import { clickAt, frames } from '../editing/testing/gestures.ts';
import { renderInShadow, Sample } from '../guest/testing/hosts.tsx';
import { listOf, partOf, row } from '../testing/trees.tsx';

const Select = (props) => <Sample View={TreeSelect} style={{ width: 300 }} {...props} />;
const combobox = () => screen.getByRole('combobox');
const button = (name) => screen.getByRole('button', { name });
const popover = () => screen.queryByRole('dialog', { name: 'Produce' });
const chips = () => screen.queryAllByRole('listitem').map((it) => it.textContent);
const rect = (element) => element.getBoundingClientRect();

function isOnTop(element) {
  const { left, top, width, height } = rect(element);
  return element.contains(document.elementFromPoint(left + width / 2, top + height / 2));
}

test('inside a label it picks, and the label only focuses it', async () => {
  render(
    <label>
      <span>Basket</span>
      <Select options={{ defaultValue: ['apple'] }} />
    </label>,
  );
  await userEvent.click(screen.getByText('Basket'));
  expect(combobox()).toHaveFocus();
  await userEvent.click(combobox());
  await userEvent.click(row('leek'));
  expect(chips()).toEqual(['apple', 'Veg']);
  expect(popover()).toBeVisible();
});

test('a label, a ref, `aria-*` and `data-*` work as on an input', () => {
  const ref = createRef();
  render(
    <>
      <label htmlFor="basket">Basket</label>
      <p id="help">Fresh.</p>
      <Select
        id="basket"
        ref={ref}
        data-testid="root"
        description="Local."
        aria-describedby="help"
        aria-invalid
      />
    </>,
  );
  ref.current.focus();
  expect(screen.getByRole('combobox', { name: 'Basket', description: 'Fresh. Local.' })).toHaveFocus();
  expect(combobox()).toHaveAttribute('aria-invalid', 'true');
  expect(screen.getByTestId('root')).toBe(ref.current);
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

describe('for a screen reader', () => {
  const spoken = () => [...document.querySelectorAll('[aria-live]')].map((it) => it.textContent).join('');

  test('removing and clearing are spoken, unless refused', async () => {
    const onBeforeChange = vi.fn().mockReturnValueOnce(false);
    render(<Select options={{ defaultValue: ['apple', 'leek'], onBeforeChange }} />);
    await userEvent.click(button('Clear Produce'));
    expect(spoken()).toBe('');
    await userEvent.click(button('Remove apple'));
    await expect.poll(spoken).toBe('Removed apple');
    expect(screen.getByRole('toolbar')).toContainElement(button('Remove Veg'));
    await userEvent.click(button('Clear Produce'));
    await expect.poll(spoken).toBe('Cleared Produce');
  });

  test.each([
    ['(X11; Linux x86_64) Firefox/140.0', 'group'],
    ['(Windows NT 10.0) Firefox/140.0', 'dialog'],
  ])('in %s the popover is a %s', async (agent, role) => {
    const spy = vi.spyOn(navigator, 'userAgent', 'get').mockReturnValue(agent);
    onTestFinished(() => spy.mockRestore());
    render(<Select />);
    await userEvent.click(combobox());
    expect(screen.getByRole(role, { name: 'Produce' })).toContainElement(row('apple'));
  });

  test.each([
    ['Firefox/140.0', 'apple'],
    ['Chrome/140.0', ''],
  ])('in %s the description is "%s"', (agent, description) => {
    const spy = vi.spyOn(navigator, 'userAgent', 'get').mockReturnValue(agent);
    onTestFinished(() => spy.mockRestore());
    render(<Select options={{ selectionMode: 'single', defaultValue: 'apple' }} />);
    expect(screen.getByRole('combobox', { description })).toHaveTextContent('apple');
  });
});

test('on a translated page, the chips and the value follow each change', async () => {
  function translate() {
    const walker = document.createTreeWalker(document.body, NodeFilter.SHOW_TEXT);
    const texts = [];
    while (walker.nextNode()) texts.push(walker.currentNode);
    for (const text of texts)
      text.replaceWith(Object.assign(document.createElement('font'), { textContent: text.data }));
  }
  const data = [{ id: 'all', label: 'All', children: listOf(4) }];
  render(
    <Select options={{ data, valueMode: 'exceptions', defaultValue: { include: ['all'], exclude: [0] } }} />,
  );
  await userEvent.click(combobox());
  for (const [name, chip] of [
    ['Row 1', 'All except Row 0 and Row 1'],
    ['All', 'All'],
  ]) {
    translate();
    await userEvent.click(row(name));
    expect([...chips(), combobox().textContent]).toEqual([chip, chip]);
  }
  translate();
  await userEvent.click(button('Clear Produce'));
  expect(combobox()).toHaveTextContent('Select…');
});

test.each([
  ['the closed box', ''],
  ['a row', '{Enter}{ArrowDown}'],
])('a list from the clipboard is pasted on %s', async (_, keys) => {
  render(
    <>
      <textarea aria-label="Sheet" defaultValue={'pear\nleek'} />
      <Select />
    </>,
  );
  await userEvent.click(screen.getByRole('textbox'));
  await userEvent.keyboard(`{Control>}ac{/Control}{Tab}${keys}{Control>}v{/Control}`);
  await expect.poll(chips).toEqual(['pear', 'Veg']);
});
