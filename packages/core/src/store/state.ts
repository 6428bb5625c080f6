import type { Expanded, Expansion } from '../model/expansion.ts';
import { NO_BRANCHES, type Branches } from '../tree/branch.ts';
import type { SearchState } from '../features/loading/search.ts';
import type { MessageKey } from '../messages/translate.ts';
import type { SortRule, SortSetup } from '../model/order/sorter.ts';
import { NONE, type Id, type ParentId } from '../tree/entry.ts';
import type { Options } from '../model/settings.ts';

/** The pieces of state that an app may control. */
export interface Pieces {
  value: unknown;
  expanded: Expanded | 'all';
  currentId: Id | null;
  filter: string;
  sort: readonly SortRule[];
}

/** A failure that belongs to no row, for the view to show. */
export interface Notice {
  message: MessageKey;
  error: unknown;
  retry?: () => void;
}

/** All that the store holds besides the options. It is replaced on each change, never mutated. */
export interface State extends Pieces {
  /** The edited data, when the app takes no `onDataChange`. It stands until `data` itself changes. */
  edited: { base: readonly unknown[]; data: readonly unknown[] } | undefined;
  /** What the user has opened and closed under one filter. The tree's own expansion waits unchanged. */
  filtered: { key: unknown; expansion: Expansion } | undefined;
  sortSetup: SortSetup | undefined;
  /** A table's way to find the filter text in a node, in place of looking at its label. */
  textTest: ((text: string) => (node: unknown) => boolean) | undefined;
  /** Which open branches a table ends with a footer row. */
  hasFooter: ((node: unknown) => boolean) | undefined;
  branches: Branches;
  /** Ids that `loadPaths` did not know. */
  notFound: ReadonlySet<Id>;
  search: SearchState | undefined;
  /** One item for each action that waits for a load: the node that it acts on. */
  waiting: readonly ParentId[];
  /** Whether expand-all is loading branches. */
  isExpanding: boolean;
  notice: Notice | undefined;
  /** Whether each version of the data is checked whole, as it is once a bad node has turned up late. */
  auditsAll: boolean;
  canUndo: boolean;
  canRedo: boolean;
}

export function defaultsOf(options: Options): Pieces {
  return {
    value: options.defaultValue,
    expanded: options.defaultExpanded ?? NONE,
    currentId: options.defaultCurrentId ?? null,
    filter: options.defaultFilter ?? '',
    sort: options.defaultSort ?? NONE,
  };
}

export function initialState(options: Options): State {
  return {
    ...defaultsOf(options),
    edited: undefined,
    filtered: undefined,
    sortSetup: undefined,
    textTest: undefined,
    hasFooter: undefined,
    branches: NO_BRANCHES,
    notFound: new Set(),
    search: undefined,
    waiting: NONE,
    isExpanding: false,
    notice: undefined,
    auditsAll: false,
    canUndo: false,
    canRedo: false,
  };
}
