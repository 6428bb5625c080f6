export const NOT_ASCII = /[^\0-~]/;
// Accents, and the optional vowel marks of Hebrew and Arabic. Other scripts' marks change the letter.
const ACCENTS = /[\u0300-\u036f\u0591-\u05c7\u064b-\u065f]/g;
/** Letters that have no accent to remove, and that a plain keyboard lacks. */
export const SPECIAL_LETTERS = 'ßæœþøłđðħıəǝς–—‘’ʻʼʾʿ';
/** What each is typed as. Those past the end of this list are apostrophes. */
export const PLAIN_LETTERS = /* @__PURE__ */ 'ss ae oe th o l d d h i e e σ - -'.split(' ');
const ANY_SPECIAL = /* @__PURE__ */ new RegExp(`[${SPECIAL_LETTERS}]`, 'g');

/** Text without its case and accents. Other marks rejoin their letters, so that ク is no part of グ. */
export function fold(text: string): string {
  if (!NOT_ASCII.test(text)) return text.toLowerCase();
  return text
    .normalize('NFKD')
    .toLowerCase()
    .replace(ACCENTS, '')
    .replace(ANY_SPECIAL, (letter) => PLAIN_LETTERS[SPECIAL_LETTERS.indexOf(letter)] ?? "'")
    .normalize();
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
    // A letter goes with its marks, half-width voicing marks, and the later parts of a Korean syllable.
    for (const { 0: letter, index } of label.matchAll(/[^][\p{M}\uff9e\uff9f\u1160-\u11ff]*/gu)) {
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
