import {
  useMemo,
  type AnchorHTMLAttributes,
  type ComponentType,
  type HTMLAttributes,
  type ReactNode,
} from 'react';
import type { NodeRow } from '../../../core/src/interface/model.ts';
import type { Id } from '../../../core/src/interface/tree.ts';

/** Renders a part of a row. Return `undefined` for the default. */
export type RowRenderer<TNode, TId extends Id> = (node: TNode, row: NodeRow<TNode, TId>) => ReactNode;

/** One renderer for all nodes, or one for each node type. */
export type ByType<TNode, TId extends Id> =
  RowRenderer<TNode, TId> | Readonly<Record<string, RowRenderer<TNode, TId> | ReactNode>>;

/** Attributes and handlers of your own for a row's element. */
type RowProps = HTMLAttributes<HTMLElement> & { [name: `data-${string}`]: unknown };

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
  /** Replaces the look of the box. Show `row.checkState`; the view still handles clicks, keys and screen readers. */
  renderCheckbox?: ByType<TNode, TId> | undefined;
  /** Replaces a branch's arrow. Show `row.isExpanded`; the view still handles clicks, keys and screen readers. */
  renderToggle?: ByType<TNode, TId> | undefined;
  /** Adds attributes and handlers to a node's row. The view's own role, state and position stay. */
  getRowProps?:
    | ((node: TNode, row: NodeRow<TNode, TId>) => HTMLAttributes<HTMLElement> | RowProps | undefined)
    | undefined;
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

const NAMES = [
  'renderLabel',
  'renderIcon',
  'renderBadge',
  'renderActions',
  'renderCheckbox',
  'renderToggle',
  'getRowProps',
  'getTooltip',
  'linkComponent',
  'linkTarget',
  'hideToggles',
  'guides',
] as const;

/** The props that rows need, as one object that lasts for as long as they all do. */
export function useRowContent(props: RowContentProps): RowContentProps {
  const values = NAMES.map((name) => props[name]);
  // eslint-disable-next-line react-hooks/exhaustive-deps, react-hooks/use-memo -- The list always has the same length.
  return useMemo(() => Object.fromEntries(NAMES.map((name, at) => [name, values[at]])), values);
}
