import type { ReactNode } from 'react';
import type { HeaderCell, HeaderRow } from '../../../hooks/src/interface/tables.ts';
import { ArrowIcon } from './icons.tsx';

interface Props {
  rows: readonly HeaderRow[];
  selectAll?: ReactNode;
  /** A box for the heading of another column than the row header. */
  boxOf?: ((cell: HeaderCell) => ReactNode) | undefined;
}

/** The header rows. */
export function Header({ rows, selectAll, boxOf }: Props) {
  return rows.map(({ props, cells }, at) => (
    <div key={at} {...props}>
      {cells.map((cell) => (
        <Heading key={cell.key} cell={cell} box={cell.isRowHeader ? selectAll : boxOf?.(cell)} />
      ))}
    </div>
  ));
}

function Heading({ cell, box }: { cell: HeaderCell; box: ReactNode }) {
  const { column, props, label, canSort, direction, sortRank, resizerProps } = cell;
  if (!column) return <div {...props} />;
  return (
    // Without a name of its own, each cell below a box would be read as "Select all" and the name.
    <div {...props} aria-label={box ? label : props['aria-label']}>
      {box}
      <span data-part="header-text">{column.header ?? label}</span>
      {(direction || canSort) && (
        <span data-part="sort" aria-hidden="true">
          <ArrowIcon />
          {sortRank && <span>{sortRank}</span>}
        </span>
      )}
      {resizerProps && <span {...resizerProps} />}
    </div>
  );
}
