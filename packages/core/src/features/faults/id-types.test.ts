import { createTreeStore } from 'espalier/core';
import { expect, test, vi } from 'vitest';

const treeOf = (toId) => [
  { id: toId(1), label: 'Fruit', children: [2, 3].map((id) => ({ id: toId(id), label: `Fruit ${id}` })) },
  { id: toId(4), label: 'Veg' },
];

function start(options) {
  const messages = [];
  const onError = ({ message }) => messages.push(message);
  return { messages, tree: createTreeStore({ selectionMode: 'checkbox', ...options, onError }) };
}

const textForNumber = [expect.stringMatching(/the string "2".*the number 2.*`Number\(id\)`/)];
const numberForText = [expect.stringMatching(/the number 2.*the string "2".*`String\(id\)`/)];

test.each([
  ['a checkbox value', (id) => ({ defaultValue: [id] })],
  ['a controlled value with a deleted id', (id) => ({ value: ['gone', id] })],
  ['a multiple value', (id) => ({ selectionMode: 'multiple', defaultValue: [id] })],
  ['a single value', (id) => ({ selectionMode: 'single', value: id })],
  ['an include', (id) => ({ valueMode: 'exceptions', value: { include: [id], exclude: [] } })],
  ['an exclude', (id) => ({ valueMode: 'exceptions', value: { include: [], exclude: [id] } })],
  ['currentId', (id) => ({ currentId: id })],
])('an id of the wrong type in %s is named as the cause', (_, optionsWith) => {
  expect(start({ data: treeOf(Number), ...optionsWith('2') }).messages).toEqual(textForNumber);
  expect(start({ data: treeOf(String), ...optionsWith(2) }).messages).toEqual(numberForText);
});

test('it is reported once, whatever is picked next', () => {
  const { tree, messages } = start({ data: treeOf(Number), defaultValue: ['2'] });
  tree.select(4);
  tree.select(3);
  expect(messages).toEqual(textForNumber);
});

test('in a lazy tree it is reported when the node has loaded', async () => {
  const { tree, messages } = start({
    data: [{ id: 1, label: 'Fruit', hasChildren: true }],
    loadChildren: async () => [{ id: 2, label: 'Apple' }],
    defaultValue: ['2'],
  });
  expect(messages).toEqual([]);
  tree.expand(1);
  await expect.poll(() => messages).toEqual(textForNumber);
});

test.each([
  ['an id that no node has in either type', treeOf(Number), ['9']],
  ['text that only resembles a number', treeOf(Number), ['02']],
  ['a tree that has the id in both types', [{ id: 2 }, { id: '2' }], ['2']],
])('%s is no such fault', (_, data, value) => {
  expect(start({ data, value }).messages).toEqual([]);
});

test('ids of the right type cause no search of the tree', () => {
  const data = Array.from({ length: 1000 }, (_, id) => ({ id }));
  const countReads = (value) => {
    const getId = vi.fn((node) => node.id);
    start({ data, getId, selectionMode: 'multiple', value });
    return getId.mock.calls.length;
  };
  expect(countReads([999]) - countReads([])).toBeLessThan(10);
});
