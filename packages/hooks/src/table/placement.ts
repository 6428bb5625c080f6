import type { CSSProperties } from 'react';
import { flag } from '../view/attributes.ts';
import type { ColumnLayout } from './use-column-layout.ts';

/** Inline, so that the columns line up without the stylesheet too. */
export const ROW_STYLE: CSSProperties = { display: 'grid', gridTemplateColumns: 'var(--espalier-columns)' };

/** The attributes that put a cell in its columns. It is pinned only if all of them are. */
export function placeCell({ tracks }: ColumnLayout, start: number, span = 1) {
  const first = tracks[start]!;
  const last = tracks[start + span - 1]!;
  const pin = first.pin === last.pin ? first.pin : undefined;
  const outermost = pin === 'start' ? first : last;
  const inwardNeighbour = pin === 'start' ? tracks[start + span] : tracks[start - 1];
  const style = {
    gridColumn: span > 1 ? `span ${span}` : undefined,
    '--espalier-pin-offset': pin && `${outermost.offset}px`,
  } as CSSProperties;
  return {
    style: pin || span > 1 ? style : undefined,
    'data-column': span === 1 ? first.column.id : undefined,
    'data-align': span === 1 ? first.column.align : undefined,
    'data-pin': pin,
    'data-pin-edge': flag(pin && inwardNeighbour?.pin !== pin),
  };
}

/** The same, with what tells a screen reader where the cell is. */
export function cellProps(layout: ColumnLayout, start: number, span = 1) {
  return {
    ...placeCell(layout, start, span),
    role: 'gridcell',
    'aria-colindex': start + 1,
    'aria-colspan': span > 1 ? span : undefined,
    'data-part': 'cell',
  };
}
