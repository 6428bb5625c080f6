import type { SortRule } from '../../../core/src/interface/model.ts';
import type { RemoteNode } from '../../../core/src/interface/remote.ts';
import type { Id } from '../../../core/src/interface/tree.ts';

export type { Id };

export interface Abortable {
  signal?: AbortSignal;
}

/** Part of a tree: the nodes whose nearest listed ancestor-or-self is in `include`. */
export interface TreeRegion {
  include: readonly Id[];
  exclude: readonly Id[];
}

/**
 * A tree that the server can read. Ids are compared as text, because a form sends `7` as `'7'`.
 * Three methods are enough. The optional ones do in bulk what is otherwise done by paging through `children`.
 */
export interface TreeSource<TNode extends RemoteNode = RemoteNode> {
  /** The fields of a node that `children` can sort by. Without any, a request's sort is ignored. */
  readonly sortable?: readonly string[];

  /** A page of the children of `id`, or of the roots for `null`. It is `undefined` if there is no such node. */
  children(
    id: Id | null,
    options: Abortable & { limit: number; cursor?: string; sort?: readonly SortRule[] },
  ): Promise<{ nodes: TNode[]; nextCursor: string | null } | undefined>;

  /** For each id that exists, in the order asked: the nodes from its root down to it. */
  paths(ids: readonly Id[], options?: Abortable): Promise<TNode[][]>;

  /** The paths of the best `limit` nodes that match `text`, best first, looking only `within` if that is given. */
  search(
    text: string,
    options: Abortable & { limit: number; within?: TreeRegion },
  ): Promise<{ paths: TNode[][]; truncated: boolean }>;

  /**
   * For each id of `region.include`: how many leaves have it as their nearest listed ancestor-or-self.
   * With a `limit`, counts may fall short as long as they add up to at least that.
   */
  countLeaves?(region: TreeRegion, options?: Abortable & { limit?: number }): Promise<number[]>;

  /** The leaves of the region: for each id of `region.include` in turn, its own leaves in tree order. */
  leaves?(region: TreeRegion, options?: Abortable): AsyncIterable<TNode>;

  /** The ids of up to `limit` nodes of the region that are marked `disabled`. */
  findDisabled?(region: TreeRegion, options: Abortable & { limit: number }): Promise<Id[]>;

  /** The ids of the branches that have children which this source keeps out of sight. */
  findPartial?(options?: Abortable): Promise<Id[]>;

  /** A PostgreSQL query for the ids of all nodes of the region. `bind` gives the placeholder for a value. */
  regionSql?(region: TreeRegion, options: Abortable & { bind: (value: unknown) => string }): Promise<string>;
}
