import type { ChangeReason } from '../../model/changes.ts';
import type { Store } from '../../store/store.ts';
import type { Id } from '../../tree/entry.ts';
import type { Expanding } from '../expansion/expansion-feature.ts';

/** The actions that move the current node. They leave the selection alone. */
export interface NavigationActions<TId extends Id> {
  /** Makes a node the current one and calls `onActivate`, as Enter does. */
  activate(this: void, id: TId): void;
}

/** Moves the current node. */
export function createNavigating({ store, expanding }: { store: Store; expanding: Expanding }) {
  /** Returns `false` if the change was vetoed. */
  function setCurrent(id: Id | null, reason: ChangeReason): boolean {
    const { currentId, index } = store.model;
    if (id === currentId) return true;
    const node = id === null ? undefined : index.find(id)?.node;
    return store.propose({ type: 'currentId', next: id, reason, node });
  }

  /** Returns whether the node was activated. */
  function activate(id: Id): boolean {
    const { model } = store;
    const entry = model.index.find(id);
    if (!entry || model.settings.disabled || model.isLocked(entry)) return false;
    if (!setCurrent(id, 'activate')) return false;
    if (model.settings.expandOnActivate) expanding.toggle(id);
    store.options.onActivate?.(entry.node);
    return true;
  }

  const actions: NavigationActions<Id> = {
    activate(id) {
      activate(id);
    },
  };
  return { actions, setCurrent, activate };
}

export type Navigating = ReturnType<typeof createNavigating>;
