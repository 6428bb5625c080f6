export type { MenuEntry, MenuItem } from '../menu/menu-item.ts';
export type { ExternalDrop, ExternalDropProposal, MenuContext, TreeEditingOptions } from './options.ts';
export { useTreeEditing, type TreeEditing } from './use-tree-editing.ts';
