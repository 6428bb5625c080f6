import type { Destination } from '../../features/editing/edit.ts';
import { anchorOf } from '../../features/editing/targets.ts';
import type { Model } from '../../model/model.ts';
import { TOP, type Entry, type Place } from '../../tree/entry.ts';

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
  /** Counts gaps and rows together from the top: 2n is the gap above row n, and 2n + 1 the row itself. */
  stop: number;
}

function inside(place: Place, row: number): DropSite {
  return {
    to: { inside: place.id },
    anchor: place,
    parent: place,
    row,
    edge: 'inside',
    stop: Math.max(0, 2 * row + 1),
  };
}

/** The drop sites in the gap above a row, deepest first. Where branches end there is one for each level. */
function inGap({ rows }: Model, gap: number): DropSite[] {
  const above = rows.at(gap - 1);
  const below = rows.at(gap);
  const stop = 2 * gap;
  if (!above || (above.entry && below?.parent.id === above.entry.id)) {
    const first = below?.entry;
    if (first)
      return [
        { to: { before: first.id }, anchor: first, parent: first.parent, row: gap, edge: 'before', stop },
      ];
    if (!above) return [inside(TOP, -1)];
  }

  const sites: DropSite[] = [];
  const least = (below?.parent.level ?? 0) + 1;
  for (let at = above.entry ?? above.parent; at.parent && at.level >= least; at = at.parent)
    sites.push({ to: { after: at.id }, anchor: at, parent: at.parent, row: gap - 1, edge: 'after', stop });
  return sites;
}

/** The drop sites at a stop. A sort decides the order itself, so under one a gap stands for its parent. */
export function dropSitesAt(model: Model, stop: number): DropSite[] {
  const { rows } = model;
  if (stop < 0 || stop > 2 * rows.count) return [];
  if (stop % 2) {
    const entry = rows.at(stop >> 1)?.entry;
    return entry ? [inside(entry, stop >> 1)] : [];
  }
  const sites = inGap(model, stop / 2);
  return rows.sorter
    ? sites.map(({ parent }) => inside(parent, parent.parent ? rows.indexOf(parent) : -1))
    : sites;
}

/** The row below a visible node and all that it shows. */
export function rowAfter({ rows }: Model, entry: Entry): number {
  return rows.indexOf(entry) + 1 + (rows.spanOf(entry)?.size ?? 0);
}

/** The drop site of a destination, unless its node is gone or hidden. */
export function dropSiteOf(model: Model, to: Destination): DropSite | undefined {
  const anchor = model.index.findPlace(anchorOf(to));
  if (!anchor?.parent) return anchor && inside(TOP, -1);
  const row = model.rows.indexOf(anchor);
  if (row < 0) return undefined;
  if ('inside' in to) return inside(anchor, row);
  const { parent } = anchor;
  if ('before' in to) return { to, anchor, parent, row, edge: 'before', stop: 2 * row };
  const gap = rowAfter(model, anchor);
  return { to, anchor, parent, row: gap - 1, edge: 'after', stop: 2 * gap };
}
