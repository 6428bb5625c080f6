import fc from 'fast-check';
import { expect, test } from 'vitest';
import { createTreeStore } from '../../index.ts';
import { MODES, node, runs } from '../../testing/trees.ts';

const ids = [...'abcdefghijkl'];
const [a, b, c, d, e, f, g, h, i, j, k, l] = ids.map((id) => node(id));
const data = [a, b, node('X', c, d, node('Y', e, f, g), h, i), j, k, l];

test.each(MODES)('a run of single changes lists its ids as a fresh tree does, in %j', (mode) => {
  const anyStep = fc.tuple(
    fc.constantFrom('select', 'select', 'deselect'),
    fc.constantFrom(...ids, 'X', 'Y'),
  );
  const property = fc.property(fc.array(anyStep, { maxLength: 20, size: 'max' }), (steps) => {
    const tree = createTreeStore({ data, ...mode });
    for (const [action, id] of steps) {
      const fresh = createTreeStore({ data, ...mode, defaultValue: tree.value });
      tree[action](id);
      fresh[action](id);
      expect(tree.value).toEqual(fresh.value);
    }
  });
  fc.assert(property, runs(30));
});
