import type { Expansion } from '../../model/expansion.ts';
import { spansBelow } from '../../model/rows/spans.ts';
import type { Store } from '../../store/store.ts';
import { NONE, type Entry, type ParentId } from '../../tree/entry.ts';
import { maxBranchLoadsOf } from '../ports.ts';
import type { Loader } from './loader.ts';

declare module '../../model/state.ts' {
  interface State {
    /** Whether expand-all is loading branches. */
    isExpanding?: boolean;
  }
}

/** Loads the branches that are open, and aborts the loads of those that have closed. */
export function createShownBranches(store: Store, loader: Loader) {
  /** How many more branches expand-all may load. */
  let allowance = 0;
  let wasAllOpen = false;

  function loadShown(): void {
    loader.abort(({ id, purpose }) => {
      if (purpose === 'action') return false;
      const place = store.model.index.findPlace(id);
      const isOpen = place && store.model.rows.spanOf(place);
      return !isOpen;
    });

    const { index, rows } = store.model;
    const wanted = spansBelow(rows.top).filter(({ node, shown }) => {
      const branch = index.branchOf(node);
      // Under a search, the results stand in for the children of their ancestors.
      const isNeeded = !shown || (node === null && !store.options.search);
      return isNeeded && (index.isUntouched(node) || (branch?.isStale && branch.status === 'idle'));
    });
    if (wanted.length) {
      void loader.load(
        wanted.map(({ node }) => index.idOf(node)),
        'show',
      );
    }
  }

  function expandFurther(): void {
    const { index, rows } = store.model;
    const { expansion } = rows.source;
    const wanted: ParentId[] = [];
    const entries = allowance && expansion.isInverted ? rows.entries() : NONE;
    for (const { id, node } of entries) {
      if (expansion.has(id) && index.isUntouched(node)) wanted.push(id);
      if (wanted.length === allowance) break;
    }
    allowance -= wanted.length;
    if (wanted.length) void loader.load(wanted, 'expandAll');

    const isExpanding = loader.isLoadingFor('expandAll');
    if (isExpanding !== Boolean(store.state.isExpanding)) store.update({ isExpanding });
  }

  return {
    sync(): void {
      const { isInverted } = store.model.expansion;
      if (isInverted && !wasAllOpen) allowance = maxBranchLoadsOf(store.options);
      wasAllOpen = isInverted;
      loadShown();
      expandFurther();
    },
    opened(before: Expansion, entries?: readonly Entry[]): void {
      const { index } = store.model;
      if (!entries) {
        allowance = maxBranchLoadsOf(store.options);
        return store.update({});
      }
      // With all open, an unloaded branch opens by being loaded. A failed one gets another try.
      const wanted = entries.filter(
        ({ id, node }) =>
          (index.branchOf(node)?.status === 'error' && !before.has(id)) ||
          (before.isInverted && index.isUntouched(node)),
      );
      if (wanted.length)
        void loader.load(
          wanted.map(({ id }) => id),
          'show',
        );
    },
    stopExpanding(): void {
      allowance = 0;
    },
  };
}
