import { useEffect } from 'react';
import { reviewOf } from '../../../core/src/interface/model.ts';
import { internalsOf, type BaseTreeState } from '../../../core/src/interface/store.ts';
import { unloadedBelow, type Id } from '../../../core/src/interface/tree.ts';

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
  const { store, loading } = engine;
  const { selection } = model;

  useEffect(() => {
    const { review } = store.state;
    const next = review && reviewOf(selection, review);
    if (next !== review) store.update({ review: next });
  }, [store, selection]);
  useEffect(() => () => store.state.review && store.update({ review: undefined }), [store]);

  function toggle(): void {
    if (store.state.review) return store.update({ review: undefined });
    store.update({ review: reviewOf(store.model.selection) });
    const load = loading.createLoader();
    const attempt = () =>
      store.state.review && store.model.unloadedIds().length
        ? load({ toLoad: unloadedBelow(store.model.index, [null]), onlyToFindIds: true })
        : undefined;
    loading.run({ id: null, attempt });
  }

  return { isReviewing: Boolean(model.state.review), toggle };
}
