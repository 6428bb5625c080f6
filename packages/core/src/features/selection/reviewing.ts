import { branchesToReview, reviewOf } from '../../model/filter/review.ts';
import type { Store } from '../../store/store.ts';
import type { Loads } from '../ports.ts';

/** Starts and ends the view of only what is selected. */
export function createReviewing(store: Store, loading: Loads) {
  /** Adds what has been selected, or has loaded, since the review began. */
  function sync({ showsUncertain = false } = {}): void {
    const { review } = store.state;
    const next = review && reviewOf(store.model.selection, review, { showsUncertain });
    if (next !== review) store.update({ review: next });
  }

  function start(): void {
    store.update({ review: reviewOf(store.model.selection) });
    const load = loading.createLoader();
    function attempt(): Promise<boolean> | undefined {
      const missing = store.state.review && branchesToReview(store.model.selection);
      const loads = missing && load(missing);
      // What cannot be loaded is shown whole, rather than hide something that is selected.
      if (!loads) sync({ showsUncertain: true });
      return loads;
    }
    loading.run({ id: null, attempt, onDrop: () => sync({ showsUncertain: true }) });
  }

  function end(): void {
    if (store.state.review) store.update({ review: undefined });
  }

  return { start, end, sync };
}
