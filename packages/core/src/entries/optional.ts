import type { EditingState } from '../features/editing/editing-feature.ts';
import type { LevelActions } from '../features/levels/levels-feature.ts';
import type { LoadingActions } from '../features/loading/loading-feature.ts';
import type { SavedStateActions } from '../features/saved-state/saved-state-feature.ts';
import type { Id } from '../tree/entry.ts';
import type { BaseTreeState } from './tree-state.ts';

/** What each optional feature adds, so that a tree without it can name it. */
export const OPTIONAL = {
  loadingFeature: {
    options: [
      'loadChildren',
      'hasChildren',
      'getChildCount',
      'loadPaths',
      'search',
      'searchDelay',
      'maxConcurrentLoads',
      'maxBranchLoads',
    ],
    actions: ['reload', 'loadMore', 'cancel'],
  },
  editingFeature: {
    options: ['onDataChange', 'onEdit', 'withChildren', 'withLabel', 'copyNode', 'drag'],
    actions: ['add', 'startAdd', 'remove', 'rename', 'move', 'copy', 'applyEdit', 'undo', 'redo'],
  },
  levelsFeature: { options: ['defaultExpandedLevel'], actions: ['expandToLevel'] },
  savedStateFeature: { options: ['persist'], actions: ['saveState', 'restoreState'] },
} as const;

/** The name of an optional feature. */
export type FeatureName = keyof typeof OPTIONAL;

type Lacking<TName extends FeatureName> = Exclude<FeatureName, TName>;

/** Makes each option of a feature that was left out a type error, whose text names the feature. */
export type WithoutOptions<TName extends FeatureName> = {
  [Name in Lacking<TName> as (typeof OPTIONAL)[Name]['options'][number]]?:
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
