import type { AnchorHTMLAttributes, ComponentType, CSSProperties, ReactNode } from 'react';
import type { NodeRow } from '../../../core/src/rows/row.ts';
import type { TreeState } from '../../../core/src/store/snapshot.ts';
import type { Id } from '../../../core/src/tree/entry.ts';
import type { TreeEditingOptions } from '../../../hooks/src/editing/options.ts';
import type { TreeControlOptions } from '../../../hooks/src/field/use-tree-control.ts';
import type { TreeViewOptions } from '../../../hooks/src/view/use-tree-view.ts';

/** Renders a part of a row. Return `undefined` for the default. */
export type RowRenderer<TNode, TId extends Id> = (node: TNode, row: NodeRow<TNode, TId>) => ReactNode;

/** One renderer for all nodes, or one for each node type. */
export type ByType<TNode, TId extends Id> =
  RowRenderer<TNode, TId> | Readonly<Record<string, RowRenderer<TNode, TId> | ReactNode>>;

/** What a row shows. */
export interface RowContentProps<TNode = unknown, TId extends Id = Id> {
  /** Replaces the label's text. The row's accessible name stays its label. */
  renderLabel?: ByType<TNode, TId> | undefined;
  /** An icon before the label. */
  renderIcon?: ByType<TNode, TId> | undefined;
  /** A status after the label, such as a count. Screen readers get it as the row's description. */
  renderBadge?: ByType<TNode, TId> | undefined;
  /** Controls at the end of the row. Tab reaches those of the row that has focus. */
  renderActions?: ByType<TNode, TId> | undefined;
  /** Text to show on hover. Screen readers get it as the row's description. */
  getTooltip?: ((node: TNode) => string | undefined) | undefined;
  /** A router's link component, for rows that `getHref` makes links. It must pass its props on to an `<a>`. */
  linkComponent?: ComponentType<AnchorHTMLAttributes<HTMLAnchorElement> & { href: string }> | undefined;
  /** The `target` of those links. */
  linkTarget?: string | ((node: TNode) => string | undefined) | undefined;
  /** Hides the arrows. Pair it with `expandOnActivate`, so that a click still opens a branch. */
  hideToggles?: boolean | undefined;
  /** Draws a line for each level. */
  guides?: boolean | undefined;
}

/** What stands around the rows. */
export interface FrameProps {
  /** The accessible name. */
  label: string;
  /** Shows a title above the rows: the label, or content of your own. */
  title?: ReactNode;
  /** Controls at the end of the title bar. */
  actions?: ReactNode;
  /** Help text under the title, tied to the tree for screen readers. */
  description?: ReactNode;
  /** Adds a search box that filters the rows. */
  searchable?: boolean | undefined;
  /** Adds a box that selects all that the filter shows. */
  showSelectAll?: boolean | undefined;
  /** Adds the number of selected leaves. */
  showCount?: boolean | undefined;
  /** Replaces the text that shows when there are no rows. */
  emptyState?: ReactNode;
  /** A bar under the rows. */
  footer?: ReactNode;
  id?: string | undefined;
  className?: string | undefined;
  style?: CSSProperties | undefined;
}

/** The props that every view takes. */
export interface ViewProps<TNode = unknown, TId extends Id = Id>
  extends
    FrameProps,
    RowContentProps<NoInfer<TNode>, NoInfer<TId>>,
    TreeControlOptions<NoInfer<TId>>,
    TreeEditingOptions<NoInfer<TNode>, NoInfer<TId>>,
    Pick<TreeViewOptions, 'height' | 'rowHeight' | 'virtual' | 'stickyAncestors'> {
  /** From `useTreeState` or `useTreeField`. */
  state: TreeState<TNode, TId>;
}
