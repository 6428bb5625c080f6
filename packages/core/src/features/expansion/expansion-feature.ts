import { textOf } from '../../model/filter/filter.ts';
import type { Loading } from '../loading/loading-feature.ts';
import type { Lists } from '../../model/selection/value.ts';
import type { Store } from '../../store/store.ts';
import type { ChangeReason } from '../../store/events.ts';
import { NONE, pathTo, showId, type Entry, type Id } from '../../tree/entry.ts';
import { Expansion } from '../../model/expansion.ts';

/** The actions that open and close branches. `onReveal` is told of each node that is to be scrolled to. */
export function createExpanding(store: Store, loading: Loading, onReveal: (id: Id) => void) {
  /** Replaces the tree's own expansion. */
  function replace(next: Expansion, reason: ChangeReason, node?: unknown): boolean {
    const { expansion } = store.model;
    if (Expansion.from(next.value, expansion) === expansion) return true;
    store.prepared.expansion = next;
    const lists: [Lists, Lists] = [listsOf(expansion), listsOf(next)];
    // Between the two forms the lists alone do not tell what opened.
    const isComparable = next.isInverted === expansion.isInverted;
    return store.propose({ type: 'expanded', next: next.value, reason, node, ...(isComparable && { lists }) });
  }

  /** Replaces the expansion that the rows follow, which under a filter is the filter's own. */
  function show(next: Expansion, reason: ChangeReason, node?: unknown): boolean {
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
    const entries = new Map(ids.map((id) => [id, index.find(id)]));
    // An id that is not loaded yet is remembered, and its branch opens when it arrives.
    const branches = ids.filter((id) => !entries.get(id) || index.isBranch(entries.get(id)!.node));
    const node = ids.length === 1 ? entries.get(ids[0]!)?.node : undefined;
    const next = expansion.with(branches, isOpen);
    if (next !== expansion && !show(next, reason, node)) return;

    // With all open, an unloaded branch opens by being loaded. A failed one gets another try.
    const unloaded = branches.filter((id) => {
      const entry = entries.get(id);
      if (!isOpen || !entry) return false;
      const hasFailed = !expansion.has(id) && index.branchOf(entry.node)?.status === 'error';
      return hasFailed || (expansion.isInverted && index.isUntouched(entry.node));
    });
    if (unloaded.length) void loading.loader.load(unloaded, 'show');
  }

  function toggle(id: Id): void {
    const entry = store.model.index.find(id);
    if (entry) setOpen([id], !store.model.isOpen(entry.node));
  }

  function expandAll(): void {
    loading.startExpandingAll();
    if (show(new Expansion(true), 'expandAll')) store.update({});
  }

  function collapseAll(): void {
    show(new Expansion(false), 'collapseAll');
  }

  function isFilteredOut(entry: Entry): boolean {
    const narrowing = store.model.filter?.matches.narrowing;
    return pathTo(entry).some(
      ({ parent, position }) => narrowing?.get(parent.id)?.includes(position) === false,
    );
  }

  /** Opens the way to a node, and clears a filter text that hides it. Returns whether the node is here. */
  function uncover(id: Id): boolean {
    const entry = store.model.index.find(id);
    if (!entry) return false;
    if (isFilteredOut(entry) && textOf(store.model.givenFilter)) {
      store.propose({ type: 'filter', next: '', reason: 'reveal' });
    }
    const ancestors = pathTo(entry.parent).map((above) => above.id);
    setOpen(ancestors, true, 'reveal');
    return true;
  }

  function reveal(id: Id): void {
    if (uncover(id)) return onReveal(id);
    const findable = loading.paths.findable([id]);
    if (findable.length) void loading.paths.load(findable).then((isLoaded) => isLoaded && reveal(id));
    else
      store.report(
        `Cannot reveal ${showId(id)}: no loaded node has that id. Check the id, or pass \`loadPaths\`.`,
      );
  }

  /** Forgets what was opened under a filter that is gone. */
  function sync(): void {
    const { filter, state } = store.model;
    if (state.filtered && state.filtered.key !== filter?.key) store.update({ filtered: undefined });
  }

  return { setOpen, toggle, expandAll, collapseAll, uncover, reveal, replace, sync };
}

export type Expanding = ReturnType<typeof createExpanding>;

function listsOf({ isInverted, ids }: Expansion): Lists {
  return {
    get include() {
      return isInverted ? NONE : [...ids];
    },
    get exclude() {
      return isInverted ? [...ids] : NONE;
    },
  };
}
