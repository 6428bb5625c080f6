import type { Engine } from '../../../core/src/interface/store.ts';
import type { Id } from '../../../core/src/interface/tree.ts';

/** Opens the way to the first node at fault that the tree holds, and returns its id. */
export function uncoverFault({ store, expanding }: Engine, ids: readonly Id[]): Id | undefined {
  // Each id that is absent costs a walk of the tree.
  const idsNotInTree = new Set(store.model.selection.idsNotInTree);
  return ids.find((id) => !idsNotInTree.has(id) && expanding.uncover(id));
}

/** Focuses the tree's first view, on the first node at fault if there is one. */
export function focusFault(engine: Engine, ids: readonly Id[]): void {
  const [view] = engine.views;
  view?.focus(uncoverFault(engine, ids));
}
