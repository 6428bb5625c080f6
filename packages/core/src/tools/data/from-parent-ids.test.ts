import fc from 'fast-check';
import Papa from 'papaparse';
import { expect, test, vi } from 'vitest';
import { fromParentIds } from './index.ts';

const outline = (nodes) => nodes.map(({ id, children }) => (children ? [id, outline(children)] : id));

/** Builds from [id, parentId] pairs. */
function build(...pairs) {
  const errors = [];
  const rows = pairs.map(([id, parentId]) => Object.freeze({ id, parentId }));
  const data = fromParentIds(Object.freeze(rows), { onError: (error) => errors.push(error) });
  return { data, errors, tree: outline(data), faults: errors.map(({ code, ids }) => [code, ids]) };
}

test('nests rows in any order, with their columns, and children on branches only', () => {
  const rows = [
    { id: 2, parent_id: 1, label: 'Apple', children: 0 },
    { id: 1, parent_id: null, label: 'Fruit', children: 1 },
  ];
  expect(fromParentIds(rows)).toStrictEqual([
    { id: 1, parent_id: null, label: 'Fruit', children: [{ id: 2, parent_id: 1, label: 'Apple' }] },
  ]);
  expect(rows.map((row) => row.children)).toEqual([0, 1]);
});

test('reads other columns through getters, from any iterable', () => {
  const rows = new Set([{ code: 'b', under: 'a' }, { code: 'a' }]);
  expect(fromParentIds(rows, { getId: (row) => row.code, getParentId: (row) => row.under })).toEqual([
    { code: 'a', children: [{ code: 'b', under: 'a' }] },
  ]);
});

test.each([null, undefined, '', 0, '0'])('a parent of %j marks a root', (parent) => {
  expect(build([1, parent], [2, 1])).toMatchObject({ tree: [[1, [2]]], faults: [] });
});

test.each([null, 0])('a 0 that is an id is a parent, when its own parent is %j', (parent) => {
  expect(build([1, 0], [0, parent])).toMatchObject({ tree: [[0, [1]]], faults: [] });
});

test("a row with the id '' does not adopt the roots", () => {
  const rows = [
    { id: '', parentId: '', label: 'None' },
    { id: 'a', parentId: '' },
  ];
  expect(outline(fromParentIds(rows))).toEqual(['', 'a']);
});

function read(csv, options?) {
  const messages = [];
  const { data } = Papa.parse(csv, { header: true });
  const tree = outline(fromParentIds(data, { ...options, onError: ({ message }) => messages.push(message) }));
  return { tree, messages };
}

test.each(['\n', '\n,,\n,,,,\n', '\n \n\n'])('the empty rows of a CSV that ends in %j are skipped', (end) => {
  const csv = `id,parentId,label\n1,,Fruit\n2,1,Apple${end}`;
  expect(read(csv)).toEqual({ tree: [['1', ['2']]], messages: [] });
  expect(read(csv, { getId: (row) => Number(row.id) })).toEqual(read(csv));
});

test('a column that no row has is reported with the columns found', () => {
  const csv = 'id,Reports\u00a0to\n1,\n2,1';
  const found = 'The columns found are "id", "Reports\\u{a0}to".';
  expect(read(csv).messages).toEqual([
    expect.stringContaining(`"parentId" or "parent_id", so every row is a root. ${found}`),
  ]);
  expect(read(csv, { getParentId: (row) => row['Reports to'] }).messages).toEqual([
    expect.stringContaining(found),
  ]);
  expect(read(csv, { getId: (row) => row.code }).messages).toEqual([expect.stringContaining(found)]);
});

test.each([
  ['1,,Caf\uFFFD', /undecoded bytes.*its own encoding/],
  ['1,,Pear, ripe', /more cells than headings.*got " ripe"/],
  ['1,,Fruit\n2,1,Apple', /more cells than headings.*line end/],
])('the misread line %j is kept and reported', (line, cause) => {
  expect(read(`id,parentId,label\r\n${line}\r\n3,,Veg,\r\n`)).toEqual({
    tree: ['1', '3'],
    messages: [expect.stringMatching(cause)],
  });
});

test('a file in UTF-16 that was read as UTF-8 is named as that', () => {
  expect(read(Buffer.from('id,parentId\n1,', 'utf16le').toString()).messages).toEqual([
    expect.stringContaining('UTF-16'),
  ]);
});

test('a list that is truly flat is no fault', () => {
  expect(read('id,parentId\n1,\n2,').messages).toEqual([]);
  expect(read('id,up\n1,\n2,', { getParentId: (row) => row.up || undefined }).messages).toEqual([]);
  expect(read('id\n1\n2', { getParentId: () => null }).messages).toEqual([]);
});

test.each([
  [[1n], 'index 1 (got the bigint 1)'],
  [[{}], 'index 1 (got an object)'],
  [['2', '1\r'], '(parent "1\\r", which differs from the id "1" in spaces or invisible characters)'],
  [['2', '\u200b1'], '(parent "\\u{200b}1", which differs from the id "1"'],
  [['2', '\r'], '(parent "\\r", which only looks empty)'],
])('a message names the real cause (%#)', (pair, cause) => {
  expect(build(['1'], pair).errors.map(({ message }) => message)).toEqual([expect.stringContaining(cause)]);
});

test('matches numbers with their text, prefers the exact type, and keeps the type of each id', () => {
  expect(build([1], [2, '1'], ['3', 2], [4, 3]).tree).toEqual([[1, [[2, [['3', [4]]]]]]]);
  expect(build([1], ['1'], ['a', '1'], ['b', 1]).tree).toEqual([
    [1, ['b']],
    ['1', ['a']],
  ]);
  expect(build([7], ['a', '007']).faults).toEqual([['orphan', ['a']]]);
});

test('ids that are names of Object members are ordinary ids', () => {
  expect(build(['__proto__'], ['a', '__proto__'], ['b', 'constructor'])).toMatchObject({
    tree: [['__proto__', ['a']], 'b'],
    faults: [['orphan', ['b']]],
  });
});

test('an orphan is reported with its parent, and kept with its subtree', () => {
  const { tree, faults, errors } = build([1], [2, 99], [3, 2]);
  expect(tree).toEqual([1, [2, [3]]]);
  expect(faults).toEqual([['orphan', [2]]]);
  expect(errors[0].message).toMatch(/2 \(parent 99\).*Add the parent's row/);
});

test('a cycle is reported without the rows that hang from it, and cut at its earliest row', () => {
  expect(build(['tail', 'b'], ['a', 'b'], ['b', 'a'], ['self', 'self'])).toMatchObject({
    tree: [['a', [['b', ['tail']]]], 'self'],
    faults: [['cycle', ['a', 'b', 'self']]],
  });
});

test('a repeated or missing id is reported, and the rest is built', () => {
  expect(build([1], [null], [2, 1], [2], [NaN], [2])).toMatchObject({
    tree: [[1, [2]]],
    faults: [
      ['missing-id', [1, 4]],
      ['repeated-id', [2]],
    ],
  });
});

test('many faults make one short error, on the console by default', () => {
  const log = vi.spyOn(console, 'error').mockImplementation(() => {});
  fromParentIds(Array.from({ length: 1000 }, (_, id) => ({ id, parentId: 'gone' })));
  const { calls } = log.mock;
  log.mockRestore();
  expect(calls).toHaveLength(1);
  expect(calls[0][0].message).toContain('and 995 more');
  expect(calls[0][0].ids).toHaveLength(1000);
});

test('a ring of 200,000 rows becomes a chain', () => {
  const size = 200_000;
  const onError = vi.fn();
  const rows = Array.from({ length: size }, (_, id) => ({ id, parentId: (id + 1) % size }));
  let depth = 0;
  for (let level = fromParentIds(rows, { onError }); level; level = level[0].children) depth++;
  expect(depth).toBe(size);
  expect(onError).toHaveBeenCalledOnce();
});

test('agrees with a naive model on any rows', () => {
  const id = fc.integer({ min: 1, max: 14 });
  const pairs = fc.array(fc.tuple(id, fc.option(id)), { maxLength: 25, size: 'max' });
  fc.assert(
    fc.property(pairs, (rows) => {
      const parentOf = new Map();
      const repeated = new Set();
      for (const [id, parent] of rows) {
        if (parentOf.has(id)) repeated.add(id);
        else parentOf.set(id, parent);
      }
      const ids = [...parentOf.keys()];
      const ancestors = (id) => ids.map(() => (id = parentOf.get(id)));
      const orphans = ids.filter((id) => parentOf.get(id) !== null && !parentOf.has(parentOf.get(id)));
      const cyclic = ids.filter((id) => ancestors(id).includes(id));
      const cut = cyclic.filter((id) => ids.find((other) => ancestors(id).includes(other)) === id);
      const under = (parent) =>
        ids
          .filter((id) => (orphans.includes(id) || cut.includes(id) ? null : parentOf.get(id)) === parent)
          .map((id) => (under(id).length > 0 ? [id, under(id)] : id));

      const { tree, errors } = build(...rows);
      const reported = (code) => new Set(errors.find((error) => error.code === code)?.ids);
      expect(tree).toEqual(under(null));
      expect(tree.flat(Infinity)).toHaveLength(ids.length);
      expect(reported('orphan')).toEqual(new Set(orphans));
      expect(reported('cycle')).toEqual(new Set(cyclic));
      expect(reported('repeated-id')).toEqual(repeated);
    }),
    { seed: 1, numRuns: 500 },
  );
});
