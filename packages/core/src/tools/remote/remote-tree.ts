import type { SortRule } from '../../model/order/sorter.ts';
import { defaultLimits, TreeRequestError, type RemoteNode, type TreeRequest } from './protocol.ts';

/** The options of {@link remoteTree}. */
export interface RemoteTreeOptions {
  /** Sends the requests. Wrap `fetch` to add headers or credentials. */
  fetch?: (url: string, init: RequestInit) => Promise<Response>;
  /** The children to ask for at a time. By default the server decides. */
  pageSize?: number;
  /**
   * The most ids in one request for paths. Lower it along with the handler's limit.
   * @default 1000
   */
  maxIds?: number;
}

interface Abortable {
  signal?: AbortSignal;
}

/** The loader options of `useTreeState`, bound to one URL. */
export interface RemoteTree<TNode extends RemoteNode = RemoteNode> {
  loadChildren: (
    node: TNode | null,
    options?: Abortable & { cursor?: string | number | null; sort?: readonly SortRule[] },
  ) => Promise<{ nodes: TNode[]; nextCursor: string | null }>;
  loadPaths: (ids: readonly (string | number)[], options?: Abortable) => Promise<TNode[][]>;
  search: (text: string, options?: Abortable) => Promise<{ paths: TNode[][]; truncated: boolean }>;
}

/**
 * Loads a tree from a `createTreeHandler` endpoint. A table's sort goes along with each page.
 *
 * @example
 * const tree = useTreeState({ data: [], ...remoteTree('/api/places'), selectionMode: 'checkbox' });
 */
export function remoteTree<TNode extends RemoteNode = RemoteNode>(
  url: string | URL,
  { fetch: send, pageSize, maxIds = defaultLimits.maxIds }: RemoteTreeOptions = {},
): RemoteTree<TNode> {
  /** Posts a request. `list` names the array that a sound reply holds. */
  async function post<TReply>(request: TreeRequest, list: keyof TReply, signal?: AbortSignal) {
    signal?.throwIfAborted();
    const response = await (send ?? fetch)(String(url), {
      method: 'POST',
      headers: { 'content-type': 'application/json' },
      body: JSON.stringify(request),
      signal,
    });
    const reply = await response.json().catch(() => undefined);
    signal?.throwIfAborted();
    if (response.ok && Array.isArray(reply?.[list])) return reply as TReply;

    const { code, message } = reply?.error ?? {};
    if (typeof code === 'string' && typeof message === 'string') {
      throw new TreeRequestError(response.status, code, message);
    }
    throw new TreeRequestError(
      response.status,
      'badReply',
      `${url} answered ${response.status} without tree data. ${remedyFor(response)}`,
    );
  }

  async function pathsOf(ids: (string | number)[], signal?: AbortSignal): Promise<TNode[][]> {
    try {
      return (await post<{ paths: TNode[][] }>({ op: 'paths', ids }, 'paths', signal)).paths;
    } catch (error) {
      // Only the server knows how deep the tree is, and so how many paths fit into one answer.
      if ((error as TreeRequestError | undefined)?.code !== 'answerTooLarge' || ids.length < 2) throw error;
      const half = Math.floor(ids.length / 2);
      const first = await pathsOf(ids.slice(0, half), signal);
      const second = await pathsOf(ids.slice(half), signal);
      return first.concat(second);
    }
  }

  return {
    loadChildren: (node, { signal, cursor, sort } = {}) =>
      post(
        {
          op: 'children',
          id: node ? node.id : null,
          cursor: cursor == null ? undefined : String(cursor),
          limit: pageSize,
          sort: sort?.length ? sort : undefined,
        },
        'nodes',
        signal,
      ),

    async loadPaths(ids, { signal } = {}) {
      const paths: TNode[][][] = [];
      // One after another, so that a huge value does not flood the server.
      for (const batch of batches(ids, maxIds)) paths.push(await pathsOf(batch, signal));
      return paths.flat();
    },

    search: (text, { signal } = {}) => post({ op: 'search', text }, 'paths', signal),
  };
}

function remedyFor({ status, redirected }: Response) {
  if (status === 401) return 'Sign-in is needed.';
  if (status === 403) return 'This user is not allowed to see the tree.';
  if (status === 429 || status >= 500) return 'The server is busy or failing. Try again later.';
  return redirected
    ? 'The request was redirected, so sign-in may be needed.'
    : 'Check that createTreeHandler serves POST there.';
}

/** Splits ids so that each request stays within both the id limit and the body limit. */
function* batches<TId>(ids: readonly TId[], maxIds: number) {
  const encoder = new TextEncoder();
  const room = defaultLimits.maxBodyBytes - JSON.stringify({ op: 'paths', ids: [] }).length;
  let batch: TId[] = [];
  let bytes = 0;
  for (const id of new Set(ids)) {
    const size = encoder.encode(JSON.stringify(id)).length + 1;
    if (batch.length > 0 && (batch.length >= maxIds || bytes + size > room)) {
      yield batch;
      batch = [];
      bytes = 0;
    }
    batch.push(id);
    bytes += size;
  }
  if (batch.length > 0) yield batch;
}
