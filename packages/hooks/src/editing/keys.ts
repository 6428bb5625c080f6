import { openMenuByKey } from '../menu/context-menu.ts';
import { directionOfArrow } from '../view/elements.ts';
import { isComposing, letterOf } from '../view/keys.ts';
import { commandFor } from './commands.ts';
import type { Editor, Hit } from './editor.ts';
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

/** The command of a key with Ctrl or Command. */
function shortcutOf(event: KeyboardEvent): EditItemName | undefined {
  const { key, altKey, shiftKey, ctrlKey, metaKey } = event;
  const letter = altKey ? undefined : letterOf(event);
  if (shiftKey) return letter === 'z' ? 'redo' : undefined;
  if (metaKey && key === 'Backspace') return 'remove';
  // Command+M minimises the window.
  if (ctrlKey && letter === 'm') return 'pickUp';
  return letter === undefined ? undefined : BY_LETTER[letter];
}

/** The command of a key with Alt and Shift. */
function nudgeOf({ key, target }: KeyboardEvent): EditItemName | undefined {
  if (key === 'ArrowUp') return 'moveUp';
  if (key === 'ArrowDown') return 'moveDown';
  if (key !== 'ArrowLeft' && key !== 'ArrowRight') return undefined;
  return directionOfArrow(key, target as Element) > 0 ? 'moveIn' : 'moveOut';
}

function commandNameOf(event: KeyboardEvent): EditItemName | undefined {
  const { key, altKey, shiftKey, ctrlKey, metaKey } = event;
  if (ctrlKey || metaKey) return shortcutOf(event);
  if (altKey && shiftKey) return nudgeOf(event);
  if (altKey || shiftKey) return undefined;
  if (key === 'F2') return 'rename';
  if (key === 'Delete' || (key === 'Backspace' && isApple())) return 'remove';
  return undefined;
}

/** Whether a command's key means something else where it was pressed. */
function hasOtherUse(name: EditItemName, { element, entry }: Hit, target: Element): boolean {
  switch (name) {
    case 'paste':
      // A status row has no entry, but it does not stand for the top level as the free space does.
      return element !== undefined && entry === undefined;
    case 'copy': {
      // Text that the user has marked is theirs to copy.
      const marked = element?.ownerDocument.getSelection();
      return Boolean(marked?.toString() && element?.contains(marked.anchorNode));
    }
    case 'rename': {
      // In a treegrid, F2 enters the control in a cell.
      const cell = target.closest('[role="gridcell"]');
      return Boolean(cell?.querySelector('a[href], button, input, select, textarea'));
    }
    default:
      return false;
  }
}

/** Whether nodes are being moved by keyboard in this view, or have been cut from it. */
export function hasMoveOrCut(editor: Editor): boolean {
  const { carrying, clipboard } = page;
  return (
    carrying?.editor === editor ||
    (clipboard?.effect === 'move' && clipboard.payload.source === editor.engine)
  );
}

/** What Escape does. Returns whether there was anything to cancel. */
export function cancelMoveOrCut(editor: Editor): boolean {
  if (!hasMoveOrCut(editor)) return false;
  if (page.carrying?.editor === editor) {
    cancelMove();
  } else {
    updatePage({ clipboard: undefined });
    editor.say(editor.t('unchanged'));
  }
  return true;
}

/** Returns whether the key is one for editing. */
function runKey(editor: Editor, event: KeyboardEvent): boolean {
  const hit = editor.hitOf(event);
  if (!hit || isComposing(event)) return false;
  // This is an Escape that came before the editing code. Later ones are taken on the window.
  if (event.key === 'Escape') return cancelMoveOrCut(editor);
  if (page.carrying?.editor === editor) return handleMoveKey(page.carrying, event);
  const isMenuKey = event.key === 'ContextMenu' || (event.key === 'F10' && event.shiftKey);
  if (isMenuKey) return openMenuByKey(editor, hit);

  const name = commandNameOf(event);
  if (!name || hasOtherUse(name, hit, event.target as Element)) return false;
  const command = commandFor(editor, name, hit.entry);
  if (command === 'notOffered') return false;
  if (command === 'unavailable') editor.say(editor.t('unchanged'));
  else command();
  return true;
}

export function handleEditKey(editor: Editor, event: KeyboardEvent): void {
  if (!runKey(editor, event)) return;
  // Neither the tree's own keys nor the page's shortcuts must follow.
  event.preventDefault();
  event.stopPropagation();
}
