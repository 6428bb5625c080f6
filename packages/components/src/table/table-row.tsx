import { memo, type ReactNode } from 'react';
import type { TableCell } from '../../../hooks/src/interface/tables.ts';
import { flag, idList, type TreeItem } from '../../../hooks/src/interface/view.ts';
import { markedText } from '../row/marked-text.tsx';
import type { RowContentProps } from '../row/row-content.ts';
import { useRow } from '../row/use-row.tsx';
import type { Grid } from './use-table.ts';

/** `useRow`, with what makes it a row of a table. */
export function useTableRow(
  item: TreeItem,
  grid: Grid,
  content: RowContentProps,
  hasBox?: boolean,
): ReturnType<typeof useRow> {
  const { rowProps, children } = useRow(item, content, hasBox);
  return { children, rowProps: grid.rowProps(item, rowProps) };
}

const contentOf = ({ content, parts }: TableCell) => (content === undefined ? markedText(parts) : content);

function markupOf({ boxProps, content, parts }: TableCell): ReactNode {
  if (boxProps) return <span {...boxProps} />;
  return content === undefined ? <span data-part="cell-text">{markedText(parts)}</span> : content;
}

/** A node's row, or the status row of a branch that is loading. */
export const TableRow = /* @__PURE__ */ memo(function TableRow({
  item,
  grid,
}: {
  item: TreeItem;
  grid: Grid;
}) {
  const { row } = item;
  const { content } = grid;
  const cells = grid.cellsOf(item);
  const renderLabel = content.renderLabel ?? (() => contentOf(cells.find(({ isRowHeader }) => isRowHeader)!));
  const { rowProps, children } = useTableRow(item, grid, { ...content, renderLabel });

  if (row.kind !== 'node') {
    return (
      <div {...rowProps}>
        <div {...grid.cellProps(0, grid.layout.tracks.length)} data-row-header="">
          {children}
        </div>
      </div>
    );
  }

  return (
    <div
      {...rowProps}
      className={idList(rowProps.className, grid.getRowClassName?.(row.node, row))}
      data-stripe={flag(grid.striped && row.index % 2 === 1)}
    >
      {cells.map((cell) => (
        <div key={cell.column.id} {...cell.props}>
          {cell.isRowHeader ? children : markupOf(cell)}
        </div>
      ))}
    </div>
  );
});
