import type { ReactNode } from 'react';
import { labelOf } from '../../../core/src/interface/tables.ts';
import {
  headingHandlers,
  resizerHandlers,
  type ColumnActions,
  type ColumnLayout,
  type Heading,
} from '../../../hooks/src/interface/tables.ts';
import { flag } from '../../../hooks/src/interface/view.ts';
import { ArrowIcon } from './icons.tsx';
import { cellProps, placeCell, ROW_STYLE } from './placement.ts';

interface Props {
  layout: ColumnLayout;
  actions: ColumnActions;
  selectAll?: ReactNode;
  /** For a repeat that is there for the eye and the pointer alone. */
  isCopy?: boolean;
}

/** The header rows. */
export function Header(props: Props) {
  const { layout, isCopy } = props;
  return layout.headerRows.map((headings, at) => (
    <div
      key={at}
      {...(!isCopy && { role: 'row', 'aria-rowindex': at + 1 })}
      data-part="header-row"
      style={ROW_STYLE}
    >
      {headings.map((heading) => (
        <HeaderCell key={heading.key} {...props} heading={heading} />
      ))}
    </div>
  ));
}

function HeaderCell({ layout, actions, selectAll, isCopy, heading }: Props & { heading: Heading }) {
  const { key, column, start, span } = heading;
  if (!column)
    return (
      <div {...placeCell(layout, start, span)} data-column={key} aria-hidden="true" data-part="header-gap" />
    );

  const { sortRules } = actions;
  const rank = sortRules.findIndex(({ id }) => id === column.id);
  const direction = sortRules[rank]?.direction;
  const track = column.columns ? undefined : layout.tracks[start]!;
  const box = track?.isRowHeader && selectAll;
  const own = isCopy
    ? placeCell(layout, start, span)
    : ({
        ...cellProps(layout, start, span),
        role: 'columnheader',
        tabIndex: -1,
        // Otherwise each cell below would be read as "Select all" and the name.
        'aria-label': box || column.label ? labelOf(column) : undefined,
        // ARIA asks for it on one header at a time.
        'aria-sort': rank === 0 ? (direction === 'asc' ? 'ascending' : 'descending') : undefined,
      } as const);

  return (
    <div
      {...own}
      {...headingHandlers(column, actions)}
      data-part="header-cell"
      data-column={column.id}
      data-align={column.align ?? (column.columns && 'center')}
      data-heading={flag(column.columns)}
      data-row-header={flag(track?.isRowHeader)}
      data-sortable={flag(actions.canSort(column))}
      data-sort={direction}
    >
      {box}
      <span data-part="header-text">{column.header ?? labelOf(column)}</span>
      {(direction || actions.canSort(column)) && (
        <span data-part="sort" aria-hidden="true">
          <ArrowIcon />
          {direction && sortRules.length > 1 && rank + 1}
        </span>
      )}
      {actions.canResize(column) && (
        <span
          {...resizerHandlers(column, actions, track?.pin === 'end')}
          aria-hidden="true"
          data-part="resizer"
        />
      )}
    </div>
  );
}
