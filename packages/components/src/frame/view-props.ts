import type { CSSProperties, ReactNode } from 'react';
import type { TreeState } from '../../../core/src/interface/store.ts';
import type { Id } from '../../../core/src/interface/tree.ts';
import type { TreeEditingOptions } from '../../../hooks/src/interface/editing.ts';
import type { TreeControlOptions } from '../../../hooks/src/interface/field.ts';
import type { TreeViewOptions } from '../../../hooks/src/interface/view.ts';
import type { RowContentProps } from '../row/row-content.ts';

/** What stands around the rows. */
export interface FrameProps {
  /** The accessible name, unless a `<label htmlFor>` or an `aria-*` prop gives another. */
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
  /** Adds the number of selected leaves. As a `'toggle'`, it switches to showing only what is selected. */
  showCount?: boolean | 'toggle' | undefined;
  /** Replaces the text that shows when there are no rows. */
  emptyState?: ReactNode;
  /** A bar under the rows. */
  footer?: ReactNode;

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
    Pick<
      TreeViewOptions,
      'height' | 'rowHeight' | 'virtual' | 'stickyAncestors' | 'animate' | 'showBranchCounts'
    > {
  /** From `useTreeState` or `useTreeField`. */
  state: TreeState<TNode, TId>;
}
