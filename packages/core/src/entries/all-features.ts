import { editingFeature } from '../features/editing/editing-feature.ts';
import { levelsFeature } from '../features/levels/levels-feature.ts';
import { loadingFeature } from '../features/loading/loading-feature.ts';
import { savedStateFeature } from '../features/saved-state/saved-state-feature.ts';
import type { OptionalFeatures } from './engine.ts';

/** The optional features, all of which `createTreeStore` has. */
export const ALL_FEATURES: OptionalFeatures = {
  loadingFeature,
  editingFeature,
  levelsFeature,
  savedStateFeature,
};
