import type { OpenMenu } from '../../../hooks/src/interface/editing.ts';
import type { RowContentProps } from '../row/row-content.ts';
import { Menu } from './menu.tsx';

/** The props of {@link ContextMenu}. */
export interface ContextMenuProps extends Pick<RowContentProps, 'linkComponent'> {
  /** From `useTreeEditing`. */
  menu: OpenMenu | undefined;
}

/**
 * Shows the context menu of a tree with markup of your own.
 *
 * @example
 * ```tsx
 * const { menu } = useTreeEditing(state, view, { showEditMenu: true });
 * <ContextMenu menu={menu} />;
 * ```
 */
export function ContextMenu({ menu, linkComponent }: ContextMenuProps) {
  return menu ? <Menu {...menu} linkComponent={linkComponent} /> : null;
}
