import { expect, test } from 'vitest';
import { generateTree } from './generate.ts';

const flatten = (nodes) => nodes.flatMap((node) => [node, ...flatten(node.children ?? [])]);

test('fills level by level', () => {
  expect(generateTree(3, 2)).toStrictEqual([
    { id: 0, label: 'Item 1', children: [{ id: 2, label: 'Item 1.1' }] },
    { id: 1, label: 'Item 2' },
  ]);
});

test.each([
  [0, 10],
  [7, 10],
  [1234, 10],
  [50, 1],
  [50, 50],
])('gives %i distinct nodes at fan-out %i', (count, fanOut) => {
  const nodes = flatten(generateTree(count, fanOut));
  expect(nodes).toHaveLength(count);
  expect(new Set(nodes.map(({ id }) => id)).size).toBe(count);
  expect(new Set(nodes.map(({ label }) => label)).size).toBe(count);
  expect(nodes.filter(({ children }) => children?.length > fanOut)).toEqual([]);
});
