'use client';

export type { FeatureName, LiteTreeState } from '../../core/src/interface/store.ts';
export { editingFeature, levelsFeature, loadingFeature, savedStateFeature } from './state/features.ts';
export type { TreeFeature } from './state/use-engine.ts';
export { useLiteTreeState as useTreeState } from './state/use-lite-tree-state.ts';
