import type { Destination } from '../../features/editing/edit.ts';
import { anchorOf } from '../../features/editing/targets.ts';
import type { Model } from '../../model/model.ts';
import { TOP, type Entry, type Place } from '../../tree/entry.ts';
import { isOnRow, rowOfStop, stopAbove, stopOn } from './stops.ts';

/** A place among the visible rows where nodes could be dropped. */
export interface DropSite {
  to: Destination;
  /** The node that `to` names. */
  anchor: Place;
  /** The node that would hold what is dropped. */
  parent: Place;
  /** The row that shows the marker, or -1 for the tree as a whole. */
  row: number;
  edge: 'before' | 'after' | 'inside';
  /** Its row or gap, as `stops.ts` numbers them. */
  stop: number;
}

function inside(place: Place, row: number): DropSite {
  return {
    to: { inside: place.id },
    anchor: place,
    parent: place,
    row,
    edge: 'inside',
    stop: row < 0 ? 0 : stopOn(row),
  };
}

function before(anchor: Entry, row: number): DropSite {
  return {
    to: { before: anchor.id },
    anchor,
    parent: anchor.parent,
    row,
    edge: 'before',
    stop: stopAbove(row),
  };
}

/** `lastRow` is the last of the rows that the anchor and its open descendants take. */
function after(anchor: Entry, lastRow: number): DropSite {
  const stop = stopAbove(lastRow + 1);
  return { to: { after: anchor.id }, anchor, parent: anchor.parent, row: lastRow, edge: 'after', stop };
}

/** The drop sites in the gap above a row, deepest first. Where branches end there is one for each level. */
function inGapAbove({ rows }: Model, row: number): DropSite[] {
  const above = rows.at(row - 1);
  const below = rows.at(row);
  if (!above) return [below?.entry ? before(below.entry, row) : inside(TOP, -1)];
  const isFirstChild = above.entry !== undefined && below?.parent.id === above.entry.id;
  if (isFirstChild && below?.entry) return [before(below.entry, row)];

  const sites: DropSite[] = [];
  const levelBelow = (below?.parent.level ?? 0) + 1;
  for (
    let place = above.entry ?? above.parent;
    place.parent && place.level >= levelBelow;
    place = place.parent
  )
    sites.push(after(place, row - 1));
  return sites;
}

/** The drop sites at a stop. A sort decides the order itself, so under one a gap stands for its parent. */
export function dropSitesAt(model: Model, stop: number): DropSite[] {
  const { rows } = model;
  if (stop < 0 || stop > stopAbove(rows.count)) return [];
  const row = rowOfStop(stop);
  if (isOnRow(stop)) {
    const entry = rows.at(row)?.entry;
    return entry ? [inside(entry, row)] : [];
  }
  const sites = inGapAbove(model, row);
  if (!rows.sorter) return sites;
  return sites.map(({ parent }) => inside(parent, parent.parent ? rows.indexOf(parent) : -1));
}

/** The row below a visible node and all that it shows. */
export function rowAfter({ rows }: Model, entry: Entry): number {
  return rows.indexOf(entry) + 1 + (rows.spanOf(entry)?.size ?? 0);
}

/** The drop site of a destination, unless its node is gone or hidden. */
export function dropSiteOf(model: Model, to: Destination): DropSite | undefined {
  const anchor = model.index.findPlace(anchorOf(to));
  if (!anchor) return undefined;
  if (!anchor.parent) return inside(TOP, -1);
  const row = model.rows.indexOf(anchor);
  if (row < 0) return undefined;
  if ('inside' in to) return inside(anchor, row);
  return 'before' in to ? before(anchor, row) : after(anchor, rowAfter(model, anchor) - 1);
}
