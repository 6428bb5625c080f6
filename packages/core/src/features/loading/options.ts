import type { SortRule } from '../../model/order/sorter.ts';
import type { Id } from '../../tree/entry.ts';
import type { Cursor } from '../../tree/branch.ts';

type MaybePromise<T> = T | PromiseLike<T>;

/** Children, all at once or as one page. With a `nextCursor`, more follow. */
export type ChildrenPage<TNode> =
  readonly TNode[] | { nodes: readonly TNode[]; nextCursor?: Cursor | null | undefined };

/** For each node found, the nodes from its root down to it. */
export type NodePaths<TNode> = readonly (readonly TNode[])[];

/** The second argument of `loadChildren`. */
export interface LoadContext {
  /** Aborted when the answer is no longer wanted. */
  signal: AbortSignal;
  /** The `nextCursor` of the page before, or `undefined` for the first. */
  cursor: Cursor | undefined;
  /** The order in which the children are wanted. */
  sort: readonly SortRule[];
}

/** How to get the nodes that `data` does not hold. */
export interface LoadOptions<TNode, TId extends Id> {
  /** Loads a node's children when it is opened. With no `data`, it is called with `null` for the roots. */
  loadChildren?:
    ((node: TNode | null, context: LoadContext) => MaybePromise<ChildrenPage<TNode>>) | undefined;
  /**
   * Whether a node has children to load; `null` or `undefined` if only loading can tell. Without this function, set
   * `hasChildren: true` on branches. Once any node has it, those without it are leaves.
   * @default (node) => node.hasChildren
   */
  hasChildren?: ((node: TNode) => boolean | null | undefined) | undefined;
  /**
   * The number of a node's children, shown before they load.
   * @default (node) => node.childCount
   */
  getChildCount?: ((node: TNode) => number | null | undefined) | undefined;
  /** Finds nodes in unloaded branches, such as those of a saved value. Ids that it leaves out do not exist. */
  loadPaths?: ((ids: TId[], context: { signal: AbortSignal }) => MaybePromise<NodePaths<TNode>>) | undefined;
  /** Answers the filter text from the whole tree. `truncated` says that there are more matches. */
  search?:
    | ((
        text: string,
        context: { signal: AbortSignal },
      ) => MaybePromise<NodePaths<TNode> | { paths: NodePaths<TNode>; truncated?: boolean | undefined }>)
    | undefined;
  /**
   * How long the text must rest before `search` is called, in milliseconds.
   * @default 200
   */
  searchDelay?: number | undefined;
  /**
   * The most `loadChildren` calls under way at once.
   * @default 6
   */
  maxConcurrentLoads?: number | undefined;
  /**
   * The most branches that one expand-all, or one copy of an unloaded branch, loads.
   * @default 100
   */
  maxBranchLoads?: number | undefined;
}

declare module '../../model/settings.ts' {
  // eslint-disable-next-line @typescript-eslint/no-empty-object-type -- It merges into the store's options.
  interface Options extends LoadOptions<unknown, Id> {}
}
