import { createRanker, createWordMatcher, fold, PUNCTUATION } from '../../../core/src/interface/model.ts';
import type { RemoteNode } from '../../../core/src/interface/remote.ts';
import { insideOf, keysOf, passDown, type Linked } from './ids.ts';
import type { SearchMatch } from './match.ts';
import { pathsTo } from './path-limits.ts';
import type { TreeRegion } from './types.ts';

export interface SearchEntry<TNode extends RemoteNode = RemoteNode> extends Linked<TNode> {
  keywords?: string[];
  /** The folded label, with each keyword on a further line. */
  folded?: string;
}

/** Gives an entry's rank, with 0 as the best, or `undefined` if it does not match. */
type Rank = (entry: Linked, folded: string) => number | undefined;

function rankByText(text: string): Rank {
  const needle = fold(text.trim());
  const gap = new RegExp(`[\\s${PUNCTUATION}]`);
  return (_, folded) => {
    if (!needle || !folded.includes(needle)) return undefined;
    const lines = `\n${folded}\n`;
    if (lines.includes(`\n${needle}`)) return lines.includes(`\n${needle}\n`) ? 0 : 1;
    for (let at = folded.indexOf(needle); at >= 0; at = folded.indexOf(needle, at + 1)) {
      if (gap.test(folded[at - 1]!)) return 2;
    }
    return 3;
  };
}

function rankByWords(text: string, within: TreeRegion | undefined): Rank {
  const wordsIn = createWordMatcher(text);
  const rank = createRanker(text);
  const tops = within && keysOf(within.include);
  // It is `undefined` above the region, since the user may not see those ancestors.
  const wordsDownTo = passDown<Linked, number | undefined>(tops ? undefined : 0, (above, { node }) =>
    above === undefined && !tops!.has(String(node.id)) ? undefined : (above ?? 0) | wordsIn(node.label),
  );
  return ({ parent }, folded) => (wordsIn(folded, wordsDownTo(parent) ?? 0) ? rank(folded) : undefined);
}

/** The best matches among the entries. Those of equal rank come shortest first, and then in the given order. */
export function searchEntries<TNode extends RemoteNode>(
  entries: Iterable<SearchEntry<TNode>>,
  text: string,
  { match, limit, within }: { match: SearchMatch; limit: number; within?: TreeRegion },
) {
  const rankOf = match === 'words' ? rankByWords(text, within) : rankByText(text);
  const inside = within && insideOf(within);
  const matches = [];
  for (const entry of entries) {
    const { label } = entry.node;
    const { keywords } = entry;
    const folded = (entry.folded ??= fold(keywords ? [label, ...keywords].join('\n') : label));
    const rank = rankOf(entry, folded);
    if (rank === undefined || (inside && !inside(entry))) continue;
    matches.push({ entry, rank, length: (keywords ? fold(label) : folded).length });
  }
  matches.sort((a, b) => a.rank - b.rank || a.length - b.length);
  return {
    paths: pathsTo(matches.slice(0, limit).map(({ entry }) => entry)),
    truncated: matches.length > limit,
  };
}
