import type { ReactNode } from 'react';
import type { HeaderCell, HeaderRow } from '../../../hooks/src/interface/tables.ts';
import { AllBox } from '../frame/all-box.tsx';
import { ArrowIcon } from './icons.tsx';

interface Props {
  rows: readonly HeaderRow[];
  /** The box in the heading of the row header. */
  selectAll?: ReactNode;
  /** Whether the headings of a matrix's checks have their boxes. */
  showsCheckBoxes?: boolean;
}

/** The header rows. */
export function Header({ rows, selectAll, showsCheckBoxes }: Props) {
  function boxOf(cell: HeaderCell): ReactNode {
    if (cell.isRowHeader) return selectAll;
    return showsCheckBoxes && cell.selectAll && <AllBox {...cell.selectAll} tabIndex={-1} />;
  }

  return rows.map(({ props, cells }, at) => (
    <div key={at} {...props}>
      {cells.map((cell) => (
        <Heading key={cell.key} cell={cell} box={boxOf(cell)} />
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
