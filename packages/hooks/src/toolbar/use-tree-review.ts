import { useEffect } from 'react';
import { internalsOf, type BaseTreeState } from '../../../core/src/interface/store.ts';
import type { Id } from '../../../core/src/interface/tree.ts';
import { fetchReview } from './fetch-review.ts';
import type * as Reviewing from './review.ts';

/** What `useTreeReview` returns. */
export interface TreeReview {
  /** Whether the views show only what is selected. A row that is deselected meanwhile stays. */
  isReviewing: boolean;
  /** Switches between all nodes and only the selected ones. */
  toggle(this: void): void;
}

/** It is fetched when the first toggle mounts, so that a click takes effect at once. */
let reviewing: typeof Reviewing | undefined;

async function fetchReviewing(): Promise<void> {
  reviewing = await fetchReview();
}

/** Drives a toggle that shows only what is selected, under its ancestors. The review ends when its component unmounts. */
export function useTreeReview<TNode, TId extends Id>(state: BaseTreeState<TNode, TId>): TreeReview {
  const { engine, model } = internalsOf(state);
  const { store } = engine;
  const { selection } = model;

  useEffect(() => {
    // A failure is reported if the toggle is used.
    fetchReviewing().catch(() => undefined);
    return () => {
      if (store.state.review) store.update({ review: undefined });
    };
  }, [store]);
  useEffect(() => reviewing?.syncReview(store), [store, selection]);

  function toggle(): void {
    if (reviewing) return reviewing.toggleReview(engine);
    fetchReviewing().then(toggle, (error: Error) => store.report(error));
  }

  return { isReviewing: Boolean(model.state.review), toggle };
}
