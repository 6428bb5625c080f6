import { act, render, screen } from '@testing-library/react';
import { Tree, useTreeState } from 'espalier';
import { describe, expect, test, vi } from 'vitest';
import { userEvent } from 'vitest/browser';
import { mountTree } from '../testing/example.tsx';
import { listOf, produce, rowNames } from '../testing/trees.tsx';

const focused = () => document.activeElement.getAttribute('aria-label') ?? document.activeElement.textContent;

/** Presses each key, and lists where the focus was after it. */
async function trail(...keys) {
  const names = [];
  for (const key of keys) {
    await userEvent.keyboard(key.length > 1 && !key.includes('{') ? `{${key}}` : key);
    names.push(focused());
  }
  return names;
}

function enter(options, props) {
  const app = mountTree(options, props);
  act(() => document.querySelector('[role="treeitem"][tabindex="0"]').focus());
  return app;
}

describe('moving', () => {
  test('arrows, Home and End follow the pattern', async () => {
    enter();
    expect(
      await trail(
        'ArrowUp',
        'ArrowRight',
        'ArrowRight',
        'ArrowRight',
        'ArrowDown',
        'End',
        'ArrowDown',
        'Home',
      ),
    ).toEqual(['Fruit', 'Fruit', 'apple', 'apple', 'pear', 'Veg', 'Veg', 'Fruit']);
    expect(await trail('ArrowDown', 'ArrowLeft', 'ArrowLeft', 'ArrowLeft')).toEqual([
      'apple',
      'Fruit',
      'Fruit',
      'Fruit',
    ]);
    expect(rowNames()).toEqual(['Fruit', 'Veg']);
  });

  test('right-to-left swaps Left and Right', async () => {
    enter({}, { style: { direction: 'rtl' } });
    expect(await trail('ArrowLeft', 'ArrowLeft', 'ArrowRight')).toEqual(['Fruit', 'apple', 'Fruit']);
  });

  test('the asterisk opens the siblings in one change', async () => {
    const onExpandedChange = vi.fn();
    enter({ onExpandedChange });
    expect(await trail('ArrowDown', '*')).toEqual(['Veg', 'Veg']);
    expect(onExpandedChange.mock.calls.map(([ids]) => ids)).toEqual([['Fruit', 'Veg']]);
  });

  test('Page Down and Page Up move by a view', async () => {
    enter({ data: listOf(1000) }, { height: 320, rowHeight: 32 });
    expect(await trail('PageDown', 'PageDown', 'PageUp')).toEqual(['Row 9', 'Row 18', 'Row 9']);
  });

  test.each([
    ['n', 'New Jersey'],
    ['nn', 'New York'],
    ['nnn', 'New Jersey'],
    ['new y', 'New York'],
    ['e', 'Évora'],
    ['z', 'Alaska'],
  ])('typing "%s" goes to %s and checks nothing', async (typed, name) => {
    const data = ['Alaska', 'New Jersey', 'New York', 'Évora'].map((id) => ({ id }));
    const app = enter({ data, selectionMode: 'checkbox' });
    // Sent together, so that a slow machine cannot put a pause between the letters.
    for (const key of typed)
      act(
        () => void document.activeElement.dispatchEvent(new KeyboardEvent('keydown', { key, bubbles: true })),
      );
    expect([focused(), app.tree.value]).toEqual([name, []]);
  });

  test('typeahead reaches a row that is not rendered', async () => {
    enter({ data: [...listOf(50_000), { id: 'z', label: 'Zebra' }] }, { height: 300 });
    expect(await trail('z')).toEqual(['Zebra']);
  });
});

describe('selecting', () => {
  test.each(['checkbox', 'multiple'])('the optional keys work in %s mode', async (selectionMode) => {
    const app = enter({ data: listOf(6), selectionMode });
    const valueAfter = async (keys) => (await userEvent.keyboard(keys), app.tree.value);
    expect(await valueAfter(' ')).toEqual([0]);
    expect(await valueAfter('{Shift>}{ArrowDown}{/Shift}')).toEqual([0, 1]);
    expect(await valueAfter('{ArrowDown}{ArrowDown}{Shift>} {/Shift}')).toEqual([0, 1, 2, 3]);
    expect(await valueAfter('{Control>}a{/Control}')).toEqual([0, 1, 2, 3, 4, 5]);
    expect(await valueAfter('{Control>}a{/Control}')).toEqual([]);
    expect(await valueAfter('{Control>}{Shift>}{End}{/Shift}{/Control}')).toEqual([3, 4, 5]);
    expect(await valueAfter('{Home}{ArrowDown}{Control>}{Shift>}{Home}{/Shift}{/Control}')).toEqual([
      0, 1, 3, 4, 5,
    ]);
  });

  test('in single mode the selection does not follow the focus', async () => {
    const app = enter({ selectionMode: 'single' });
    await trail(' ', 'ArrowDown');
    expect(app.tree.value).toBe('Fruit');
    await trail('Enter');
    expect(app.tree.value).toBe('Veg');
  });

  test('with onActivate, Enter activates and Space checks', async () => {
    const onActivate = vi.fn();
    const app = enter({ selectionMode: 'checkbox', onActivate });
    await trail('Enter', 'ArrowDown', ' ');
    expect([onActivate.mock.calls, app.tree.value]).toEqual([[[produce[0]]], ['leek']]);
  });
});

describe('focus', () => {
  function Page(props) {
    const tree = useTreeState({
      data: produce,
      selectionMode: 'checkbox',
      defaultExpanded: 'all',
      defaultValue: ['pear'],
    });
    return (
      <>
        <button>Before</button>
        <Tree state={tree} label="Produce" name="pick" required height={80} {...props} />
        <button>After</button>
      </>
    );
  }

  test('the tree is one tab stop, first on the selection and then where the user left it', async () => {
    render(<Page />);
    screen.getByText('Before').focus();
    expect(await trail('Tab', 'ArrowDown', 'Tab', '{Shift>}{Tab}{/Shift}', '{Shift>}{Tab}{/Shift}')).toEqual([
      'pear',
      'Veg',
      'After',
      'Veg',
      'Before',
    ]);
  });

  test('Tab reaches the controls of the focused row alone', async () => {
    render(<Page renderActions={(node) => <button>Edit {node.label}</button>} />);
    screen.getByText('Before').focus();
    expect(await trail('Tab', 'ArrowUp', 'Tab', 'Tab')).toEqual(['pear', 'apple', 'Edit apple', 'After']);
  });

  test('an input in a row keeps its text, its keys and the focus', async () => {
    const app = mountTree(
      { selectionMode: 'checkbox', defaultExpanded: 'all' },
      { renderActions: (node) => <input aria-label={`Note on ${node.label}`} /> },
    );
    const input = screen.getByRole('textbox', { name: 'Note on Fruit' });
    await userEvent.type(input, 'pear tart{ArrowLeft}{Home}');
    expect([document.activeElement, input.value, app.tree.value]).toEqual([input, 'pear tart', []]);
    expect(rowNames()).toHaveLength(5);
  });

  test('it passes to the parent on a collapse, the next row on a removal, and survives an empty tree', async () => {
    const app = enter({ defaultExpanded: 'all' });
    await trail('ArrowDown');
    app.update({ data: [{ ...produce[0], children: [produce[0].children[1]] }, produce[1]] });
    expect(focused()).toBe('pear');
    act(() => app.tree.collapse('Fruit'));
    expect(focused()).toBe('Fruit');
    app.update({ filter: 'leek' });
    expect(focused()).toBe('Veg');
    app.update({ filter: 'nothing' });
    expect(document.activeElement).toBe(screen.getByRole('tree'));
    app.update();
    expect(focused()).toBe('Veg');
  });

  test('it is not taken back from another control', async () => {
    const app = enter({ defaultExpanded: 'all' }, { searchable: true });
    await trail('ArrowDown');
    await userEvent.type(screen.getByRole('searchbox'), 'leek');
    act(() => app.tree.reveal('leek'));
    expect(document.activeElement).toBe(screen.getByRole('searchbox'));
    expect(await trail('ArrowDown')).toEqual(['leek']);
  });

  test('a disabled tree has no tab stop', async () => {
    render(
      <>
        <button>Start</button>
        <fieldset disabled>
          <Page searchable />
        </fieldset>
        <button>End</button>
      </>,
    );
    screen.getByText('Start').focus();
    expect(await trail('Tab')).toEqual(['End']);
  });
});
