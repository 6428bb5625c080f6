import type { SortRule } from '../../model/order/sorter.ts';

/** A node as a server sends it. The field names are the defaults of `useTreeState`. */
export interface RemoteNode<TId extends string | number = string | number> {
  id: TId;
  label: string;
  type?: string;
  /** Locks the node and everything under it. */
  disabled?: boolean;
  hasChildren: boolean;
  /** Left out when it is not known. */
  childCount?: number;
  /** What the server searches besides the label, if it was given any. */
  keywords?: readonly string[];
}

/** The JSON body that `remoteTree` posts and `createTreeHandler` reads. */
export type TreeRequest =
  | {
      op: 'children';
      id: string | number | null;
      cursor?: string;
      limit?: number;
      sort?: readonly SortRule[];
    }
  | { op: 'paths'; ids: readonly (string | number)[] }
  | { op: 'search'; text: string };

/** What a handler accepts unless told otherwise, and so what a client keeps to. */
export const defaultLimits = {
  maxIds: 1000,
  pageSize: 100,
  maxPageSize: 1000,
  maxSearchLength: 200,
  maxSearchResults: 50,
  maxBodyBytes: 262_144,
  maxAnswerNodes: 50_000,
};

/** A request that the server refused or could not answer. A source may throw one, and so may the function that picks it. */
export class TreeRequestError extends Error {
  override name = 'TreeRequestError';
  /** The HTTP status. */
  readonly status: number;
  /** The cause in a word, such as `tooManyIds`. */
  readonly code: string;

  constructor(status: number, code: string, message: string) {
    super(message);
    this.status = status;
    this.code = code;
  }
}
