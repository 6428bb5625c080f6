import type { ReactNode } from 'react';
import type { Id } from '../../../core/src/interface/tree.ts';
import type { TreeEditingOptions } from '../../../hooks/src/interface/editing.ts';
import type { OpenOptions, TreeChip } from '../../../hooks/src/interface/select.ts';
import type { ViewProps } from '../frame/view-props.ts';
import type { RowContentProps } from '../row/row-content.ts';

type Shared<TNode, TId extends Id> = Pick<
  ViewProps<TNode, TId>,
  | 'state'
  | 'label'
  | 'title'
  | 'description'
  | 'showSelectAll'
  | 'showCount'
  | 'emptyState'
  | 'footer'
  | 'id'
  | 'className'
  | 'style'
  | 'name'
  | 'form'
  | 'required'
  | 'error'
  | 'onBlur'
  | 'height'
  | 'rowHeight'
  | 'virtual'
  | 'stickyAncestors'
  | keyof TreeEditingOptions
  | Exclude<keyof RowContentProps, 'linkComponent' | 'linkTarget'>
>;

/** The props of `TreeSelect`. Those that it shares with `Tree` apply to the tree in the popover. */
export interface TreeSelectProps<TNode = unknown, TId extends Id = Id>
  extends Shared<TNode, TId>, OpenOptions {
  /** Shows while nothing is selected. */
  placeholder?: string | undefined;
  /** Whether the popover has a search box. Default: `true`. */
  searchable?: boolean | undefined;
  /** Whether a button empties the value. Default: `true`. */
  clearable?: boolean | undefined;
  /** The most chips to show. The rest are counted. Default: 5. */
  maxChips?: number | undefined;
  /** Replaces the text of a chip, or of the one value in single mode. Return `undefined` for the default. */
  renderChip?: ((chip: TreeChip<NoInfer<TNode>, NoInfer<TId>>) => ReactNode) | undefined;
}
