import { useEffect } from 'react';
import { internalsOf, type BaseTreeState } from '../../../core/src/interface/store.ts';
import type { Id } from '../../../core/src/interface/tree.ts';

/** What `useTreeReview` returns. */
export interface TreeReview {
  /** Whether the views show only what is selected. A row that is deselected meanwhile stays. */
  isReviewing: boolean;
  /** Switches between all nodes and only the selected ones. */
  toggle(this: void): void;
}

/** Drives a toggle that shows only what is selected, under its ancestors. The review ends when its component unmounts. */
export function useTreeReview<TNode, TId extends Id>(state: BaseTreeState<TNode, TId>): TreeReview {
  const { engine, model } = internalsOf(state);
  const { reviewing } = engine.selecting;
  const { selection } = model;
  useEffect(() => reviewing.sync(), [reviewing, selection]);
  useEffect(() => reviewing.end, [reviewing]);

  return {
    isReviewing: Boolean(model.state.review),
    toggle: () => (engine.store.state.review ? reviewing.end() : reviewing.start()),
  };
}
