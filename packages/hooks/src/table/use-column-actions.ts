import { useState } from 'react';
import { tableMessages } from '../../../core/src/interface/messages.ts';
import type { SortRule } from '../../../core/src/interface/model.ts';
import { internalsOf, type BaseTreeState } from '../../../core/src/interface/store.ts';
import {
  cycleSort,
  flattenColumns,
  labelOf,
  moveColumn,
  peersOf,
} from '../../../core/src/interface/tables.ts';
import { useLocale } from '../locale/locale-context.ts';
import type { Column } from './column.ts';
import { MIN_WIDTH, type ColumnLayout } from './use-column-layout.ts';
import type { ColumnState } from './use-column-state.ts';

/** What a user can do to a column, whether by pointer, by key or from a menu. */
export interface ColumnActions {
  /** What the last action did, in words. */
  announcement: string;
  /** The state's sort, first rule first. */
  sortRules: readonly SortRule[];
  /** Whether `sort` applies to a column. */
  canSort(column: Column): boolean;
  /** Goes from ascending to descending to unsorted. `adds` keeps the other columns' rules. */
  sort(column: Column, adds: boolean): void;
  /** Drops every sort rule. */
  clearSort(this: void): void;
  /** Whether `resize` applies to a column. */
  canResize(column: Column): boolean;
  /** Widens a column by some pixels. `measured` holds the widths on screen, column by column. */
  resize(column: Column, by: number, measured: readonly number[]): void;
  /** Gives a column its own `width` again. */
  resetWidth(column: Column): void;
  /** Whether `setHidden` applies to a column. */
  canHide(column: Column): boolean;
  /** Hides or shows a column. */
  setHidden(column: Column, isHidden: boolean): void;
  /** The ids of the columns that one can change places with, its own among them. */
  peers(column: Column): string[];
  /** The id of the one before it (-1) or after it (1) among those. */
  neighbourOf(column: Column, step: number): string | undefined;
  /** Puts a column in the place of one of those. */
  move(column: Column, peerId: string | undefined): void;
  /** Brings back the default widths, order and hidden columns. */
  reset(this: void): void;
}

const SORT_MESSAGES = { asc: 'sortedAscending', desc: 'sortedDescending' } as const;

export function useColumnActions(
  state: BaseTreeState,
  layout: ColumnLayout,
  columns: ColumnState,
  isDisabled: boolean,
): ColumnActions {
  const { t } = useLocale(tableMessages);
  const [announcement, announce] = useState('');
  const { tracks, arranged, hidden } = layout;
  const isSortedByRules = typeof internalsOf(state).model.sort !== 'function';
  const rowHeaderId = tracks.find((track) => track.isRowHeader)?.column.id;

  const allows = (column: Column, option: 'sortable' | 'resizable' | 'hideable') =>
    !isDisabled && !column.columns && column[option] !== false;
  const peers = (column: Column) => (isDisabled ? [] : peersOf(arranged, column.id, hidden));
  const neighbourOf = (column: Column, step: number) => {
    const ids = peers(column);
    return ids.includes(column.id) ? ids[ids.indexOf(column.id) + step] : undefined;
  };

  function move(column: Column, peerId: string | undefined): void {
    if (peerId === undefined || peerId === column.id) return;
    columns.order.set(moveColumn(arranged, column.id, peerId), { reason: 'move', columnId: column.id });
    const peer = flattenColumns(arranged).filter(({ id }) => id === peerId);
    const peerAndInner = flattenColumns(peer);
    const position = tracks.findIndex((track) => peerAndInner.includes(track.column)) + 1;
    announce(t('columnMoved', { label: labelOf(column), position, count: tracks.length }));
  }

  return {
    announcement,
    sortRules: state.sort,
    peers,
    neighbourOf,
    move,
    reset: columns.reset,
    clearSort: () => state.setSort([]),
    canSort: (column: Column) => isSortedByRules && allows(column, 'sortable'),
    canResize: (column: Column) => allows(column, 'resizable'),
    canHide: (column: Column) => column.id !== rowHeaderId && allows(column, 'hideable'),

    sort(column: Column, adds: boolean): void {
      const next = cycleSort(state.sort, column.id, adds);
      const direction = next.find(({ id }) => id === column.id)?.direction;
      state.setSort(next);
      announce(t(direction ? SORT_MESSAGES[direction] : 'unsorted', { label: labelOf(column) }));
    },

    resize(column: Column, by: number, measured: readonly number[]): void {
      const at = tracks.findIndex((track) => track.column.id === column.id);
      const { minWidth = Math.min(MIN_WIDTH, column.width ?? MIN_WIDTH), maxWidth = Infinity } = column;
      const widthAt = (index: number) => measured[index] || tracks[index]!.size;
      const width = Math.round(Math.max(minWidth, Math.min(maxWidth, widthAt(at) + by)));
      // A flexible column before it would give way, and the edge would not follow the pointer.
      const before = tracks[at]!.pin ? [] : tracks.slice(0, at);
      const fixed = before.flatMap((track, index) =>
        track.isFlexible ? [[track.column.id, widthAt(index)]] : [],
      );
      const next = { ...columns.widths.value, ...Object.fromEntries(fixed), [column.id]: width };
      columns.widths.set(next, { reason: 'resize', columnId: column.id });
      announce(t('columnResized', { label: labelOf(column), width }));
    },

    resetWidth({ id }: Column): void {
      const { [id]: _dropped, ...rest } = columns.widths.value;
      columns.widths.set(rest, { reason: 'reset', columnId: id });
    },

    setHidden(column: Column, isHidden: boolean): void {
      const rest = columns.hidden.value.filter((id) => id !== column.id);
      const reason = isHidden ? 'hide' : 'show';
      columns.hidden.set(isHidden ? [...rest, column.id] : rest, { reason, columnId: column.id });
      announce(isHidden ? t('columnHidden', { label: labelOf(column) }) : '');
    },
  };
}
