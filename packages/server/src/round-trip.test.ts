import { expect, test } from 'vitest';
import { createTreeStore, remoteTree } from '../../core/src/index.ts';
import { collect, node } from './source/testing/sources.ts';
import { createTreeHandler, memorySource, selectedLeaves, verifySelection } from './index.ts';

const source = memorySource([
  node('Europe', [
    node('France', [node('Lyon'), node('Nice'), node('Paris')]),
    node('Spain', [node('Vigo')]),
  ]),
  node('Asia', [node('Hue')]),
]);
const handler = createTreeHandler(source, { limits: { pageSize: 2 } });
const loaders = remoteTree('http://localhost/tree', {
  fetch: (url, init) => handler(new Request(url, init)),
});

function open(options) {
  const store = createTreeStore({ data: [], ...loaders, selectionMode: 'checkbox', ...options });
  store.subscribe(() => {});
  return () => store.getSnapshot();
}

test.each(['leaves', 'all', 'withAncestors', 'branches', 'exceptions'])(
  'in %s, a pick made in a store is accepted, and shows again in a new one',
  async (valueMode) => {
    const tree = open({ valueMode });
    await tree().reveal('Paris');
    await expect.poll(() => tree().getNode('Paris')).toBeDefined();
    tree().select('Europe');
    await expect.poll(() => tree().getCheckState('Paris')).toBe(true);
    tree().deselect('Paris');
    await expect.poll(() => tree().getCheckState('Paris')).toBe(false);

    const { ok, value } = await verifySelection({
      source,
      value: tree().value,
      valueMode,
      rules: { min: 3, max: 3 },
    });
    expect(ok).toBe(true);
    const cities = await collect(selectedLeaves({ source, value, valueMode }));
    expect(cities.map(({ id }) => id).sort()).toEqual(['Lyon', 'Nice', 'Vigo']);

    const reloaded = open({ valueMode, defaultValue: value });
    await expect.poll(() => reloaded().mixedIds).toEqual(['Europe', 'France']);
  },
);
