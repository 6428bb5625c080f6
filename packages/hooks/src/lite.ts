'use client';

export { editingFeature, levelsFeature, loadingFeature, savedStateFeature } from './state/features.ts';
export type { TreeFeature } from './state/use-engine.ts';
export { useLiteTreeState as useTreeState } from './state/use-lite-tree-state.ts';
