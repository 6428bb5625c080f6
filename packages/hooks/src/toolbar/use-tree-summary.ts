import { useMemo } from 'react';
import type { CheckState } from '../../../core/src/selection/selection.ts';
import { insideOf, type TreeState } from '../../../core/src/store/snapshot.ts';
import { TOP, type Id } from '../../../core/src/tree/entry.ts';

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
export function useTreeSummary<TNode, TId extends Id>(state: TreeState<TNode, TId>): TreeSummary {
  const { engine, model } = insideOf(state);
  const { selection } = model;
  const narrowing = model.filter?.matches.narrowing;
  const hasUnplaced = model.unplacedIds().length > 0;

  return useMemo(() => {
    const unplaced = hasUnplaced ? selection.unseen : [];
    const { min, max } = selection.count(TOP, unplaced);
    return {
      count: min,
      isExact: min === max,
      hiddenCount: narrowing ? Math.max(0, min - selection.count(TOP, unplaced, narrowing).min) : 0,
      checkState: selection.stateOf(TOP) || (hasUnplaced && 'mixed'),
      toggleAll: () => engine.selecting.request({ id: null, to: 'toggle' }),
    };
  }, [engine, selection, narrowing, hasUnplaced]);
}
