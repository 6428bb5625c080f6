import { expect, test, vi } from 'vitest';
import { remoteTree } from './index.ts';

const sent = (fetch) => fetch.mock.calls.map(([, init]) => JSON.parse(init.body));

test('asks for the children of a node whose id is 0, at its own page size', async () => {
  const fetch = vi.fn(async () => Response.json({ nodes: [], nextCursor: null }));
  await remoteTree('/tree', { fetch, pageSize: 20 }).loadChildren({ id: 0 }, { cursor: 0 });
  expect(sent(fetch)).toEqual([{ op: 'children', id: 0, cursor: '0', limit: 20 }]);
});

test('asks for each path once, in batches, and for none without ids', async () => {
  const fetch = vi.fn(async () => Response.json({ paths: [] }));
  const { loadPaths } = remoteTree('/tree', { fetch, maxIds: 2 });
  await loadPaths([]);
  await loadPaths(['a', 'b', 'a', 3]);
  expect(sent(fetch).map(({ ids }) => ids)).toEqual([['a', 'b'], [3]]);
});

test('sends no more batches once aborted', async () => {
  const controller = new AbortController();
  const fetch = vi.fn(async () => {
    controller.abort();
    return Response.json({ paths: [] });
  });
  const loading = remoteTree('/tree', { fetch, maxIds: 1 }).loadPaths([1, 2], { signal: controller.signal });
  await expect(loading).rejects.toMatchObject({ name: 'AbortError' });
  expect(fetch).toHaveBeenCalledExactlyOnceWith(
    '/tree',
    expect.objectContaining({ signal: controller.signal }),
  );
});

test.each([
  [200, '<!doctype html>'],
  [200, '{}'],
  [502, 'Bad gateway'],
])('fails on a %i that says %s, so that no id is taken for absent', async (status, body) => {
  const { loadPaths } = remoteTree('/tree', { fetch: async () => new Response(body, { status }) });
  await expect(loadPaths(['a'])).rejects.toThrow(`/tree answered ${status} without tree data`);
});
