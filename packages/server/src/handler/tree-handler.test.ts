import { describe, expect, test, vi } from 'vitest';
import { remoteTree } from '../../../core/src/index.ts';
import { createTreeHandler, memorySource, scopeSource, TreeRequestError, verifySelection } from '../index.ts';
import { node } from '../source/testing/sources.ts';

const url = 'http://localhost/tree';
const source = memorySource([
  node('fruit', [node('apple'), node('pear'), node(0)]),
  node('veg', [node('leek')]),
]);
const post = (body, init) =>
  new Request(url, { method: 'POST', body: typeof body === 'string' ? body : JSON.stringify(body), ...init });
const connect = (handler, options) =>
  remoteTree(url, { fetch: (to, init) => handler(new Request(to, init)), ...options });
const ids = (nodes) => nodes.map(({ id }) => id);

test('serves children, paths and search to remoteTree', async () => {
  const tree = connect(createTreeHandler(source, { limits: { pageSize: 2, maxSearchResults: 1 } }));
  const [fruit] = (await tree.loadChildren(null)).nodes;
  const first = await tree.loadChildren(fruit);
  const second = await tree.loadChildren(fruit, { cursor: first.nextCursor });
  expect([ids(first.nodes), ids(second.nodes), second.nextCursor]).toEqual([['apple', 'pear'], [0], null]);
  expect((await tree.loadPaths([0, 'nope'])).map(ids)).toEqual([['fruit', 0]]);
  expect(await tree.search('le')).toMatchObject({
    paths: [[{ id: 'veg' }, { id: 'leek' }]],
    truncated: true,
  });
});

test('remoteTree keeps any number of ids within the default limits', async () => {
  const all = Array.from({ length: 3000 }, (_, index) =>
    index < 1500 ? index : `${'é'.repeat(300)}${index}`,
  );
  const tree = connect(createTreeHandler(memorySource(all.map((id) => node(id)))));
  expect(ids((await tree.loadPaths(all)).flat())).toEqual(all);
});

test('chooses the source for each request, with what the framework passes', async () => {
  const handler = createTreeHandler(async (request, { user }) =>
    user ? scopeSource(source, { roots: [user] }) : new Response(null, { status: 401 }),
  );
  const as = (user) => connect((request) => handler(request, { user }));
  expect(ids((await as('veg').loadChildren(null)).nodes)).toEqual(['veg']);
  expect((await as('veg').search('apple')).paths).toEqual([]);
  expect((await as('fruit').search('apple')).paths).toHaveLength(1);
  await expect(as('veg').loadChildren({ id: 'fruit' })).rejects.toMatchObject({
    status: 404,
    code: 'unknownId',
  });
  await expect(as(undefined).loadChildren(null)).rejects.toMatchObject({ status: 401 });
});

test.each([
  ['{', 400, 'malformed', 'not JSON'],
  ['', 400, 'malformed', 'not JSON'],
  ['null', 400, 'malformed', '"op"'],
  [{ op: 'drop' }, 400, 'malformed', '"op"'],
  [{ op: 'children', id: {} }, 400, 'malformed', '"id"'],
  [{ op: 'children', cursor: [] }, 400, 'malformed', '"cursor"'],
  [{ op: 'children', limit: 0 }, 400, 'malformed', '"limit"'],
  [{ op: 'children', limit: '5' }, 400, 'malformed', '"limit"'],
  [{ op: 'children', limit: 1001 }, 400, 'pageTooLarge', '1000'],
  [{ op: 'paths', ids: 'a' }, 400, 'malformed', '"ids"'],
  [{ op: 'paths', ids: [null] }, 400, 'malformed', '"ids"'],
  [{ op: 'paths', ids: Array(1001).fill(1) }, 400, 'tooManyIds', '1000'],
  [{ op: 'search', text: 1 }, 400, 'malformed', '"text"'],
  [{ op: 'search', text: 'a'.repeat(201) }, 400, 'searchTooLong', '200'],
  [{ op: 'paths', ids: ['a'.repeat(262_144)] }, 413, 'bodyTooLarge', '262144'],
])('refuses bad request %# before it asks the source', async (body, status, code, cause) => {
  const choose = vi.fn(() => source);
  const response = await createTreeHandler(choose)(post(body));
  expect(response.status).toBe(status);
  expect(await response.json()).toEqual({ error: { code, message: expect.stringContaining(cause) } });
  expect(choose).not.toHaveBeenCalled();
});

test('stops reading a body that never ends', async () => {
  const body = new ReadableStream({ pull: (controller) => controller.enqueue(new Uint8Array(65_536)) });
  const response = await createTreeHandler(source)(
    new Request(url, { method: 'POST', body, duplex: 'half' }),
  );
  expect(response.status).toBe(413);
});

test('allows POST only, and keeps answers out of shared caches', async () => {
  const handler = createTreeHandler(source);
  const refused = await handler(new Request(url));
  expect([refused.status, refused.headers.get('allow')]).toEqual([405, 'POST']);
  expect((await handler(post({ op: 'children' }))).headers.get('cache-control')).toBe('no-store');
});

test('tells the app why a source failed, and not the client', async () => {
  const onError = vi.fn();
  const failure = new Error('relation "payroll" does not exist');
  const handler = createTreeHandler({ ...source, paths: () => Promise.reject(failure) }, { onError });
  const response = await handler(post({ op: 'paths', ids: [1] }));
  expect(response.status).toBe(500);
  expect(await response.text()).not.toContain('payroll');
  expect(onError).toHaveBeenCalledExactlyOnceWith(failure, expect.any(Request));
});

test("passes on the app's own refusal", async () => {
  const tree = connect(
    createTreeHandler(() => Promise.reject(new TreeRequestError(403, 'plan', 'Upgrade.'))),
  );
  await expect(tree.search('a')).rejects.toMatchObject({ status: 403, code: 'plan', message: 'Upgrade.' });
});

test('does not report a request that the client gave up', async () => {
  const onError = vi.fn();
  const search = async (text, { signal }) => signal.throwIfAborted();
  const request = post({ op: 'search', text: 'a' }, { signal: AbortSignal.abort() });
  expect((await createTreeHandler({ ...source, search }, { onError })(request)).status).toBe(499);
  expect(onError).not.toHaveBeenCalled();
});

test('refuses a limit that would limit nothing', () => {
  expect(() => createTreeHandler(source, { limits: { maxIds: NaN } })).toThrow('maxIds is NaN');
});

test('a sort reaches a source that allows it, and is ignored by one that allows none', async () => {
  const data = [node('b'), node('c'), node('a')];
  const sort = [{ id: 'label', direction: 'desc' }];
  const handler = createTreeHandler(memorySource(data, { sortable: ['label'] }));
  expect(ids((await connect(handler).loadChildren(null, { sort })).nodes)).toEqual(['c', 'b', 'a']);
  expect(
    ids((await connect(createTreeHandler(memorySource(data))).loadChildren(null, { sort })).nodes),
  ).toEqual(['b', 'c', 'a']);

  await expect(
    connect(handler).loadChildren(null, { sort: [{ id: 'pay', direction: 'asc' }] }),
  ).rejects.toMatchObject({
    status: 400,
    code: 'badSort',
  });
  for (const bad of ['label', [null], [{ id: 'label', direction: 'up' }]]) {
    expect((await (await handler(post({ op: 'children', sort: bad }))).json()).error.code).toBe('malformed');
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
  expect(ids((await tree.loadChildren(null)).nodes)).toEqual(['a']);
  await expect(tree.search('a'.repeat(50))).rejects.toMatchObject({ code: 'bodyTooLarge' });
});

describe('the size of an answer', () => {
  function chain(depth) {
    let top = node(depth);
    for (let id = depth - 1; id > 0; id--) top = node(id, [top]);
    return memorySource([top]);
  }

  test('an answer stays within its limit of nodes, and remoteTree then asks for less', async () => {
    const handler = createTreeHandler(chain(12), { limits: { maxAnswerNodes: 11 } });
    const refused = await handler(post({ op: 'paths', ids: [9, 10] }));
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
    expect((await verifySelection({ source, value: deepest })).issues).toMatchObject([
      { code: 'tooManyIds' },
    ]);
  });
});
