import type { IncomingMessage } from 'node:http';
import { MessageChannel, Worker } from 'node:worker_threads';
import type { Plugin } from 'vite';
import { defaultLimits } from '../../../../core/src/tools/remote/protocol.ts';
import { citiesApiPath, type CityBackend } from '../contract.ts';
import type { Answer, Call } from './serve.ts';

const json = (status: number, body: unknown): Answer => ({
  status,
  headers: { 'content-type': 'application/json' },
  body: JSON.stringify(body),
});

/** Keeps just enough of a body for the routes to see that it is too large. */
async function readBody(request: IncomingMessage) {
  const chunks: Buffer[] = [];
  let bytes = 0;
  for await (const chunk of request) {
    if (bytes <= defaultLimits.maxBodyBytes) chunks.push(chunk);
    bytes += chunk.length;
  }
  return new Uint8Array(Buffer.concat(chunks));
}

/**
 * Serves the cities API from the dev server: from PGlite, or from the PostgreSQL server of `DATABASE_URL`.
 * The database starts on the first request and in a thread of its own, so other stories never wait for it.
 */
export function citiesApiPlugin({ databaseUrl = process.env.DATABASE_URL } = {}): Plugin {
  const backend: CityBackend = databaseUrl ? 'PostgreSQL' : 'PGlite';
  const waiting = new Set<(answer: Answer) => void>();
  let worker: Worker | undefined;

  function start() {
    const started = new Worker(new URL('worker.mjs', import.meta.url), {
      workerData: { databaseUrl },
      execArgv: [],
    });
    started.unref();
    // The next request starts another worker, so Retry works once the database is back.
    return started.once('error', (error: Error) => {
      worker = undefined;
      const message = `The cities API could not use ${backend}: ${error.message}`;
      console.error(message);
      for (const settle of waiting) settle(json(503, { error: { code: 'unavailable', message } }));
    });
  }

  async function answer(request: IncomingMessage): Promise<Answer> {
    if (request.url === '/status') return json(200, { backend });

    const body = request.method === 'POST' ? await readBody(request) : null;
    const { port1, port2: reply } = new MessageChannel();
    const call: Call = {
      url: `http://localhost${citiesApiPath}${request.url}`,
      method: body ? 'POST' : 'GET',
      body,
      reply,
    };
    return new Promise((resolve) => {
      const settle = (result: Answer) => {
        waiting.delete(settle);
        port1.close();
        resolve(result);
      };
      waiting.add(settle);
      port1.once('message', settle);
      (worker ??= start()).postMessage(call, [reply]);
    });
  }

  return {
    name: 'cities-api',
    configureServer(server) {
      server.middlewares.use(citiesApiPath, (request, response, next) => {
        answer(request).then(
          ({ status, headers, body }) => response.writeHead(status, headers).end(body),
          next,
        );
      });
    },
    async closeBundle() {
      await worker?.terminate();
      worker = undefined;
    },
  };
}
