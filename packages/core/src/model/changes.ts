import type { Id } from '../tree/entry.ts';

/** What led to a change. */
export type ChangeReason =
  | 'select'
  | 'deselect'
  | 'range'
  | 'selectAll'
  | 'clear'
  | 'prune'
  | 'reset'
  | 'expand'
  | 'collapse'
  | 'expandAll'
  | 'collapseAll'
  | 'reveal'
  | 'activate'
  | 'filter'
  | 'sort'
  | 'edit'
  | 'restore';

/** The second argument of a change callback. */
export interface ChangeDetails<TNode = unknown> {
  reason: ChangeReason;
  /** The node that was acted on, if there was just one. */
  node: TNode | undefined;
}

/** The second argument of `onValueChange` and `onExpandedChange`. The lists are computed when first read. */
export interface ListChangeDetails<TNode = unknown, TId extends Id = Id> extends ChangeDetails<TNode> {
  /** The ids that are newly listed, or no longer listed as exceptions. */
  readonly added: TId[];
  /** The ids that are no longer listed, or newly listed as exceptions. */
  readonly removed: TId[];
}
