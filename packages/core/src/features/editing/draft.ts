import type { Store } from '../../store/store.ts';
import { showId, type Id, type ParentId } from '../../tree/entry.ts';

/** A node that the user is about to name. It is in neither the data nor the value: only a view shows it. */
export interface NodeDraft {
  parentId: ParentId;
  create(this: void, label: string): unknown;
  /** What was typed before, if the node could not be saved. */
  label?: string;
}

declare module '../../model/state.ts' {
  interface State {
    draft?: NodeDraft | undefined;
  }
}

/** The action that starts a draft. */
export interface DraftActions<TNode, TId extends Id> {
  /**
   * Opens a parent, or with `null` the top level, and shows a row there in which the user types a label.
   * Enter adds the node that `create` makes of it. Escape leaves nothing.
   */
  startAdd(this: void, parentId: TId | null, create: (label: string) => TNode): void;
}

export function createDraftActions(store: Store): DraftActions<unknown, Id> {
  return {
    startAdd(parentId, create) {
      const { index, settings, isLocked } = store.model;
      const parent = index.findPlace(parentId);
      if (typeof create !== 'function')
        store.report('`startAdd` needs a function that makes a node of a label.');
      else if (!parent) store.report(`Cannot add to ${showId(parentId)}: no loaded node has that id.`);
      else if (isLocked(parent)) store.report(`Cannot add to ${showId(parentId)}: it is disabled.`);
      else if (!settings.isFrozen) store.update({ draft: { parentId, create } });
    },
  };
}
