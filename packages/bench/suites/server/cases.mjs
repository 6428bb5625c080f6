import assert from 'node:assert/strict';
import { createRandom } from './random.mjs';

/** What to time on one table. Each case checks its answer. `bounded` ones must not grow with the table. */
export function casesFor(server, query, { table, size, nested, firstLeaf }) {
  const { countSelection, createTreeHandler, selectedLeaves, sqlSource, verifySelection } = server;
  const source = sqlSource({ query, table, columns: { disabled: 'disabled' } });
  const prepared = sqlSource({ query, table, columns: { search: 'folded' } });

  async function post(body, from = source) {
    const request = new Request('http://localhost/', { method: 'POST', body: JSON.stringify(body) });
    return (await createTreeHandler(from)(request)).json();
  }

  const random = createRandom();
  const between = (low, high) => low + random(high - low);
  /** A hundred different ids, none disabled, new for each round. */
  function draw(low, high) {
    const ids = new Set();
    while (ids.size < 100) {
      const id = between(low, high);
      if (id % 100 !== 99) ids.add(id);
    }
    return [...ids];
  }

  const page = (body, length) => async () =>
    assert.equal((await post({ op: 'children', ...body() })).nodes.length, length);
  const verify = (options) => async () =>
    assert.deepEqual((await verifySelection({ source, ...options() })).issues, []);
  const search = (from) => async () =>
    assert.ok((await post({ op: 'search', text: 'eab' }, from)).paths.length > 0);
  const wide = { source, value: [0], previous: [0], valueMode: 'branches' };
  const everything = {
    source: prepared,
    value: Array.from({ length: 11 }, (_, id) => id),
    valueMode: 'branches',
  };

  const bounded = {
    'The roots': page(() => ({ id: null }), 11),
    'The children of a random branch': page(() => ({ id: between(1, firstLeaf - 1) }), 10),
    'A page of 100 in the middle of the wide branch': page(
      () => ({ id: 0, cursor: JSON.stringify([`E${between(10, 90)}`, '0']) }),
      100,
    ),
    'The paths of 100 leaves': async () =>
      assert.equal((await post({ op: 'paths', ids: draw(firstLeaf, nested) })).paths.length, 100),
    'Verify 100 leaves': verify(() => ({ value: draw(firstLeaf, nested), rules: { required: true } })),
    'Verify 100 branches of ten leaves': verify(() => ({
      value: draw(firstLeaf / 10, firstLeaf - 1),
      valueMode: 'branches',
      rules: { required: true },
    })),
  };
  const growing = {
    'Search labels': search(source),
    'Search a `search` column': search(prepared),
    'Count all leaves': async () => assert.equal(await countSelection(everything), size - firstLeaf),
    'Stream the wide branch': async () => {
      let count = 0;
      for await (const leaf of selectedLeaves(wide)) if (!leaf.hasChildren) count++;
      assert.equal(count, size - nested);
    },
  };
  return Object.entries({ ...bounded, ...growing }).map(([name, run]) => ({
    name,
    run,
    bounded: name in bounded,
  }));
}
