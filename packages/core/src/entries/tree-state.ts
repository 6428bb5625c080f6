import type { Destination } from '../features/editing/edit.ts';
import type { SavedState } from '../features/saved-state/format.ts';
import type { SaveOptions } from '../features/saved-state/saved-state-feature.ts';
import { sameRules, type SortRule } from '../model/order/sorter.ts';
import type { Id } from '../tree/entry.ts';
import type { Engine } from '../features/engine.ts';

/** What can be done to a tree. These functions keep their identity for as long as the tree lives. */
export interface TreeActions<TNode = unknown, TId extends Id = Id> {
  /** Opens a branch, and loads it if need be. */
  expand(this: void, id: TId): void;
  /** Closes a branch. The branches inside it keep their state. */
  collapse(this: void, id: TId): void;
  /** Opens every branch. In a lazy tree it loads up to `maxBranchLoads` of them. */
  expandAll(this: void): void;
  collapseAll(this: void): void;
  /** Opens a node's ancestors, clears a filter text that hides it, and scrolls to it. */
  reveal(this: void, id: TId): void;
  /** Selects a node. A checked branch takes with it what the filter shows, apart from disabled nodes. */
  select(this: void, id: TId): void;
  deselect(this: void, id: TId): void;
  /** Selects all that the filter shows, apart from disabled nodes. */
  selectAll(this: void): void;
  /** Empties the value, apart from disabled nodes. */
  clear(this: void): void;
  /** Takes `unknownIds` out of the value. */
  pruneValue(this: void): void;
  /** Makes a node the current one and calls `onActivate`, as Enter does. */
  activate(this: void, id: TId): void;
  setFilter(this: void, text: string): void;
  setSort(this: void, sort: readonly SortRule[]): void;
  /** Loads a branch afresh, or with no id all that was loaded. The old rows stay until the new ones arrive. */
  reload(this: void, id?: TId | null): void;
  /** Loads the next page of a branch or of the roots, or tries a failed load again. */
  loadMore(this: void, id?: TId | null): void;
  /** Stops expand-all, and drops the changes that wait for a load. */
  cancel(this: void): void;
  add(this: void, nodes: readonly TNode[], to: Destination<TId>): void;
  /** Removes nodes with their descendants, from the data and from the value. */
  remove(this: void, ids: readonly TId[]): void;
  rename(this: void, id: TId, label: string): void;
  /** Moves nodes. They keep their checks and their open state. */
  move(this: void, ids: readonly TId[], to: Destination<TId>): void;
  /** Copies nodes with their descendants, under fresh ids. */
  copy(this: void, ids: readonly TId[], to: Destination<TId>): void;
  /** Takes back the last edit. */
  undo(this: void): void;
  redo(this: void): void;
  /** The view state as JSON data, with only the slices that differ from their defaults. */
  saveState(this: void, options?: SaveOptions): SavedState;
  /** Brings back saved state, or its JSON text. State that cannot be read goes to `onError` and changes nothing. */
  restoreState(this: void, saved: SavedState | string): void;
}

export function createActions(engine: Engine): TreeActions {
  const { store, queue, loading, selecting, expanding, navigating, filtering, editing, saving } = engine;
  return {
    expand: (id) => expanding.setOpen([id], true),
    collapse: (id) => expanding.setOpen([id], false),
    expandAll: expanding.expandAll,
    collapseAll: expanding.collapseAll,
    reveal: expanding.reveal,
    select: (id) => selecting.request({ id, to: true }),
    deselect: (id) => selecting.request({ id, to: false }),
    selectAll: () => selecting.request({ id: null, to: true }),
    clear: selecting.clear,
    pruneValue: selecting.pruneValue,
    activate: (id) => void navigating.activate(id),
    setFilter: filtering.set,
    setSort(sort) {
      if (!sameRules(sort, store.model.sort)) store.propose({ type: 'sort', next: [...sort], reason: 'sort' });
    },
    reload: loading.reload,
    loadMore: loading.loadMore,
    cancel() {
      queue.cancel();
      loading.cancel();
    },
    add: (nodes, to) => void editing.add(nodes, to),
    remove: (ids) => void editing.remove(ids),
    rename: (id, label) => void editing.rename(id, label),
    move: (ids, to) => void editing.move(ids, to),
    copy: (ids, to) => void editing.copy(ids, to),
    undo: editing.undo,
    redo: editing.redo,
    saveState: saving.save,
    restoreState: saving.restore,
  };
}
