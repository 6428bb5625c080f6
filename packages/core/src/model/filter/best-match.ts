import type { Entry } from '../../tree/entry.ts';
import { NODES_BETWEEN_PAUSES, type Work } from '../../tree/recursion.ts';
import type { Model } from '../model.ts';
import { textOf } from './filter.ts';
import { BEST_RANK, createRanker } from './words.ts';

/** The row that the filter text matches best: exactly, then from the start of a word. Among equals, the topmost. */
export function* findBestMatch({
  rows,
  filter,
  givenFilter,
  textSearch,
}: Model): Work<{ entry: Entry; isExact: boolean } | undefined> {
  const text = textOf(givenFilter);
  if (!filter || !text) return undefined;
  const rankOf = createRanker(text);
  const readText = textSearch.readerFor(text);
  let best: Entry | undefined;
  let bestRank = Infinity;
  let visited = 0;
  for (const entry of rows.entries()) {
    if (++visited % NODES_BETWEEN_PAUSES === 0) yield;
    if (!filter.isMatch(entry)) continue;
    const rank = rankOf(readText(entry.node));
    if (rank === BEST_RANK) return { entry, isExact: true };
    if (rank < bestRank) {
      best = entry;
      bestRank = rank;
    }
  }
  return best && { entry: best, isExact: false };
}
