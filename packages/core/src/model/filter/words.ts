import { fold, NOT_ASCII } from './text-match.ts';

/** The inside of a character class. It names ranges, not `\p{P}`, so that PostgreSQL reads it alike. */
export const PUNCTUATION = '!-/:-@[-`{-~\\u00a1-\\u00bf\\u2010-\\u205e\\u3001\\u3002\\u3008-\\u301f\\u30fb';

/** The words of folded text. A set of them is the bits of a number, so those after the thirtieth are left out. */
export const splitWords = (folded: string): string[] =>
  (folded.match(new RegExp(`[^\\s${PUNCTUATION}]+`, 'g')) ?? []).slice(0, 30);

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
  let rarest = 0;
  return (text, above = -1) => {
    if (NOT_ASCII.test(text)) text = fold(text);
    if (!(above & (1 << rarest)) && !patterns[rarest]?.test(text)) return 0;
    let held = 0;
    for (let at = 0; at < patterns.length; at++) {
      if (patterns[at]!.test(text)) held |= 1 << at;
      else if (!(above & (1 << at))) {
        rarest = at;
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

/**
 * Makes a function that tells how well a node's own text matches, with 0 as the best: exactly, then from the
 * starts of words, then anywhere. In each, a node that needs no ancestor comes first. Keywords go on further lines.
 */
export function createRanker(query: string): (text: string) => number {
  const words = splitWords(fold(query));
  const wordsIn = createWordMatcher(query);
  const patterns = rankPatterns(words);
  const exact = new RegExp(patterns.exact);
  const starts = patterns.starts.map((pattern) => new RegExp(pattern));
  return (text) => {
    const held = wordsIn(text);
    const folded = fold(text);
    if (!held) return 6;
    const startsWords = starts.every((start, at) => !(held & (1 << at)) || start.test(folded));
    return (exact.test(folded) ? 0 : startsWords ? 2 : 4) + Number(held < 2 ** words.length - 1);
  };
}
