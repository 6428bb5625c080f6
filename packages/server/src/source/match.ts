/** How a source searches: for the text as one piece, or for its words in a node and its ancestors. */
export type SearchMatch = 'text' | 'words';

export function checkMatch(match: SearchMatch = 'text') {
  if (match === 'text' || match === 'words') return match;
  const given = typeof match === 'function' ? 'a function' : JSON.stringify(match);
  throw new TypeError(
    `match is ${given}. Use 'text' or 'words', or give the source a search method of your own.`,
  );
}

/** Keywords as a node carries them: a list of text, left out if it would be empty. */
export function keywordsField(given: unknown): { keywords?: string[] } {
  const keywords = [given]
    .flat(Infinity)
    .flatMap((word) => (word == null || word === '' ? [] : String(word)));
  return keywords.length > 0 ? { keywords } : {};
}
