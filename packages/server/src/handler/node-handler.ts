import { TreeRequestError } from '../../../core/src/interface/remote.ts';
import { toRequest, type NodeRequest } from './node-request.ts';
import { refusal } from './tree-handler.ts';

/** What is used of node:http's `ServerResponse`, which is also Express's response. */
interface NodeResponse {
  statusCode: number;
  readonly writableEnded: boolean;
  readonly destroyed: boolean;
  appendHeader(name: string, value: string): unknown;
  setHeader(name: string, value: string): unknown;
  once(event: 'close', listener: () => void): unknown;
  end(body: Uint8Array): unknown;
}

/** What is used of Fastify's reply. */
interface WrappedResponse {
  raw: NodeResponse;
  send(response: Response): unknown;
}

/**
 * Mounts a function from a Request to a Response in node:http, Express or Fastify, before or after a body
 * parser. The function also gets the framework's own request, and its signal aborts when the client leaves.
 *
 * @example
 * app.post('/api/places', toNodeHandler(createTreeHandler(places)));
 */
export function toNodeHandler<TRequest extends NodeRequest = NodeRequest>(
  handler: (request: Request, original: TRequest) => Response | Promise<Response>,
): (request: TRequest, response: NodeResponse | WrappedResponse, next?: unknown) => Promise<void> {
  return async (original, reply, next) => {
    const outgoing = 'raw' in reply ? reply.raw : reply;
    const controller = new AbortController();
    if (outgoing.destroyed) return;
    outgoing.once('close', () => outgoing.writableEnded || controller.abort());

    let discardBody: (() => void) | undefined;
    try {
      const incoming = toRequest(original, controller.signal);
      discardBody = incoming.discardBody;
      const response = await handler(incoming.request, original);
      // Going through Fastify keeps its hooks, such as those that add CORS headers.
      await ('raw' in reply ? reply.send(response) : write(response, reply));
    } catch (error) {
      if (controller.signal.aborted) return;
      if ('raw' in reply) throw error;
      if (typeof next === 'function') return void next(error);
      // node:http has no error handler, and a rejection would end the process.
      console.error(error);
      await write(refusal(new TreeRequestError(500, 'failed', 'The request could not be answered.')), reply);
    } finally {
      discardBody?.();
    }
  };
}

async function write(response: Response, outgoing: NodeResponse) {
  const body = new Uint8Array(await response.arrayBuffer());
  outgoing.statusCode = response.status;
  response.headers.forEach((value, name) => {
    if (name === 'set-cookie') outgoing.appendHeader(name, value);
    else outgoing.setHeader(name, value);
  });
  outgoing.end(body);
}
