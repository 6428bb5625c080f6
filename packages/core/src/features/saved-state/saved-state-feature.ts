import { Expansion } from '../../model/expansion.ts';
import { sameRules } from '../../model/order/sorter.ts';
import { faultOfValue, fromLists } from '../../model/selection/value.ts';
import { defaultsOf } from '../../model/state.ts';
import type { Store } from '../../store/store.ts';
import type { Expanding } from '../expansion/expansion-feature.ts';
import type { Filtering } from '../filter/filter-feature.ts';
import type { Navigating } from '../navigation/navigation-feature.ts';
import type { Levels } from '../ports.ts';
import type { Selecting } from '../selection/selection-feature.ts';
import { FORMAT_VERSION, parseState, type SavedState, type StateSlice } from './format.ts';

/** What to save. */
export interface SaveOptions {
  /** Slices to leave out. Restoring then leaves them as they are. */
  omit?: readonly StateSlice[] | undefined;
  /**
   * Whether to save the selection too.
   * @default false
   */
  value?: boolean | undefined;
}

type ViewSlice = 'scroll' | 'columns';

/** How a view saves and restores a slice that it holds. `undefined` stands for the default. */
export interface SliceOwner<Name extends ViewSlice> {
  save(): SavedState[Name];
  restore(saved: SavedState[Name]): void;
}

/** The actions that save and restore the view state. */
export interface SavedStateActions {
  /** The view state as JSON data, with only the slices that differ from their defaults. */
  saveState(this: void, options?: SaveOptions): SavedState;
  /** Brings back saved state, or its JSON text. State that cannot be read goes to `onError` and changes nothing. */
  restoreState(this: void, saved: SavedState | string): void;
}

interface Needs {
  store: Store;
  selecting: Selecting;
  expanding: Expanding;
  navigating: Navigating;
  filtering: Filtering;
  levels: Levels;
}

function createSaving({ store, selecting, expanding, navigating, filtering, levels }: Needs) {
  /** Where several views share a state, the one that mounted first holds the slice. */
  const owners: { [Name in ViewSlice]: SliceOwner<Name>[] } = { scroll: [], columns: [] };
  /** The slices of a view that is not mounted. */
  const unowned: SavedState = { version: FORMAT_VERSION };
  const listeners = new Set<() => void>();
  let wasAwaitingData = false;

  /** Each slice, or `undefined` where it is at its default or is a function, which cannot be saved. */
  function readSlices(): Pick<SavedState, StateSlice> {
    const { expansion, currentId, givenFilter, sort } = store.model;
    const defaults = defaultsOf(store.options);
    const isDefaultExpansion =
      defaults.expanded.isInverted === expansion.isInverted &&
      defaults.expanded.differenceFrom(expansion).length === 0;
    return {
      expanded: isDefaultExpansion ? undefined : expansion.toOption(),
      currentId: currentId === defaults.currentId ? undefined : currentId,
      scroll: saveSlice('scroll'),
      filter: typeof givenFilter === 'function' || givenFilter === defaults.filter ? undefined : givenFilter,
      sort: typeof sort === 'function' || sameRules(sort, defaults.sort) ? undefined : [...sort],
      columns: saveSlice('columns'),
    };
  }

  function save({ omit = [], value = false }: SaveOptions = {}): SavedState {
    const { selection, settings } = store.model;
    const fields: Omit<SavedState, 'version'> = {
      ...readSlices(),
      value: value ? fromLists(selection.lists, settings.valueKind) : undefined,
      omit: omit.length > 0 ? [...omit] : undefined,
    };
    const wanted = Object.entries(fields).filter(
      ([name, field]) => field !== undefined && !omit.includes(name as StateSlice),
    );
    return { version: FORMAT_VERSION, ...Object.fromEntries(wanted) };
  }

  /** Reads saved state that this tree can take whole, or throws. */
  function read(given: unknown): SavedState {
    const saved = parseState(given);
    const fault = faultOfValue(saved.value, store.model.settings.valueKind);
    if (fault) throw new Error(`Espalier: cannot restore the saved state. ${fault}`);
    return saved;
  }

  function saveSlice<Name extends ViewSlice>(name: Name): SavedState[Name] {
    const [owner] = owners[name];
    return owner ? owner.save() : unowned[name];
  }

  function restoreSlice<Name extends ViewSlice>(name: Name, slice: SavedState[Name]): void {
    const [owner] = owners[name];
    if (owner) owner.restore(slice);
    else unowned[name] = slice;
  }

  function apply(saved: SavedState): void {
    const defaults = defaultsOf(store.options);
    const {
      expanded = defaults.expanded.value,
      currentId = defaults.currentId,
      filter = defaults.filter,
      sort = defaults.sort,
    } = saved;
    const has = (name: StateSlice) => !saved.omit?.includes(name);
    const { givenFilter, sort: givenSort } = store.model;

    if (saved.value !== undefined) selecting.replace(saved.value, 'restore');
    if (has('expanded')) {
      levels.stop();
      expanding.replace(Expansion.from(expanded), 'restore');
    }
    if (has('currentId')) navigating.setCurrent(currentId, 'restore');
    if (has('filter') && typeof givenFilter === 'string' && filter !== givenFilter) {
      store.propose({ type: 'filter', next: filter, reason: 'restore' });
    }
    if (has('sort') && typeof givenSort !== 'function') filtering.setSort(sort, 'restore');
    if (has('columns')) restoreSlice('columns', saved.columns);
    if (has('scroll')) restoreSlice('scroll', saved.scroll);
  }

  function restore(given: unknown): void {
    let saved: SavedState;
    try {
      saved = read(given);
    } catch (error) {
      store.report(error as Error);
      return;
    }
    apply(saved);
  }

  /** Makes a view the holder of a slice, and hands it what was restored before it mounted. */
  function own<Name extends ViewSlice>(name: Name, owner: SliceOwner<Name>): () => void {
    const all = owners[name];
    all.push(owner);
    if (all.length === 1 && unowned[name]) owner.restore(unowned[name]);
    return () => {
      if (all[0] === owner) unowned[name] = owner.save();
      all.splice(all.indexOf(owner), 1);
    };
  }

  /** Whether the tree has no nodes because its data has yet to come. What it would save then says little. */
  function awaitsData(): boolean {
    const { index } = store.model;
    return index.isPending && index.childrenOf(null).length === 0;
  }

  /** Tells those who watch that the saved state may have changed, although the store has not. */
  function touch(): void {
    for (const listener of listeners) listener();
  }

  function sync(): void {
    const hasDataCome = wasAwaitingData && !awaitsData();
    wasAwaitingData = awaitsData();
    if (hasDataCome) touch();
  }

  return {
    actions: { saveState: save, restoreState: restore } satisfies SavedStateActions,
    save,
    read,
    apply,
    restore,
    own,
    awaitsData,
    isAtDefaultLevel: levels.isAtDefault,
    touch,
    sync,
    /** Calls a listener whenever the saved state may have changed. */
    watch(listener: () => void): () => void {
      listeners.add(listener);
      const unsubscribe = store.subscribe(listener);
      return () => {
        listeners.delete(listener);
        unsubscribe();
      };
    },
  };
}

export type Saving = ReturnType<typeof createSaving>;

export const savedStateFeature = { name: 'savedStateFeature', create: createSaving } as const;
