import { editingFeature as editing } from '../../../core/src/interface/editing.ts';
import type { Options } from '../../../core/src/interface/model.ts';
import {
  levelsFeature as levels,
  loadingFeature as loading,
  savedStateFeature as saved,
  type Engine,
} from '../../../core/src/interface/store.ts';
import type { ReactFeatures, TreeFeature } from './use-engine.ts';
import { usePersistence } from './use-persistence.ts';

function useSavedState(engine: Engine, { persist }: Options): void {
  usePersistence(engine, persist);
}

// A bundler keeps a spread even if nobody uses its result, unless that is inside a pure call.
const savedWithEffects = /* @__PURE__ */ (() => ({ ...saved, useEffects: useSavedState }))();

/** Lazy branches, pages, paths and search: `loadChildren` and its relatives. */
export const loadingFeature: TreeFeature<'loadingFeature'> = loading;

/** Edits, undo, dragging and the edit menu. */
export const editingFeature: TreeFeature<'editingFeature'> = editing;

/** `defaultExpandedLevel` and `expandToLevel`. */
export const levelsFeature: TreeFeature<'levelsFeature'> = levels;

/** `saveState`, `restoreState` and `persist`. */
export const savedStateFeature: TreeFeature<'savedStateFeature'> = savedWithEffects;

/** The optional features, all of which `useTreeState` has. */
export const ALL_REACT_FEATURES: ReactFeatures = {
  loadingFeature: loading,
  editingFeature: editing,
  levelsFeature: levels,
  savedStateFeature: savedWithEffects,
};
