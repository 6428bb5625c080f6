import { createTreeStore, fromParentIds } from 'espalier/core';
import Papa from 'papaparse';
import { expect, test } from 'vitest';

function start(data) {
  const errors = [];
  const onError = ({ message }) => errors.push(message);
  return { errors, tree: createTreeStore({ data, selectionMode: 'checkbox', onError }) };
}

test('a parsed CSV locks only the rows that say so, and its last line break makes no row', () => {
  const flags = ['false', 'FALSE', '0', 'f', 'no', '', 'true', '1', 'sold out'];
  const csv = `id,parentId,disabled\r\n${flags.map((flag, id) => `${id},,${flag}\r\n`).join('')}`;
  const { tree, errors } = start(fromParentIds(Papa.parse(csv, { header: true }).data));
  tree.selectAll();
  expect([tree.value, errors]).toEqual([['0', '1', '2', '3', '4', '5'], []]);
});

test.each([
  ['a bigint as id', { id: 1n }, /got the bigint 1/],
  ['an object as id', { id: { toString: () => '65f0' } }, /got an object/],
  [
    'an element as label',
    { id: 'a', label: { $$typeof: Symbol.for('react.element') } },
    /`label` is an element.*renderLabel/,
  ],
])('%s is named as the cause', (_, node, cause) => {
  expect(start([node]).errors).toEqual([expect.stringMatching(cause)]);
});
