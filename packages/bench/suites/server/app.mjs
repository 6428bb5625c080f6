// The server under load: node:http with the manual's cancelling `query`, whose module is the first argument.
import { createServer } from 'node:http';
import { serverUrl } from '../../../../scripts/server/modules.mjs';
import { placeColumns } from './places.mjs';

const { createTreeHandler, sqlSource, toNodeHandler, verifySelection } = await import(serverUrl);
const { query } = await import(process.argv[2]);

const routes = new Map();
for (const [table, columns] of Object.entries({ places: placeColumns, chains: {} })) {
  const source = sqlSource({ query, table, columns });
  async function submit(request) {
    const result = await verifySelection({ source, ...(await request.json()), signal: request.signal });
    return Response.json(result, { status: result.ok ? 200 : 422 });
  }
  routes.set(`/${table}`, toNodeHandler(createTreeHandler(source)));
  routes.set(`/${table}/submit`, toNodeHandler(submit));
}

const server = createServer((request, response) => routes.get(request.url)(request, response));
// Closing idle connections would race with the clients that rest for a turn.
server.keepAliveTimeout = 0;
server.listen(0, '127.0.0.1', () => process.send(server.address().port));
process.once('disconnect', () => process.exit());
