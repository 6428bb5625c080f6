import { editingFeature as editing } from '../../../core/src/interface/editing.ts';
import {
  levelsFeature as levels,
  loadingFeature as loading,
  savedStateFeature as saved,
} from '../../../core/src/interface/store.ts';
import { watchMoreRows } from '../window/more-rows.ts';
import { keepScroll } from '../window/saved-scroll.ts';
import type { ReactFeatures } from './react-features.ts';
import type { TreeFeature } from './use-engine.ts';
import { usePersistence } from './use-persistence.ts';

// A bundler keeps a spread even if nobody uses its result, unless that is inside a pure call.
const savedInReact = /* @__PURE__ */ (() => ({
  ...saved,
  useEffects: usePersistence,
  onViewMount: keepScroll,
}))();
const loadingInReact = /* @__PURE__ */ (() => ({ ...loading, onViewRender: watchMoreRows }))();

/** Lazy branches, pages, paths and search: `loadChildren` and its relatives. */
export const loadingFeature: TreeFeature<'loadingFeature'> = loadingInReact;

/** Edits, undo, dragging and the edit menu. */
export const editingFeature: TreeFeature<'editingFeature'> = editing;

/** `defaultExpandedLevel` and `expandToLevel`. */
export const levelsFeature: TreeFeature<'levelsFeature'> = levels;

/** `saveState`, `restoreState` and `persist`. */
export const savedStateFeature: TreeFeature<'savedStateFeature'> = savedInReact;

/** The optional features, all of which `useTreeState` has. */
export const ALL_REACT_FEATURES: ReactFeatures = {
  loadingFeature: loadingInReact,
  editingFeature: editing,
  levelsFeature: levels,
  savedStateFeature: savedInReact,
};
