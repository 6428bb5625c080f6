// What other packages may import of the store and its features. It is no part of the public API.
export type { DataOptions, IdOf, TreeOptions } from '../entries/tree-options.ts';
export { createEngine, type Engine, type ViewHandle } from '../features/engine.ts';
export { mayStillMove } from '../features/loading/may-still-move.ts';
export { safeHref } from '../features/navigation/href.ts';
export type { SavedState, StateSlice } from '../features/saved-state/format.ts';
export { startPersisting, type PersistOptions, type StateStorage } from '../features/saved-state/persist.ts';
export type { SaveOptions } from '../features/saved-state/saved-state-feature.ts';
export {
  createSnapshots,
  internalsOf,
  type BaseTreeState,
  type Internals,
  type TreeState,
  type WithAnyState,
} from '../features/snapshot.ts';
export type { State } from '../store/state.ts';
