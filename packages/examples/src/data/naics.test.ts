import { expect, test } from 'vitest';
import { industries } from './naics.ts';

const flatten = (nodes) => nodes.flatMap((node) => [node, ...flatten(node.children ?? [])]);
const byId = new Map(flatten(industries).map((industry) => [industry.id, industry]));

test('holds each of the 2,196 codes once, with six-digit codes as the leaves', () => {
  expect(flatten(industries)).toHaveLength(2196);
  expect(byId.size).toBe(2196);
  expect([...byId.values()].filter(({ id, children }) => (id.length === 6) === Boolean(children))).toEqual(
    [],
  );
});

test('lists the sectors in order, and a range holds all of its codes', () => {
  expect(industries.map(({ id }) => id).join(' ')).toBe(
    '11 21 22 23 31-33 42 44-45 48-49 51 52 53 54 55 56 61 62 71 72 81 92',
  );
  const prefixes = (sector) => [...new Set(byId.get(sector).children.map(({ id }) => id.slice(0, 2)))];
  expect(['31-33', '44-45', '48-49'].map(prefixes)).toEqual([
    ['31', '32', '33'],
    ['44', '45'],
    ['48', '49'],
  ]);
});

test('titles lose the stray T and spaces, and nothing else', () => {
  expect([...byId.values()].filter(({ label }) => /T$|^\s|\s$|\s\s/.test(label))).toEqual([]);
  expect(['11', '212', '111110', '454310', '721211'].map((id) => byId.get(id).label)).toEqual([
    'Agriculture, Forestry, Fishing and Hunting',
    'Mining (except Oil and Gas)',
    'Soybean Farming',
    'Fuel Dealers',
    'RV (Recreational Vehicle) Parks and Campgrounds',
  ]);
});
