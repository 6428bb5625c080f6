const NOT_ASCII = /[^\0-~]/;
// Accents, and the optional vowel marks of Hebrew and Arabic. Other scripts' marks change the letter.
const ACCENTS = /[\u0300-\u036f\u0591-\u05c7\u064b-\u065f]/g;
const SPECIAL_LETTERS = /[ßæœøłđıς’]/g;
const PLAIN_LETTERS: Record<string, string> = {
  ß: 'ss',
  æ: 'ae',
  œ: 'oe',
  ø: 'o',
  ł: 'l',
  đ: 'd',
  ı: 'i',
  ς: 'σ',
  '’': "'",
};

/** Text without its case and accents. */
export function fold(text: string): string {
  if (!NOT_ASCII.test(text)) return text.toLowerCase();
  return text
    .normalize('NFKD')
    .toLowerCase()
    .replace(ACCENTS, '')
    .replace(SPECIAL_LETTERS, (letter) => PLAIN_LETTERS[letter]!);
}

/** Makes a test for labels that hold the query, whatever their case and accents. */
export function createMatcher(query: string): (label: string) => boolean {
  const folded = fold(query);
  // Most labels are ASCII and do not match, and one pattern tells that without making a folded copy of each.
  const mayMatch = new RegExp(`${NOT_ASCII.source}|${folded.replace(/[$()*+.?[\\\]^{|}]/g, '\\$&')}`, 'i');
  return (label) => mayMatch.test(label) && (!NOT_ASCII.test(label) || fold(label).includes(folded));
}

/** A stretch of a label, and whether the filter text matched it. */
export interface LabelPart {
  text: string;
  isMatch: boolean;
}

/** Cuts a label into the stretches that match the query and those between. */
export function splitByMatch(label: string, query: string): LabelPart[] {
  const wanted = fold(query);
  const parts: LabelPart[] = [];
  let done = 0;
  const cut = (end: number, isMatch: boolean) => {
    if (end > done) parts.push({ text: label.slice(done, end), isMatch });
    done = Math.max(done, end);
  };

  if (wanted) {
    // Folding changes lengths, so each folded unit notes the letter that it came from.
    let folded = '';
    const starts: number[] = [];
    const ends: number[] = [];
    for (const { 0: letter, index } of label.matchAll(/\P{M}\p{M}*/gu)) {
      folded += fold(letter);
      while (starts.length < folded.length) {
        starts.push(index);
        ends.push(index + letter.length);
      }
    }
    for (let at = folded.indexOf(wanted); at >= 0; at = folded.indexOf(wanted, at + wanted.length)) {
      cut(starts[at]!, false);
      cut(ends[at + wanted.length - 1]!, true);
    }
  }
  cut(label.length, false);
  return parts;
}
