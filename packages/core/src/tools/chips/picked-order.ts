import type { Model } from '../../model/model.ts';
import { pathTo, type Id } from '../../tree/entry.ts';
import type { Chip } from './chips.ts';

/** Where each id stands in the order of picking. */
export type PickRanks = ReadonlyMap<Id, number>;

/** The order of a value as it was given. A branch stands where its first listed node does. */
export function ranksOfValue({ selection, index }: Model): PickRanks {
  const ranks = new Map<Id, number>();
  const { include } = selection.lists;
  index.findAll(include);
  include.forEach((id, rank) => {
    const entry = index.find(id);
    for (const key of entry ? pathTo(entry).map((above) => above.id) : [id])
      if (!ranks.has(key)) ranks.set(key, rank);
  });
  return ranks;
}

/** Keeps the chips that were there in their order, and puts new ones last. Parts of a branch's chip take its place. */
export function inPickedOrder({ index }: Model, chips: readonly Chip[], ranks: PickRanks): Chip[] {
  const rankOf = ({ id, path }: Chip) =>
    ranks.get(path.map(index.getId).findLast((it) => ranks.has(it)) ?? id) ?? Number.MAX_SAFE_INTEGER;
  return chips
    .map((chip) => ({ chip, rank: rankOf(chip) }))
    .sort((a, b) => a.rank - b.rank)
    .map(({ chip }) => chip);
}
