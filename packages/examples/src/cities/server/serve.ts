import type { MessagePort } from 'node:worker_threads';
import pg from 'pg';
import { createCityRoutes } from '../routes.ts';
import { seed, type Query } from './database.ts';
import { openPglite } from './pglite.ts';
import { findSites, placeSource } from './queries.ts';

/** A request as it crosses to the worker, with the port that takes its answer. */
export interface Call {
  url: string;
  method: string;
  body: Uint8Array<ArrayBuffer> | null;
  reply: MessagePort;
}

export interface Answer {
  status: number;
  headers: Record<string, string>;
  body: string;
}

async function openPostgres(connectionString: string): Promise<{ query: Query }> {
  const pool = new pg.Pool({ connectionString, connectionTimeoutMillis: 10_000 });
  // Without a listener, an idle connection that drops would end the worker.
  pool.on('error', (error) => console.error(error));
  const client = await pool.connect();
  await seed((text, values) => client.query(text, values)).finally(() => client.release());
  return pool;
}

/** Opens the database, then answers calls. They wait in the port until it is ready. */
export async function serve(port: MessagePort, databaseUrl: string | undefined) {
  const db: { query: Query } = await (databaseUrl ? openPostgres(databaseUrl) : openPglite());
  const query: Query = (text, values) => db.query(text, values);
  const source = placeSource(query);
  const routes = createCityRoutes(source, (value) => findSites(query, source, value));

  port.on('message', async ({ url, reply, ...init }: Call) => {
    const response = await routes(new Request(url, init)).catch((error) => {
      console.error(error);
      return Response.json({ error: { code: 'failed', message: 'The cities API failed.' } }, { status: 500 });
    });
    const headers = Object.fromEntries(response.headers);
    reply.postMessage({ status: response.status, headers, body: await response.text() } satisfies Answer);
  });
}
