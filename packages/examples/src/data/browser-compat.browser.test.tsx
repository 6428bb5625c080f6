import { expect, test } from 'vitest';
import { loadBrowserCompat } from './browser-compat.ts';

const flatten = (nodes) => nodes.flatMap((node) => [node, ...flatten(node.children ?? [])]);

test('loads 21,012 distinct features, once', async () => {
  const data = await loadBrowserCompat();
  expect(new Set(flatten(data).map(({ id }) => id)).size).toBe(21_012);
  expect(await loadBrowserCompat()).toBe(data);
});

test('gives each its type, status and first unprefixed version', async () => {
  const byId = new Map(flatten(await loadBrowserCompat()).map((feature) => [feature.id, feature]));
  expect([byId.get('css').type, byId.get('css.properties').type]).toEqual(['area', 'group']);
  expect(byId.get('css.properties.appearance')).toMatchObject({
    label: 'appearance',
    type: 'feature',
    support: { chrome: '84', edge: '84', firefox: '80', safari: '15.4' },
    status: { standard: true, experimental: false, deprecated: false },
  });
  expect(byId.get('api.Bluetooth').support.firefox).toBeNull();
});
