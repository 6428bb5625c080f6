import { expect, test } from 'vitest';
import { splitByMatch } from './label-parts.ts';
import { createMatcher } from './text-match.ts';
import { createRanker, createWordMatcher } from './words.ts';

test.each([
  ['Hamrun', 'Ħamrun'],
  ["Al 'Asimah", 'Al ‘Āşimah'],
  ["Ta'izz", 'Tāʻizz'],
  ['Thingeyjarsveit', 'Þingeyjarsveit'],
  ['Nordurthing', 'Norðurþing'],
  ['Gence', 'Gəncə'],
  ['Kengerli', 'Kǝngǝrli'],
  ['a - b', 'a – b'],
  ['バッグ', 'ﾊﾞｯｸﾞ'],
  ['バッグ', 'バッグ'.normalize('NFD')],
  ['서울', '서울'.normalize('NFD')],
])('%s finds and marks all of %s', (query, label) => {
  expect(createMatcher(query)(label)).toBe(true);
  expect(splitByMatch(label, query)).toEqual([{ text: label, isMatch: true }]);
});

test.each([
  ['バック', 'バッグ'],
  ['ハ', 'パン'],
  ['할', '한국'],
])('%s does not find %s, which has another letter', (query, label) => {
  expect(createMatcher(query)(label)).toBe(false);
  expect(createWordMatcher(query)(label)).toBe(0);
});

test.each([
  ['Paris France', ['France', 'Paris'], true],
  ['france, PARIS', ['France', 'Île-de-France', 'Paris'], true],
  ['Ile de France', ['Île-de-France'], true],
  ['oneill', ['O’Neill'], true],
  ['010121', ['0101.21'], true],
  ['0101.21', ['010121'], true],
  ['(a[\\', ['a'], true],
  ['Paris France', ['Texas', 'Paris'], false],
  ['Paris France', ['France', 'Paris', 'Louvre'], false],
  ['newyork', ['New York'], false],
  ['--', ['a--b'], false],
  ['a '.repeat(40), ['a'], true],
])('the words %j match the end of %j: %s', (query, path, isMatch) => {
  const wordsIn = createWordMatcher(query);
  const above = path.slice(0, -1).reduce((words, label) => words | wordsIn(label), 0);
  expect(wordsIn(path.at(-1), above) > 0).toBe(isMatch);
});

test('ranks exact matches, then starts of words, then the rest', () => {
  const texts = ['New-York', 'York', 'New Yorker', 'Yorkshire', 'Renew York', 'Anewer', 'Paris'];
  expect(texts.map(createRanker('new york'))).toEqual([0, 1, 2, 3, 4, 5, 6]);
  expect(['Horses\n010121\nx', 'Horses\n0101.21.10'].map(createRanker('0101.21'))).toEqual([0, 2]);
});

test('a Korean syllable is found while it is being typed', () => {
  expect(['하', '한', '한구', '한국'].filter((query) => !createMatcher(query)('한국'))).toEqual([]);
});
