import type { BaseTreeState } from '../../../core/src/interface/store.ts';
import type { Id } from '../../../core/src/interface/tree.ts';
import type { PartProps } from '../view/attributes.ts';
import type { TreeView } from '../view/use-tree-view.ts';
import type { HeaderRow } from './header-rows.ts';
import type { TableGrid } from './table-grid.ts';
import type { ColumnActions } from './use-column-actions.ts';
import type { TablePages } from './use-pagination.ts';

/** What `useTreeTable` returns: a view, with columns. */
export interface TreeTableView<TNode = unknown, TId extends Id = Id> extends TreeView<TNode, TId> {
  /** The state as the table shows it, searched and sorted by its columns. */
  state: BaseTreeState<TNode, TId>;
  /** The columns as they are laid out. */
  grid: TableGrid<TNode>;
  /** The header. `isCopy` gives a repeat of it that is there for the eye and the pointer alone. */
  getHeaderRows(this: void, isCopy?: boolean): HeaderRow<TNode>[];
  /** For the element around the header's rows, and the one around the footer's. */
  headProps: PartProps;
  /** For the element around the footer row. */
  footProps: PartProps;
  /** For the footer's row, if a column has a `footer` and there are rows. */
  footerRowProps: PartProps | undefined;
  /** What can be done to a column, for a menu. Put its `announcement` in a live region. */
  columnActions: ColumnActions;
  /** Where the pages stand, with `paginate`. */
  pages: TablePages | undefined;
}
