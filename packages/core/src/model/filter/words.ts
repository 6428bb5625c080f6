import { fold, NOT_ASCII } from './text-match.ts';

/** The inside of a character class. It names ranges, not `\p{P}`, so that PostgreSQL reads it alike. */
export const PUNCTUATION = '!-/:-@[-`{-~\\u00a1-\\u00bf\\u2010-\\u205e\\u3001\\u3002\\u3008-\\u301f\\u30fb';

/** A set of words is kept as the bits of one integer, so a query can have no more than this many. */
const MAX_WORDS = 30;
const ALL_WORDS = ~0;

/** The set that holds only the query's word at an index. */
const bitOf = (wordIndex: number) => 1 << wordIndex;
const hasWord = (words: number, wordIndex: number) => (words & bitOf(wordIndex)) !== 0;

/** The words of folded text. */
export function splitWords(folded: string): string[] {
  const words = folded.match(new RegExp(`[^\\s${PUNCTUATION}]+`, 'g')) ?? [];
  return words.slice(0, MAX_WORDS);
}

/** A pattern for a word with any punctuation inside it, so that "oneill" finds O'Neill. */
export const patternOf = (word: string): string => [...word].join(`[${PUNCTUATION}]*`);

/**
 * Makes a function that tells which words of the query a text holds, one bit for each. A walk passes down
 * `above`, the words in the labels of a node's ancestors. Given that, the result is 0 unless the node matches:
 * its text holds all the other words, and at least one.
 *
 * @example
 * const isMatch = wordsIn(`${label}\n${keywords}`, above) > 0;
 * const aboveItsChildren = above | wordsIn(label);
 */
export function createWordMatcher(query: string): (text: string, above?: number) => number {
  const patterns = splitWords(fold(query)).map((word) => new RegExp(patternOf(word), 'i'));
  // Most texts lack the same word, so the one that was last missing is tried first.
  let lastMissing = 0;
  return (text, above = ALL_WORDS) => {
    if (NOT_ASCII.test(text)) text = fold(text);
    if (!hasWord(above, lastMissing) && !patterns[lastMissing]?.test(text)) return 0;
    let held = 0;
    for (let index = 0; index < patterns.length; index++) {
      if (patterns[index]!.test(text)) {
        held |= bitOf(index);
      } else if (!hasWord(above, index)) {
        lastMissing = index;
        return 0;
      }
    }
    return held;
  };
}

/** The patterns that rank a match. The server gives the same ones to PostgreSQL. */
export function rankPatterns(words: readonly string[]) {
  const gap = `[\\s${PUNCTUATION}]`;
  const patterns = words.map(patternOf);
  const word = `(?:${patterns.join('|')})`;
  return {
    /** A line that has no other words than these, or is all of them run together. */
    exact: `(?:^|\\n)${gap}*(?:${word}(?:${gap}+${word})*|${patterns.join('')})${gap}*(?:$|\\n)`,
    /** Each of the words at the start of a word. */
    starts: patterns.map((pattern) => `(?:^|${gap})${pattern}`),
  };
}

/** How well a text matches, the best first. Each has the next number for a text that holds only some of the words. */
const RANKS = { exact: 0, wordStarts: 2, anywhere: 4, noWord: 6 };
export const BEST_RANK = RANKS.exact;

/**
 * Makes a function that tells how well a node's own text matches, as one of `RANKS`. A node that holds all the words
 * comes before one that has some of them from its ancestors. The text has the keywords on further lines.
 */
export function createRanker(query: string): (text: string) => number {
  const words = splitWords(fold(query));
  const wordsIn = createWordMatcher(query);
  const patterns = rankPatterns(words);
  const exact = new RegExp(patterns.exact);
  const starts = patterns.starts.map((pattern) => new RegExp(pattern));
  const allWords = bitOf(words.length) - 1;

  function rankOf(folded: string, held: number): number {
    if (exact.test(folded)) return RANKS.exact;
    const startsWords = starts.every((start, index) => !hasWord(held, index) || start.test(folded));
    return startsWords ? RANKS.wordStarts : RANKS.anywhere;
  }

  return (text) => {
    const held = wordsIn(text);
    if (!held) return RANKS.noWord;
    const rank = rankOf(fold(text), held);
    return held === allWords ? rank : rank + 1;
  };
}
