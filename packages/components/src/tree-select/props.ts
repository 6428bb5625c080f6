import type { ReactNode } from 'react';
import type { Id } from '../../../core/src/interface/tree.ts';
import type { TreeEditingOptions } from '../../../hooks/src/interface/editing.ts';
import type { TreeChip, TreeSelectOptions } from '../../../hooks/src/interface/select.ts';
import type { ViewProps } from '../frame/view-props.ts';
import type { RowContentProps } from '../row/row-content.ts';

type Shared<TNode, TId extends Id> = Pick<
  ViewProps<TNode, TId>,
  | 'state'
  | 'title'
  | 'description'
  | 'showSelectAll'
  | 'showCount'
  | 'emptyState'
  | 'footer'
  | 'className'
  | 'style'
  | 'height'
  | 'rowHeight'
  | 'virtual'
  | 'stickyAncestors'
  | 'animate'
  | 'showBranchCounts'
  | keyof TreeEditingOptions
  | Exclude<keyof RowContentProps, 'linkComponent' | 'linkTarget'>
>;

/** The props of `TreeSelect`. Those that it shares with `Tree` apply to the tree in the popover. */
export interface TreeSelectProps<TNode = unknown, TId extends Id = Id>
  extends Shared<TNode, TId>, TreeSelectOptions<NoInfer<TId>> {
  /** Shows while nothing is selected. */
  placeholder?: string | undefined;
  /** Replaces the text of a chip, or of the one value in single mode. Return `undefined` for the default. */
  renderChip?: ((chip: TreeChip<NoInfer<TNode>, NoInfer<TId>>) => ReactNode) | undefined;
}
