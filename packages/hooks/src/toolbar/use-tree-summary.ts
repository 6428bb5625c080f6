import { useMemo } from 'react';
import { countSelected, stateOfAll, type CheckState } from '../../../core/src/interface/model.ts';
import { internalsOf, type BaseTreeState } from '../../../core/src/interface/store.ts';
import { TOP, type Id } from '../../../core/src/interface/tree.ts';

/** What `useTreeSummary` returns. */
export interface TreeSummary {
  /** The selected leaves. While `isExact` is false, there are at least so many. */
  count: number;
  /** `false` while the count misses leaves that are not loaded. */
  isExact: boolean;
  /** How many of them the filter hides. */
  hiddenCount: number;
  /** The state of the whole tree, for a select-all box. */
  checkState: CheckState;
  /** Whether there are rows, and the value may change. */
  canToggleAll: boolean;
  /** Selects all that the filter shows or, if that is all selected, deselects it. */
  toggleAll(this: void): void;
}

/** Sums up the selection, for a count and a select-all box. */
export function useTreeSummary<TNode, TId extends Id>(state: BaseTreeState<TNode, TId>): TreeSummary {
  const { engine, model } = internalsOf(state);
  const { selection } = model;
  const narrowing = model.filter?.matches.narrowing;
  const { isSelectable } = model.settings;

  const counts = useMemo(() => {
    const { min, max } = countSelected(selection, TOP);
    const hiddenCount = narrowing ? Math.max(0, min - countSelected(selection, TOP, narrowing).min) : 0;
    return { count: min, isExact: min === max, hiddenCount };
  }, [selection, narrowing]);
  const canToggleAll = state.rowCount > 0 && !model.settings.isFrozen;
  const hasUnloadedIds = selection.unloadedIds.length > 0;

  return useMemo(
    () => ({
      ...counts,
      canToggleAll,
      checkState: stateOfAll(selection, isSelectable) || (hasUnloadedIds ? 'mixed' : false),
      toggleAll: () => engine.selecting.request({ id: null, to: 'toggle' }),
    }),
    [engine, counts, canToggleAll, selection, isSelectable, hasUnloadedIds],
  );
}
