import { NONE, type Entry, type Id, type ParentId } from '../../tree/entry.ts';
import type { TreeIndex } from '../../tree/tree-index.ts';
import type { Narrowing } from '../filter/matches.ts';
import type { Marks } from './marks.ts';
import type { Reach, Targets } from './reach.ts';
import { without, type Lists, type ValueMode } from './value.ts';

/** Whether a node is checked. A branch is `'mixed'` when only a part of it is. */
export type CheckState = boolean | 'mixed';

/** What a user or a called action asks for. */
export interface Change extends Targets {
  to: boolean | 'toggle';
  /** Deselect everything else, as a plain click does in multiple mode. */
  replaces?: boolean | undefined;
}

/** What a change may touch. */
export interface ChangeScope {
  isDisabled(this: void, node: unknown): boolean;
  isSelectable(this: void, node: unknown): boolean;
  narrowing: Narrowing | undefined;
  /** Without it, the value is taken as it shows. */
  search?: IdSearch | undefined;
}

/**
 * Says when the value's unloaded ids must be looked for first, because loading one could undo a change or alter what
 * it does. Only a tree that can load has one.
 */
export interface IdSearch {
  /** `unloaded` are the branches whose unloaded children the change reaches. */
  beforeChange(
    selection: MarkedSelection,
    change: { on: boolean; reach: Reach; unloaded: ParentId[] },
  ): MissingBranches | undefined;
  /** The same without the full cascade. */
  beforePick(
    selection: Selection,
    change: {
      on: boolean;
      entries: Change['entries'];
      cascade: { down: boolean; up: boolean };
      unloaded: ParentId[];
    },
  ): MissingBranches | undefined;
  /** Before new marks are written as a value. After an edit they belong to another version. */
  beforeWrite(selection: MarkedSelection, index: TreeIndex, marks: Marks): MissingBranches | undefined;
  /** Before some ids that the tree does not hold leave the value. */
  beforeDrop(selection: MarkedSelection, ids: readonly Id[]): MissingBranches | undefined;
  /** Before all but the locked nodes are unchecked. */
  beforeClear(selection: MarkedSelection, scope: ChangeScope): MissingBranches | undefined;
}

/** A selection under the full cascade, as its helpers see it. */
export interface MarkedSelection extends Selection {
  readonly mode: ValueMode;
  readonly marks: Marks;
  /** The checked branches that an unloaded id may yet show not to have been chosen whole. */
  readonly unconfirmed: readonly Entry[];
}

/** The branches that must be loaded before a change can be told as a value. */
export interface MissingBranches {
  toLoad: ParentId[];
  /**
   * Set if the branches are needed only to learn where these ids are, so that the search may be given up.
   * With nothing in `toLoad`, the ids may be anywhere.
   */
  idsToFind?: readonly Id[];
  /** The checks that could not be written yet, by which a limit can refuse them before all has loaded. */
  marks?: Marks;
}

export type Outcome<TSelection = Selection> = ({ selection: TSelection } | MissingBranches) & {
  /** What a toggle turned out to mean. */
  to?: boolean;
};

/** A value, read against one version of the tree. */
export abstract class Selection {
  readonly index: TreeIndex;
  readonly lists: Lists;
  #unloadedIds: readonly Id[] | undefined;

  constructor(index: TreeIndex, lists: Lists) {
    this.index = index;
    this.lists = lists;
  }

  /** The listed ids that this version does not hold. Each is either unknown or unloaded. */
  abstract get idsNotInTree(): readonly Id[];

  /** The listed branches that check nothing, because an unknown id may have been all that was chosen in them. */
  abstract get ambiguousIds(): readonly Id[];

  /** The listed ids that may yet turn up. */
  get unloadedIds(): readonly Id[] {
    const { index } = this;
    this.#unloadedIds ??= index.mayGrow(null) ? this.idsNotInTree.filter((id) => !index.isAbsent(id)) : NONE;
    return this.#unloadedIds;
  }

  /** The listed ids that are certainly not in the tree. */
  get unknownIds(): Id[] {
    return without(this.idsNotInTree, this.unloadedIds);
  }

  /** Those of some ids that the value includes and the tree does not hold. */
  includedAmong(ids: readonly Id[]): Id[] {
    if (!ids.length) return [];
    const included = new Set(this.among(this.idsNotInTree, 'include'));
    return ids.filter((id) => included.has(id));
  }

  /** Those of some listed ids that stand in one of the two lists. An id in both is excluded. */
  among(ids: readonly Id[], list: keyof Lists): readonly Id[] {
    if (!ids.length) return NONE;
    const included = without(ids, this.lists.exclude);
    return list === 'include' ? included : without(ids, included);
  }

  abstract stateOf(entry: Entry): CheckState;

  abstract mixedIds(): Id[];

  /** Applies a change. The result is this very selection if nothing changes. */
  abstract change(change: Change, scope: ChangeScope): Outcome;

  /** Takes some of `idsNotInTree` out of the value. That checks nothing that was unchecked. */
  abstract drop(ids: readonly Id[], scope: ChangeScope): Outcome;

  /** Takes all of `idsNotInTree` out, as the first step of clearing the value. */
  dropAll(scope: ChangeScope): Outcome {
    return this.drop(this.idsNotInTree, { ...scope, search: undefined });
  }

  /** The same checks in a version of the same shape, listed in the given order. */
  abstract carry(index: TreeIndex, lists: Lists): Selection;

  /** Whether another value says what this one does, whatever its order. */
  abstract meansTheSameAs(lists: Lists): boolean;
}
