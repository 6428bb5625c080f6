import { createMatcher, fold, literal } from './text-match.ts';
import { createWordMatcher, patternOf, splitWords } from './words.ts';

/** A stretch of a label, and whether the filter text matched it. */
export interface LabelPart {
  text: string;
  isMatch: boolean;
}

/** Cuts a label into the stretches that match the query, or any of its words, and those between. */
export function splitByMatch(label: string, query: string, isByWords = false): LabelPart[] {
  const words = isByWords ? splitWords(fold(query)).sort((a, b) => b.length - a.length) : [];
  const wanted = query && (words.map(patternOf).join('|') || literal(fold(query)));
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
    for (const { 0: found, index } of folded.matchAll(new RegExp(wanted, 'g'))) {
      cut(starts[index]!, false);
      cut(ends[index + found.length - 1]!, true);
    }
  }
  cut(label.length, false);
  return parts;
}

/** The keywords that hold a part of the query which the label lacks. They tell the user why the node matched. */
export function matchedKeywords(
  label: string,
  keywords: string[],
  query: string,
  isByWords: boolean,
): string[] {
  const pieces = isByWords ? splitWords(fold(query)) : [query];
  const reasons = pieces.flatMap((piece) => {
    const holds = (isByWords ? createWordMatcher : createMatcher)(piece);
    return holds(label) ? [] : (keywords.find((word) => holds(word)) ?? []);
  });
  return [...new Set(reasons)];
}
