import { subjectsOf } from '../../../core/src/interface/editing.ts';
import { describeRow, type NodeRow } from '../../../core/src/interface/model.ts';
import type { Entry } from '../../../core/src/interface/tree.ts';
import { startRename } from '../editing/commands.ts';
import type { Editor, Hit } from '../editing/editor.ts';
import { cancelMove } from '../editing/move-mode.ts';
import { focusedElementNear } from '../view/elements.ts';
import { editItemsFor } from './edit-items.ts';
import { tidyEntries, type MenuAnchor, type MenuEntry } from './menu-item.ts';

const RIGHT_BUTTON = 2;

function entriesFor(editor: Editor, entry: Entry | undefined): readonly MenuEntry[] {
  const { model, options } = editor;
  const builtIn = editItemsFor(editor, entry);
  if (!entry || !options.getMenuItems) return builtIn.editItems;
  const entries = options.getMenuItems(entry.node, {
    ...builtIn,
    row: describeRow(model, model.rows.indexOf(entry)) as NodeRow,
    ids: subjectsOf(model, entry, () => true).map(({ id }) => id),
    startRename: (id) => startRename(editor, id),
  });
  return entries ?? [];
}

/** Opens the menu of a row or of the free space. Returns whether there is one. */
export function openMenu(editor: Editor, { entry, element }: Hit, anchor: MenuAnchor): boolean {
  const isStatusRow = element !== undefined && entry === undefined;
  if (!editor.hasMenu || isStatusRow) return false;
  const items = tidyEntries(entriesFor(editor, entry));
  if (!items.length) return false;

  cancelMove({ returnsFocus: false });
  // The menu gives the focus back to where it finds it.
  if (!element) editor.view.focusInPlace();
  else if (!element.contains(focusedElementNear(element))) element.focus({ preventScroll: true });
  const label = entry ? editor.nameOf([entry.node]) : editor.label;
  editor.update({ menu: { label, items, anchor, onClose: () => editor.update({ menu: undefined }) } });
  return true;
}

/** Opens the menu at a row's label. Returns whether there is one. */
export function openMenuByKey(editor: Editor, hit: Hit): boolean {
  const { element } = hit;
  const anchor = element?.querySelector('[data-part="label"]') ?? element ?? editor.view.scroller.body!;
  if (!openMenu(editor, hit, anchor)) return false;
  // The row with the focus may have been scrolled out of view.
  if (hit.entry) editor.view.scrollTo(hit.entry.id);
  return true;
}

export function handleContextMenu(editor: Editor, event: MouseEvent): void {
  const hit = editor.hitOf(event);
  if (!hit) return;
  // The menu key and a long press send this event too, after the menu has opened.
  const isOpenAlready = editor.getState().menu !== undefined && event.button !== RIGHT_BUTTON;
  const hasMenu = isOpenAlready || openMenu(editor, hit, { x: event.clientX, y: event.clientY });
  if (hasMenu) event.preventDefault();
}
