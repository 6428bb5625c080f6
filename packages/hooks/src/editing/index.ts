export type { MenuAnchor, MenuEntry, MenuItem, OpenMenu } from '../menu/menu-item.ts';
export { useMenu, type MenuOptions, type MenuParts } from '../menu/use-menu.ts';
export type {
  EditItemName,
  ExternalDrop,
  ExternalDropProposal,
  MenuContext,
  TreeEditingOptions,
} from './options.ts';
export { useEditingOnDemand } from './use-editing-on-demand.ts';
export type { TreeDraft } from './use-draft.ts';
export type { TreeRename } from './use-rename.ts';
export { useTreeEditing, type TreeEditing, type TreeMove } from './use-tree-editing.ts';
