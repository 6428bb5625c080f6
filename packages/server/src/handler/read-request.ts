import type { SortRule } from '../../../core/src/interface/model.ts';
import { TreeRequestError, type TreeRequest } from '../../../core/src/interface/remote.ts';
import { isId } from '../source/ids.ts';
import type { TreeLimits } from './limits.ts';

const malformed = (message: string) => new TreeRequestError(400, 'malformed', message);

/** Reads a JSON body, and stops reading at the limit whatever Content-Length claims. */
export async function readJson(request: Request, maxBytes: number): Promise<unknown> {
  const tooLarge = () =>
    new TreeRequestError(413, 'bodyTooLarge', `The body is larger than ${maxBytes} bytes.`);
  if (Number(request.headers.get('content-length')) > maxBytes) throw tooLarge();

  // Firefox's Request has no `body`, which matters when the handler runs in a page or a worker.
  const body = request.body === undefined ? (await request.blob()).stream() : request.body;
  const reader = body?.getReader();
  const decoder = new TextDecoder();
  let text = '';
  let bytes = 0;
  for (let chunk = await reader?.read(); chunk?.value; chunk = await reader?.read()) {
    if ((bytes += chunk.value.length) > maxBytes) {
      // Cancelling would close the socket on some servers, and the client would never see the refusal.
      reader?.releaseLock();
      throw tooLarge();
    }
    text += decoder.decode(chunk.value, { stream: true });
  }
  try {
    return JSON.parse(text + decoder.decode());
  } catch {
    throw malformed('The body is not JSON.');
  }
}

const maxSortRules = 32;

function parseSort(sort: unknown): SortRule[] {
  const rules = Array.isArray(sort) ? sort.map((rule) => Object(rule) as SortRule) : undefined;
  const isRule = ({ id, direction }: SortRule) =>
    typeof id === 'string' && (direction === 'asc' || direction === 'desc');
  if (!rules?.every(isRule) || rules.length > maxSortRules) {
    throw malformed(
      `"sort" must be a list of up to ${maxSortRules} { id, direction }, with "asc" or "desc".`,
    );
  }
  return rules.map(({ id, direction }) => ({ id, direction }));
}

/** Checks every field of a request against its type and the limits. */
export function parseRequest(body: unknown, limits: TreeLimits): TreeRequest {
  const { op, id = null, cursor, limit, sort, ids, text } = Object(body) as Record<string, unknown>;

  if (op === 'children') {
    if (id !== null && !isId(id)) throw malformed('"id" must be a string, a number, or null for the roots.');
    if (cursor != null && typeof cursor !== 'string') throw malformed('"cursor" must be a string.');
    const page = { op, id, cursor: cursor ?? undefined, sort: parseSort(sort ?? []) } as const;
    if (limit == null) return page;
    if (typeof limit !== 'number' || !Number.isInteger(limit) || limit < 1) {
      throw malformed('"limit" must be a whole number of at least 1.');
    }
    if (limit > limits.maxPageSize) {
      throw new TreeRequestError(400, 'pageTooLarge', `A page holds at most ${limits.maxPageSize} nodes.`);
    }
    return { ...page, limit };
  }

  if (op === 'paths') {
    if (!Array.isArray(ids) || !ids.every(isId))
      throw malformed('"ids" must be a list of strings and numbers.');
    if (ids.length > limits.maxIds) {
      throw new TreeRequestError(
        400,
        'tooManyIds',
        `A request holds at most ${limits.maxIds} ids. Split it.`,
      );
    }
    return { op, ids };
  }

  if (op === 'search') {
    if (typeof text !== 'string') throw malformed('"text" must be a string.');
    if (text.length > limits.maxSearchLength) {
      throw new TreeRequestError(
        400,
        'searchTooLong',
        `A search holds at most ${limits.maxSearchLength} characters.`,
      );
    }
    return { op, text };
  }

  throw malformed('"op" must be "children", "paths" or "search".');
}
