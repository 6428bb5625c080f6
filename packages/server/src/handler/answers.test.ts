import { expect, test } from 'vitest';
import { remoteTree } from '../../../core/src/index.ts';
import { createTreeHandler, memorySource, verifySelection } from '../index.ts';
import { node } from '../source/testing/sources.ts';

const url = 'http://localhost/tree';
const connect = (handler) => remoteTree(url, { fetch: (to, init) => handler(new Request(to, init)) });
const post = (handler, body) => handler(new Request(url, { method: 'POST', body: JSON.stringify(body) }));
const ids = ({ nodes }) => nodes.map(({ id }) => id);

function chain(depth) {
  let top = node(depth);
  for (let id = depth - 1; id > 0; id--) top = node(id, [top]);
  return memorySource([top]);
}

test('an answer stays within its limit of nodes, and remoteTree then asks for less', async () => {
  const handler = createTreeHandler(chain(12), { limits: { maxAnswerNodes: 11 } });
  const refused = await post(handler, { op: 'paths', ids: [9, 10] });
  expect([refused.status, (await refused.json()).error.code]).toEqual([400, 'answerTooLarge']);

  const tree = connect(handler);
  expect((await tree.loadPaths([9, 10, 1, 2, 11])).map((path) => path.length)).toEqual([9, 10, 1, 2, 11]);
  await expect(tree.loadPaths([12])).rejects.toMatchObject({ code: 'answerTooLarge' });
  expect(await tree.search('1')).toMatchObject({ paths: { length: 2 }, truncated: true });
});

test('paths that would fill the memory are refused, in a check too', async () => {
  const source = chain(10_000);
  const deepest = Array.from({ length: 1000 }, (_, at) => 10_000 - at);
  await expect(source.paths(deepest)).rejects.toMatchObject({ code: 'answerTooLarge' });
  expect((await verifySelection({ source, value: deepest })).issues).toMatchObject([{ code: 'tooManyIds' }]);
});

test('a sort reaches a source that allows it, and is ignored by one that allows none', async () => {
  const data = [node('b'), node('c'), node('a')];
  const sort = [{ id: 'label', direction: 'desc' }];
  const handler = createTreeHandler(memorySource(data, { sortable: ['label'] }));
  expect(ids(await connect(handler).loadChildren(null, { sort }))).toEqual(['c', 'b', 'a']);
  expect(ids(await connect(createTreeHandler(memorySource(data))).loadChildren(null, { sort }))).toEqual([
    'b',
    'c',
    'a',
  ]);

  await expect(
    connect(handler).loadChildren(null, { sort: [{ id: 'pay', direction: 'asc' }] }),
  ).rejects.toMatchObject({
    status: 400,
    code: 'badSort',
  });
  for (const bad of ['label', [null], [{ id: 'label', direction: 'up' }]]) {
    expect((await (await post(handler, { op: 'children', sort: bad })).json()).error.code).toBe('malformed');
  }
});

test.each([
  [401, 'Sign-in is needed'],
  [403, 'not allowed'],
  [503, 'Try again'],
  [404, 'Check that createTreeHandler'],
])('a bare %i says what to do', async (status, remedy) => {
  const tree = connect(createTreeHandler(() => new Response(null, { status })));
  await expect(tree.loadChildren(null)).rejects.toMatchObject({
    status,
    message: expect.stringContaining(remedy),
  });
});

test('reads a request that has no `body` stream, as in Firefox', async () => {
  const handler = createTreeHandler(memorySource([node('a')]), { limits: { maxBodyBytes: 50 } });
  const tree = connect((request) => handler(Object.defineProperty(request, 'body', { value: undefined })));
  expect(ids(await tree.loadChildren(null))).toEqual(['a']);
  await expect(tree.search('a'.repeat(50))).rejects.toMatchObject({ code: 'bodyTooLarge' });
});
