import type { Expanding } from '../expansion/expansion-feature.ts';
import type { Store } from '../../store/store.ts';
import type { ChangeReason } from '../../store/events.ts';
import type { Id } from '../../tree/entry.ts';

/** The actions that move the current node. They leave the selection alone. */
export function createNavigating(store: Store, expanding: Expanding) {
  /** Returns `false` if the change was vetoed. */
  function setCurrent(id: Id | null, reason: ChangeReason): boolean {
    const { currentId, index } = store.model;
    const node = id === null ? undefined : index.find(id)?.node;
    return id === currentId || store.propose({ type: 'currentId', next: id, reason, node });
  }

  /** Returns whether the node was activated. */
  function activate(id: Id): boolean {
    const { model } = store;
    const entry = model.index.find(id);
    if (!entry || model.settings.disabled || model.isLocked(entry) || !setCurrent(id, 'activate'))
      return false;
    if (model.settings.expandOnActivate) expanding.toggle(id);
    store.options.onActivate?.(entry.node);
    return true;
  }

  return { setCurrent, activate };
}

export type Navigating = ReturnType<typeof createNavigating>;
