import { expect, test, vi } from 'vitest';
import { remoteTree } from '../../../core/src/tools/remote/index.ts';
import { memorySource, scopeSource } from '../source/index.ts';
import { node } from '../source/testing/sources.ts';
import { createTreeHandler, TreeRequestError } from './index.ts';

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
