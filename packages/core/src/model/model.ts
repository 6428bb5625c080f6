import { Expansion } from './expansion.ts';
import { applyFilter, textOf, type Filter, type TreeFilter } from './filter/filter.ts';
import { Rows } from './rows/rows.ts';
import { isOpen } from './rows/spans.ts';
import { readValue } from './selection/read-value.ts';
import type { ChangeScope, Selection } from './selection/selection.ts';
import { fromLists, sameLists, toLists, type TreeValue } from './selection/value.ts';
import { createSorter, type TreeSort } from './order/sorter.ts';
import { inherit, NONE, sameItems, type Id, type Place } from '../tree/entry.ts';
import { TreeIndex } from '../tree/tree-index.ts';
import { toSettings, type Options, type Settings } from './settings.ts';
import type { State } from '../store/state.ts';

/** Work that an action has already done, which the next model need not repeat. */
export interface Prepared {
  index?: TreeIndex;
  selection?: Selection;
  expansion?: Expansion;
  filter?: Filter;
  rows?: Rows;
}

/**
 * Everything that follows from one set of options and one state. Making it changes nothing else, so React
 * may do so during a render and throw it away. Each stage is taken over from the previous model if it can be.
 */
export class Model {
  readonly options: Options;
  readonly settings: Settings;
  readonly state: State;
  readonly index: TreeIndex;
  readonly selection: Selection;
  /** The value as the option or the state holds it, which may be of the wrong kind. */
  readonly givenValue: unknown;
  readonly value: TreeValue;
  /** The tree's own expansion. Under a filter, the rows follow another. */
  readonly expansion: Expansion;
  readonly givenFilter: TreeFilter;
  readonly filter: Filter | undefined;
  readonly sort: TreeSort;
  readonly rows: Rows;
  /** The rows as they last were with no filter. Clearing one starts from these, and counts nothing again. */
  readonly #unfiltered: Rows | undefined;
  readonly currentId: Id | null;
  /** Whether a node or one of its ancestors is disabled. */
  readonly isLocked: (place: Place) => boolean;

  constructor(options: Options, state: State, onLateFault: () => void, prepared: Prepared, previous?: Model) {
    const settings = options === previous?.options ? previous.settings : toSettings(options);
    this.options = options;
    this.settings = settings;
    this.state = state;
    this.currentId = options.currentId === undefined ? state.currentId : options.currentId;
    this.isLocked = inherit(false, (above, { node }) => above || settings.isDisabled(node));
    this.index = this.#deriveIndex(onLateFault, prepared, previous);

    this.givenValue = options.value === undefined ? state.value : options.value;
    this.selection = this.#deriveSelection(prepared, previous);
    this.value =
      previous?.selection.lists === this.selection.lists && previous.settings.valueKind === settings.valueKind
        ? previous.value
        : fromLists(this.selection.lists, settings.valueKind);

    this.expansion = Expansion.from(
      options.expanded ?? state.expanded,
      previous?.expansion,
      prepared.expansion,
    );
    this.givenFilter = options.filter ?? state.filter;
    const source = this.#filterSource();
    this.filter = source
      ? applyFilter(this.index, source, settings, previous?.filter, prepared.filter, state.textTest)
      : undefined;
    this.sort = options.sort ?? state.sort;
    const unfiltered = previous && previous.#unfiltered;
    const narrowing = this.filter?.matches.narrowing;
    const known = [previous?.rows, prepared.rows, unfiltered];
    this.rows = this.#deriveRows(known.find((rows) => rows && rows.source.narrowing === narrowing));
    this.#unfiltered = this.filter ? unfiltered : this.rows;
  }

  /** Whether a branch shows its children when it is visible itself. */
  isOpen(node: unknown): boolean {
    return isOpen(this.rows.source, node);
  }

  /** Whether an id is certainly not in the tree. */
  isUnknown(id: Id): boolean {
    return !this.index.find(id) && (this.state.notFound.has(id) || this.#seesAll());
  }

  /** The value's ids that are certainly not in the tree. */
  unknownIds(): readonly Id[] {
    const { idsNotInTree } = this.selection;
    return !idsNotInTree.length || this.#seesAll() ? idsNotInTree : idsNotInTree.filter((id) => this.state.notFound.has(id));
  }

  /** The value's ids that may yet turn up in an unloaded branch. */
  unloadedIds(): readonly Id[] {
    return this.#seesAll() ? NONE : this.selection.idsNotInTree.filter((id) => !this.state.notFound.has(id));
  }

  /** What a change to the selection may touch. */
  scope(): ChangeScope {
    return {
      isDisabled: this.settings.isDisabled,
      isSelectable: this.settings.isSelectable,
      isLocked: this.isLocked,
      isOpen: (node) => this.isOpen(node),
      narrowing: this.filter?.matches.narrowing,
      unloadedIds: this.unloadedIds(),
    };
  }

  #seesAll(): boolean {
    return this.index.isLoaded(null);
  }

  #deriveIndex(onLateFault: () => void, prepared: Prepared, previous: Model | undefined): TreeIndex {
    const { branches, edited, auditsAll } = this.state;
    const given = this.options.data ?? NONE;
    const data = edited && sameItems(edited.base, given) ? edited.data : given;
    const fits = (index: TreeIndex | undefined) =>
      index?.input.branches === branches &&
      index.input.shape.isLazy === this.settings.isLazy &&
      (!auditsAll || index.input.auditLimit === Infinity) &&
      sameItems(index.input.data, data);

    const auditLimit = auditsAll ? Infinity : undefined;
    return (
      [previous?.index, prepared.index].find(fits) ??
      new TreeIndex({ data, branches, shape: this.settings, auditLimit, onLateFault }, previous?.index)
    );
  }

  #deriveSelection(prepared: Prepared, previous: Model | undefined): Selection {
    const { valueMode, cascade, selectionMode } = this.settings;
    const isSameMode =
      previous?.settings.valueMode === valueMode &&
      previous.settings.cascade.down === cascade.down &&
      previous.settings.cascade.up === cascade.up;
    const lists = toLists(selectionMode === 'none' ? null : this.givenValue);

    // A form library hands back a copy of the value, and comparing it is far cheaper than reading it again.
    const known = isSameMode ? [previous.selection, prepared.selection] : [];
    const same = known.filter((it) => it && sameLists(it.lists, lists));
    return (
      same.find((it) => it!.index === this.index) ??
      readValue(this.index, same[0]?.lists ?? lists, this.settings, same[0])
    );
  }

  #filterSource(): Filter['source'] {
    if (typeof this.givenFilter === 'function') return this.givenFilter;
    const text = textOf(this.givenFilter);
    // Until the first answer of a search is in, the loaded nodes are filtered.
    return (text && this.settings.search && this.state.search?.result) || text;
  }

  #deriveRows(previous: Rows | undefined): Rows {
    const { index, filter, state } = this;
    const narrowing = filter?.matches.narrowing;
    const touched = filter && state.filtered?.key === filter.key ? state.filtered?.expansion : undefined;
    const expansion = touched ?? filter?.matches.expansion ?? this.expansion;
    const sorter = createSorter(this.sort, state.sortSetup, this.settings, previous?.sorter);

    const isSame =
      previous?.source.index === index &&
      previous.source.expansion === expansion &&
      previous.source.narrowing === narrowing &&
      previous.source.hasFooter === state.hasFooter &&
      previous.sorter === sorter;
    return isSame
      ? previous
      : new Rows({ index, expansion, narrowing, hasFooter: state.hasFooter }, sorter, previous);
  }
}
