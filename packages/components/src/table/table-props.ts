import type { NodeRow } from '../../../core/src/interface/model.ts';
import type { Id } from '../../../core/src/interface/tree.ts';
import type { Column, ColumnStateOptions } from '../../../hooks/src/interface/tables.ts';
import type { ViewProps } from '../frame/view-props.ts';

/** The props that both tables take. */
export interface TableProps<TNode = unknown, TId extends Id = Id>
  extends ViewProps<TNode, TId>, ColumnStateOptions {
  /** They may be written inline. */
  columns: readonly Column<NoInfer<TNode>>[];
  /**
   * Puts a box in the header that selects all that the filter shows.
   * @default in checkbox mode
   */
  showSelectAll?: boolean | undefined;
  /** Adds a menu that shows, hides, moves and resets the columns, and clears the sort. */
  showColumnMenu?: boolean | undefined;
  /** Shades every other row. */
  striped?: boolean | undefined;
  /** A class for a node's row. */
  getRowClassName?:
    ((node: NoInfer<TNode>, row: NodeRow<NoInfer<TNode>, NoInfer<TId>>) => string | undefined) | undefined;
}
