import { fireEvent, render, screen } from '@testing-library/react';
import { Tree, useTreeState } from 'espalier';
import { StrictMode, type ReactElement } from 'react';
import { expect, test, vi } from 'vitest';
import { cdp, userEvent } from 'vitest/browser';
import { listOf, row } from '../testing/trees.tsx';
import { Editable, leaves, outline, PRODUCE } from './testing/editable.tsx';

const input = () => screen.getByRole('textbox');
const validateLabel = (label: string) => label.includes('/') && 'No slashes.';

async function startRenaming(element: ReactElement, name = 'apple') {
  const result = render(element, { wrapper: StrictMode });
  row(name).focus();
  await userEvent.keyboard('{F2}');
  await expect.element(await screen.findByRole('textbox', { name: `Name of ${name}` })).toHaveFocus();
  return result;
}

test('Enter saves the trimmed text, submits no form and gives the row its focus back', async () => {
  const [onEdit, onForm] = [vi.fn(), vi.fn()];
  await startRenaming(
    <form onSubmit={onForm} onChange={onForm}>
      <Editable drag={undefined} onEdit={onEdit} view={{ renamable: true }} />
    </form>,
  );
  await userEvent.keyboard(' red <b>{ArrowLeft}{ArrowUp}{Enter}');
  await expect.element(row('red <b>')).toHaveFocus();
  await expect.element(screen.getByText('red <b>')).toBeVisible();
  expect(onEdit.mock.calls).toEqual([[{ type: 'rename', id: 'apple', label: 'red <b>' }]]);
  expect(onForm).not.toHaveBeenCalled();
});

test('Escape gives up, and leaves a dialog open', async () => {
  await startRenaming(
    <dialog ref={(it) => it?.showModal()}>
      <Editable view={{ renamable: true }} />
    </dialog>,
  );
  await userEvent.keyboard('plum{Escape}');
  await expect.element(row('apple')).toHaveFocus();
  expect(outline()).toBe(PRODUCE);
});

test('a refused name shows its message until it is mended', async () => {
  await startRenaming(<Editable view={{ renamable: true, validateLabel }} />);
  await userEvent.keyboard('{Backspace}{Enter}');
  await expect.element(input()).toHaveAccessibleDescription('Enter a name.');
  await userEvent.keyboard('a/{Enter}');
  await expect.element(screen.getByRole('alert')).toHaveTextContent('No slashes.');
  await expect.element(input()).toBeInvalid();
  await userEvent.keyboard('{Backspace}');
  await expect.poll(() => screen.queryByRole('alert')).toBe(null);
});

test.each([
  ['plum', 'plum'],
  ['a/b', 'apple'],
])('leaving with "%s" makes it "%s", and the click lands', async (typed, label) => {
  await startRenaming(<Editable view={{ renamable: true, validateLabel }} />);
  await userEvent.keyboard(typed);
  await userEvent.click(row('leek'));
  await expect.poll(outline).toBe(PRODUCE.replace('apple', label));
  await expect.element(row('leek')).toHaveFocus();
  expect(screen.queryByRole('textbox')).toBe(null);
});

test("an input method's Enter and Escape are its own", async () => {
  await startRenaming(<Editable view={{ renamable: true }} />);
  await cdp().send('Input.imeSetComposition', { text: 'りんご', selectionStart: 3, selectionEnd: 3 });
  for (const key of ['Enter', 'Escape'])
    await cdp().send('Input.dispatchKeyEvent', { type: 'rawKeyDown', key });
  await cdp().send('Input.insertText', { text: '林檎' });
  // As Safari sends it, after the composition has ended.
  fireEvent.keyDown(input(), { key: 'Enter', keyCode: 229 });
  await expect.element(input()).toHaveValue('林檎');
  await userEvent.keyboard('{Enter}');
  await expect.element(row('林檎')).toHaveFocus();
});

test('new data keeps the draft, until the node is gone', async () => {
  const view = { renamable: true };
  const { rerender } = await startRenaming(<Editable data={leaves('apple', 'b')} view={view} />);
  await userEvent.keyboard('pl');
  rerender(<Editable data={leaves('z', 'apple', 'b')} view={view} />);
  await userEvent.keyboard('um');
  await expect.element(input()).toHaveValue('plum');
  rerender(<Editable data={leaves('z', 'b')} view={view} />);
  await expect.element(row('b')).toHaveFocus();
  expect(screen.queryByRole('textbox')).toBe(null);
});

test('a node that is added far out of view can be renamed at once', async () => {
  const data = listOf(1000);
  function Adding() {
    const tree = useTreeState({ data });
    return (
      <Tree
        state={tree}
        label="Rows"
        height={200}
        renamable
        getMenuItems={(_, { startRename }) => [
          {
            label: 'Add',
            onSelect() {
              tree.add([{ id: -1, label: 'New' }], { inside: null });
              startRename(-1);
            },
          },
        ]}
      />
    );
  }
  render(<Adding />);
  await userEvent.click(row('Row 0'), { button: 'right' });
  await userEvent.click(await screen.findByRole('menuitem'));
  await expect.element(await screen.findByRole('textbox')).toBeInViewport();
  await userEvent.keyboard('Last{Enter}');
  await expect.element(row('Last')).toHaveFocus();
});

test('a name that could not be saved is offered again, until the user gives it up', async () => {
  const onEdit = () => Promise.reject(new Error('Offline'));
  await startRenaming(<Editable onEdit={onEdit} onError={vi.fn()} view={{ renamable: true }} />);
  await userEvent.keyboard('plum{Enter}');
  await screen.findByText('Offline');
  await expect.element(row('apple')).toHaveFocus();
  await userEvent.keyboard('{F2}');
  await expect.element(input()).toHaveValue('plum');
  await userEvent.keyboard('{Escape}{F2}');
  await expect.element(input()).toHaveValue('apple');
});
