import type { Expansion } from '../model/expansion.ts';
import type { Model } from '../model/model.ts';
import type {
  ChangeScope,
  IdSearch,
  MissingBranches,
  Outcome,
  Selection,
} from '../model/selection/selection.ts';
import type { Lists } from '../model/selection/value.ts';
import type { Options } from '../model/settings.ts';
import type { Entry, Id, ParentId } from '../tree/entry.ts';
import type { TreeIndex } from '../tree/tree-index.ts';

// What features know of each other, where the other may be left out.

/** An action that may have to wait for loads. */
export interface Task {
  /** The node that shows as busy meanwhile. */
  id: ParentId;
  /** Does the work, or returns the loads to wait for before the next attempt. They resolve to success. */
  attempt(this: void): Promise<boolean> | void;
  /** Called if a load failed or the wait was cancelled. */
  onDrop?(): void;
  /** Whether it must be done even if the rest is cancelled. */
  isBinding?: boolean;
}

/** Where a user's changes to a lazy tree began, and how far its locks are known to have held. */
export interface LockRecord {
  /** The value that the user started from. */
  start: Lists;
  /** The version that the last change was made on. No locked node of that version has changed. */
  checked: TreeIndex;
}

/** What a change to a value needs only in a tree that can load. */
export interface ChangeLoads {
  search: IdSearch;
  /** Gives the locked nodes that have loaded since the last change the state that they had at the start. */
  keepLocks(next: Selection, record: LockRecord, scope: ChangeScope): Outcome;
  /** The checked branches that must be loaded before their leaves can be counted. */
  uncountedBranches(selection: Selection): ParentId[];
}

/** What the other features ask of loading. */
export interface Loads {
  /** Runs an action in its turn: at once, unless it or an earlier one waits for a load. */
  run(task: Task): void;
  /** Drops the actions that wait. */
  dropWaiting(): void;
  /** Asks for the paths of those ids that `loadPaths` could still bring in. `undefined` if there are none. */
  find(ids: readonly Id[]): Promise<boolean> | undefined;
  /** The same, for ids that are wanted on every render. A failed one waits for the user's retry. */
  fetchNodes(ids: readonly Id[]): void;
  /** Makes the loader of one action. It gives `undefined` once the action should stop looking for unloaded ids. */
  createLoader(): (missing: MissingBranches) => Promise<boolean> | undefined;
  /** Hears that some branches were opened, or with no ids that all were. `before` is the expansion until then. */
  opened(before: Expansion, entries?: readonly Entry[]): void;
  loadMore(this: void, id?: ParentId): void;
  /** Whether loads may yet give a node its row, or move that row. */
  mayStillMove(this: void, model: Model, id: Id): boolean;
  changePort?: ChangeLoads;
  editPort?: EditLoads;
}

/** What editing asks of loading besides. */
export interface EditLoads {
  /** Resolves once the requests for paths have ended. `undefined` if there are none. */
  settlePaths(): Promise<boolean> | undefined;
  /** Hears of a version that an edit has made, so that it is not taken for new data when the app hands it back. */
  expect(index: TreeIndex): void;
  reload(id: ParentId): void;
}

/** What saved state asks of levels. */
export interface Levels {
  /** Opens no more of a level whose branches have yet to arrive. */
  stop(): void;
  /** Whether the open branches are just those that `defaultExpandedLevel` has opened. */
  isAtDefault(this: void): boolean;
}

/** What the store may ask of a mounted view. */
export interface ViewHandle {
  readonly hasFocus: boolean;
  /** Scrolls to a node's row as soon as it has one, and the page too unless told otherwise. */
  scrollTo(id: Id, movesPage?: boolean): void;
  /** Focuses a node's row as soon as it has one, or else the view's tab stop. */
  focus(id?: Id): void;
  /** For a combobox, whether an element is in its popover. */
  hasInPopover?(element: object): boolean;
}

/** The most branches that one action loads. */
export const maxBranchLoadsOf = ({ maxBranchLoads = 100 }: Options) => maxBranchLoads;
