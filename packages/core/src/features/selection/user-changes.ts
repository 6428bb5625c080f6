import type { Selection } from '../../model/selection/selection.ts';
import { sameSets, type Lists } from '../../model/selection/value.ts';
import type { Id } from '../../tree/entry.ts';
import type { LockRecord } from '../ports.ts';

/** What is remembered of the changes that have led from a value that the app gave to a later one. */
export interface Trail {
  /** The value that the app gave. */
  start: Lists;
  /** Only a lazy tree has one. */
  locks: LockRecord | undefined;
  /** The ambiguous branches that those changes have taken out of the value. */
  ambiguousIds: readonly Id[];
}

/**
 * Tells the values that actions have made from those that the app gave. A trail hangs on the value that it led to,
 * so a change that is vetoed, or that the app does not take over, leaves the present one as it is.
 */
export class UserChanges {
  readonly #trails = new WeakMap<Lists, Trail | undefined>();
  #latest: Lists | undefined;
  #isLatestTaken = true;

  /** `undefined` for a value that the app gave. */
  trailOf(lists: Lists): Trail | undefined {
    // An empty value is too common to be recognised: it may as well be that of the next record in a form.
    if (!lists.include.length) return undefined;
    if (!this.#trails.has(lists)) {
      // The app may hand a value back in another order.
      const latest = this.#latest && sameSets(this.#latest, lists) ? this.#latest : undefined;
      this.#trails.set(lists, latest && this.#trails.get(latest));
    }
    return this.#trails.get(lists);
  }

  /** Notes a change. With `keptLocks`, every locked node that is loaded has been seen to keep its state. */
  record(
    before: Pick<Selection, 'lists' | 'ambiguousIds'>,
    after: Selection,
    { keptLocks = true } = {},
  ): void {
    const trail = this.trailOf(before.lists);
    const start = trail?.start ?? before.lists;
    const { index } = after;
    const locks = index.input.shape.isLazy ? { start, checked: index } : undefined;
    this.#trails.set(after.lists, {
      start,
      locks: keptLocks ? locks : (trail?.locks ?? locks),
      ambiguousIds: [...(trail?.ambiguousIds ?? []), ...before.ambiguousIds],
    });
    this.#latest = after.lists;
    this.#isLatestTaken = false;
  }

  /** Notes that the value is being replaced, as by a form's reset. */
  forget(): void {
    this.#latest = undefined;
  }

  /** Whether a selection is what the last action asked for. It says so once for each action. */
  takeLatest(selection: Selection): boolean {
    if (this.#isLatestTaken || !this.#latest || !selection.meansTheSameAs(this.#latest)) return false;
    this.#isLatestTaken = true;
    return true;
  }
}
