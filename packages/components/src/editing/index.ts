export { ContextMenu, type ContextMenuProps } from '../menu/context-menu.tsx';
