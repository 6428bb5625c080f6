import type { ChangeReason } from '../../model/changes.ts';
import { Expansion } from '../../model/expansion.ts';
import { textOf } from '../../model/filter/filter.ts';
import { EMPTY_LISTS, type Lists } from '../../model/selection/value.ts';
import type { Store } from '../../store/store.ts';
import { NONE, pathTo, sameItems, showId, type Entry, type Id } from '../../tree/entry.ts';
import type { Loads, ViewHandle } from '../ports.ts';

/** The actions that open and close branches. */
export interface ExpansionActions<TId extends Id> {
  /** Opens one branch, or several as one change, and loads them if need be. */
  expand(this: void, id: TId | readonly TId[]): void;
  /** Closes one branch, or several as one change. The branches inside them keep their state. */
  collapse(this: void, id: TId | readonly TId[]): void;
  /** Opens every branch. In a lazy tree it loads up to `maxBranchLoads` of them. */
  expandAll(this: void): void;
  /** Closes every branch. */
  collapseAll(this: void): void;
  /** Opens a node's ancestors, clears a filter text that hides it, and scrolls to it. */
  reveal(this: void, id: TId): void;
}

interface Needs {
  store: Store;
  loading: Loads;
  views: ReadonlySet<ViewHandle>;
}

/** The ids of an expansion in the form of a value's, so that the details of a change are worked out in one way. */
function listsOf({ isInverted, ids }: Expansion): Lists {
  return isInverted ? { ...EMPTY_LISTS, exclude: ids } : { ...EMPTY_LISTS, include: ids };
}

/** Opens and closes branches. */
export function createExpanding({ store, loading, views }: Needs) {
  /** The node to reveal once the data has come. */
  let idToReveal: Id | undefined;

  /** Replaces the tree's own expansion. Returns `false` if that was vetoed. */
  function replace(next: Expansion, reason: ChangeReason, node?: unknown): boolean {
    const { expansion } = store.model;
    // Between the two forms the lists alone do not tell what opened.
    const isComparable = next.isInverted === expansion.isInverted;
    if (isComparable && sameItems(next.ids, expansion.ids)) return true;
    const lists: [Lists, Lists] | undefined = isComparable ? [listsOf(expansion), listsOf(next)] : undefined;
    return store.propose({ type: 'expanded', next, copy: () => next.toOption(), reason, node, lists });
  }

  /** Replaces the expansion that the rows follow, which under a filter is the filter's own. */
  function replaceShown(next: Expansion, reason: ChangeReason, node?: unknown): boolean {
    const { filter } = store.model;
    if (!filter) return replace(next, reason, node);
    store.update({ filtered: { key: filter.key, expansion: next } });
    return true;
  }

  function setOpen(
    ids: readonly Id[],
    isOpen: boolean,
    reason: ChangeReason = isOpen ? 'expand' : 'collapse',
  ): void {
    const { index, rows } = store.model;
    const { expansion } = rows.source;
    const { entries, missing } = index.findAll(ids);
    const branches = entries.filter(({ node }) => index.isBranch(node));
    // An id that is not loaded yet is remembered, and its branch opens when it arrives.
    const next = expansion.with([...branches.map(({ id }) => id), ...missing], isOpen);
    if (next !== expansion) {
      const node = ids.length === 1 ? entries[0]?.node : undefined;
      if (!replaceShown(next, reason, node)) return;
    }
    if (isOpen) loading.opened(expansion, branches);
  }

  function toggle(id: Id): void {
    const entry = store.model.index.find(id);
    if (entry) setOpen([id], !store.model.isOpen(entry.node));
  }

  function isFilteredOut(entry: Entry): boolean {
    const narrowing = store.model.filter?.matches.narrowing;
    return pathTo(entry).some(({ parent, position }) => {
      const shownPositions = narrowing?.get(parent.id);
      return shownPositions !== undefined && !shownPositions.includes(position);
    });
  }

  /** Opens the way to a node, and clears a filter text that hides it. Returns whether the node is here. */
  function uncover(id: Id): boolean {
    const entry = store.model.index.find(id);
    if (!entry) return false;
    if (isFilteredOut(entry) && store.state.review) store.update({ review: undefined });
    if (isFilteredOut(entry) && textOf(store.model.givenFilter)) {
      store.propose({ type: 'filter', next: '', reason: 'reveal' });
    }
    const ancestors = pathTo(entry.parent).map((above) => above.id);
    setOpen(ancestors, true, 'reveal');
    return true;
  }

  function reveal(id: Id): void {
    idToReveal = undefined;
    if (uncover(id)) {
      for (const view of views) view.scrollTo(id);
      return;
    }
    if (store.model.index.isPending) {
      idToReveal = id;
      return;
    }
    const loadingPath = loading.find([id]);
    if (!loadingPath) {
      store.report(
        `Cannot reveal ${showId(id)}: no loaded node has that id. Check the id, or pass \`loadPaths\`.`,
      );
      return;
    }
    void loadingPath.then((isLoaded) => {
      if (isLoaded) reveal(id);
    });
  }

  const actions: ExpansionActions<Id> = {
    expand: (id) => setOpen([id].flat(), true),
    collapse: (id) => setOpen([id].flat(), false),
    expandAll() {
      const { expansion } = store.model;
      if (replaceShown(Expansion.allOpen(), 'expandAll')) loading.opened(expansion);
    },
    collapseAll() {
      replaceShown(Expansion.only(NONE), 'collapseAll');
    },
    reveal,
  };

  /** Forgets what was opened under a filter that is gone. */
  function sync(): void {
    if (idToReveal !== undefined && !store.model.index.isPending) reveal(idToReveal);
    const { filter, state } = store.model;
    if (state.filtered && state.filtered.key !== filter?.key) store.update({ filtered: undefined });
  }

  return { actions, setOpen, toggle, uncover, replace, sync };
}

export type Expanding = ReturnType<typeof createExpanding>;
