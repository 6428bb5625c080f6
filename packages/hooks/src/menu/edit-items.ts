import { effectsOf } from '../../../core/src/interface/editing.ts';
import type { editMessages } from '../../../core/src/interface/messages.ts';
import type { Entry } from '../../../core/src/interface/tree.ts';
import { commandFor } from '../editing/commands.ts';
import type { Editor } from '../editing/editor.ts';
import type { EditItemName, MenuContext } from '../editing/options.ts';
import { isApple } from '../editing/platform.ts';
import { isRightToLeft } from '../view/elements.ts';
import { tidyEntries, type MenuEntry } from './menu-item.ts';

type Group = [name: EditItemName, label: keyof typeof editMessages, shortcut: string][];

function groupsFor({ model, view }: Editor): Group[] {
  const command = isApple() ? 'Meta' : 'Control';
  const [inward, outward] = isRightToLeft(view.scroller.viewport!) ? ['Left', 'Right'] : ['Right', 'Left'];
  return [
    [['rename', 'rename', 'F2']],
    [
      ['cut', 'cut', `${command}+X`],
      ['copy', 'copy', `${command}+C`],
      ['paste', 'paste', `${command}+V`],
    ],
    [
      ['pickUp', effectsOf(model)[0] === 'copy' ? 'copyTo' : 'moveTo', 'Control+M'],
      ['moveUp', 'moveUp', 'Alt+Shift+ArrowUp'],
      ['moveDown', 'moveDown', 'Alt+Shift+ArrowDown'],
      ['moveIn', 'moveIn', `Alt+Shift+Arrow${inward}`],
      ['moveOut', 'moveOut', `Alt+Shift+Arrow${outward}`],
    ],
    [
      ['undo', 'undo', `${command}+Z`],
      ['redo', 'redo', `${command}+Shift+Z`],
    ],
    [['remove', 'deleteNode', 'Delete']],
  ];
}

/** The data may change while the menu is open, so a command is made again when it is chosen. */
function runAfresh(editor: Editor, name: EditItemName, entry: Entry | undefined): void {
  const current = entry && editor.model.index.find(entry.id);
  if (entry && !current) return;
  const command = commandFor(editor, name, current);
  if (typeof command === 'function') command();
}

/** The built-in items for a node, or with none for the free space. */
export function editItemsFor(
  editor: Editor,
  entry: Entry | undefined,
): Pick<MenuContext, 'edit' | 'editItems'> {
  const edit: MenuContext['edit'] = {};
  const entries: MenuEntry[] = [];
  for (const group of groupsFor(editor)) {
    for (const [name, label, shortcut] of group) {
      const command = commandFor(editor, name, entry);
      if (command === 'notOffered') continue;
      const item = {
        label: editor.t(label),
        shortcut,
        disabled: command === 'unavailable',
        onSelect: () => runAfresh(editor, name, entry),
      };
      edit[name] = item;
      entries.push(item);
    }
    entries.push('separator');
  }
  return { edit, editItems: tidyEntries(entries) };
}
