// What other packages may import of editing, dragging and menus. It is no part of the public API.
export type { TreeEditingOptions } from '../editing/options.ts';
export type { TreeDraft } from '../editing/use-draft.ts';
export { useEditingOnDemand } from '../editing/use-editing-on-demand.ts';
export type { TreeRename } from '../editing/use-rename.ts';
export { useTreeEditing, type TreeMove } from '../editing/use-tree-editing.ts';
export { tidyEntries, type MenuEntry, type MenuItem, type OpenMenu } from '../menu/menu-item.ts';
export { useMenu, type MenuOptions } from '../menu/use-menu.ts';
