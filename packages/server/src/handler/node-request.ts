/** What is used of node:http's `IncomingMessage`. It is spelled out so that the package needs no Node types. */
interface NodeStream {
  method?: string | undefined;
  url?: string | undefined;
  headers: Record<string, string | string[] | undefined>;
  socket?: object;
  readonly readableEnded: boolean;
  on(event: 'data', listener: (chunk: Uint8Array) => void): unknown;
  on(event: 'end' | 'error', listener: (error?: Error) => void): unknown;
  pause(): unknown;
  resume(): unknown;
}

/** A request of node:http or Express, or Fastify's wrapper around one. */
export type NodeRequest = (NodeStream | { raw: NodeStream }) & { body?: unknown; originalUrl?: string };

/** Makes a Web Request. `discardBody` lets go of what was not read, so that the client can finish sending. */
export function toRequest(original: NodeRequest, signal: AbortSignal) {
  const stream = 'raw' in original ? original.raw : original;
  const { method = 'GET' } = stream;
  const headers = new Headers();
  for (const [name, values = []] of Object.entries(stream.headers)) {
    // HTTP/2 lists its method and path as headers that start with a colon.
    if (!name.startsWith(':')) for (const value of [values].flat()) headers.append(name, value);
  }

  const hasBody = method !== 'GET' && method !== 'HEAD';
  const unread = hasBody && !stream.readableEnded ? readOnDemand(stream) : undefined;
  const body = unread?.body ?? (hasBody ? rewrite(original.body, headers) : null);
  const init = { method, headers, body, signal, duplex: 'half' };
  const request = new Request(urlOf(stream, original.originalUrl), init);
  return { request, discardBody: unread?.discard };
}

function urlOf({ headers, socket = {}, url = '/' }: NodeStream, path = url) {
  const origin = `${'encrypted' in socket ? 'https' : 'http'}://${headers.host ?? headers[':authority'] ?? ''}`;
  const base = URL.canParse(origin) ? new URL(origin).origin : 'http://localhost';
  return base + (path.startsWith('/') ? path : `/${path}`);
}

/** Reads no more than is asked for, so that a limit on the body also limits the memory. */
function readOnDemand(stream: NodeStream) {
  let isWanted = true;
  const discard = () => {
    isWanted = false;
    stream.resume();
  };
  const body = new ReadableStream<Uint8Array>({
    start(controller) {
      stream.on('data', (chunk) => {
        if (!isWanted) return;
        stream.pause();
        controller.enqueue(chunk);
      });
      stream.on('end', () => isWanted && controller.close());
      stream.on('error', (error) => controller.error(error));
    },
    pull: () => void stream.resume(),
    cancel: discard,
  });
  return { body, discard };
}

/** Writes a body again that a parser has already read. */
function rewrite(body: unknown, headers: Headers): BodyInit | null {
  const isEmpty = !headers.has('transfer-encoding') && !Number(headers.get('content-length'));
  for (const name of ['content-length', 'content-encoding', 'transfer-encoding']) headers.delete(name);
  if (body === undefined) {
    if (isEmpty) return null;
    throw new TypeError(
      "toNodeHandler got a request whose body was read and not kept. Pass the framework's own request, not its `raw`.",
    );
  }
  if (typeof body === 'string' || body instanceof Uint8Array) return body as BodyInit;

  const type = headers.get('content-type') ?? '';
  if (!/urlencoded|multipart/i.test(type)) return JSON.stringify(body);
  headers.set('content-type', 'application/x-www-form-urlencoded');
  return new URLSearchParams(Object.entries(Object(body)).flatMap(([name, value]) => fieldsOf(name, value)));
}

function fieldsOf(name: string, value: unknown): string[][] {
  if (Array.isArray(value)) return value.flatMap((item) => fieldsOf(name, item));
  if (typeof value !== 'object' || value === null) return [[name, String(value)]];
  return Object.entries(value).flatMap(([key, item]) => fieldsOf(`${name}.${key}`, item));
}
