import { act, fireEvent, render, screen, waitFor } from '@testing-library/react';
import userEvent from '@testing-library/user-event';
import type { ReactElement } from 'react';
import { renderToString } from 'react-dom/server';
import { describe, expect, test, vi } from 'vitest';
import { row } from '../testing/trees.tsx';
import { Editable, leaves, marker, outline, PRODUCE, spoken } from './testing/editable.tsx';

const press = (keys: string) => userEvent.keyboard(keys);
const control = (letter: string) => press(`{Control>}${letter}{/Control}`);
const focus = (name: string) => act(() => row(name).focus());
const shows = (rows: string, tree?: string) => waitFor(() => expect(outline(tree)).toBe(rows));

async function start(element: ReactElement, name: string) {
  render(element);
  await waitFor(() => expect(document.querySelector('[aria-live="assertive"]')).not.toBe(null));
  focus(name);
}

describe('before the editing code has loaded', () => {
  test('keys are kept, and run in order', async () => {
    render(<Editable />);
    fireEvent.keyDown(row('apple'), { key: 'x', ctrlKey: true });
    fireEvent.keyDown(row('Veg'), { key: 'v', ctrlKey: true });
    expect(outline()).toBe(PRODUCE);
    await shows('Fruit, -pear, Veg, -leek, -apple');
  });

  test("a right click is kept, and the browser's menu stays shut", async () => {
    render(<Editable view={{ showEditMenu: true }} />);
    expect(fireEvent.contextMenu(row('pear'))).toBe(false);
    expect(await screen.findByRole('menu', { name: 'pear' })).toBeVisible();
  });

  test('the server renders the rows', () => {
    expect(renderToString(<Editable view={{ showEditMenu: true }} />)).toContain('apple');
  });
});

describe('the move mode', () => {
  test('steps through the places, says each, and drops on Enter', async () => {
    await start(<Editable drag={{ canDrop: ({ parent }) => !parent || 'children' in parent }} />, 'apple');
    await control('m');
    expect(spoken()).toBe('Choose a place for apple. Arrow keys choose, Enter drops, Escape cancels.');
    const said = [];
    for (let i = 0; i < 4; i++) said.push(await press('{ArrowDown}').then(spoken));
    expect(said).toEqual([
      'Move apple after pear, level 2',
      'Move apple after Fruit, level 1',
      'Move apple inside Veg',
      'Move apple before leek, level 2',
    ]);
    expect(marker()).toBe('before leek 2');
    await press('{Enter}');
    await shows('Fruit, -pear, Veg, -apple, -leek');
    expect(row('apple')).toHaveFocus();
    await waitFor(() => expect(spoken()).toBe('Moved apple before leek, level 2.'));
  });

  test('Left and Right choose the level, and open a branch', async () => {
    await start(<Editable defaultExpanded={['Fruit']} />, 'apple');
    await control('m');
    await press('{End}{ArrowUp}{ArrowRight}');
    expect(outline()).toBe(PRODUCE);
    await press('{End}');
    expect(marker()).toBe('after leek 1');
    await press('{ArrowRight}');
    expect(marker()).toBe('after leek 2');
    await press('{ArrowLeft}');
    expect(marker()).toBe('after leek 1');
  });

  test('C switches to copying', async () => {
    await start(<Editable data={leaves('a', 'b')} drag={{ effect: 'either' }} />, 'a');
    await control('m');
    await press('{End}c');
    expect(spoken()).toBe('Copy a after b, level 1');
    await press('{Enter}');
    await shows('a, b, a');
  });

  test.each(['{Escape}', '{Tab}'])('%s cancels', async (key) => {
    await start(<Editable />, 'apple');
    await control('m');
    await press(`{End}${key}`);
    expect([outline(), marker(), spoken()]).toEqual([PRODUCE, undefined, 'Nothing changed.']);
  });

  test('Tab goes to the next tree of the group, even an empty one', async () => {
    const drag = { group: 'food' };
    await start(
      <>
        <Editable drag={drag} />
        <button>Between</button>
        <Editable data={[]} drag={drag} view={{ label: 'Basket' }} />
      </>,
      'pear',
    );
    await control('m');
    await press('{Tab}');
    expect(spoken()).toContain('Basket. Move pear inside Basket');
    await press('{Enter}');
    await shows('Fruit, -apple, Veg, -leek');
    expect(outline('Basket')).toBe('pear');
    expect(row('pear')).toHaveFocus();
  });

  test('a node that goes away meanwhile is not moved', async () => {
    const onError = vi.fn();
    const { rerender } = render(<Editable data={leaves('a', 'b', 'c')} onError={onError} />);
    focus('a');
    await control('m');
    await screen.findByRole('button', { name: 'Drop here' });
    await press('{End}');
    rerender(<Editable data={leaves('b', 'c')} onError={onError} />);
    await press('{Enter}');
    await waitFor(() => expect(spoken()).toBe('Nothing changed.'));
    expect(outline()).toBe('b, c');
  });
});

describe('the clipboard', () => {
  test('a cut row stays, marked, until it is pasted once', async () => {
    await start(<Editable />, 'apple');
    await control('x');
    expect(row('apple')).toHaveAttribute('data-cut');
    focus('leek');
    await control('v');
    await shows('Fruit, -pear, Veg, -leek, -apple');
    focus('Fruit');
    await control('v');
    expect(outline()).toBe('Fruit, -pear, Veg, -leek, -apple');
  });

  test('Escape gives up a cut, and a branch is not pasted into itself', async () => {
    await start(<Editable />, 'Fruit');
    await control('x');
    focus('apple');
    await control('v');
    await press('{Escape}');
    focus('Veg');
    await control('v');
    expect(outline()).toBe(PRODUCE);
  });

  test('a copy is pasted as often as wanted', async () => {
    await start(<Editable data={leaves('a', 'b')} drag={{ effect: 'either' }} />, 'a');
    await control('c');
    focus('b');
    await control('vv');
    await shows('a, b, a, a');
  });

  test('a tree that only moves gives no copies', async () => {
    await start(<Editable />, 'apple');
    await control('cv');
    expect(outline()).toBe(PRODUCE);
  });
});

test('Alt+Shift and an arrow move a row by one step', async () => {
  await start(<Editable />, 'apple');
  const nudge = (key: string) => press(`{Alt>}{Shift>}{Arrow${key}}{/Shift}{/Alt}`);
  await nudge('Down');
  await shows('Fruit, -pear, -apple, Veg, -leek');
  await nudge('Left');
  await shows('Fruit, -pear, apple, Veg, -leek');
  await nudge('Down');
  await nudge('Right');
  await shows('Fruit, -pear, Veg, -leek, -apple');
  await nudge('Up');
  await shows('Fruit, -pear, Veg, -apple, -leek');
});

test('Delete removes the selected rows that may go, and undo and redo follow', async () => {
  const view = { removable: ({ id }: { id: unknown }) => id !== 'leek' };
  await start(
    <Editable selectionMode="multiple" defaultValue={['apple', 'pear', 'leek']} view={view} />,
    'pear',
  );
  await press('{Delete}');
  await shows('Fruit, Veg, -leek');
  expect(spoken()).toBe('Deleted 2 items.');
  expect(screen.getByRole('tree')).toContainElement(document.activeElement as HTMLElement);
  await control('z');
  await shows(PRODUCE);
  await control('{Shift>}z{/Shift}');
  await shows('Fruit, Veg, -leek');
});

test('in checkbox mode, Delete leaves the other checked rows', async () => {
  await start(
    <Editable selectionMode="checkbox" defaultValue={['apple', 'leek']} view={{ removable: true }} />,
    'leek',
  );
  await press('{Delete}');
  await shows('Fruit, -apple, -pear, Veg');
});

test.each([
  ['has not opted in', { drag: undefined, view: { getMenuItems: () => [] } }],
  ['is read-only', { readOnly: true, view: { removable: true, renamable: true } }],
  ['is disabled', { disabled: true, view: { removable: true, renamable: true } }],
])('a tree that %s leaves the editing keys to the page', async (_, props) => {
  await start(<Editable {...props} />, 'apple');
  const keys = [{ key: 'Delete' }, { key: 'F2' }, ...[...'xvz'].map((key) => ({ key, ctrlKey: true }))];
  for (const key of keys) expect(fireEvent.keyDown(row('apple'), key)).toBe(true);
  expect(outline()).toBe(PRODUCE);
});

test('an input inside a row keeps its keys', async () => {
  const renderActions = ({ label }: { label: string }) => <input aria-label={label} defaultValue="ab" />;
  await start(<Editable view={{ removable: true, renderActions }} />, 'apple');
  await press('{Tab}{Home}{Delete}');
  expect(screen.getByRole('textbox', { name: 'apple' })).toHaveValue('b');
  expect(outline()).toBe(PRODUCE);
});
