export const NOT_ASCII = /[^\0-~]/;
// Accents, and the optional vowel marks of Hebrew and Arabic. Other scripts' marks change the letter.
const ACCENTS = /[\u0300-\u036f\u0591-\u05c7\u064b-\u065f]/g;
/** Letters that have no accent to remove, and that a plain keyboard lacks. */
export const SPECIAL_LETTERS = 'ßæœþøłđðħıəǝς–—‘’ʻʼʾʿ';
/** What each is typed as. Those past the end of this list are apostrophes. */
export const PLAIN_LETTERS = /* @__PURE__ */ 'ss ae oe th o l d d h i e e σ - -'.split(' ');
const ANY_SPECIAL = /* @__PURE__ */ new RegExp(`[${SPECIAL_LETTERS}]`, 'g');

/**
 * Text without its case and accents. Other marks rejoin their letters, so that ク is no part of グ.
 * A joiner keeps the last consonant of a Korean syllable apart, since 한 is typed by way of 하.
 */
export function fold(text: string): string {
  if (!NOT_ASCII.test(text)) return text.toLowerCase();
  return text
    .normalize('NFKD')
    .toLowerCase()
    .replace(ACCENTS, '')
    .replace(ANY_SPECIAL, (letter) => PLAIN_LETTERS[SPECIAL_LETTERS.indexOf(letter)] ?? "'")
    .replace(/[\u11a8-\u11c2]/g, '\u2060$&')
    .normalize();
}

/** A pattern that stands for just this text. */
export const literal = (text: string) => text.replace(/[$()*+.?[\\\]^{|}]/g, '\\$&');

/** Makes a test for labels that hold the query, whatever their case and accents. */
export function createMatcher(query: string): (label: string) => boolean {
  const folded = fold(query);
  // Most labels are ASCII and do not match, and one pattern tells that without making a folded copy of each.
  const mayMatch = new RegExp(`${NOT_ASCII.source}|${literal(folded)}`, 'i');
  return (label) => mayMatch.test(label) && (!NOT_ASCII.test(label) || fold(label).includes(folded));
}
