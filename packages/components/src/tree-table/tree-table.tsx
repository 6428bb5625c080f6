import { forwardRef, type ForwardedRef, type ReactElement, type RefAttributes } from 'react';
import type { WithAnyState } from '../../../core/src/interface/store.ts';
import type { Id } from '../../../core/src/interface/tree.ts';
import { TableFrame } from '../table/table-frame.tsx';
import type { TableProps } from '../table/table-props.ts';
import { TableRow } from '../table/table-row.tsx';
import { useTable } from '../table/use-table.ts';

/** The props of {@link TreeTable}. */
export type TreeTableProps<TNode = unknown, TId extends Id = Id> = TableProps<TNode, TId>;

function TreeTableWithRef(props: TreeTableProps, rootRef: ForwardedRef<HTMLDivElement>) {
  const table = useTable(props);
  return (
    <TableFrame kind="tree-table" props={props} table={table} rootRef={rootRef}>
      {table.items.map((item) => (
        <TableRow key={item.key} item={item} grid={table.grid} />
      ))}
    </TableFrame>
  );
}

/**
 * Shows a tree state as rows with columns, at any size. A state from `useTreeMatrix` adds a column for each check.
 *
 * @example
 * ```tsx
 * const files = useTreeState({ data, selectionMode: 'checkbox' });
 * const columns: Column<File>[] = [
 *   { id: 'label', header: 'Name' },
 *   { id: 'size', header: 'Size', align: 'end', aggregate: 'sum' },
 * ];
 * return <TreeTable state={files} columns={columns} label="Files" />;
 * ```
 */
export const TreeTable = /* @__PURE__ */ forwardRef(TreeTableWithRef) as unknown as <TNode, TId extends Id>(
  props: WithAnyState<TreeTableProps<TNode, TId>, TNode, TId> & RefAttributes<HTMLDivElement>,
) => ReactElement;
