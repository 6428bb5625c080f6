import type { Entry, Id, ParentId } from '../../tree/entry.ts';
import type { TreeIndex } from '../../tree/tree-index.ts';
import type { Narrowing } from '../filter/matches.ts';
import type { Lists } from './value.ts';

/** Whether a node is checked. A branch is `'mixed'` when only a part of it is. */
export type CheckState = boolean | 'mixed';

/** What a user or a called action asks for. */
export interface Change {
  /** The nodes to change, none of them locked. Without any, it is the whole tree. */
  entries?: readonly Entry[] | undefined;
  to: boolean | 'toggle';
  /** Makes the entries a run of rows, in which a branch that passes this test is changed only as far as the run goes. */
  isOpen?: ((node: unknown) => boolean) | undefined;
  /** Deselect everything else, as a plain click does in multiple mode. */
  replaces?: boolean | undefined;
}

/** What a change may touch. */
export interface ChangeScope {
  isDisabled(node: unknown): boolean;
  isSelectable(node: unknown): boolean;
  narrowing: Narrowing | undefined;
  /** The value's ids that may yet turn up in an unloaded branch. */
  unloadedIds: readonly Id[];
}

/** The branches that must be loaded before a change can be told as a value. */
export interface MissingBranches {
  toLoad: ParentId[];
  /** Whether they are needed only to learn where the unloaded ids are. */
  onlyToFindIds?: boolean;
}

export type Outcome = ({ selection: Selection } | MissingBranches) & {
  /** What a toggle turned out to mean. */
  to?: boolean;
};

/** A value, read against one version of the tree. */
export interface Selection {
  readonly index: TreeIndex;
  readonly lists: Lists;
  /** The listed ids that this version does not hold. */
  readonly idsNotInTree: readonly Id[];
  stateOf(entry: Entry): CheckState;
  mixedIds(): Id[];
  /** Applies a change. The result is this very selection if nothing changes. */
  change(change: Change, scope: ChangeScope): Outcome;
  /** The same checks in a version of the same shape, listed in the given order. */
  carry(index: TreeIndex, lists: Lists): Selection;
}
