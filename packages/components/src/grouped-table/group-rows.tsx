import { memo, type CSSProperties, type HTMLAttributes, type ReactNode } from 'react';
import { tableMessages } from '../../../core/src/interface/messages.ts';
import type { RowGroup } from '../../../core/src/interface/tables.ts';
import type { Column } from '../../../hooks/src/interface/tables.ts';
import { flag, useLocale, type TreeItem } from '../../../hooks/src/interface/view.ts';
import { FooterCells } from '../table/footer-cells.tsx';
import { useTableRow } from '../table/table-row.tsx';
import type { Grid } from '../table/use-table.ts';

type GroupRenderer<TRow> = (group: RowGroup<TRow>) => ReactNode;

/** What a group shows besides its rows. */
export interface GroupContentProps<TRow = unknown> {
  /** Replaces the text of a group's bar. Its accessible name stays the group's label. */
  renderGroupLabel?: GroupRenderer<TRow> | undefined;
  /** Controls in a group's bar. */
  renderGroupActions?: GroupRenderer<TRow> | undefined;
  /** Ends each group with a row of this content. */
  renderGroupFooter?: GroupRenderer<TRow> | undefined;
  /** Ends each group with its column footers. Without them, and while it is closed, its totals are in its bar. */
  showGroupTotals?: boolean | undefined;
  /** Replaces the text in a group that has no rows. */
  emptyGroupState?: ReactNode | GroupRenderer<TRow>;
}

interface Props {
  item: TreeItem;
  grid: Grid;
  group: RowGroup;
  content: GroupContentProps;
}

/** The leading cell runs on until a column has something of its own to show. */
function leadingSpan({ layout: { tracks } }: Grid, hasContent: (column: Column) => unknown): number {
  const next = tracks.findIndex(({ column }, at) => at > 0 && hasContent(column));
  return next < 0 ? tracks.length : next;
}

/** Lies over its column without taking a place in the grid. */
const coverStyle = (column: number): CSSProperties => ({
  position: 'absolute',
  inset: 0,
  gridArea: `1 / ${column} / 2 / ${column + 1}`,
  pointerEvents: 'none',
});

/**
 * A cell that looks as if it ran on for `span` columns. Browsers find a cell's heading by counting the cells before
 * it, whatever their `aria-colspan`, so where totals follow, each column that it covers gets a blank cell.
 */
function LeadingCell({
  grid,
  span,
  children,
  ...props
}: { grid: Grid; span: number } & HTMLAttributes<HTMLElement>) {
  const { tracks } = grid.layout;
  const covered = span < tracks.length ? tracks.slice(1, span) : [];
  return (
    <>
      <div
        {...grid.cellProps(0, span)}
        {...(covered.length > 0 && { 'aria-colspan': undefined })}
        {...props}
        data-row-header=""
      >
        <div data-part="bar">{children}</div>
      </div>
      {covered.map(({ column }, at) => (
        <div
          key={column.id}
          role="gridcell"
          aria-colindex={at + 2}
          data-part="covered-cell"
          style={coverStyle(at + 2)}
        />
      ))}
    </>
  );
}

export const GroupBar = /* @__PURE__ */ memo(function GroupBar(props: Props & { columnBar: ReactNode }) {
  const { item, grid, group, content, columnBar } = props;
  const { t } = useLocale(tableMessages);
  const count = grid.countOf(group);
  const { rowProps, children } = useTableRow(
    item,
    grid,
    {
      ...grid.content,
      renderIcon: undefined,
      getTooltip: undefined,
      getRowProps: undefined,
      renderLabel: () => content.renderGroupLabel?.(group),
      renderActions: () => content.renderGroupActions?.(group),
      renderBadge: () =>
        t(count === group.count ? 'groupRows' : 'groupRowsShown', { count, total: group.count }),
    },
    group.count > 0,
  );
  const hasTotalsBelow = content.showGroupTotals && item.row.kind === 'node' && item.row.isExpanded;
  const span = leadingSpan(grid, (column) => column.aggregate && !hasTotalsBelow);

  return (
    <div {...rowProps} data-group="" data-column-bar={flag(columnBar)}>
      <LeadingCell grid={grid} span={span} role="rowheader" aria-label={group.label}>
        {children}
      </LeadingCell>
      <FooterCells grid={grid} group={group} from={span} isBare />
      {columnBar && (
        <div aria-hidden="true" data-part="column-bar" style={{ gridColumn: '1 / -1' }}>
          {columnBar}
        </div>
      )}
    </div>
  );
});

/** The row that ends a group: its footers, or the message that it is empty. */
export const GroupFooter = /* @__PURE__ */ memo(function GroupFooter({ item, grid, group, content }: Props) {
  const { t } = useLocale(tableMessages);
  const { rowProps } = useTableRow(item, grid, grid.content);
  const { renderGroupFooter, showGroupTotals, emptyGroupState = t('emptyGroup') } = content;
  const isEmpty = !group.count;
  const own = isEmpty ? emptyGroupState : renderGroupFooter;
  const hasTotals = showGroupTotals && !isEmpty;
  const span =
    own === undefined ? 0 : leadingSpan(grid, (column) => hasTotals && (column.footer || column.aggregate));

  return (
    <div {...rowProps} data-empty={flag(isEmpty)}>
      {span > 0 && (
        <LeadingCell grid={grid} span={span}>
          {typeof own === 'function' ? own(group) : own}
        </LeadingCell>
      )}
      <FooterCells grid={grid} group={group} from={span} />
    </div>
  );
});
