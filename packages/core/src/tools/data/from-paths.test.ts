import fc from 'fast-check';
import { expect, test, vi } from 'vitest';
import { fromPaths } from './index.ts';

const ids = (nodes) => nodes.flatMap(({ id, children = [] }) => [id, ...ids(children)]);

test('makes the folders that paths imply, with children on branches only', () => {
  expect(fromPaths(['src/b.ts', 'README.md', 'src/a.ts'])).toStrictEqual([
    {
      id: 'src',
      label: 'src',
      children: [
        { id: 'src/b.ts', label: 'b.ts' },
        { id: 'src/a.ts', label: 'a.ts' },
      ],
    },
    { id: 'README.md', label: 'README.md' },
  ]);
});

test.each([
  ['doubled and trailing separators', ['a//b/', 'a/b', 'a///c'], ['a', 'a/b', 'a/c']],
  ['a folder listed before its content', ['a', 'a/b'], ['a', 'a/b']],
  ['a folder listed after its content', ['a/b', 'a'], ['a', 'a/b']],
  ['one name in two folders', ['a/x', 'b/x'], ['a', 'a/x', 'b', 'b/x']],
  ['absolute paths and a blank line', ['/', '/usr/bin', ''], ['/usr', '/usr/bin']],
  ['absolute and relative paths together', ['/a/b', 'a/c'], ['a', 'a/b', 'a/c']],
  ['backslashes', ['C:\\Users\\', 'C:\\Temp'], ['C:', 'C:\\Users', 'C:\\Temp']],
  ['a backslash in a name', ['a/b\\c'], ['a', 'a/b\\c']],
  ['names of Object members', ['__proto__/constructor'], ['__proto__', '__proto__/constructor']],
  ['nothing', [], []],
])('reads %s', (_name, paths, expected) => {
  expect(ids(fromPaths(paths))).toEqual(expected);
});

test('takes any separator, or several', () => {
  expect(ids(fromPaths(['Home > Bed/Bath'], { separator: ' > ' }))).toEqual(['Home', 'Home > Bed/Bath']);
  expect(ids(fromPaths(['a\\b', 'a/c'], { separator: ['/', '\\'] }))).toEqual(['a', 'a/b', 'a/c']);
});

test('refuses an empty separator, and one string in place of a list', () => {
  expect(() => fromPaths(['ab'], { separator: '' })).toThrow('empty separator');
  expect(() => fromPaths('a/b')).toThrow('Split it');
});

test('reports entries that are not text, and builds the rest', () => {
  const onError = vi.fn();
  expect(ids(fromPaths(['a', null, 'b'], { onError }))).toEqual(['a', 'b']);
  expect(onError.mock.calls).toEqual([[expect.objectContaining({ code: 'missing-id', ids: [1] })]]);
});

test('a path may be 20,000 deep', () => {
  let depth = 0;
  for (let level = fromPaths(['a/'.repeat(20_000)]); level; level = level[0].children) depth++;
  expect(depth).toBe(20_000);
});

test('agrees with a naive model on any paths', () => {
  const segments = fc.array(fc.constantFrom('a', 'b', 'ab', ''), { maxLength: 5 });
  fc.assert(
    fc.property(fc.array(segments), fc.constantFrom('/', '.', '::'), (lists, separator) => {
      const paths = lists.map((list) => list.join(separator));
      const lead = paths.every((path) => path === '' || path.startsWith(separator)) ? separator : '';
      const expected = [];
      for (const labels of lists.map((list) => list.filter(Boolean))) {
        let parent = { children: expected };
        labels.forEach((label, depth) => {
          const siblings = (parent.children ??= []);
          const id = lead + labels.slice(0, depth + 1).join(separator);
          if (!siblings.some((node) => node.id === id)) siblings.push({ id, label });
          parent = siblings.find((node) => node.id === id);
        });
      }
      expect(fromPaths(paths, { separator })).toStrictEqual(expected);
    }),
    { seed: 1, numRuns: 500 },
  );
});
