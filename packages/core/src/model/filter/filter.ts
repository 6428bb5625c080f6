import { inherit, NONE, type Entry, type Id } from '../../tree/entry.ts';
import { finish, type Work } from '../../tree/recursion.ts';
import type { TreeIndex } from '../../tree/tree-index.ts';
import { inputOf } from '../input-of.ts';
import type { Stage } from '../memo.ts';
import { findMatches, sameMatches, type Matcher, type Matches } from './matches.ts';
import { createMatcher, fold } from './text-match.ts';
import { createWordMatcher, splitWords } from './words.ts';

/** Text to find in the labels, or a test of the app's own. */
export type TreeFilter<TNode = unknown> = string | ((node: TNode) => boolean);

/** What picks the matches: a filter, or the ids that a search has answered with. */
export type FilterSource = TreeFilter | ReadonlySet<Id>;

/** A filter applied to one version of the tree. */
export interface Filter {
  /** Stays the same for as long as the user would call it the same filter. */
  key: unknown;
  matches: Matches;
  isMatch(this: void, entry: Entry): boolean;
  /** Finds the same matches in a later version of the tree, without the nodes that have been added since. */
  matchesIn(later: TreeIndex): Matches;
}

/** The text that a view shows of each node. By default that is the label, and in a table the cells. */
export interface ShownText extends Pick<Stage<unknown>, 'inputs' | 'functions'> {
  /** Makes a reader of a node's text, with a line for each cell. It may skip a cell that cannot hold `text`. */
  readerFor(text: string): (node: unknown) => string;
}

/** The settings that say how a text is matched. */
interface MatchSettings {
  match?: string | ((node: unknown, text: string) => boolean) | undefined;
  getLabel(this: void, node: unknown): string;
  getKeywords(this: void, node: unknown): string[];
  options: { getLabel?: unknown; getKeywords?: unknown };
}

/** How a filter text is looked for. */
export interface TextSearch extends ShownText {
  matcherFor(text: string): Matcher;
}

/** The text to look for, without the spaces around it. A predicate has none. */
export function textOf(filter: TreeFilter): string {
  return typeof filter === 'string' ? filter.trim() : '';
}

export function createTextSearch(
  { match, getLabel, getKeywords, options }: MatchSettings,
  shown: ShownText = { inputs: NONE, readerFor: () => getLabel },
): TextSearch {
  function readerFor(text: string) {
    const read = shown.readerFor(text);
    if (!options.getKeywords) return read;
    return (node: unknown) => [read(node), ...getKeywords(node)].join('\n');
  }
  return {
    inputs: shown.inputs,
    functions: [match, options.getLabel, options.getKeywords, ...(shown.functions ?? NONE)],
    readerFor,
    matcherFor(text) {
      if (typeof match === 'function') return { test: (node) => match(node, text) };
      const read = readerFor(text);
      // A text of nothing but punctuation has no words, and is looked for as it is.
      if (match === 'words' && splitWords(fold(text)).length) {
        const wordsIn = createWordMatcher(text);
        return {
          test: (node, above) => wordsIn(read(node), above) > 0,
          wordsOf: (node) => wordsIn(getLabel(node)),
        };
      }
      const matches = createMatcher(text);
      return { test: (node) => matches(read(node)) };
    },
  };
}

function matcherOf(index: TreeIndex, source: FilterSource, search: TextSearch): Matcher {
  if (typeof source === 'string') return search.matcherFor(source);
  if (typeof source === 'function') return { test: (node) => source(node) };
  return { test: (node) => source.has(index.getId(node)) };
}

/** The stage that finds the matches. `find` is the same work in slices. */
export function matchesStage(index: TreeIndex, source: FilterSource, search: TextSearch, mayWait: boolean) {
  const isText = typeof source === 'string';
  const matcher = matcherOf(index, source, search);
  let found: Matches | undefined;
  function* find(): Work<Matches> {
    found ??= yield* findMatches(index, matcher);
    return found;
  }
  return {
    matcher,
    find,
    inputs: [index, inputOf(source), ...(isText ? search.inputs : NONE)],
    functions: isText ? search.functions : [source],
    make: () => finish(find()),
    *holds(matches: Matches) {
      return sameMatches(matches, yield* find());
    },
    // A predicate is how an app filters, so its rows must not lag behind it.
    mayWait: mayWait && isText,
  };
}

export function createFilter(
  index: TreeIndex,
  key: unknown,
  { test, wordsOf }: Matcher,
  matches: Matches,
): Filter {
  const wordsDownTo = inherit(0, (above, { node }) => above | wordsOf!(node));
  return {
    key,
    matches,
    isMatch: ({ node, parent }) => Boolean(test(node, wordsOf ? wordsDownTo(parent) : 0)),
    matchesIn(later) {
      const isOldMatch = (node: unknown, above: number) =>
        test(node, above) && index.find(later.getId(node)) !== undefined;
      return finish(findMatches(later, { test: isOldMatch, wordsOf }));
    },
  };
}

/**
 * The stage that makes the `key` of a filter that is a predicate. An inline predicate is new on each render, so it
 * keeps the key as long as it picks the same rows as the last one did, from the tree that the last one saw.
 */
export function predicateKeyStage(
  predicate: (node: unknown) => boolean,
  now: { index: TreeIndex; matches: Matches },
  before: { index: TreeIndex; memos: { matches?: { value: Matches } | undefined } } | undefined,
): Stage<object> {
  return {
    inputs: NONE,
    functions: [predicate],
    make: () => ({}),
    *holds() {
      const { index, memos } = before!;
      const oldMatches = memos.matches!.value;
      if (index === now.index) return sameMatches(oldMatches, now.matches);
      return sameMatches(oldMatches, yield* findMatches(index, { test: (node) => predicate(node) }));
    },
  };
}
