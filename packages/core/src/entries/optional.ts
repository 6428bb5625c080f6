import type { EditingState } from '../features/editing/editing-feature.ts';
import type { LevelActions } from '../features/levels/levels-feature.ts';
import type { LoadingActions } from '../features/loading/loading-feature.ts';
import type { SavedStateActions } from '../features/saved-state/saved-state-feature.ts';
import type { Id } from '../tree/entry.ts';
import type { BaseTreeState } from './tree-state.ts';

/** The options of each optional feature, so that a tree without it can name it. */
export const FEATURE_OPTIONS = {
  loadingFeature: [
    'loadChildren',
    'hasChildren',
    'getChildCount',
    'loadPaths',
    'search',
    'searchDelay',
    'maxConcurrentLoads',
    'maxBranchLoads',
  ],
  editingFeature: ['onDataChange', 'onEdit', 'withChildren', 'withLabel', 'copyNode', 'drag'],
  levelsFeature: ['defaultExpandedLevel'],
  savedStateFeature: ['persist'],
} as const;

/** The name of an optional feature. */
export type FeatureName = keyof typeof FEATURE_OPTIONS;

/** The same for its actions. */
export const FEATURE_ACTIONS: Record<FeatureName, readonly string[]> = {
  loadingFeature: ['reload', 'loadMore', 'cancel'],
  editingFeature: ['add', 'startAdd', 'remove', 'rename', 'move', 'copy', 'applyEdit', 'undo', 'redo'],
  levelsFeature: ['expandToLevel'],
  savedStateFeature: ['saveState', 'restoreState'],
};

type Lacking<TName extends FeatureName> = Exclude<FeatureName, TName>;

/** Makes each option of a feature that was left out a type error, whose text names the feature. */
export type WithoutOptions<TName extends FeatureName> = {
  [Name in Lacking<TName> as (typeof FEATURE_OPTIONS)[Name][number]]?:
    { 'needs the feature': Name } | undefined;
};

/** A state with only the actions of some optional features. */
export type LiteTreeState<TNode, TId extends Id, TValue, TName extends FeatureName> = BaseTreeState<
  TNode,
  TId,
  TValue
> &
  ('loadingFeature' extends TName ? LoadingActions<TId> : unknown) &
  ('editingFeature' extends TName ? EditingState<TNode, TId> : unknown) &
  ('levelsFeature' extends TName ? LevelActions : unknown) &
  ('savedStateFeature' extends TName ? SavedStateActions : unknown);
