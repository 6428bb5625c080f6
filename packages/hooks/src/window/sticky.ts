import type { Rows } from '../../../core/src/interface/model.ts';
import { pathTo } from '../../../core/src/interface/tree.ts';
import type { RowWindow } from './row-window.ts';

/** The most rows that stick at once, and the most of the view that they may cover. */
export const MAX_STUCK_ROWS = 5;
const MAX_COVER = 0.45;

/** For the index of each stuck row, its distance from the top of the view. */
export type StuckRows = Map<number, number>;

/** The open branches whose rows are scrolled out while their children show. */
export function stuckRows(rows: Rows, window: RowWindow): StuckRows {
  const stuck: StuckRows = new Map();
  let covered = 0;
  let parent: unknown = null;

  while (window.top > 0 && stuck.size < MAX_STUCK_ROWS) {
    const slot = rows.at(window.anchorAt(window.top + covered).index);
    const entry = slot && pathTo(slot.entry ?? slot.parent)[stuck.size];
    if (!entry || entry.parent.node !== parent || !rows.spanOf(entry)?.size) break;

    const index = rows.indexOf(entry);
    if (covered + window.sizeOf(index) > window.viewHeight * MAX_COVER) break;
    stuck.set(index, covered);
    covered += window.sizeOf(index);
    parent = entry.node;
  }
  return stuck;
}
