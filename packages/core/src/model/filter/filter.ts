import type { SearchResult } from '../../features/loading/search.ts';
import type { Settings } from '../settings.ts';
import type { State } from '../../store/state.ts';
import { finish } from '../../tree/recursion.ts';
import type { TreeIndex } from '../../tree/tree-index.ts';
import { findMatches, sameMatches, type Matches } from './matches.ts';
import { createMatcher } from './text-match.ts';

/** Text to find in the labels, or a test of the app's own. */
export type TreeFilter<TNode = unknown> = string | ((node: TNode) => boolean);

/** A filter applied to one version of the tree. */
export interface Filter {
  index: TreeIndex;
  /** The text, the predicate or the search result that picks the matches. */
  source: TreeFilter | SearchResult;
  /** Stays the same for as long as the user would call it the same filter. */
  key: unknown;
  textTest: State['textTest'];
  test: (node: unknown) => boolean;
  matches: Matches;
}

/** The text to look for, without the spaces around it. A predicate has none. */
export function textOf(filter: TreeFilter): string {
  return typeof filter === 'string' ? filter.trim() : '';
}

/** Starts applying a filter. The work can be paused. */
export function* startFilter(
  index: TreeIndex,
  source: Filter['source'],
  { getLabel }: Settings,
  textTest?: State['textTest'],
): Generator<undefined, Filter> {
  let test: Filter['test'];
  if (typeof source === 'string') {
    const matcher = createMatcher(source);
    test = textTest?.(source) ?? ((node) => matcher(getLabel(node)));
  } else {
    test = typeof source === 'function' ? source : (node) => source.ids.has(index.getId(node));
  }
  return { index, source, key: source, textTest, test, matches: yield* findMatches(index, test) };
}

/** Applies a filter, unless one of the known ones has done so. */
export function applyFilter(
  index: TreeIndex,
  source: Filter['source'],
  settings: Settings,
  previous: Filter | undefined,
  prepared: Filter | undefined,
  textTest?: State['textTest'],
): Filter {
  const known = [previous, prepared].find(
    (it) => it?.index === index && it.source === source && it.textTest === textTest,
  );
  if (known) return known;

  const filter = finish(startFilter(index, source, settings, textTest));
  if (typeof source !== 'function' || typeof previous?.source !== 'function') return filter;
  // An inline predicate is a new function on each render. Only its result tells whether it changed.
  if (sameMatches(filter.matches, previous.matches)) {
    return { ...filter, key: previous.key, matches: previous.matches };
  }
  return source === previous.source ? { ...filter, key: previous.key } : filter;
}
