import { useOnDemand, type OpenMenu } from '../../../hooks/src/interface/editing.ts';
import type { RowContentProps } from '../row/row-content.ts';

const loadMenu = () => import('./menu.tsx');

/** The props of {@link ContextMenu}. */
export interface ContextMenuProps extends Pick<RowContentProps, 'linkComponent'> {
  /** From `useTreeEditing`. */
  menu: OpenMenu | undefined;
}

/**
 * Shows the context menu of a tree with markup of your own. Its code loads when it mounts, so keep it mounted.
 *
 * @example
 * ```tsx
 * const { menu } = useTreeEditing(state, view, { showEditMenu: true });
 * <ContextMenu menu={menu} />;
 * ```
 */
export function ContextMenu({ menu, linkComponent }: ContextMenuProps) {
  const module = useOnDemand(loadMenu, true);
  return module && menu ? <module.Menu {...menu} linkComponent={linkComponent} /> : null;
}
