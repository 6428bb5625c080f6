import { virtual } from '@guidepup/virtual-screen-reader';
import { act, render, screen } from '@testing-library/react';
import axe from 'axe-core';
import { EspalierProvider, useTreeState } from 'espalier';
import { useTreeField } from 'espalier/form';
import { createRef, StrictMode } from 'react';
import { renderToString } from 'react-dom/server';
import { useForm } from 'react-hook-form';
import { describe, expect, test, vi } from 'vitest';
import { userEvent } from 'vitest/browser';
import { listOf, partOf, produce } from '../testing/trees.tsx';
import { checkOf, click, names, rowOf, views } from '../testing/views.tsx';

const defaults = { data: produce, selectionMode: 'checkbox', defaultExpanded: 'all' };
const press = (name) => userEvent.click(screen.getByRole('button', { name }));

describe.each(views)('$name', ({ View, props: own, role, open, close }) => {
  async function mount(options = {}, props = {}, wrapper = StrictMode) {
    const app = { tree: undefined, sent: [] };
    const note = (tree) => Object.assign(app, { tree });
    function send(event) {
      event.preventDefault();
      app.sent.push(new FormData(event.target).getAll('pick'));
    }
    function App(more) {
      const tree = useTreeState({ ...defaults, ...options, ...more });
      note(tree);
      return (
        <form onSubmit={send}>
          <button>Send</button>
          <button type="reset">Reset</button>
          <View state={tree} label="Produce" {...own} {...props} />
        </form>
      );
    }
    const { rerender } = render(<App />, { wrapper });
    if (!options.disabled) await open();
    return Object.assign(app, { update: (more) => rerender(<App {...more} />) });
  }

  test('has its role, name and parts, takes the root props, and passes axe', async () => {
    const ref = createRef();
    await mount({ defaultValue: ['apple'] }, { ref, className: 'mine', style: { maxWidth: 500 } });
    expect(screen.getByRole(role, { name: 'Produce' })).toBeTruthy();
    expect([ref.current.dataset.part, ref.current.className, ref.current.style.maxWidth]).toEqual([
      'root',
      'mine',
      '500px',
    ]);
    for (const part of ['toggle', 'checkbox', 'label']) expect(partOf(rowOf('Fruit'), part)).not.toBeNull();
    expect([rowOf('pear').ariaLevel, rowOf('Fruit').ariaExpanded]).toEqual(['2', 'true']);
    expect(document.querySelector('[role="treeitem"][aria-selected]')).toBeNull();
    const { violations } = await axe.run(ref.current);
    expect(violations.map(({ id, nodes }) => `${id}: ${nodes[0].html}`)).toEqual([]);
  });

  test('cascades checks, and leaves a disabled node alone', async () => {
    const app = await mount({ isDisabled: (node) => node.id === 'leek' });
    const states = [];
    for (const name of ['apple', 'pear', 'apple']) {
      await click(name, 'checkbox');
      states.push(checkOf('Fruit'));
    }
    await click('Veg', 'checkbox');
    expect([states, app.tree.value]).toEqual([['mixed', 'true', 'mixed'], ['pear']]);
  });

  test('tells a single selection by aria-selected alone', async () => {
    const app = await mount({ selectionMode: 'single' });
    await click('pear');
    await open();
    expect([app.tree.value, rowOf('pear').ariaSelected, checkOf('pear')]).toEqual([
      'pear',
      'true',
      undefined,
    ]);
  });

  test('opens, closes, moves and checks by keyboard, with one tab stop among the rows', async () => {
    const app = await mount({ defaultExpanded: [] });
    rowOf('Fruit').focus();
    await userEvent.keyboard('{ArrowRight}{ArrowDown} {End}{ArrowRight}{ArrowDown} {ArrowLeft}{ArrowLeft}');
    expect([names(), app.tree.value]).toEqual([
      ['Fruit', 'apple', 'pear', 'Veg'],
      ['apple', 'leek'],
    ]);
    expect(document.activeElement).toBe(rowOf('Veg'));
    expect(document.querySelectorAll('[data-part="row"][tabindex="0"]')).toHaveLength(1);
  });

  test('stays as it was when the app refuses a click', async () => {
    const onValueChange = vi.fn();
    await mount({ value: [], onValueChange });
    await click('apple', 'checkbox');
    expect([onValueChange.mock.calls.length, checkOf('apple')]).toEqual([1, 'false']);
  });

  test('keeps hidden checks under a filter', async () => {
    const app = await mount({ defaultValue: ['leek'] }, { searchable: true });
    await userEvent.type(screen.getByRole('searchbox'), 'APP');
    expect(names()).toEqual(['Fruit', 'apple']);
    await click('Fruit', 'checkbox');
    expect(app.tree.value).toEqual(['apple', 'leek']);
  });

  test('follows new data, and keeps an id that is gone', async () => {
    const app = await mount({ defaultValue: ['apple'] });
    app.update({ data: [{ ...produce[0], children: [{ id: 'pear' }, { id: 'plum' }] }] });
    expect([names(), checkOf('Fruit'), app.tree.unknownIds]).toEqual([
      ['Fruit', 'pear', 'plum'],
      'false',
      ['apple'],
    ]);
  });

  test('loads a checked branch after a retry, and shows its children checked', async () => {
    const loadChildren = vi
      .fn()
      .mockRejectedValueOnce(new Error('down'))
      .mockResolvedValue(produce[0].children);
    const app = await mount({
      data: [{ id: 'Fruit', hasChildren: true }],
      defaultExpanded: [],
      loadChildren,
    });
    await click('Fruit', 'checkbox');
    await click('Fruit', 'toggle');
    await userEvent.click(await screen.findByRole('button', { name: 'Retry' }));
    await expect.poll(names).toEqual(['Fruit', 'apple', 'pear']);
    expect([checkOf('pear'), app.tree.value, loadChildren.mock.calls.length]).toEqual(['true', ['Fruit'], 2]);
  });

  test('reaches the last of a million rows', async () => {
    await mount({ data: listOf(1_000_000) }, { height: 300, rowHeight: 40 });
    rowOf('Row 0').focus();
    await userEvent.keyboard('{End}');
    expect(document.activeElement).toBe(rowOf('Row 999999'));
    expect(names().length).toBeLessThan(40);
    await expect
      .poll(() => {
        const { left, top, height } = rowOf('Row 999999').getBoundingClientRect();
        return rowOf('Row 999999').contains(document.elementFromPoint(left + 60, top + height - 3));
      })
      .toBe(true);
  });

  test('renders labels, icons and actions of the app, and takes its strings from the provider', async () => {
    const wrapper = ({ children }) => (
      <EspalierProvider messages={{ noMatches: 'Nichts' }}>{children}</EspalierProvider>
    );
    const props = {
      renderLabel: (node) => `<${node.id}>`,
      renderIcon: () => '*',
      renderActions: () => <button type="button">Go</button>,
    };
    const app = await mount({}, props, wrapper);
    expect(['icon', 'label', 'actions'].map((part) => partOf(rowOf('leek'), part).textContent)).toEqual([
      '*',
      '<leek>',
      'Go',
    ]);
    app.update({ filter: 'zzz' });
    expect(screen.getByText('Nichts')).toBeTruthy();
  });

  test('is a native form control: required, submitted and reset', async () => {
    const app = await mount({}, { name: 'pick', required: true });
    await close();
    await press('Send');
    expect(screen.getByRole(role, { description: /Select at least one item/ })).toBeTruthy();
    expect(partOf(document.body, 'root').contains(document.activeElement)).toBe(true);

    await open();
    await click('Fruit', 'checkbox');
    await close();
    await press('Send');
    await press('Reset');
    expect([app.sent, app.tree.value]).toEqual([[['apple', 'pear']], []]);
  });

  test('read-only changes nothing, and disabled sends nothing', async () => {
    const app = await mount({ readOnly: true, defaultValue: ['leek'] }, { name: 'pick' });
    await click('apple', 'checkbox');
    await close();
    await press('Send');
    app.update({ disabled: true });
    await press('Send');
    expect(app.sent).toEqual([['leek'], []]);
  });

  test('is a react-hook-form field: error, focus, rows at fault, touched and reset', async () => {
    const app = { form: undefined };
    const note = (form) => Object.assign(app, { form, touched: form.formState.touchedFields });
    function App() {
      const form = useForm({ defaultValues: { pick: ['pear', 'leek'] } });
      const field = useTreeField({
        control: form.control,
        name: 'pick',
        data: produce,
        rules: { exclusive: [['pear', 'leek']] },
      });
      note(form);
      return (
        <form onSubmit={form.handleSubmit(() => {})}>
          <button>Send</button>
          <View state={field} label="Produce" {...own} />
        </form>
      );
    }
    render(<App />, { wrapper: StrictMode });
    await press('Send');
    await screen.findByRole(role, { description: /pear and leek cannot be selected together/ });
    await expect.poll(() => partOf(document.body, 'root').contains(document.activeElement)).toBe(true);

    await open();
    expect(rowOf('pear').dataset.invalid).toBe('');
    await click('pear', 'checkbox');
    await expect.poll(() => partOf(document.body, 'error')).toBeNull();
    expect(app.touched).toEqual({});
    act(() => app.form.reset());
    expect(checkOf('pear')).toBe('true');
    await press('Send');
    await expect.poll(() => app.touched).toEqual({ pick: true });
  });

  test('renders its value on the server', () => {
    function App() {
      return (
        <View
          state={useTreeState({ ...defaults, defaultValue: ['pear'] })}
          label="Produce"
          name="pick"
          {...own}
        />
      );
    }
    const form = document.createElement('form');
    form.innerHTML = renderToString(<App />);
    expect([new FormData(form).getAll('pick'), form.textContent]).toEqual([
      ['pear'],
      expect.stringContaining('pear'),
    ]);
  });

  test('a screen reader hears the name, level and check of the row that has focus', async () => {
    await mount({ defaultValue: ['apple'] });
    await virtual.start({ container: document.body });
    const hear = async (name) => {
      rowOf(name).focus();
      await expect.poll(() => virtual.lastSpokenPhrase()).toContain(name);
      return virtual.lastSpokenPhrase();
    };
    try {
      const [pear, fruit, apple] = [await hear('pear'), await hear('Fruit'), await hear('apple')];
      expect(pear).toMatch(/not checked/i);
      expect(fruit).toMatch(/partially checked/i);
      expect(fruit).toMatch(/, expanded/);
      expect(apple).toMatch(/, checked/i);
      expect(apple).toContain('level 2');
    } finally {
      await virtual.stop();
    }
  });
});

describe.each(views.filter(({ name }) => name !== 'TreeSelect'))('$name, editing', ({ View, props }) => {
  test('renames, moves by keyboard, offers a menu and undoes', async () => {
    const onEdit = vi.fn();
    function App() {
      const tree = useTreeState({ data: produce, defaultExpanded: 'all', drag: {}, onEdit });
      return (
        <View
          state={tree}
          label="Produce"
          renamable
          getMenuItems={() => [{ label: 'Undo it', onSelect: tree.undo }]}
          {...props}
        />
      );
    }
    render(<App />, { wrapper: StrictMode });
    rowOf('apple').focus();
    await userEvent.keyboard('{F2}');
    await userEvent.fill(await screen.findByRole('textbox'), 'quince');
    await userEvent.keyboard('{Enter}');
    await expect.poll(() => document.activeElement.ariaLabel).toBe('quince');

    await userEvent.keyboard('{Control>}x{/Control}{ArrowDown}{ArrowDown}{Control>}v{/Control}');
    await expect.poll(names).toEqual(['Fruit', 'pear', 'Veg', 'leek', 'quince']);

    await userEvent.keyboard('{Shift>}{F10}{/Shift}');
    await userEvent.click(await screen.findByRole('menuitem', { name: 'Undo it' }));
    await expect.poll(names).toEqual(['Fruit', 'quince', 'pear', 'Veg', 'leek']);
    expect(onEdit.mock.calls.map(([{ type }]) => type)).toEqual(['rename', 'move', 'move']);
  });
});
