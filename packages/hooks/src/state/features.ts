import { editingFeature as editing } from '../../../core/src/interface/editing.ts';
import type { Options } from '../../../core/src/interface/model.ts';
import {
  levelsFeature as levels,
  loadingFeature as loading,
  savedStateFeature as saved,
  type Engine,
} from '../../../core/src/interface/store.ts';
import type { ReactFeature, TreeFeature } from './use-engine.ts';
import { usePersistence } from './use-persistence.ts';

/** Lazy branches, pages, paths and search: `loadChildren` and its relatives. */
export const loadingFeature: TreeFeature<'loadingFeature'> = loading;

/** Edits, undo, dragging and the edit menu. */
export const editingFeature: TreeFeature<'editingFeature'> = editing;

/** `defaultExpandedLevel` and `expandToLevel`. */
export const levelsFeature: TreeFeature<'levelsFeature'> = levels;

/** `saveState`, `restoreState` and `persist`. */
export const savedStateFeature: TreeFeature<'savedStateFeature'> = /* @__PURE__ */ (() =>
  ({
    ...saved,
    useEffects: useSavedState,
  }) satisfies ReactFeature)();

function useSavedState(engine: Engine, { persist }: Options): void {
  usePersistence(engine, persist);
}
