import { defaultLimits, TreeRequestError, type TreeRequest } from '../../../core/src/interface/remote.ts';
import { answerTooLarge } from '../source/path-limits.ts';
import { allowedSort } from '../source/sort.ts';
import type { TreeSource } from '../source/types.ts';
import { withDefaults, type TreeLimits } from './limits.ts';
import { parseRequest, readJson } from './read-request.ts';

/** The options of {@link createTreeHandler}. */
export interface TreeHandlerOptions {
  limits?: Partial<TreeLimits>;
  /** Hears of each failure that the client sees only as a 500. Default: `console.error`. */
  onError?: (error: unknown, request: Request) => void;
}

type Choice = TreeSource | Response;

/**
 * Serves children, paths and search to `remoteTree`, as a function from a Request to a Response.
 * Pass a function to choose the source for each request; it may return a Response to turn the request away.
 *
 * @example
 * export const POST = createTreeHandler(async (request) => {
 *   const user = await signedIn(request);
 *   return user ? scopeSource(places, { roots: user.regions }) : new Response(null, { status: 401 });
 * });
 */
export function createTreeHandler<TContext extends unknown[] = []>(
  source: TreeSource | ((request: Request, ...context: TContext) => Choice | Promise<Choice>),
  { limits: given, onError = (error) => console.error(error) }: TreeHandlerOptions = {},
): (request: Request, ...context: TContext) => Promise<Response> {
  const limits = withDefaults<Limits>(defaultLimits, given);

  return async (request, ...context) => {
    try {
      if (request.method !== 'POST') {
        throw new TreeRequestError(405, 'methodNotAllowed', 'Send a POST request with a JSON body.');
      }
      const asked = parseRequest(await readJson(request, limits.maxBodyBytes), limits);
      const chosen = typeof source === 'function' ? await source(request, ...context) : source;
      if (chosen instanceof Response) return chosen;
      return json(await answer(chosen, asked, limits, request.signal));
    } catch (error) {
      // A client that has gone away is no fault to report.
      if (request.signal.aborted) return new Response(null, { status: 499 });
      if (error instanceof Response) return error;
      if (error instanceof TreeRequestError) return refusal(error);
      onError(error, request);
      // The cause may hold SQL or other users' ids, so it stays on the server.
      return refusal(new TreeRequestError(500, 'sourceFailed', 'The tree could not be read.'));
    }
  };
}

type Limits = Required<TreeLimits>;

async function answer(source: TreeSource, asked: TreeRequest, limits: Limits, signal: AbortSignal) {
  const { maxAnswerNodes } = limits;
  if (asked.op === 'paths') {
    const paths = await source.paths(asked.ids, { signal });
    if (firstPaths(paths, maxAnswerNodes).length < paths.length) throw answerTooLarge(maxAnswerNodes);
    return { paths };
  }
  if (asked.op === 'search') {
    const found = await source.search(asked.text, { limit: limits.maxSearchResults, signal });
    const paths = firstPaths(found.paths, maxAnswerNodes);
    return paths.length < found.paths.length ? { ...found, paths, truncated: true } : found;
  }

  const { id, cursor } = asked;
  const limit = Math.min(asked.limit ?? limits.pageSize, limits.maxPageSize, maxAnswerNodes);
  const sort = allowedSort(source.sortable, asked.sort);
  const page = await source.children(id, { cursor, limit, signal, ...(sort.length > 0 && { sort }) });
  if (page) return page;
  throw new TreeRequestError(404, 'unknownId', `There is no node ${JSON.stringify(id)}. Reload its parent.`);
}

/** As many paths as fit into a number of nodes. */
function firstPaths<TNode>(paths: TNode[][], room: number) {
  return paths.filter((path) => (room -= path.length) >= 0);
}

export const refusal = ({ status, code, message }: TreeRequestError) =>
  json({ error: { code, message } }, status);

function json(body: unknown, status = 200) {
  // Some drivers read a bigint column as a BigInt, which JSON cannot hold.
  const text = JSON.stringify(body, (_, value) => (typeof value === 'bigint' ? String(value) : value));
  return new Response(text, {
    status,
    headers: {
      'content-type': 'application/json',
      'cache-control': 'no-store',
      'x-content-type-options': 'nosniff',
      ...(status === 405 && { allow: 'POST' }),
    },
  });
}
