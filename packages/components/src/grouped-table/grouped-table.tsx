import {
  forwardRef,
  useMemo,
  type CSSProperties,
  type ForwardedRef,
  type ReactElement,
  type RefAttributes,
} from 'react';
import type { TreeState, WithAnyState } from '../../../core/src/interface/store.ts';
import { isRowGroup, type RowGroup } from '../../../core/src/interface/tables.ts';
import type { Id } from '../../../core/src/interface/tree.ts';
import type { TreeEditingOptions } from '../../../hooks/src/interface/editing.ts';
import type { PaginationOptions, TreeTableOptions } from '../../../hooks/src/interface/tables.ts';
import type { TreeItem } from '../../../hooks/src/interface/view.ts';
import { Header } from '../table/header.tsx';
import { Contents, TableFrame } from '../table/table-frame.tsx';
import type { TableProps } from '../table/table-props.ts';
import { TableRow } from '../table/table-row.tsx';
import { useTable } from '../table/use-table.ts';
import { GroupBar, GroupFooter, type GroupContentProps } from './group-rows.tsx';
import { Pager } from './pager.tsx';

type ForGroupsToo = 'getMenuItems' | 'onExternalDrop' | 'canDropExternal' | 'renderCheckbox' | 'renderToggle';

/** The props of {@link GroupedTable}. Columns and the `render` props get rows only, but for those of the box and the arrow. */
export interface GroupedTableProps<TRow = unknown, TId extends Id = Id>
  extends
    Omit<TableProps<TRow, TId>, 'state' | ForGroupsToo>,
    Pick<TableProps<TRow | RowGroup<TRow>, TId>, ForGroupsToo>,
    GroupContentProps<NoInfer<TRow>>,
    PaginationOptions,
    Pick<TreeTableOptions, 'selectedFirst' | 'deselectHidden'> {
  /** From `useTreeState` or `useTreeField`, given the result of `useRowGroups`. */
  state: TreeState<TRow | RowGroup<TRow>, TId>;
  /**
   * Where the group bars stand. `'above'` repeats the column bar in each group, and `'below'` keeps the one header.
   * @default 'below'
   */
  groupBars?: 'above' | 'below' | undefined;
  /**
   * Keeps the bars of the groups in view while their rows scroll.
   * @default true
   */
  stickyAncestors?: boolean | undefined;
}

/** Groups follow from the rows, so they are neither renamed nor removed. */
function forRowsOnly(allows: TreeEditingOptions['renamable']): TreeEditingOptions['renamable'] {
  if (!allows) return allows;
  if (allows === true) return (node) => !isRowGroup(node);
  return (node) => !isRowGroup(node) && allows(node);
}

function GroupedTableWithRef(given: GroupedTableProps, ref: ForwardedRef<HTMLDivElement>) {
  const { state, label, rowHeight, stickyAncestors = true, groupBars, footer } = given;
  const { renderGroupLabel, renderGroupActions, renderGroupFooter, showGroupTotals, emptyGroupState } = given;
  const repeatsHeader =
    groupBars === 'above' && isRowGroup(state.getRow(0)?.node ?? state.getChildren(null)[0]);

  const props: TableProps = {
    ...given,
    stickyAncestors,
    renamable: forRowsOnly(given.renamable),
    removable: forRowsOnly(given.removable),
    // A bar with the columns under it is taller than a row, so the rows are measured.
    ...(repeatsHeader &&
      rowHeight && {
        rowHeight: undefined,
        style: { '--espalier-row-height': `${rowHeight}px`, ...given.style } as CSSProperties,
      }),
  };
  const table = useTable({ ...props, groupFooters: Boolean(showGroupTotals || renderGroupFooter) });
  const { grid, pages } = table;
  const foot = pages ? (
    <>
      <Contents>{footer}</Contents>
      <Pager label={label} pages={pages} />
    </>
  ) : (
    footer
  );

  const content: GroupContentProps = useMemo(
    () => ({ renderGroupLabel, renderGroupActions, renderGroupFooter, showGroupTotals, emptyGroupState }),
    [renderGroupLabel, renderGroupActions, renderGroupFooter, showGroupTotals, emptyGroupState],
  );

  function renderRow(item: TreeItem) {
    const { key, row } = item;
    const group = row.kind === 'footer' ? state.getNode(row.parentId!) : row.node;
    if (!isRowGroup(group)) return <TableRow key={key} item={item} grid={grid} />;
    const shared = { item, grid, content, group };
    if (row.kind !== 'node') return <GroupFooter key={key} {...shared} />;
    const isOverRows = repeatsHeader && row.isExpanded && group.count > 0 && !isRowGroup(group.children[0]);
    return (
      <GroupBar key={key} {...shared} columnBar={isOverRows && <Header rows={table.getHeaderRows(true)} />} />
    );
  }

  return (
    <TableFrame
      kind="grouped-table"
      props={{ ...props, footer: foot }}
      table={table}
      rootRef={ref}
      isHeadTucked={repeatsHeader && table.state.rowCount > 0}
    >
      {table.items.map(renderRow)}
    </TableFrame>
  );
}

/**
 * Shows rows in groups, each under a bar with its count, its totals and a box that selects all of it.
 *
 * @example
 * ```tsx
 * const groups = useRowGroups({ rows: cities, groupBy: ['country', 'region'] });
 * const table = useTreeState({ ...groups, selectionMode: 'checkbox' });
 * return <GroupedTable state={table} columns={columns} label="Cities" searchable />;
 * ```
 */
export const GroupedTable = /* @__PURE__ */ forwardRef(GroupedTableWithRef) as unknown as <
  TRow,
  TId extends Id,
>(
  props: WithAnyState<GroupedTableProps<TRow, TId>, TRow | RowGroup<TRow>, TId> &
    RefAttributes<HTMLDivElement>,
) => ReactElement;
