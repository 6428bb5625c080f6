import type { Destination } from '../../features/editing/edit.ts';
import type { Model } from '../../model/model.ts';
import { TOP, type Entry } from '../../tree/entry.ts';
import { rowAfter, dropSiteOf, dropSitesAt, type DropSite } from './drop-sites.ts';
import type { Judge } from './verdict.ts';

/** One key press looks at no more stops than this, however many of them the app refuses. */
const MAX_STOPS = 5000;

/** Under a sort every gap repeats a parent, so only the first is kept, for the top level. */
function stepsAt(model: Model, stop: number): DropSite[] {
  return model.rows.sorter && stop > 0 && stop % 2 === 0 ? [] : dropSitesAt(model, stop);
}

/**
 * The next drop site up or down that takes the payload. A closed branch is a stop even if it does not,
 * since it may be opened for a place that does. `carriedAround` lets a carried branch be passed in one step.
 */
export function nextDropSite(
  model: Model,
  from: DropSite | number,
  by: 1 | -1,
  judge: Judge,
  carriedAround: (site: DropSite) => Entry | undefined,
): DropSite | undefined {
  const start = typeof from === 'number' ? from : from.stop;
  const isBehind = (site: DropSite) =>
    typeof from !== 'number' && site.stop === start && (from.parent.level - site.parent.level) * by <= 0;
  const isClosed = ({ edge, anchor }: DropSite) =>
    edge === 'inside' && anchor !== TOP && model.index.isBranch(anchor.node) && !model.isOpen(anchor.node);

  for (let stop = start, looked = 0; stop >= 0 && stop <= 2 * model.rows.count; stop += by, looked++) {
    const sites = stepsAt(model, stop).filter((site) => !isBehind(site));
    const carried = stop % 2 && sites[0] ? carriedAround(sites[0]) : undefined;
    if (carried) {
      stop = by > 0 ? 2 * rowAfter(model, carried) - 1 : 2 * model.rows.indexOf(carried) + 1;
      continue;
    }
    const found = (by > 0 ? sites : sites.reverse()).find(
      (site) => looked > MAX_STOPS || judge(site) === 'allowed' || isClosed(site),
    );
    if (found) return found;
  }
  return undefined;
}

/** The drop site in the same gap that is next deeper (1) or shallower (-1) and takes the payload. */
export function dropSiteBeside(model: Model, from: DropSite, by: 1 | -1, judge: Judge): DropSite | undefined {
  const sites = stepsAt(model, from.stop).filter(({ parent }) => (parent.level - from.parent.level) * by > 0);
  return (by > 0 ? sites.reverse() : sites).find((site) => judge(site) === 'allowed');
}

export type Nudge = 'moveUp' | 'moveDown' | 'moveIn' | 'moveOut';

/** Where one step takes the visible nodes from `first` to `last`: past a sibling, into one, or out of the parent. */
export function nudged(model: Model, first: Entry, last: Entry, nudge: Nudge): DropSite | undefined {
  const { rows } = model;
  let above = rows.at(rows.indexOf(first) - 1)?.entry ?? rows.at(rows.indexOf(first) - 1)?.parent;
  while (above && above.level > first.level) above = above.parent;
  const previous = above?.parent && above.level === first.level ? above : undefined;
  const below = rows.at(rowAfter(model, last))?.entry;
  const next = below?.level === last.level ? below : undefined;

  const destinations: Record<Nudge, Destination | false | undefined> = {
    moveUp: !rows.sorter && previous && { before: previous.id },
    moveDown: !rows.sorter && next && { after: next.id },
    moveIn: previous && { inside: previous.id },
    moveOut: first.parent.parent && { after: first.parent.id },
  };
  const to = destinations[nudge];
  return to ? dropSiteOf(model, to) : undefined;
}

/** Where a paste on a row may go, best first: into what can hold children, and after anything else. */
export function pasteSites(model: Model, entry: Entry | undefined): DropSite[] {
  if (!entry) return [dropSiteOf(model, { inside: null })!];
  const places: Destination[] = [{ inside: entry.id }, { after: entry.id }];
  const isHolder = model.index.isBranch(entry.node) || model.settings.getChildren(entry.node);
  return (isHolder ? places : places.reverse()).flatMap((to) => dropSiteOf(model, to) ?? []);
}
