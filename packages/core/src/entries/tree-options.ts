import type { EditOptions } from '../features/editing/edit.ts';
import type { Expanded } from '../model/expansion.ts';
import type { TreeFilter } from '../model/filter/filter.ts';
import type { LoadOptions } from '../features/loading/options.ts';
import type { PersistOptions } from '../features/saved-state/persist.ts';
import type { GivenValue, SelectionMode, TreeValue, ValueMode } from '../model/selection/value.ts';
import type { SortRule, TreeSort } from '../model/order/sorter.ts';
import type { Id } from '../tree/entry.ts';
import type { BeforeChangeEvent, ChangeDetails, ListChangeDetails } from '../store/events.ts';

/** The type of a node's `id` field. */
export type IdOf<TNode> = TNode extends { id: infer TId extends Id } ? TId : Id;

/** The nodes, and how to read them. */
export interface DataOptions<TNode, TId extends Id> {
  /** The roots. They are never mutated; pass new objects along the path to a change. */
  data?: readonly TNode[] | undefined;
  /** Default: the `id` field. It must depend on the node alone. */
  getId?: ((node: TNode) => TId) | undefined;
  /** Default: the `label` field, or else the id. */
  getLabel?: ((node: TNode) => string) | undefined;
  /** Default: the `children` field. It must depend on the node alone. */
  getChildren?: ((node: TNode) => readonly NoInfer<TNode>[] | null | undefined) | undefined;
  /** Default: the `type` field. Icons, labels and menus can differ by type. */
  getType?: ((node: TNode) => string | undefined) | undefined;
  /** Locks the node and all below it. Default: the `disabled` field. */
  isDisabled?: ((node: TNode) => boolean | undefined) | undefined;
  /** Return `false` for a node that cannot be selected itself. Its descendants still can. */
  isSelectable?: ((node: TNode) => boolean | undefined) | undefined;
}

/** How nodes are selected, and what the value means. */
export interface ModeOptions<TMode extends SelectionMode, TValueMode extends ValueMode> {
  /** Default: `'none'`. */
  selectionMode?: TMode | undefined;
  /** Which ids a checkbox value lists. Default: `'leaves'`. */
  valueMode?: TValueMode | undefined;
  /** Turns off one way of the checkbox cascade, or both. The value then lists every checked node. */
  cascade?: boolean | { down?: boolean; up?: boolean } | undefined;
}

/** The selected ids. */
export interface ValueOptions<TNode, TId extends Id, TValue> {
  /** The selection, if the app controls it. */
  value?: GivenValue<TValue> | undefined;
  defaultValue?: GivenValue<TValue> | undefined;
  onValueChange?: ((value: TValue, details: ListChangeDetails<TNode, TId>) => void) | undefined;
}

/** What the tree shows, apart from the selection. */
export interface ViewOptions<TNode, TId extends Id> {
  /** The open branches, if the app controls them. */
  expanded?: Expanded<TId> | 'all' | undefined;
  defaultExpanded?: Expanded<TId> | 'all' | undefined;
  onExpandedChange?: ((expanded: Expanded<TId>, details: ListChangeDetails<TNode, TId>) => void) | undefined;

  /** The node that the user has navigated to, if the app controls it. */
  currentId?: TId | null | undefined;
  defaultCurrentId?: TId | null | undefined;
  onCurrentChange?: ((id: TId | null, details: ChangeDetails<TNode>) => void) | undefined;
  /** Called for Enter and for a click on the label, which then no longer toggles the check. */
  onActivate?: ((node: TNode) => void) | undefined;
  /** Makes a row's label a link. */
  getHref?: ((node: TNode) => string | null | undefined) | undefined;
  /** Whether activating a branch also opens or closes it. */
  expandOnActivate?: boolean | undefined;

  /** Shows the matches with their ancestors. Text ignores case and accents. */
  filter?: TreeFilter<TNode> | undefined;
  defaultFilter?: string | undefined;
  onFilterChange?: ((text: string, details: ChangeDetails<TNode>) => void) | undefined;

  /** Orders siblings for display. Values keep the order of the data. */
  sort?: TreeSort<TNode> | undefined;
  defaultSort?: readonly SortRule[] | undefined;
  onSortChange?: ((sort: SortRule[], details: ChangeDetails<TNode>) => void) | undefined;
}

/** The options of `useTreeState` and `createTreeStore`. */
export interface TreeOptions<
  TNode = unknown,
  TId extends Id = IdOf<TNode>,
  TMode extends SelectionMode = SelectionMode,
  TValueMode extends ValueMode = ValueMode,
>
  extends
    DataOptions<TNode, TId>,
    ModeOptions<TMode, TValueMode>,
    ValueOptions<NoInfer<TNode>, NoInfer<TId>, NoInfer<TreeValue<TId, TMode, TValueMode>>>,
    ViewOptions<TNode, NoInfer<TId>>,
    LoadOptions<TNode, NoInfer<TId>>,
    EditOptions<NoInfer<TNode>, NoInfer<TId>> {
  /** Makes the views inert and keeps the value out of a native submit. */
  disabled?: boolean | undefined;
  /** Lets the user browse, but change neither the value nor the data. */
  readOnly?: boolean | undefined;
  /** Return `false` to veto a change. */
  onBeforeChange?: ((event: BeforeChangeEvent<NoInfer<TNode>, NoInfer<TId>>) => boolean | void) | undefined;
  /** Gets bad data and failed work. Default: `console.error`, except for failures that the view shows. */
  onError?: ((error: Error) => void) | undefined;
  /** Keeps the view state in a storage, and brings it back after mounting. */
  persist?: PersistOptions | undefined;
}
