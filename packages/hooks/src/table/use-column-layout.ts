import {
  columnOrderingFeature,
  columnPinningFeature,
  columnSizingFeature,
  columnVisibilityFeature,
  tableFeatures,
  useTable,
  type ColumnDef,
} from '@tanstack/react-table';
import { useMemo } from 'react';
import {
  arrangeColumns,
  checkColumns,
  flattenColumns,
  leafColumns,
  rowHeaderOf,
} from '../../../core/src/interface/tables.ts';
import { NONE } from '../../../core/src/interface/tree.ts';
import type { Column } from './column.ts';
import type { ColumnChoices, ColumnState } from './use-column-state.ts';

const USUAL_WIDTH = 120;
const ROW_HEADER_WIDTH = 240;
export const MIN_WIDTH = 48;

const features = /* @__PURE__ */ tableFeatures({
  columnOrderingFeature,
  columnPinningFeature,
  columnSizingFeature,
  columnVisibilityFeature,
});

/** A column that is shown, and where. */
export interface Track {
  column: Column;
  size: number;
  /** Whether it takes a share of the spare room. */
  isFlexible: boolean;
  isRowHeader: boolean;
  pin: Column['pin'];
  /** For a pinned column, its distance from that side. */
  offset: number;
}

/** A cell of a header row. Without a column, it is the gap above one that has no heading. */
export interface Heading {
  key: string;
  column: Column | undefined;
  start: number;
  span: number;
}

export interface ColumnLayout {
  /** All the columns, nested as given and in the user's order. */
  arranged: readonly Column[];
  hidden: readonly string[];
  tracks: readonly Track[];
  headerRows: readonly (readonly Heading[])[];
  /** The value of `grid-template-columns`, and the least width that it needs. */
  template: string;
  width: number;
}

/** The least width of some columns together, in pixels. */
export function widthOf(tracks: readonly Track[]): number {
  return tracks.reduce((sum, { size }) => sum + size, 0);
}

/** A column's part of `grid-template-columns`. */
export function gridSizeOf({ size, isFlexible }: Track, leastWidth = `${size}px`): string {
  return isFlexible ? `minmax(${leastWidth}, ${size}fr)` : leastWidth;
}

function toDefinition(column: Column, rowHeader: Column): ColumnDef<typeof features, never> {
  const { id, width, minWidth = MIN_WIDTH, maxWidth = Infinity, columns } = column;
  if (columns) return { id, columns: columns.map((inner) => toDefinition(inner, rowHeader)) };
  const size = width ?? (column === rowHeader ? ROW_HEADER_WIDTH : USUAL_WIDTH);
  return { id, size, minSize: Math.min(minWidth, size), maxSize: maxWidth };
}

/** The columns as the user has arranged them, also in the terms of TanStack Table. */
function toModel(columns: readonly Column[], choices: ColumnChoices) {
  checkColumns(columns);
  const { widths, order } = choices;
  const rowHeader = rowHeaderOf(leafColumns(columns));
  const hidden = choices.hidden.filter((id) => id !== rowHeader.id);
  const arranged = arrangeColumns(columns, order);
  const idsOf = (list: readonly Column[]) => leafColumns(list).map(({ id }) => id);
  const pinned = (side: Column['pin']) => idsOf(arranged.filter(({ pin }) => pin === side));
  return {
    arranged,
    hidden,
    rowHeader,
    definitions: columns.map((column) => toDefinition(column, rowHeader)),
    state: {
      columnSizing: widths,
      columnOrder: idsOf(arranged),
      columnVisibility: Object.fromEntries(hidden.map((id) => [id, false])),
      columnPinning: { start: pinned('start'), end: pinned('end') },
    },
  };
}

/** Lays out the columns. TanStack Table gets no rows: it works out the headers, sizes, order and pinning. */
export function useColumnLayout(columns: readonly Column[], { choices }: ColumnState): ColumnLayout {
  const model = useMemo(() => toModel(columns, choices), [columns, choices]);
  const table = useTable(
    { features, data: NONE, columns: model.definitions, state: model.state },
    () => null,
  );
  const headerGroups = table.getHeaderGroups();

  return useMemo(() => {
    const { arranged, hidden, rowHeader, state } = model;
    const byId = new Map(flattenColumns(arranged).map((column) => [column.id, column]));
    const leaves = headerGroups.at(-1)!.headers.map(({ column }) => column);

    const tracks = leaves.map((leaf, at): Track => {
      const column = byId.get(leaf.id)!;
      const pin = leaf.getIsPinned() || undefined;
      // The offset of a pinned column counts on the widths of those between it and its side.
      const inwardNeighbour = pin === 'start' ? leaves[at + 1] : leaves[at - 1];
      const holdsOthers = pin && inwardNeighbour?.getIsPinned() === pin;
      const hasOwnWidth = (column.width ?? column.maxWidth) !== undefined;
      const isResized = Object.hasOwn(state.columnSizing, leaf.id);
      let offset = 0;
      if (pin === 'start') offset = leaf.getStart(pin);
      if (pin === 'end') offset = leaf.getAfter(pin);
      return {
        column,
        size: leaf.getSize(),
        isFlexible: !hasOwnWidth && !isResized && !holdsOthers,
        isRowHeader: leaf.id === rowHeader.id,
        pin,
        offset,
      };
    });

    const headerRows = headerGroups.map(({ headers }) => {
      let end = 0;
      return headers.map(({ column: { id }, colSpan: span, isPlaceholder }): Heading => {
        end += span;
        return { key: id, column: isPlaceholder ? undefined : byId.get(id), start: end - span, span };
      });
    });

    const template = tracks.map((track) => gridSizeOf(track)).join(' ');
    return { arranged, hidden, tracks, headerRows, template, width: widthOf(tracks) };
  }, [model, headerGroups]);
}
