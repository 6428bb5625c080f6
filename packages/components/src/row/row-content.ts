import { useMemo, type AnchorHTMLAttributes, type ComponentType, type ReactNode } from 'react';
import type { NodeRow } from '../../../core/src/interface/model.ts';
import type { Id } from '../../../core/src/interface/tree.ts';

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

/** The props that rows need, as one object that lasts for as long as they all do. */
export function useRowContent(props: RowContentProps): RowContentProps {
  const { renderLabel, renderIcon, renderBadge, renderActions, getTooltip } = props;
  const { linkComponent, linkTarget, hideToggles, guides } = props;
  return useMemo(
    () => ({
      renderLabel,
      renderIcon,
      renderBadge,
      renderActions,
      getTooltip,
      linkComponent,
      linkTarget,
      hideToggles,
      guides,
    }),
    [
      renderLabel,
      renderIcon,
      renderBadge,
      renderActions,
      getTooltip,
      linkComponent,
      linkTarget,
      hideToggles,
      guides,
    ],
  );
}
