import { expect, test, vi } from 'vitest';
import { memorySource } from './index.ts';
import { countLeaves } from './regions.ts';
import { node, pagesOf } from './testing/sources.ts';

test('reads nodes through accessors, and sends only the fields asked for', async () => {
  const source = memorySource(
    [{ code: 1, name: 'Staff', salary: 9, floor: 2, team: [{ code: 2, name: 'Desk' }] }],
    {
      getId: (item) => item.code,
      getLabel: (item) => item.name,
      getChildren: (item) => item.team,
      getExtra: ({ floor }) => ({ floor }),
    },
  );
  expect(await source.paths([1])).toStrictEqual([
    [{ id: 1, label: 'Staff', floor: 2, hasChildren: true, childCount: 1 }],
  ]);
});

test('reports a missing id, a repeated id and a cycle, and serves the rest', async () => {
  const loop = node('loop', []);
  loop.children.push(loop, node(1), { label: 'nameless' }, node('1'));
  const onError = vi.fn();
  expect(await pagesOf(memorySource([loop], { onError }), 'loop', 5)).toEqual([[1]]);
  expect(onError.mock.calls.map(([error]) => error.message)).toEqual([
    expect.stringContaining('"loop" appears again under "loop"'),
    expect.stringContaining('under "loop" has no id'),
    expect.stringContaining('"1" appears again'),
  ]);
});

test("a cycle in an app's own source ends in an error", async () => {
  const branch = (id) => ({ id, label: id, hasChildren: true });
  const source = {
    paths: async () => [[branch('top')]],
    children: async (id) => ({ nodes: [branch(id === 'a' ? 'b' : 'a')], nextCursor: null }),
  };
  await expect(countLeaves(source, { include: ['top'], exclude: [] })).rejects.toThrow(
    '"a" is its own ancestor',
  );
});
