import { createTreeStore } from 'espalier/core';
import { expect, test } from 'vitest';
import stored from './fixtures/values-v1.json' with { type: 'json' };

const data = [
  { id: 'Fruit', children: [{ id: 'apple' }, { id: 'pear' }] },
  { id: 'Veg', children: [{ id: 0 }, { id: '' }] },
];
const ids = data.flatMap(({ id, children }) => [id, ...children.map((child) => child.id)]);

// Apps keep these values in their databases. Add to the fixture, but never change what is in it.
test.each(stored)('the stored value $value keeps its meaning', ({ selected, ...options }) => {
  const tree = createTreeStore({ data, ...options });
  expect(ids.filter((id) => tree.getCheckState(id) === true)).toEqual(selected);
  expect([tree.value, tree.unknownIds]).toEqual([options.value, []]);
});
