import type { Narrowing } from '../filter/matches.ts';
import type { Entry, Id, ParentId, Place } from '../../tree/entry.ts';
import type { TreeIndex } from '../../tree/tree-index.ts';
import type { Lists } from './value.ts';

/** Whether a node is checked. A branch is `'mixed'` when only a part of it is. */
export type CheckState = boolean | 'mixed';

/** A count that unloaded branches may leave open. `max` is then `Infinity`. */
export interface Tally {
  min: number;
  max: number;
}

/** What a user or a called action asks for. */
export interface Change {
  /** The node, or `TOP` for the whole tree. */
  place: Place;
  to: boolean | 'toggle';
  /** Limits a change at `TOP` to these visible rows. */
  range?: Iterable<Entry>;
  /** Deselect everything else, as a plain click does in multiple mode. */
  replaces?: boolean;
}

/** What a change may touch. These are read afresh for each change, so they may depend on app state. */
export interface ChangeScope {
  isDisabled(node: unknown): boolean;
  isSelectable(node: unknown): boolean;
  isLocked(place: Place): boolean;
  isOpen(node: unknown): boolean;
  narrowing: Narrowing | undefined;
  /** The value's ids that may yet turn up in an unloaded branch. */
  unloadedIds: readonly Id[];
}

/** The new selection, or the branches that must be loaded before the change can be told as a value. */
export type Outcome = ({ selection: Selection } | MissingBranches) & {
  /** What a toggle turned out to mean. A load in between must not turn it round. */
  to?: boolean;
};

export interface MissingBranches {
  toLoad: ParentId[];
  /** Whether they are needed only to learn where the unplaced ids are. */
  onlyToFindIds?: boolean;
}

/** A value, read against one version of the tree. */
export interface Selection {
  readonly index: TreeIndex;
  readonly lists: Lists;
  /** The listed ids that this version does not hold. */
  readonly idsNotInTree: readonly Id[];
  stateOf(place: Place): CheckState;
  mixedIds(): Id[];
  /** Counts what the rules count at or below a place, within what a filter shows if one is given. */
  count(place: Place, unloadedIds: readonly Id[], narrowing?: Narrowing): Tally;
  /** Applies a change. The result is this very selection if nothing changes. */
  change(change: Change, scope: ChangeScope): Outcome;
  /** The same checks in a version of the same shape, listed in the given order. */
  carry(index: TreeIndex, lists: Lists): Selection;
  /** Tells the checks by id, in a form that survives an edit: the given nodes keep theirs wherever they go. */
  describe(moving: readonly Entry[]): Lists;
  /** Takes such a description to another version of the tree. `lost` is the part that has no place there. */
  adopt(index: TreeIndex, described: Lists, scope: ChangeScope): { selection: Selection; lost: Lists } | MissingBranches;
}
