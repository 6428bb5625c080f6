import type { EditingState } from '../features/editing/editing-feature.ts';
import type { ExpansionActions } from '../features/expansion/expansion-feature.ts';
import type { FilterActions } from '../features/filter/filter-feature.ts';
import type { LevelActions } from '../features/levels/levels-feature.ts';
import type { LoadingActions } from '../features/loading/loading-feature.ts';
import type { NavigationActions } from '../features/navigation/navigation-feature.ts';
import type { SavedStateActions } from '../features/saved-state/saved-state-feature.ts';
import type { SelectionActions } from '../features/selection/selection-feature.ts';
import type { Expanded } from '../model/expansion.ts';
import type { SortRule } from '../model/order/sorter.ts';
import type { TreeRow } from '../model/rows/row.ts';
import type { CheckState } from '../model/selection/selection.ts';
import type { Id } from '../tree/entry.ts';

/** What every state has, whatever its features. Each view and each hook of a view takes one. */
export interface BaseTreeState<TNode = unknown, TId extends Id = Id, TValue = unknown>
  extends SelectionActions<TId>, ExpansionActions<TId>, NavigationActions<TId>, FilterActions {
  /** The selection. It is empty, never `undefined`, when nothing is selected. */
  readonly value: TValue;
  /** The open branches. What is opened under a filter does not change them. */
  readonly expanded: Expanded<TId>;
  /** The node that the user has navigated to. */
  readonly currentId: TId | null;
  /** The filter text, or `''` if there is none or the filter is a predicate. */
  readonly filter: string;
  /** The sort rules, or none if the sort is a function. */
  readonly sort: readonly SortRule[];
  /** The number of visible rows, status rows included. */
  readonly rowCount: number;
  /** The partly checked branches, in tree order. Computed when first read. */
  readonly mixedIds: readonly TId[];
  /** The value's ids that are certainly not in the tree. Computed when first read. */
  readonly unknownIds: readonly TId[];
  /**
   * The branches that the value lists with nothing under them, beside an unknown id. That id may have been all that
   * was chosen in them, so they check nothing. Only `'leaves'` and `'all'` values can have any.
   */
  readonly ambiguousIds: readonly TId[];
  /** Whether a change waits for a load, expand-all is loading, or a large tree is catching up with new functions. */
  readonly isBusy: boolean;
  /** The visible row at an index. */
  getRow(this: void, index: number): TreeRow<TNode, TId> | undefined;
  /** The node with an id, if it is loaded. */
  getNode(this: void, id: TId): TNode | undefined;
  /** The loaded children of a node in data order, or with `null` the roots. A node that is not loaded has none. */
  getChildren(this: void, id: TId | null): TNode[];
  /** The nodes from a root down to the one with an id, or none if it is not loaded. */
  getPath(this: void, id: TId): TNode[];
  /** Whether a branch shows its children when it is visible itself. */
  isExpanded(this: void, id: TId): boolean;
  /** Whether a node is checked, or selected in the other modes. */
  getCheckState(this: void, id: TId): CheckState;
}

/**
 * A tree at one moment, and the actions on it. It never changes: each change makes a new one, so it can be
 * memoised on. The actions keep their identity for as long as the tree lives. Pass it to a view as `state`.
 */
export interface TreeState<TNode = unknown, TId extends Id = Id, TValue = unknown>
  extends
    BaseTreeState<TNode, TId, TValue>,
    LoadingActions<TId>,
    EditingState<TNode, TId>,
    LevelActions,
    SavedStateActions {}

/** A view's props, with a state that may lack features. */
export type WithAnyState<Props, TNode, TId extends Id> = Omit<Props, 'state'> & {
  /** From `useTreeState` or `useTreeField`. */
  state: BaseTreeState<TNode, TId>;
};
