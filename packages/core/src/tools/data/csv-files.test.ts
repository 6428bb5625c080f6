import { fromParentIds, fromPaths } from 'espalier/core';
import { readFileSync } from 'node:fs';
import Papa from 'papaparse';
import ts from 'typescript';
import { describe, expect, test } from 'vitest';

const outline = (nodes) =>
  nodes.map(({ id, label, children }) => (children ? [id, label, outline(children)] : [id, label]));
const parse = (csv) => Papa.parse(csv, { header: true }).data;
const strictly = {
  onError(error) {
    throw error;
  },
};

const ROWS = ['1,,Fruit', '2,1,Apple', '3,,Veg'];
const TREE = [
  ['1', 'Fruit', [['2', 'Apple']]],
  ['3', 'Veg'],
];
const withHeadings = (headings) => [headings, ...ROWS].join('\n');

describe("the manual's sample", () => {
  const [, sample] = /## CSV files[^]*?```ts\n([^]*?)```/.exec(readFileSync('docs/data.md', 'utf8'));
  const code = ts.transpile(sample.replace(/^import .*$|^export /gm, ''), { target: ts.ScriptTarget.ESNext });
  const readTree = new Function('Papa', 'fromParentIds', `${code}; return readTree`)(Papa, (rows) =>
    fromParentIds(rows, strictly),
  );
  const clean = withHeadings('id,parentId,label');

  test.each([
    ['nothing odd', clean],
    ['capitals in its headings', withHeadings('ID,ParentID,Label')],
    ['mixed line ends', 'id,parentId,label\r\n1,,Fruit\n2,1,Apple\r3,,Veg\r\n'],
    ['a byte order mark', `\uFEFF${clean}`],
    ['semicolons', clean.replaceAll(',', ';')],
    ["Excel's line that names the delimiter", `sep=;\r\n${clean.replaceAll(',', ';')}`],
    ['spaces round its cells', clean.replaceAll(',', ' , ')],
    ['blank lines', `\n${clean.replaceAll('\n', '\n\n')}\n,,\n`],
  ])('reads a file with %s', async (_, text) => {
    expect(outline(await readTree(new File([text], 'food.csv')))).toEqual(TREE);
  });
});

describe('headings', () => {
  test.each([
    'ID,ParentID,Label',
    'Id,Parent Id,LABEL',
    ' id , PARENT_ID ,label ',
    'id,parent-id,label\u200b',
  ])('%j are the default columns', (headings) => {
    expect(outline(fromParentIds(parse(withHeadings(headings)), strictly))).toEqual(TREE);
  });

  test('a node keeps its columns, and gains the fields that a tree reads', () => {
    const row = { ID: 1, Disabled: 'yes', 'Has children': 'no', Size: 3 };
    expect(fromParentIds([row])).toStrictEqual([{ ...row, id: 1, disabled: 'yes', hasChildren: 'no' }]);
  });

  test('a root may leave out its parent', () => {
    expect(fromParentIds([{ ID: 1 }, { ID: 2, ParentID: 1 }], strictly)).toHaveLength(1);
  });

  test('the exact name wins, and so does a getter', () => {
    expect(fromParentIds([{ id: 1, ID: 2 }])[0].id).toBe(1);
    expect(fromParentIds([{ code: 1, ID: 2 }], { getId: (row) => row.code })).toEqual([{ code: 1, ID: 2 }]);
  });

  test('of two that fit, neither is taken', () => {
    expect(() => fromParentIds([{ ID: 1, Id: 2 }], strictly)).toThrow('The columns found are "ID", "Id"');
  });

  test('fromPaths reads them too', () => {
    const rows = parse('ID,Path,Label\n1,f,Fruit\n2,f/a,Apple\n3,v,Veg');
    expect(outline(fromPaths(rows, strictly))).toEqual(TREE);
  });
});

test.each([
  ['a title above the headings', `Food,\n${withHeadings('id,parentId,label')}`, 'title stands above'],
  ['parent ids written as decimals', 'id,parentId\n1,\n2,1.0', 'the id "1" written as a decimal'],
  ['undecoded bytes under another heading', 'ID,Label\n1,Caf\uFFFD', 'undecoded bytes'],
])('%s is named as the cause', (_, csv, cause) => {
  expect(() => fromParentIds(parse(csv), strictly)).toThrow(cause);
});
