import { describe, expect, it, vi } from 'vitest';
import { createTreeStore } from '../../index.ts';

const data = [
  { id: 'br', label: 'Brazil', children: [{ id: 'parisi', label: 'Parisi' }] },
  {
    id: 'fr',
    label: 'France',
    children: [
      { id: 'idf', label: 'Île-de-France', children: [{ id: 'paris', label: 'Paris', code: 75056 }] },
    ],
  },
  { id: 'ie', label: 'Ireland', children: [{ id: 'neill', label: "O'Neill & Co." }] },
];

function matchesOf(text, options = {}) {
  const tree = createTreeStore({ data, match: 'words', getKeywords: (node) => [node.code], ...options });
  tree.setFilter(text);
  return Array.from({ length: tree.rowCount }, (_, at) => tree.getRow(at))
    .filter((row) => row.isMatch)
    .map((row) => row.id);
}

describe('match', () => {
  it.each([
    ['Paris France', ['paris']],
    ['france, paris', ['paris']],
    ['Ile de France', ['idf']],
    ['oneill', ['neill']],
    ['75056', ['paris']],
    ['750 ile', ['paris']],
    ['paris', ['parisi', 'paris']],
    ['paris ireland', []],
    ['&', ['neill']],
  ])('finds the words of "%s"', (text, ids) => {
    expect(matchesOf(text)).toEqual(ids);
  });

  it("takes no word from an ancestor's keywords", () => {
    expect(matchesOf('paris eu', { getKeywords: (node) => (node.id === 'fr' ? ['EU'] : []) })).toEqual([]);
  });

  it('looks for one piece by default, in the keywords too', () => {
    expect(matchesOf('Paris France', { match: undefined })).toEqual([]);
    expect(matchesOf('750', { match: undefined })).toEqual(['paris']);
    expect(matchesOf('undefined', { match: undefined })).toEqual([]);
  });

  it("hands a function the node and the box's text", () => {
    const match = vi.fn((node, text) => node.id === text);
    expect(matchesOf(' idf ', { match })).toEqual(['idf']);
    expect(match).toHaveBeenCalledWith(data[0], 'idf');
  });

  it('follows a change of mode', () => {
    const tree = createTreeStore({ data, defaultFilter: 'paris france' });
    expect(tree.rowCount).toBe(0);
    tree.setOptions({ match: 'words' });
    expect(tree.rowCount).toBe(3);
  });

  it('refuses a mode that does not exist', () => {
    expect(() => createTreeStore({ data, match: 'word' })).toThrow('`match` is "word"');
  });
});
