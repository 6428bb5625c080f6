import { useMemo } from 'react';
import type { CheckState } from '../../../core/src/interface/model.ts';
import { internalsOf, type BaseTreeState } from '../../../core/src/interface/store.ts';
import { TOP, type Id } from '../../../core/src/interface/tree.ts';

/** What `useTreeSummary` returns. */
export interface TreeSummary {
  /** The selected leaves. While `isExact` is false, there are at least so many. */
  count: number;
  isExact: boolean;
  /** How many of them the filter hides. */
  hiddenCount: number;
  /** The state of the whole tree, for a select-all box. */
  checkState: CheckState;
  /** Selects all that the filter shows or, if that is all selected, deselects it. */
  toggleAll(this: void): void;
}

/** Sums up the selection, for a count and a select-all box. */
export function useTreeSummary<TNode, TId extends Id>(state: BaseTreeState<TNode, TId>): TreeSummary {
  const { engine, model } = internalsOf(state);
  const { selection } = model;
  const narrowing = model.filter?.matches.narrowing;
  const hasUnloadedIds = model.unloadedIds().length > 0;

  return useMemo(() => {
    const unloadedIds = hasUnloadedIds ? selection.idsNotInTree : [];
    const { min, max } = selection.count(TOP, unloadedIds);
    return {
      count: min,
      isExact: min === max,
      hiddenCount: narrowing ? Math.max(0, min - selection.count(TOP, unloadedIds, narrowing).min) : 0,
      checkState: selection.stateOf(TOP) || (hasUnloadedIds && 'mixed'),
      toggleAll: () => engine.selecting.request({ id: null, to: 'toggle' }),
    };
  }, [engine, selection, narrowing, hasUnloadedIds]);
}
