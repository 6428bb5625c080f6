import { act, render, screen, within } from '@testing-library/react';
import axe from 'axe-core';
import { EspalierProvider, TreeSelect, useTreeState } from 'espalier';
import { createRef, Fragment, StrictMode, useState } from 'react';
import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { userEvent } from 'vitest/browser';
import { Sample } from '../testing/hosts.tsx';
import { listOf, partOf, produce, row, rowNames } from '../testing/trees.tsx';
import { isOnTop } from '../tree/testing/geometry.ts';

function mount(options = {}, props = {}, Around = Fragment) {
  const handle = { tree: undefined };
  const note = (tree) => Object.assign(handle, { tree });
  function App() {
    const tree = useTreeState({ data: produce, selectionMode: 'checkbox', ...options });
    note(tree);
    return (
      <Around>
        <button type="button">before</button>
        <TreeSelect state={tree} label="Produce" style={{ width: 420 }} {...props} />
        <button type="button">after</button>
      </Around>
    );
  }
  render(<App />, { wrapper: StrictMode });
  return handle;
}

const Select = (props) => <Sample View={TreeSelect} style={{ width: 300 }} {...props} />;
const combobox = () => screen.getByRole('combobox', { name: 'Produce' });
const button = (name) => screen.getByRole('button', { name });
const popover = () => screen.queryByRole('dialog', { name: 'Produce' });
const chips = () => screen.queryAllByRole('listitem').map((it) => it.textContent);
const hasFocus = (get) => expect.poll(() => document.activeElement === get()).toBe(true);
const searchBox = () => screen.getByRole('searchbox');

describe('opening and closing', () => {
  test.each(['{Enter}', ' ', '{ArrowDown}', '{Alt>}{ArrowDown}{/Alt}'])(
    '%s opens it and Escape closes it',
    async (key) => {
      mount();
      combobox().focus();
      await userEvent.keyboard(key);
      await hasFocus(searchBox);
      expect(searchBox()).toHaveValue('');
      expect(combobox()).toHaveAttribute('aria-expanded', 'true');
      expect(combobox()).toHaveAttribute('aria-controls', popover().id);

      await userEvent.keyboard('{Escape}');
      await expect.poll(popover).toBeNull();
      expect(combobox()).toHaveFocus();
    },
  );

  test('a click toggles it; a click elsewhere and Tab close it', async () => {
    const onOpenChange = vi.fn();
    mount({}, { onOpenChange });
    await userEvent.click(combobox());
    await userEvent.click(combobox());
    await userEvent.click(combobox());
    await userEvent.click(button('before'));
    await userEvent.click(combobox());
    await userEvent.keyboard('{Tab}{Tab}');
    expect(button('after')).toHaveFocus();
    await expect.poll(popover).toBeNull();
    expect(onOpenChange.mock.calls.flat()).toEqual([true, false, true, false, true, false]);
  });

  test('Escape closes the popover, and only the next one closes a modal dialog', async () => {
    const Modal = ({ children }) => (
      <dialog ref={(it) => void (it?.open === false && it.showModal())}>{children}</dialog>
    );
    const handle = mount({ defaultExpanded: 'all' }, {}, Modal);
    const modal = document.querySelector('dialog');
    await userEvent.click(combobox());
    await expect
      .poll(() => row('leek').getBoundingClientRect().top)
      .toBeGreaterThan(modal.getBoundingClientRect().bottom);
    await userEvent.click(row('leek'));
    expect(handle.tree.value).toEqual(['leek']);

    await userEvent.keyboard('x{Escape}');
    await expect.poll(popover).toBeNull();
    expect(modal.open).toBe(true);
    await userEvent.keyboard('{Escape}');
    await expect.poll(() => modal.open).toBe(false);
  });

  test('the app can hold it open, and that takes no focus', async () => {
    const onOpenChange = vi.fn();
    mount({}, { open: true, onOpenChange });
    await expect.poll(rowNames).toEqual(['Fruit', 'Veg']);
    expect(document.body).toHaveFocus();
    await userEvent.click(row('Veg'));
    await userEvent.keyboard('{Escape}');
    expect(onOpenChange.mock.calls).toEqual([[false]]);
    expect(popover()).toBeVisible();
  });

  test('when the app closes it, the focus comes back', async () => {
    function App() {
      const [open, setOpen] = useState(false);
      const tree = useTreeState({ data: produce, selectionMode: 'checkbox' });
      const footer = <button onClick={() => setOpen(false)}>Done</button>;
      return <TreeSelect state={tree} label="Produce" open={open} onOpenChange={setOpen} footer={footer} />;
    }
    render(<App />);
    await userEvent.click(combobox());
    await userEvent.click(button('Done'));
    await expect.poll(popover).toBeNull();
    expect(combobox()).toHaveFocus();
  });

  test('without a search box, the focus starts on a row and letters find rows', async () => {
    mount({}, { searchable: false });
    await userEvent.click(combobox());
    await hasFocus(() => row('Fruit'));
    await userEvent.keyboard('v');
    await hasFocus(() => row('Veg'));
  });

  test('passes axe, closed and open', async () => {
    mount({ defaultValue: ['apple'] }, { error: 'Pick more.', required: true, showCount: true });
    const faults = async () => (await axe.run(partOf(document.body, 'root'))).violations.map(({ id }) => id);
    expect(await faults()).toEqual([]);
    await userEvent.click(combobox());
    expect(await faults()).toEqual([]);
  });
});

describe('picking', () => {
  test('typing on the closed box searches, Enter goes to the match, and closing drops the search', async () => {
    const handle = mount({ defaultValue: ['leek'] });
    combobox().focus();
    await userEvent.keyboard('pe');
    expect(searchBox()).toHaveValue('pe');
    await expect.poll(rowNames).toEqual(['Fruit', 'pear']);
    await userEvent.keyboard('{Enter}');
    await hasFocus(() => row('pear'));
    await userEvent.keyboard(' ');
    await expect.poll(chips).toEqual(['pear', 'Veg']);

    await userEvent.keyboard('a');
    expect(searchBox()).toHaveValue('pea');
    await userEvent.keyboard('{Escape}');
    await expect.poll(() => handle.tree.filter).toBe('');
    expect(handle.tree.value).toEqual(['pear', 'leek']);
  });

  test.each([
    ['a click', () => userEvent.click(row('Veg'))],
    ['Enter', () => userEvent.keyboard('{ArrowDown}{End}{Enter}')],
    ['Space', () => userEvent.keyboard('{ArrowDown}{End} ')],
  ])('in single mode %s picks and closes', async (_, pick) => {
    const handle = mount({ selectionMode: 'single' });
    await userEvent.click(combobox());
    await pick();
    await expect.poll(popover).toBeNull();
    expect(handle.tree.value).toBe('Veg');
    expect(combobox()).toHaveTextContent('Veg');
    expect(combobox()).toHaveFocus();
    await userEvent.keyboard('{Backspace}');
    expect(handle.tree.value).toBeNull();
  });

  test('an arrow, a branch that cannot be picked and a vetoed pick leave it open', async () => {
    mount({
      selectionMode: 'single',
      isSelectable: ({ id }) => id !== 'Veg',
      onBeforeChange: ({ type }) => type !== 'value',
    });
    await userEvent.click(combobox());
    await userEvent.click(partOf(row('Fruit'), 'toggle'));
    await userEvent.click(row('Veg'));
    await userEvent.click(row('leek'));
    expect(rowNames()).toEqual(['Fruit', 'apple', 'pear', 'Veg', 'leek']);
  });

  test('it opens on the picked row, however far down', async () => {
    mount({ selectionMode: 'single', data: [{ id: 'all', children: listOf(50_000) }], defaultValue: 40_000 });
    await userEvent.click(combobox());
    await expect.poll(() => isOnTop(row('Row 40000'))).toBe(true);
    expect(rowNames().length).toBeLessThan(60);
    await userEvent.keyboard('{ArrowDown}');
    await hasFocus(() => row('Row 40000'));
  });

  test('with many picks it opens on the branch that holds the first, and leaves it closed', async () => {
    mount({ data: [...listOf(100), ...produce], defaultValue: ['apple'] });
    await userEvent.click(combobox());
    await expect.poll(() => isOnTop(row('Fruit'))).toBe(true);
    expect(row('Fruit')).toHaveAttribute('aria-expanded', 'false');
  });

  test('the very label that was typed comes into view, and Enter goes to it', async () => {
    mount({ data: [...listOf(100), { id: 'row', label: 'Row' }] });
    await userEvent.click(combobox());
    await userEvent.keyboard('row');
    await expect.poll(() => isOnTop(row('Row'))).toBe(true);
    expect(searchBox()).toHaveFocus();
    await userEvent.keyboard('{Enter}');
    await hasFocus(() => row('Row'));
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

  test('in multiple mode a plain click and Enter toggle, and Shift takes a range', async () => {
    const handle = mount({ selectionMode: 'multiple', data: listOf(6) });
    await userEvent.click(combobox());
    await userEvent.click(row('Row 0'));
    await userEvent.click(row('Row 2'));
    await userEvent.keyboard('{ArrowDown}{Enter}');
    await userEvent.click(row('Row 2'));
    expect(handle.tree.value).toEqual([0, 3]);
    await userEvent.click(row('Row 4'), { modifiers: ['Shift'] });
    expect(handle.tree.value).toEqual([2, 3, 4]);
  });
});

describe('chips', () => {
  const list = { data: listOf(6), defaultValue: [0, 1, 2, 3] };

  test('the keyboard walks them and removes them, and the focus is never lost', async () => {
    mount(list, { maxChips: 2 });
    expect(chips()).toEqual(['Row 0', 'Row 1', '2 more']);
    combobox().focus();
    await userEvent.keyboard('{Backspace}');
    expect(button('Remove Row 1')).toHaveFocus();
    await userEvent.keyboard('{ArrowLeft}{Delete}');
    expect(chips()).toEqual(['Row 1', 'Row 2', '1 more']);
    expect(button('Remove Row 1')).toHaveFocus();
    await userEvent.keyboard('{ArrowRight}{Enter}{Backspace}{Backspace}');
    expect(chips()).toEqual([]);
    expect(combobox()).toHaveFocus();
    expect(popover()).toBeNull();
  });

  test('the arrows follow the direction of the text', async () => {
    mount(list, {}, ({ children }) => <EspalierProvider dir="rtl">{children}</EspalierProvider>);
    combobox().focus();
    await userEvent.keyboard('{ArrowRight}{ArrowRight}');
    expect(button('Remove Row 2')).toHaveFocus();
  });

  test('a cross removes the whole branch under a search, and the search goes on', async () => {
    const handle = mount({ defaultValue: ['apple', 'pear', 'leek'] });
    await userEvent.click(combobox());
    await userEvent.keyboard('app');
    await userEvent.click(button('Remove Fruit'));
    expect(handle.tree.value).toEqual(['leek']);
    expect(searchBox()).toHaveFocus();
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
      <Select
        options={{ data, valueMode: 'exceptions', defaultValue: { include: ['all'], exclude: [0] } }}
      />,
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

  test('Clear is the next tab stop, and hands the focus back', async () => {
    const handle = mount(list);
    button('before').focus();
    await userEvent.keyboard('{Tab}{Tab}');
    expect(button('Clear Produce')).toHaveFocus();
    await userEvent.keyboard('{Enter}');
    expect(handle.tree.value).toEqual([]);
    expect(combobox()).toHaveFocus();
    expect(popover()).toBeNull();
  });
});

describe('as a native control', () => {
  const onSubmit = vi.fn((event) => event.preventDefault());
  const Form = ({ children }) => (
    <form onSubmit={onSubmit}>
      <button>Send</button>
      <button type="reset">Reset</button>
      <fieldset>{children}</fieldset>
    </form>
  );
  const sent = () => new FormData(document.querySelector('form')).getAll('produce');

  test('inside a label it picks, and the label only focuses it', async () => {
    render(
      <label>
        <span>Basket</span>
        <Select options={{ defaultValue: ['apple'] }} />
      </label>,
    );
    await userEvent.click(screen.getByText('Basket'));
    expect(screen.getByRole('combobox')).toHaveFocus();
    await userEvent.click(screen.getByRole('combobox'));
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
    expect(screen.getByRole('combobox')).toHaveAttribute('aria-invalid', 'true');
    expect(screen.getByTestId('root')).toBe(ref.current);
  });

  test('it is required, sent once while open, and reset', async () => {
    mount({}, { name: 'produce', required: true }, Form);
    await userEvent.click(button('Send'));
    expect(combobox()).toHaveFocus();
    expect(combobox()).toHaveAccessibleDescription(screen.getByRole('alert').textContent);

    await userEvent.keyboard('{Enter}{Enter}');
    await hasFocus(() => row('Fruit'));
    expect(screen.getAllByRole('alert')).toHaveLength(1);
    await userEvent.keyboard('{Enter}');
    expect(sent()).toEqual(['apple', 'pear']);
    expect(onSubmit).not.toHaveBeenCalled();

    await userEvent.click(button('Reset'));
    expect(sent()).toEqual([]);
    expect(chips()).toEqual([]);
  });

  test('a disabled fieldset closes it and fixes it', async () => {
    mount({ defaultValue: ['apple'] }, { name: 'produce' }, Form);
    await userEvent.click(combobox());
    await act(async () => (document.querySelector('fieldset').disabled = true));
    await expect.poll(popover).toBeNull();
    await userEvent.click(screen.getByRole('listitem'), { force: true });
    expect(popover()).toBeNull();
    expect(within(partOf(document.body, 'root')).queryAllByRole('button')).toEqual([]);
    expect(sent()).toEqual([]);
  });

  test('read-only, it can be browsed but not changed', async () => {
    mount({ defaultValue: ['apple'], readOnly: true }, { name: 'produce' }, Form);
    expect(within(partOf(document.body, 'root')).queryAllByRole('button')).toEqual([]);
    await userEvent.click(combobox());
    await userEvent.click(row('Veg'));
    expect(sent()).toEqual(['apple']);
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
