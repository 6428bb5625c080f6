import { createMatcher, escapeRegExp, fold } from './text-match.ts';
import { createWordMatcher, patternOf, splitWords } from './words.ts';

/** A stretch of a label, and whether the filter text matched it. */
export interface LabelPart {
  text: string;
  isMatch: boolean;
}

/** A letter with its marks, half-width voicing marks, and the later parts of a Korean syllable. */
const LETTER = /[^][\p{M}\uff9e\uff9f\u1160-\u11ff]*/gu;

/** The pattern to find in folded text: the query, or any of its words, the longest first. */
function patternToMark(query: string, isByWords: boolean): string {
  const folded = fold(query);
  const words = isByWords ? splitWords(folded) : [];
  if (!words.length) return escapeRegExp(folded);
  words.sort((a, b) => b.length - a.length);
  return words.map(patternOf).join('|');
}

/** Where a pattern matches the folded label, as offsets into the label itself. */
function findRanges(label: string, pattern: string): { start: number; end: number }[] {
  // Folding changes lengths, so each folded character notes where the letter that it came from starts and ends.
  let folded = '';
  const starts: number[] = [];
  const ends: number[] = [];
  for (const match of label.matchAll(LETTER)) {
    const [letter] = match;
    folded += fold(letter);
    while (starts.length < folded.length) {
      starts.push(match.index);
      ends.push(match.index + letter.length);
    }
  }
  return Array.from(folded.matchAll(new RegExp(pattern, 'g')), (match) => ({
    start: starts[match.index]!,
    end: ends[match.index + match[0].length - 1]!,
  }));
}

/** Cuts a label into the stretches that match the query, or any of its words, and those between. */
export function splitByMatch(label: string, query: string, isByWords = false): LabelPart[] {
  const parts: LabelPart[] = [];
  let offset = 0;
  function cutAt(end: number, isMatch: boolean): void {
    if (end <= offset) return;
    parts.push({ text: label.slice(offset, end), isMatch });
    offset = end;
  }

  const pattern = query ? patternToMark(query, isByWords) : '';
  if (pattern) {
    for (const { start, end } of findRanges(label, pattern)) {
      cutAt(start, false);
      cutAt(end, true);
    }
  }
  cutAt(label.length, false);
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
  const matched = new Set<string>();
  for (const piece of pieces) {
    const holdsPiece = isByWords ? createWordMatcher(piece) : createMatcher(piece);
    if (holdsPiece(label)) continue;
    const keyword = keywords.find((text) => holdsPiece(text));
    if (keyword !== undefined) matched.add(keyword);
  }
  return [...matched];
}
