import { NONE, type Id, type ParentId } from './entry.ts';

/** Marks where the next page of children starts. */
export type Cursor = string | number;

/** What has been loaded for one parent. It takes the place of any children that came with the node. */
export interface Branch {
  /** The pages so far, or `undefined` before the first. */
  readonly pages: readonly unknown[] | undefined;
  /** Children that a path brought ahead of their page. */
  readonly pinned: readonly unknown[];
  /** The pages, then the pinned children. */
  readonly children: readonly unknown[];
  /** How many children edits have added or removed since the node told its `childCount`. */
  readonly growth: number;
  readonly cursor: Cursor | undefined;
  /** Whether the last page is in. */
  readonly isDone: boolean;
  /** Whether it must be loaded afresh when it is next shown. */
  readonly isStale: boolean;
  readonly status: 'idle' | 'loading' | 'error';
  readonly error: unknown;
}

export type Branches = ReadonlyMap<ParentId, Branch>;

export const NO_BRANCHES: Branches = /* @__PURE__ */ new Map();

export const UNLOADED: Branch = {
  pages: undefined,
  pinned: NONE,
  children: NONE,
  growth: 0,
  cursor: undefined,
  isDone: false,
  isStale: false,
  status: 'idle',
  error: undefined,
};

/** A branch with other children. A pinned child moves into its page once that is here. */
export function withNodes(
  branch: Branch,
  pages: Branch['pages'],
  pinned: Branch['pinned'],
  getId: (node: unknown) => Id,
): Branch {
  const paged = pages ?? NONE;
  const pagedIds = new Set(pinned.length > 0 ? paged.map(getId) : NONE);
  const stillPinned = pinned.filter((node) => !pagedIds.has(getId(node)));
  const children = stillPinned.length > 0 ? [...paged, ...stillPinned] : paged;
  return { ...branch, pages, pinned: stillPinned, children };
}
