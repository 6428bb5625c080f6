import type { CSSProperties } from 'react';
import type { Rows } from '../../../core/src/interface/model.ts';
import { useCommitted } from '../state/use-stage.ts';
import type { TreeItem } from '../view/items.ts';
import { gridSizeOf, widthOf, type ColumnLayout } from './use-column-layout.ts';

/** The share of the tree column that indents may take. Beyond that the column widens, and the table scrolls sideways. */
const INDENT_SHARE = 0.4;

/** A table with fewer indents than this keeps its columns as they are. */
const DEEP = 3;

/** The deepest level that has been rendered of these rows. It does not go down again as a virtual view scrolls. */
function useDepth(rows: Rows, items: readonly TreeItem[]): number {
  return useCommitted<{ count: number; depth: number }>((last) => ({
    count: rows.count,
    depth: items.reduce(
      (most, { row }) => Math.max(most, row.level - 1),
      last?.count === rows.count ? last.depth : 0,
    ),
  })).depth;
}

/** The style of the table's element: its columns, with room for the deepest row. Only CSS knows how wide an indent is. */
export function useTableStyle({ tracks, width }: ColumnLayout, rows: Rows, items: readonly TreeItem[]) {
  const deepest = useDepth(rows, items);
  const depth = deepest < DEEP ? 0 : deepest;
  const at = tracks.findIndex(({ isRowHeader }) => isRowHeader);
  const widened = (pixels: number) =>
    depth > 0 ? `calc(${pixels}px + var(--espalier-overhang))` : `${pixels}px`;
  const sizes = tracks.map((track) =>
    track.isRowHeader ? gridSizeOf(track, widened(track.size)) : gridSizeOf(track),
  );

  return {
    '--espalier-indent-room': `${Math.round((tracks[at]?.size ?? 0) * INDENT_SHARE)}px`,
    '--espalier-overhang': `max(0px, ${depth} * var(--espalier-indent, 0px) - var(--espalier-indent-room))`,
    '--espalier-later-columns': `${widthOf(tracks.slice(at + 1))}px`,
    '--espalier-pinned-width': `${widthOf(tracks.filter(({ pin }) => pin))}px`,
    '--espalier-columns': sizes.join(' '),
    minWidth: widened(width),
  } as CSSProperties;
}
