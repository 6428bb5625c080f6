import { openMenuByKey } from '../menu/context-menu.ts';
import { isRightToLeft } from '../view/elements.ts';
import { isComposing, letterOf } from '../view/keys.ts';
import { commandFor } from './commands.ts';
import type { Editor } from './editor.ts';
import { cancelMove, handleMoveKey } from './move-mode.ts';
import type { EditItemName } from './options.ts';
import { page } from './page.ts';
import { isApple } from './platform.ts';
import { updatePage } from './update-page.ts';

const BY_LETTER: Partial<Record<string, EditItemName>> = {
  x: 'cut',
  c: 'copy',
  v: 'paste',
  z: 'undo',
  y: 'redo',
};

function commandNameOf(event: KeyboardEvent): EditItemName | undefined {
  const { key, altKey, shiftKey, ctrlKey, metaKey } = event;
  if (ctrlKey || metaKey) {
    const letter = altKey ? undefined : letterOf(event);
    if (shiftKey) return letter === 'z' ? 'redo' : undefined;
    if (metaKey && key === 'Backspace') return 'remove';
    // Command+M minimises the window.
    return letter === 'm' && ctrlKey ? 'pickUp' : BY_LETTER[letter ?? ''];
  }
  if (altKey && shiftKey) {
    if (key === 'ArrowUp' || key === 'ArrowDown') return key === 'ArrowUp' ? 'moveUp' : 'moveDown';
    if (key === 'ArrowLeft' || key === 'ArrowRight')
      return (key === 'ArrowRight') !== isRightToLeft(event.target as Element) ? 'moveIn' : 'moveOut';
  }
  if (altKey || shiftKey) return undefined;
  if (key === 'F2') return 'rename';
  return key === 'Delete' || (key === 'Backspace' && isApple()) ? 'remove' : undefined;
}

/** Whether nodes are being moved by keyboard in this view, or have been cut from it. */
export function hasMoveOrCut(editor: Editor): boolean {
  const { carrying, clipboard } = page;
  return (
    carrying?.editor === editor ||
    (clipboard?.effect === 'move' && clipboard.payload.source === editor.engine)
  );
}

/** What Escape does. Returns `false` if there is nothing to cancel. */
export function cancelMoveOrCut(editor: Editor): void | false {
  if (!hasMoveOrCut(editor)) return false;
  if (page.carrying?.editor === editor) return cancelMove();
  updatePage({ clipboard: undefined });
  editor.say(editor.t('unchanged'));
}

/** Returns `false` for a key that is not for editing. */
function runKey(editor: Editor, event: KeyboardEvent): void | false {
  const hit = editor.hitOf(event);
  if (!hit || isComposing(event)) return false;
  // This is an Escape that came before the editing code. Later ones are taken on the window.
  if (event.key === 'Escape') return cancelMoveOrCut(editor);
  if (page.carrying?.editor === editor) return handleMoveKey(page.carrying, event);
  if (event.key === 'ContextMenu' || (event.key === 'F10' && event.shiftKey))
    return openMenuByKey(editor, hit);

  const name = commandNameOf(event);
  // A loading row is not the top level, and text that the user has marked is theirs to copy.
  if (!name || (name === 'paste' && hit.element && !hit.entry)) return false;
  const marked = hit.element?.ownerDocument.getSelection();
  if (name === 'copy' && marked?.toString() && hit.element?.contains(marked.anchorNode)) return false;

  // In a treegrid, F2 also enters the control in a cell.
  const cell = (event.target as Element).closest('[role="gridcell"]');
  if (name === 'rename' && cell?.querySelector('a[href], button, input, select, textarea')) return false;

  const command = commandFor(editor, name, hit.entry);
  if (command === undefined) return false;
  if (command) command();
  else editor.say(editor.t('unchanged'));
}

export function handleEditKey(editor: Editor, event: KeyboardEvent): void {
  if (runKey(editor, event) === false) return;
  // Neither the tree's own keys nor the page's shortcuts must follow.
  event.preventDefault();
  event.stopPropagation();
}
