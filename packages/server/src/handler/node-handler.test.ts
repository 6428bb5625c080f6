import express from 'express';
import Fastify from 'fastify';
import { once } from 'node:events';
import { createServer } from 'node:http';
import { afterAll, beforeAll, describe, expect, test, vi } from 'vitest';
import { remoteTree } from '../../../core/src/index.ts';
import { createTreeHandler, memorySource, readSelection, toNodeHandler } from '../index.ts';
import { node } from '../source/testing/sources.ts';

const searches = [];
const source = {
  ...memorySource([node('Früchte', [node('apple')])]),
  search: (text, { signal }) =>
    new Promise((_, reject) => {
      searches.push(signal);
      signal.addEventListener('abort', () => reject(signal.reason));
    }),
};
const routes = {
  '/tree': toNodeHandler(createTreeHandler(source, { limits: { maxBodyBytes: 1000 } })),
  '/echo': toNodeHandler(async (request, original) => {
    const isJson = request.headers.get('content-type').includes('json');
    const value = readSelection(await (isJson ? request.json() : request.formData()), 'places');
    const headers = ['a=1', 'b=2'].map((cookie) => ['set-cookie', cookie]);
    return Response.json({ value, url: request.url, host: original.headers.host }, { status: 201, headers });
  }),
  '/fail': toNodeHandler(() => Promise.reject(new Error('broken'))),
};

function inExpress(...parsers) {
  const app = express();
  for (const parser of parsers) app.use(parser);
  for (const [path, route] of Object.entries(routes)) app.all(path, route);
  return createServer(app);
}

async function inFastify() {
  const app = Fastify();
  app.addContentTypeParser(
    'application/x-www-form-urlencoded',
    { parseAs: 'string' },
    async (_, body) => body,
  );
  for (const [path, route] of Object.entries(routes)) app.all(path, route);
  await app.ready();
  return app.server;
}

describe.each([
  [
    'node:http',
    () => createServer((request, response) => routes[request.url.split('?')[0]](request, response)),
  ],
  ['Express', () => inExpress()],
  ['Express after its parsers', () => inExpress(express.json({ limit: '1mb' }), express.urlencoded())],
  ['Fastify', inFastify],
])('in %s', (_name, create) => {
  let server, origin;
  beforeAll(async () => {
    server = (await create()).listen(0, '127.0.0.1');
    await once(server, 'listening');
    origin = `http://127.0.0.1:${server.address().port}`;
  });
  afterAll(() => void server.close().closeAllConnections());
  const post = (path, body) =>
    fetch(origin + path, {
      method: 'POST',
      headers: { 'content-type': 'application/json' },
      body: JSON.stringify(body),
    });

  test('serves remoteTree, and refuses another method and a large body', async () => {
    const tree = remoteTree(`${origin}/tree`);
    expect((await tree.loadChildren({ id: 'Früchte' })).nodes).toMatchObject([{ id: 'apple' }]);
    expect((await fetch(`${origin}/tree`)).status).toBe(405);
    const refused = await post('/tree', { op: 'paths', ids: ['a'.repeat(500_000)] });
    expect([refused.status, (await refused.json()).error.code]).toEqual([413, 'bodyTooLarge']);
    expect(await tree.loadPaths(['apple'])).toHaveLength(1);
  });

  test('passes on the URL, JSON and form bodies, the status and each cookie', async () => {
    const value = { include: ['a', 'b'], exclude: ['c'] };
    const body = new URLSearchParams('places.include=a&places.include=b&places.exclude=c');
    for (const response of [
      await post('/echo?x=1', { places: value }),
      await fetch(`${origin}/echo?x=1`, { method: 'POST', body }),
    ]) {
      expect([response.status, response.headers.getSetCookie()]).toEqual([201, ['a=1', 'b=2']]);
      expect(await response.json()).toEqual({ value, url: `${origin}/echo?x=1`, host: new URL(origin).host });
    }
  });

  test('aborts the signal when the client leaves', async () => {
    searches.length = 0;
    const controller = new AbortController();
    const searching = remoteTree(`${origin}/tree`).search('a', controller);
    await expect.poll(() => searches.length).toBe(1);
    expect(searches[0].aborted).toBe(false);
    controller.abort();
    await expect(searching).rejects.toThrow();
    await expect.poll(() => searches[0].aborted).toBe(true);
  });

  test('answers 500 for a handler that throws', async () => {
    const log = vi.spyOn(console, 'error').mockImplementation(() => {});
    expect((await post('/fail', {})).status).toBe(500);
    log.mockRestore();
  });
});
