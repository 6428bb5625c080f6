import { useState } from 'react';
import type {
  IdOf,
  Options,
  SelectionMode,
  TreeValue,
  ValueMode,
} from '../../../core/src/interface/model.ts';
import {
  withStandIns,
  type FeatureName,
  type LiteTreeState,
  type TreeOptions,
  type WithoutOptions,
} from '../../../core/src/interface/store.ts';
import { NONE, type Id } from '../../../core/src/interface/tree.ts';
import { developmentChecks } from './development.ts';
import { useEngine, type TreeFeature } from './use-engine.ts';

/**
 * `useTreeState` with only the features that are asked for. Selection, expansion, navigation and the filter are
 * always in. The result drives any of the views.
 *
 * @example
 * ```tsx
 * const tree = useTreeState({ data, features: [loadingFeature], loadChildren });
 * return <Tree state={tree} label="Files" />;
 * ```
 */
export function useLiteTreeState<
  TNode,
  TId extends Id = IdOf<TNode>,
  TMode extends SelectionMode = 'none',
  TValueMode extends ValueMode = 'leaves',
  TName extends FeatureName = never,
>(
  options: TreeOptions<TNode, TId, TMode, TValueMode> & {
    /** They are read once, on mounting. */
    features?: readonly TreeFeature<TName>[] | undefined;
  } & WithoutOptions<NoInfer<TName>>,
): LiteTreeState<TNode, TId, TreeValue<TId, TMode, TValueMode>, TName> {
  const { features: givenNow = NONE, ...rest } = options;
  const [features] = useState(givenNow);
  const checks = developmentChecks();
  checks?.checkOptions(rest as Options, features);
  return useEngine(rest as Options, withStandIns(features, checks?.guardStandIn)) as never;
}
