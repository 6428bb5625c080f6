export const NOT_ASCII = /[^\0-~]/;
// Accents, and the optional vowel marks of Hebrew and Arabic. Other scripts' marks change the letter.
const ACCENTS = /[\u0300-\u036f\u0591-\u05c7\u064b-\u065f]/g;
/** Letters and signs that have no accent to remove and that a plain keyboard lacks, each with what is typed for it. */
export const PLAIN_LETTERS: Readonly<Record<string, string>> = {
  ß: 'ss',
  æ: 'ae',
  œ: 'oe',
  þ: 'th',
  ø: 'o',
  ł: 'l',
  đ: 'd',
  ð: 'd',
  ħ: 'h',
  ı: 'i',
  ə: 'e',
  ǝ: 'e',
  ς: 'σ',
  '–': '-',
  '—': '-',
  '‘': "'",
  '’': "'",
  ʻ: "'",
  ʼ: "'",
  ʾ: "'",
  ʿ: "'",
};
export const SPECIAL_LETTERS = /* @__PURE__ */ Object.keys(PLAIN_LETTERS).join('');
const ANY_SPECIAL = /* @__PURE__ */ new RegExp(`[${SPECIAL_LETTERS}]`, 'g');
const KOREAN_FINAL_CONSONANT = /[\u11a8-\u11c2]/g;
const WORD_JOINER = '\u2060';

/**
 * Text without its case and accents. Marks that are no accents stay on their letters, so that ク does not find グ.
 * The final consonant of a Korean syllable is kept apart from it: one types 하 on the way to 한, so 하 must find it.
 */
export function fold(text: string): string {
  if (!NOT_ASCII.test(text)) return text.toLowerCase();
  return text
    .normalize('NFKD')
    .toLowerCase()
    .replace(ACCENTS, '')
    .replace(ANY_SPECIAL, (letter) => PLAIN_LETTERS[letter]!)
    .replace(KOREAN_FINAL_CONSONANT, (consonant) => WORD_JOINER + consonant)
    .normalize();
}

/** A pattern that stands for just this text. */
export const escapeRegExp = (text: string) => text.replace(/[$()*+.?[\\\]^{|}]/g, '\\$&');

/** Makes a test for labels that hold the query, whatever their case and accents. */
export function createMatcher(query: string): (label: string) => boolean {
  const folded = fold(query);
  // Most labels are ASCII and do not match, and one pattern tells that without making a folded copy of each.
  const mayMatch = new RegExp(`${NOT_ASCII.source}|${escapeRegExp(folded)}`, 'i');
  return (label) => {
    if (!mayMatch.test(label)) return false;
    const isAscii = !NOT_ASCII.test(label);
    return isAscii || fold(label).includes(folded);
  };
}
