export type { MenuAnchor, MenuEntry, MenuItem } from '../menu/menu-item.ts';
export { useMenu, type MenuOptions, type MenuParts } from '../menu/use-menu.ts';
export type { ExternalDrop, ExternalDropProposal, MenuContext, TreeEditingOptions } from './options.ts';
export { useEditingOnDemand } from './use-editing-on-demand.ts';
export { useTreeEditing, type TreeEditing } from './use-tree-editing.ts';
