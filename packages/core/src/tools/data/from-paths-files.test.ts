import { fromPaths } from 'espalier/core';
import Papa from 'papaparse';
import { describe, expect, test } from 'vitest';

const outline = (nodes) => nodes.map(({ id, children }) => (children ? [id, outline(children)] : id));

function build(input, options?) {
  const faults = [];
  const data = fromPaths(input, {
    ...options,
    onError: ({ code, message }) => faults.push(`${code} ${message}`),
  });
  return { data, tree: outline(data), faults };
}
const fault = (pattern) => [expect.stringMatching(pattern)];

describe('the lines of a file', () => {
  test.each(['a\r\na/b\r\n', '\uFEFFa\na/b', 'a\n \t\na/b\n\n', 'a/\r\r\na/b/\r\n'])(
    '%j is a > [b]',
    (text) => {
      expect(build(text.split('\n'))).toMatchObject({ tree: [['a', ['a/b']]], faults: [] });
    },
  );

  test('a Windows line end leaves absolute paths absolute', () => {
    expect(build('\uFEFF/a/b\r\n\r\n'.split('\n')).tree).toEqual([['/a', ['/a/b']]]);
  });

  test('a name in two Unicode forms is one folder, and each file keeps the path that it came with', () => {
    const paths = ['caf\u00e9/a', 'cafe\u0301/b'];
    expect(build(paths)).toMatchObject({ tree: [['caf\u00e9', paths]], faults: [] });
  });

  test.each([
    ['a b ', '"a b "'],
    ['a\u00a0b', '"a\\u{a0}b"'],
    ['a b\u200b', '"a b\\u{200b}"'],
  ])('%j beside a name that looks the same is kept and reported', (name, shown) => {
    const { tree, faults } = build(['a b/x', name]);
    expect([tree, faults]).toEqual([
      [['a b', ['a b/x']], name],
      [expect.stringContaining(`"a b" beside ${shown}`)],
    ]);
    expect(build([name]).faults).toEqual([]);
  });

  test.each(['a\ra/b', 'a\0/\0b\0', 'caf\uFFFD/a'])('the misread text %j is reported', (line) => {
    expect(build([line]).faults).toEqual(fault(/its own encoding/));
  });

  test('a taxonomy without its separator is reported', () => {
    expect(build(['A', 'A > B', 'A > C/D']).faults).toEqual(fault(/Pass the separator/));
    expect(build(['a/b', 'a/x > y']).faults).toEqual([]);
  });
});

describe('rows', () => {
  test('`id - A > B > C` takes one line', () => {
    const text = '# Version 2\r\n3 - Home > Bath > Towels - large\r\n1 - Home\r\n';
    const rows = Array.from(text.matchAll(/(\d+) - (.+)/g), ([, id, path]) => ({ id, path }));
    const { data, tree, faults } = build(rows, { separator: ' > ' });
    expect([tree, faults]).toEqual([[['1', [['Home > Bath', ['3']]]]], []]);
    expect(data[0].children[0].children[0].label).toBe('Towels - large');
  });

  test('one column for each tier takes one line', () => {
    const { data: rows } = Papa.parse('code,t1,t2\n2,Home ,Bed/Bath\n1,Home,\n,,\n', { header: true });
    const { data, faults } = build(rows, {
      getPath: (row) => [row.t1, row.t2],
      getId: (row) => Number(row.code),
    });
    expect(faults).toEqual([]);
    expect(data).toStrictEqual([
      { ...rows[1], id: 1, label: 'Home', children: [{ ...rows[0], id: 2, label: 'Bed/Bath' }] },
    ]);
  });

  test("a row's label wins, its `children` is replaced, and the row is left as it was", () => {
    const row = Object.freeze({ path: 'a/b', label: 'Bee', children: 0, size: 3 });
    expect(build([row]).data).toStrictEqual([
      { id: 'a', label: 'a', children: [{ id: 'a/b', label: 'Bee', path: 'a/b', size: 3 }] },
    ]);
  });

  test('a list of segments is a path too', () => {
    expect(build([[2024, 'May', null], ['2024']])).toMatchObject({
      tree: [['2024', ['2024/May']]],
      faults: [],
    });
  });

  test.each([
    ['no path column', [{ id: 1, File: 'a' }], [], /missing-id.*no path.*columns found are "id", "File"/],
    [
      'a tier typed in two ways',
      [['Home'], ['ＨOME.', 'a']],
      ['Home', ['ＨOME.', ['ＨOME./a']]],
      /"Home" beside "ＨOME."/,
    ],
    ['an id that is none', [{ id: 1n, path: 'a' }], ['a'], /missing-id.*the bigint 1/],
    ['an empty id', [{ id: '', path: 'a' }], ['a'], /missing-id.*got ""/],
    ['a gap in the tiers', [['a', '', 'c']], [['a', ['a/c']]], /orphan.*empty tier above "a\/c"/],
    [
      'one id twice',
      [
        { id: 1, path: 'a' },
        { id: 1, path: 'b' },
      ],
      [1, 'b'],
      /repeated-id.*the id 1/,
    ],
    [
      'one path twice',
      [
        { id: 1, path: 'a' },
        { id: 2, path: 'a' },
      ],
      [1, 2],
      /repeated-id.*the path "a"/,
    ],
    [
      'one row twice',
      [
        { id: 1, path: 'a' },
        { id: 1, path: 'a' },
      ],
      [1],
      /repeated-id.*the path "a"/,
    ],
    [
      "an id that is a folder's path",
      [{ id: 'a', path: 'a/b' }],
      [['a (2)', ['a']]],
      /repeated-id.*the id "a"/,
    ],
    ['a segment that spells a path', [['a/b'], ['a', 'b']], ['a/b', ['a', ['a/b (2)']]], /separator/],
  ])('%s is reported', (_, rows, tree, pattern) => {
    expect(build(rows)).toMatchObject({ tree, faults: fault(pattern) });
  });
});
