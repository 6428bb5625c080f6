import { NO_BRANCHES, type Branches } from '../tree/branch.ts';
import { NONE, type Id, type ParentId } from '../tree/entry.ts';
import { Expansion } from './expansion.ts';
import type { Review } from './filter/review.ts';
import type { SortRule } from './order/sorter.ts';
import { ownLists, type Lists } from './selection/value.ts';
import type { Options } from './settings.ts';

/** The pieces of state that an app may control. */
export interface Pieces {
  value: Lists;
  expanded: Expansion;
  currentId: Id | null;
  filter: string;
  sort: readonly SortRule[];
}

/** All that a model reads besides the options. It is replaced on each change, never mutated. Features add their own fields. */
export interface State extends Pieces {
  branches: Branches;
  /** Roots that stand in for the app's, for as long as those are `base`. */
  edited?: { base: readonly unknown[]; data: readonly unknown[] } | undefined;
  /** A value that takes the place of `from` as soon as the roots are `data`, before the app has been told of it. */
  valueAfterEdit?: { data: readonly unknown[]; from: Lists; to: Lists } | undefined;
  /** What the user has opened and closed under one filter. The tree's own expansion waits unchanged. */
  filtered?: { key: unknown; expansion: Expansion } | undefined;
  /** The ids that answer the filter text, where something other than the labels decides that. */
  answer?: ReadonlySet<Id> | undefined;
  /** Narrows the rows to what is selected. */
  review?: Review | undefined;
  /** The value as it was when a change was last refused for passing `maxSelected`. */
  refusedAt?: Lists;
  /** Ids that were looked for in the unloaded branches, and are not there. */
  notFound: ReadonlySet<Id>;
  /** One item for each action that waits for a load: the node that it acts on. */
  waiting: readonly ParentId[];
  /** Goes up when the data has turned out not to be what was read of it. Nothing derived before then is taken over. */
  revision: number;
  /** Whether each version of the data is checked whole at once, as it is after a bad node has turned up late. */
  auditsAll?: boolean;
}

export function defaultsOf(options: Options): Pieces {
  return {
    value: ownLists(options.value === undefined ? options.defaultValue : null),
    expanded: Expansion.from(options.defaultExpanded ?? NONE),
    currentId: options.defaultCurrentId ?? null,
    filter: options.defaultFilter ?? '',
    sort: options.defaultSort ?? NONE,
  };
}

export function initialState(options: Options): State {
  return { ...defaultsOf(options), branches: NO_BRANCHES, notFound: new Set(), waiting: NONE, revision: 0 };
}
