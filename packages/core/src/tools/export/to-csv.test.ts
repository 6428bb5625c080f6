import { createTreeStore, toCsv } from 'espalier/core';
import fc from 'fast-check';
import Papa from 'papaparse';
import { expect, test } from 'vitest';

const data = [
  {
    id: 'Fruit',
    children: [
      { id: 'pear', kg: 2.5 },
      { id: 'apple', kg: -1 },
    ],
  },
  { id: 'Veg', children: [{ id: 'leek', kg: null }] },
];
const columns = [
  { id: 'label', header: 'Name' },
  { id: 'kg', aggregate: 'sum' },
];
const linesOf = (csv) => csv.slice(1).split('\r\n').slice(0, -1);
const fieldOf = (value, options?) =>
  toCsv(createTreeStore({ data: [{ id: 1 }] }), [{ id: 'x', value: () => value }], options).slice(4, -2);

test('it writes a byte order mark, the headings and every row in the order of the sort', () => {
  const tree = createTreeStore({ data, sort: [{ id: 'label', direction: 'asc' }], filter: 'leek' });
  expect(toCsv(tree, columns)).toBe(
    '\uFEFFName,kg\r\nFruit,1.5\r\napple,-1\r\npear,2.5\r\nVeg,\r\nleek,\r\n',
  );
});

test('it writes the filtered or the selected rows', () => {
  const tree = createTreeStore({ data, selectionMode: 'checkbox', value: ['apple'], filter: 'pear' });
  expect(linesOf(toCsv(tree, columns, { rows: 'filtered' }))).toEqual(['Name,kg', 'Fruit,2.5', 'pear,2.5']);
  const options = { rows: 'selected', pathHeader: 'In', columnIds: ['kg', 'label'] };
  expect(linesOf(toCsv(tree, columns, options))).toEqual(['In,kg,Name', 'Fruit,-1,apple']);
});

test.each([
  ['=1+1', "'=1+1"],
  ['+44 20', "'+44 20"],
  ['-3', "'-3"],
  ['@home', "'@home"],
  ['＝1', "'＝1"],
  [' =1', "' =1"],
  ['\t1', `"'\t1"`],
  ['a;=1', `"a;'=1"`],
  ['x;=1+1;', `"x;'=1+1;"`],
  ['a\t@b\n +1', `"a\t'@b\n '+1"`],
  ['a;"=1"', `"a;""'=1"""`],
  ['a, -1; b - c', '"a, -1; b - c"'],
  [['=1', 2], `"'=1, 2"`],
  [-3, '-3'],
  [-Infinity, "'-Infinity"],
  ['say "hi", twice\nor so', '"say ""hi"", twice\nor so"'],
  ['Zürich 東京', 'Zürich 東京'],
  [new Date(2025, 0, 31), '2025-01-31'],
  [new Date(2025, 0, 31, 13, 5), '2025-01-31 13:05:00'],
])('%j is written as %j', (value, field) => expect(fieldOf(value)).toBe(field));

test('it takes another delimiter and decimal mark', () => {
  expect([fieldOf(-1.5, { delimiter: ';', decimalMark: ',' }), fieldOf(1.5, { decimalMark: ',' })]).toEqual([
    '-1,5',
    '"1,5"',
  ]);
});

test('any text is read back as one field that is no formula', () => {
  fc.assert(
    fc.property(fc.string({ unit: fc.constantFrom(...'a=-@",;\r\n\t é') }), (text) => {
      const [, quoted, bare] = /^(?:"((?:[^"]|"")*)"|([^",;\r\n]*))$/.exec(fieldOf(text));
      const read = bare ?? quoted.replaceAll('""', '"');
      expect(read.replaceAll("'", '')).toBe(text);
      expect(read).not.toMatch(/^\s*[=+\-@]/);
    }),
    { seed: 5, numRuns: 500 },
  );
});

test('a reader that assumes another delimiter finds no formula either', () => {
  const text = fc.string({ unit: fc.constantFrom(...'a=+@",;\r\n\t ') });
  const delimiter = fc.constantFrom(',', ';', '\t');
  fc.assert(
    fc.property(text, text, delimiter, delimiter, (first, second, written, assumed) => {
      const tree = createTreeStore({ data: [{ id: 1, first, second }] });
      const csv = toCsv(tree, [{ id: 'first' }, { id: 'second' }], { delimiter: written });
      const cells = Papa.parse(csv, { delimiter: assumed }).data.flat();
      // Some readers know no quotes at all.
      if (assumed !== written) cells.push(...csv.split(new RegExp(`[${assumed}\\r\\n]`)));
      for (const cell of cells) expect(cell).not.toMatch(assumed === written ? /^ *[=+@]/ : /^[ "]*[=+@]/);
    }),
    { seed: 5, numRuns: 500 },
  );
});

test('text cannot carry on the formula that a leading negative number starts', () => {
  const tree = createTreeStore({ data: [{ id: 1, amount: -1, note: '5+SUM(A1:A9)' }] });
  expect(toCsv(tree, [{ id: 'amount' }, { id: 'note' }]).split('\r\n')[1]).toBe('-1,"5+SUM(A1:A9)"');
});

test('slips in the options are named', () => {
  const tree = createTreeStore({ data });
  expect(() => toCsv(tree, columns, { columnIds: ['lb'] })).toThrow('no column has the id "lb"');
  expect(() => toCsv(tree, columns, { rows: 'some' })).toThrow('Use all, filtered or selected');
  expect(() => toCsv(tree, [...columns, columns[1]])).toThrow('the column id "kg" is repeated');
});
