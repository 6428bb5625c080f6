// Starts and ends the view of only what is selected.
import { branchesToReview, reviewOf } from '../../model/filter/review.ts';
import type { Store } from '../../store/store.ts';
import type { Loads } from '../ports.ts';

/** Adds what has been selected, or has loaded, since the review began. */
export function syncReview(store: Store, { showsUncertain = false } = {}): void {
  const { review } = store.state;
  const next = review && reviewOf(store.model.selection, review, { showsUncertain });
  if (next !== review) store.update({ review: next });
}

export function toggleReview({ store, loading }: { store: Store; loading: Loads }): void {
  if (store.state.review) return store.update({ review: undefined });
  store.update({ review: reviewOf(store.model.selection) });

  const load = loading.createLoader();
  // What cannot be loaded is shown whole, rather than hide something that is selected.
  const finish = () => syncReview(store, { showsUncertain: true });
  function attempt(): Promise<boolean> | undefined {
    const missing = store.state.review && branchesToReview(store.model.selection);
    const loads = missing && load(missing);
    if (!loads) finish();
    return loads;
  }
  loading.run({ id: null, attempt, onDrop: finish });
}
