import { createTreeStore } from 'espalier/core';
import fc from 'fast-check';
import { describe, expect, test, vi } from 'vitest';
import { cycleSort } from '../../tools/columns/sorting/column-sort.ts';
import { toColumns } from '../../tools/columns/table-columns.ts';
import { internalsOf } from '../../entries/snapshot.ts';

const shown = (tree) => Array.from({ length: tree.rowCount }, (_, at) => tree.getRow(at).id);
const rule = (id, direction = 'asc') => ({ id, direction });

function withColumns(tree, columns, locale?) {
  const { store } = internalsOf(tree.getSnapshot()).engine;
  store.commitColumns(toColumns({ owner: 1, leaves: columns, hidden: [], locale, format: String }));
  return tree;
}

function naive(nodes, sort) {
  const { compare } = new Intl.Collator('en', { numeric: true });
  const kindOf = (it) => (it == null || it === '' || Number.isNaN(it) ? 2 : typeof it === 'string' ? 1 : 0);
  const byRule = (a, b, { id, direction }) => {
    const [left, right] = [a[id], b[id]];
    if (kindOf(left) === 2 || kindOf(right) === 2)
      return Number(kindOf(left) === 2) - Number(kindOf(right) === 2);
    const order =
      kindOf(left) - kindOf(right) ||
      (kindOf(left) ? compare(left, right) : Number(left > right) - Number(left < right));
    return direction === 'asc' ? order : -order;
  };
  return nodes
    .toSorted((a, b) => sort.reduce((order, it) => order || byRule(a, b, it), 0))
    .map(({ id }) => id);
}

const blank = fc.constantFrom(null, undefined, '', NaN);
const number = fc.oneof(
  fc.integer({ min: -3, max: 3 }),
  fc.constantFrom(-0, -Infinity, Infinity),
  fc.double({ min: -1e9, max: 1e9 }),
);
const text = fc.string({ unit: fc.constantFrom(...'aAáb-01 9.Z'), maxLength: 6 }).map((it) => it.trim());
const rules = fc.array(
  fc.record({ id: fc.constantFrom('n', 't', 'mixed'), direction: fc.constantFrom('asc', 'desc') }),
  { minLength: 1, maxLength: 3 },
);
const fields = fc.record({
  n: fc.oneof(number, blank),
  t: fc.oneof({ arbitrary: text, weight: 9 }, blank),
  mixed: fc.oneof(number, text, blank),
});

describe.each([
  ['by fields', (tree) => tree],
  ['by columns', (tree) => withColumns(tree, [{ id: 'label' }, { id: 'n' }, { id: 't' }, { id: 'mixed' }])],
])('%s', (_name, setUp) => {
  test.each([
    [20, 60],
    [1500, 8],
  ])('%i siblings sort as a naive stable sort has them', (count, numRuns) => {
    fc.assert(
      fc.property(fc.nat(), rules, (seed, sort) => {
        const data = fc.sample(fields, { numRuns: count, seed }).map((it, id) => ({ ...it, id }));
        expect(shown(setUp(createTreeStore({ data, sort })))).toEqual(naive(data, sort));
      }),
      { seed: 5, numRuns },
    );
  });

  test('a long list of different texts sorts as a naive stable sort has it', () => {
    const stems = ['item ', 'Item ', 'élan-', 'x_', '#'];
    const data = Array.from({ length: 3000 }, (_, id) => ({
      id,
      t: id % 200 ? stems[id % 5] + ((id * 7919) % 2903) : null,
    }));
    for (const sort of [[rule('t')], [rule('t', 'desc')]])
      expect(shown(setUp(createTreeStore({ data, sort })))).toEqual(naive(data, sort));
  });

  test('numbers in text are in natural order, and blanks are last both ways', () => {
    const data = ['v10', ' ', 'v2', null, 'V1'].map((t, id) => ({ id, t }));
    const tree = setUp(createTreeStore({ data, defaultSort: [rule('t')] }));
    expect(shown(tree)).toEqual([4, 2, 0, 1, 3]);
    tree.setSort([rule('t', 'desc')]);
    expect(shown(tree)).toEqual([0, 2, 4, 1, 3]);
  });
});

test('text follows the locale', () => {
  const data = ['Zebra', 'Äpple'].map((id) => ({ id }));
  const sorted = (locale) =>
    shown(withColumns(createTreeStore({ data, sort: [rule('label')] }), [{ id: 'label' }], locale));
  expect([sorted('de'), sorted('sv')]).toEqual([
    ['Äpple', 'Zebra'],
    ['Zebra', 'Äpple'],
  ]);
});

test('each value is read once, and only in open branches', () => {
  const value = vi.fn((node) => node.id);
  const data = [3, 1, 2].map((id) => ({ id, children: [{ id: id * 10 }, { id: id * 11 }] }));
  const tree = withColumns(createTreeStore({ data, sort: [rule('n')] }), [{ id: 'n', value }]);
  expect([shown(tree), value.mock.calls.length]).toEqual([[1, 2, 3], 3]);
});

test("a column's comparison never sees a blank, and needs no value", () => {
  const data = [{ id: 1, size: 'large' }, { id: 2 }, { id: 3, size: 'tiny' }];
  const tree = withColumns(createTreeStore({ data, defaultSort: [rule('size')] }), [
    { id: 'size', value: (node) => node.size, compare: (a, b) => a.size.length - b.size.length },
    { id: 'back', compare: (a, b) => b.id - a.id },
  ]);
  expect(shown(tree)).toEqual([3, 1, 2]);
  tree.setSort([rule('back')]);
  expect(shown(tree)).toEqual([3, 2, 1]);
});

test('branches sort by their totals, under a filter too', () => {
  const data = [
    {
      id: 'A',
      children: [
        { id: 'x1', n: 1 },
        { id: 'y', n: 9 },
      ],
    },
    { id: 'B', children: [{ id: 'x2', n: 5 }] },
  ];
  const tree = withColumns(createTreeStore({ data, sort: [rule('n')] }), [
    { id: 'label' },
    { id: 'n', aggregate: 'sum' },
  ]);
  expect(shown(tree)).toEqual(['B', 'A']);
  tree.setFilter('x');
  expect(shown(tree)).toEqual(['A', 'x1', 'B', 'x2']);
});

test('a click cycles one column, and with Shift keeps the others in place', () => {
  expect(cycleSort([rule('a'), rule('b')], 'a', false)).toEqual([rule('a', 'desc')]);
  expect(cycleSort([rule('a'), rule('b')], 'a', true)).toEqual([rule('a', 'desc'), rule('b')]);
  expect(cycleSort([rule('a', 'desc'), rule('b')], 'a', true)).toEqual([rule('b')]);
});

test('a new comparison that gives the same order costs one pass', () => {
  const data = Array.from({ length: 200 }, (_, at) => ({ id: (at * 73) % 200 }));
  const tree = createTreeStore({ data, sort: (a, b) => a.id - b.id });
  expect(tree.getRow(0).id).toBe(0);
  const sort = vi.fn((a, b) => a.id - b.id);
  tree.setOptions({ sort });
  expect([tree.getRow(0).id, sort.mock.calls.length]).toEqual([0, 199]);
  tree.setOptions({ sort: (a, b) => b.id - a.id });
  expect(tree.getRow(0).id).toBe(199);
});

test('decimals in text sort by size, unless other text stands among them', () => {
  const sorted = (texts) =>
    shown(
      createTreeStore({
        data: texts.map((it) => ({ id: it, label: it })),
        sort: [{ id: 'label', direction: 'asc' }],
      }),
    );
  expect(sorted(['1.5', '1.25', '-3.00', '-20.00'])).toEqual(['-20.00', '-3.00', '1.25', '1.5']);
  expect(sorted(['42', '31-33', '23'])).toEqual(['23', '31-33', '42']);
});
