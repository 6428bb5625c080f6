import type { Destination } from '../../../core/src/interface/editing.ts';
import type { NodeRow } from '../../../core/src/interface/model.ts';
import type { Id } from '../../../core/src/interface/tree.ts';
import type { MenuEntry, MenuItem } from '../menu/menu-item.ts';

/** The names of the built-in menu items. */
export type EditItemName =
  | 'rename'
  | 'cut'
  | 'copy'
  | 'paste'
  | 'pickUp'
  | 'moveUp'
  | 'moveDown'
  | 'moveIn'
  | 'moveOut'
  | 'remove'
  | 'undo'
  | 'redo';

/** What `getMenuItems` is told besides the node. */
export interface MenuContext<TNode = unknown, TId extends Id = Id> {
  row: NodeRow<TNode, TId>;
  /** The nodes that the menu is about: the visible selected rows if this is one of them, or else this one. */
  ids: TId[];
  /** All the built-in items that this tree offers, in order and with separators. */
  editItems: MenuEntry[];
  /** The same items by name. Those that this tree does not offer are missing. */
  edit: Partial<Record<EditItemName, MenuItem>>;
  /** Starts renaming a node as soon as it has a row, as after adding it. */
  startRename(this: void, id: TId): void;
}

/** A place that something from outside the page is held over. Browsers show only its types until the drop. */
export interface ExternalDropProposal<TNode = unknown, TId extends Id = Id> {
  to: Destination<TId>;
  /** The node that would hold it, or `null` for the top level. */
  parent: TNode | null;
  /** Media types such as `text/plain`, and `Files` for files. */
  types: readonly string[];
}

/** Something that was dropped from outside the page. */
export interface ExternalDrop<TNode = unknown, TId extends Id = Id> extends ExternalDropProposal<TNode, TId> {
  files: File[];
  /** The text of one of the types. Read it before the callback returns. */
  getData(this: void, type: string): string | null;
}

/** The ways in which users may edit through a view, besides the state's `drag`. */
export interface TreeEditingOptions<TNode = unknown, TId extends Id = Id> {
  /** Lets F2 and the menu rename all nodes, or those that pass a test. */
  renamable?: boolean | ((node: TNode) => boolean) | undefined;
  /** Returns a message to refuse a new label. It gets the label trimmed, and never empty. */
  validateLabel?: ((label: string, node: TNode) => string | false | null | undefined) | undefined;
  /** Lets Delete and the menu remove all nodes, or those that pass a test. */
  removable?: boolean | ((node: TNode) => boolean) | undefined;
  /** Adds a context menu of the built-in edit items. */
  showEditMenu?: boolean | undefined;
  /** Gives a node's context menu. With no items, the browser shows its own. */
  getMenuItems?:
    ((node: TNode, context: MenuContext<TNode, TId>) => readonly MenuEntry[] | undefined) | undefined;
  /** In `'multiple'` mode, has Ctrl and Shift clicks on linked rows select them, and not open the link elsewhere. */
  selectOnModifiedClick?: boolean | undefined;
  /** Gives what dragged nodes carry to a drop zone of your own, or another program: a text for each media type. */
  getDragData?: ((nodes: readonly TNode[]) => Record<string, string>) | undefined;
  /** Lets drags of the page's own elements reach `onExternalDrop` too, if they carry one of these media types. */
  pageDropTypes?: readonly string[] | undefined;
  /** Gets files, links and text that are dropped from outside the page. The state needs `drag`. */
  onExternalDrop?: ((drop: ExternalDrop<TNode, TId>) => void) | undefined;
  /** Limits where, and of which types, those may be dropped. */
  canDropExternal?: ((drop: ExternalDropProposal<TNode, TId>) => boolean) | undefined;
}

/** Whether the options ask for a context menu. */
export function wantsMenu<TNode, TId extends Id>({
  getMenuItems,
  showEditMenu,
}: TreeEditingOptions<TNode, TId>): boolean {
  return Boolean(getMenuItems ?? showEditMenu);
}
