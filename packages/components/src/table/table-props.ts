import type { NodeRow } from '../../../core/src/rows/row.ts';
import type { Id } from '../../../core/src/tree/entry.ts';
import type { Column } from '../../../hooks/src/table/column.ts';
import type { ColumnStateOptions } from '../../../hooks/src/table/use-column-state.ts';
import type { ViewProps } from '../frame/view-props.ts';

/** The props that both tables take. */
export interface TableProps<TNode = unknown, TId extends Id = Id>
  extends ViewProps<TNode, TId>, ColumnStateOptions {
  /** They may be written inline. */
  columns: readonly Column<NoInfer<TNode>>[];
  /** Puts a box in the header that selects all that the filter shows. Default: in checkbox mode. */
  showSelectAll?: boolean | undefined;
  /** Adds a menu that shows, hides, moves and resets the columns, and clears the sort. */
  showColumnMenu?: boolean | undefined;
  /** Shades every other row. */
  striped?: boolean | undefined;
  getRowClassName?:
    ((node: NoInfer<TNode>, row: NodeRow<NoInfer<TNode>, NoInfer<TId>>) => string | undefined) | undefined;
}
