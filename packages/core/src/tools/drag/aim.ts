import type { Model } from '../../model/model.ts';
import { dropSiteOf, dropSitesAt, type DropSite } from './drop-sites.ts';
import { stopAbove } from './stops.ts';
import type { Judge } from './verdict.ts';

/** Where a pointer is, in the tree's own terms. */
export interface Aim {
  /** The row under it, or -1 in a tree with no rows. */
  row: number;
  /** How far down that row it is, from 0 to 1. Beyond those it is above or below all rows. */
  along: number;
  /** The level whose indent it is at. */
  level: number;
}

/** The share of a row at each edge that means "beside". A leaf is less often meant to take children. */
const EDGE = { branch: 0.25, leaf: 0.35 };

/** The drop site that a pointer means. If that one is refused, it is the nearest in the same row that is not. */
export function dropSiteAimedAt(
  model: Model,
  { row, along, level }: Aim,
  judge: Judge,
): DropSite | undefined {
  const { entry, parent } = model.rows.at(row) ?? {};
  const edge = entry && model.index.isBranch(entry.node) ? EDGE.branch : EDGE.leaf;
  const distance = (site: DropSite) => Math.abs(site.parent.level + 1 - level);
  const isInLowerHalf = row >= 0 && along >= 0.5;
  const gap = stopAbove(isInLowerHalf ? row + 1 : Math.max(0, row));

  const beside = dropSitesAt(model, gap).sort((a, b) => distance(a) - distance(b));
  // A row that ends a branch, such as a group's footer, stands for that branch.
  const holder = along < 0 || along > 1 ? undefined : (entry ?? parent);
  const within = holder ? [dropSiteOf(model, { inside: holder.id })!] : [];
  const isMiddle = along > edge && along < 1 - edge;
  for (const site of isMiddle ? [...within, ...beside] : [...beside, ...within]) {
    const verdict = judge(site);
    if (verdict !== 'refused') return verdict === 'allowed' ? site : undefined;
  }
  return undefined;
}
