import type { Destination } from '../../features/editing/edit.ts';
import type { Model } from '../../model/model.ts';
import { TOP, type Entry } from '../../tree/entry.ts';
import { rowAfter, dropSiteOf, dropSitesAt, type DropSite } from './drop-sites.ts';
import { isOnRow, stopAbove, stopOn } from './stops.ts';
import type { Judge } from './verdict.ts';

/** One key press looks at no more stops than this, however many of them the app refuses. */
const MAX_STOPS = 5000;

/** Under a sort every gap repeats a parent, so only the first is kept, for the top level. */
function keyboardSitesAt(model: Model, stop: number): DropSite[] {
  const isLaterGap = stop > 0 && !isOnRow(stop);
  return model.rows.sorter && isLaterGap ? [] : dropSitesAt(model, stop);
}

/**
 * The next drop site down (1) or up (-1) that takes the payload, from a site or from a stop. A closed branch counts even
 * if it refuses, since a place inside it may not. `carriedAround` lets a carried branch be passed in one step.
 */
export function nextDropSite(
  model: Model,
  from: DropSite | number,
  by: 1 | -1,
  judge: Judge,
  carriedAround: (site: DropSite) => Entry | undefined,
): DropSite | undefined {
  const start = typeof from === 'number' ? from : from.stop;
  /** Going down, the sites of one gap come deepest first. */
  function isPassed(site: DropSite): boolean {
    if (typeof from === 'number' || site.stop !== start) return false;
    return by > 0 ? site.parent.level >= from.parent.level : site.parent.level <= from.parent.level;
  }
  const isClosed = ({ edge, anchor }: DropSite) =>
    edge === 'inside' && anchor !== TOP && model.index.isBranch(anchor.node) && !model.isOpen(anchor.node);

  const lastStop = stopAbove(model.rows.count);
  for (let stop = start, looked = 0; stop >= 0 && stop <= lastStop; stop += by, looked++) {
    const sites = keyboardSitesAt(model, stop).filter((site) => !isPassed(site));
    const carried = isOnRow(stop) && sites[0] ? carriedAround(sites[0]) : undefined;
    if (carried) {
      const farthestRow = by > 0 ? rowAfter(model, carried) - 1 : model.rows.indexOf(carried);
      stop = stopOn(farthestRow);
      continue;
    }
    if (by < 0) sites.reverse();
    const found = sites.find((site) => looked > MAX_STOPS || judge(site) === 'allowed' || isClosed(site));
    if (found) return found;
  }
  return undefined;
}

/** The drop site in the same gap that is next deeper (1) or shallower (-1) and takes the payload. */
export function dropSiteBeside(model: Model, from: DropSite, by: 1 | -1, judge: Judge): DropSite | undefined {
  const sites = keyboardSitesAt(model, from.stop);
  const nearestFirst =
    by > 0
      ? sites.filter(({ parent }) => parent.level > from.parent.level).reverse()
      : sites.filter(({ parent }) => parent.level < from.parent.level);
  return nearestFirst.find((site) => judge(site) === 'allowed');
}

export type Nudge = 'moveUp' | 'moveDown' | 'moveIn' | 'moveOut';

function siblingAbove({ rows }: Model, entry: Entry): Entry | undefined {
  const slot = rows.at(rows.indexOf(entry) - 1);
  let above = slot?.entry ?? slot?.parent;
  while (above && above.level > entry.level) above = above.parent;
  return above?.parent && above.level === entry.level ? above : undefined;
}

function siblingBelow(model: Model, entry: Entry): Entry | undefined {
  const below = model.rows.at(rowAfter(model, entry))?.entry;
  return below?.level === entry.level ? below : undefined;
}

function destinationOfNudge(model: Model, first: Entry, last: Entry, nudge: Nudge): Destination | undefined {
  const previous = siblingAbove(model, first);
  const next = siblingBelow(model, last);
  const isSorted = model.rows.sorter !== undefined;
  switch (nudge) {
    case 'moveUp':
      return previous && !isSorted ? { before: previous.id } : undefined;
    case 'moveDown':
      return next && !isSorted ? { after: next.id } : undefined;
    case 'moveIn':
      return previous && { inside: previous.id };
    case 'moveOut':
      return first.parent.parent ? { after: first.parent.id } : undefined;
  }
}

/** Where one step takes the visible nodes from `first` to `last`: past a sibling, into one, or out of the parent. */
export function nudged(model: Model, first: Entry, last: Entry, nudge: Nudge): DropSite | undefined {
  const to = destinationOfNudge(model, first, last, nudge);
  return to && dropSiteOf(model, to);
}

/** Where a paste on a row may go, best first: into what can hold children, and after anything else. */
export function pasteSites(model: Model, entry: Entry | undefined): DropSite[] {
  if (!entry) return [dropSiteOf(model, { inside: null })!];
  const places: Destination[] = [{ inside: entry.id }, { after: entry.id }];
  const isHolder = model.index.isBranch(entry.node) || model.settings.getChildren(entry.node);
  return (isHolder ? places : places.reverse()).flatMap((to) => dropSiteOf(model, to) ?? []);
}
