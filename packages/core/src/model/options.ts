import type { Id } from '../tree/entry.ts';
import type { ChangeDetails, ListChangeDetails } from './changes.ts';
import type { Expanded } from './expansion.ts';
import type { TreeFilter } from './filter/filter.ts';
import type { SortRule, TreeSort } from './order/sorter.ts';
import type { RowGrouping } from './row-grouping.ts';
import type { GivenValue, SelectionMode, ValueMode } from './selection/value.ts';

/** The type of a node's `id` field. */
export type IdOf<TNode> = TNode extends { id: infer TId extends Id } ? TId : Id;

/** The nodes, and how to read them. */
export interface DataOptions<TNode, TId extends Id> {
  /** The roots. Nodes and their lists of children must not change in place: pass new objects along the path to a change. */
  data?: readonly TNode[] | undefined;
  /**
   * A node's id, which no other node of the tree may have.
   * @default (node) => node.id
   */
  getId?: ((node: TNode) => TId) | undefined;
  /**
   * A node's text.
   * @default (node) => node.label ?? node.id
   */
  getLabel?: ((node: TNode) => string) | undefined;
  /**
   * A node's children.
   * @default (node) => node.children
   */
  getChildren?: ((node: TNode) => readonly NoInfer<TNode>[] | null | undefined) | undefined;
  /**
   * A node's type. Icons, labels and menus can differ by type.
   * @default (node) => node.type
   */
  getType?: ((node: TNode) => string | undefined) | undefined;
  /**
   * Locks the node and all below it.
   * @default (node) => node.disabled
   */
  isDisabled?: ((node: TNode) => boolean | undefined) | undefined;
  /**
   * Return `false` for a node that cannot be selected itself. Its descendants still can.
   * @default () => true
   */
  isSelectable?: ((node: TNode) => boolean | undefined) | undefined;
}

/** How nodes are selected, and what the value means. */
export interface ModeOptions<TMode extends SelectionMode, TValueMode extends ValueMode> {
  /**
   * Whether and how the user selects nodes.
   * @default 'none'
   */
  selectionMode?: TMode | undefined;
  /**
   * Which ids a checkbox value lists.
   * @default 'leaves'
   */
  valueMode?: TValueMode | undefined;
  /**
   * Turns off one way of the checkbox cascade, or both. The value then lists every checked node.
   * @default true
   */
  cascade?: boolean | { down?: boolean; up?: boolean } | undefined;
}

/** The selected ids. */
export interface ValueOptions<TNode, TId extends Id, TValue> {
  /** The selection, if the app controls it. */
  value?: GivenValue<TValue> | undefined;
  /** The first `value`, when that is not controlled. */
  defaultValue?: GivenValue<TValue> | undefined;
  /** The most that can be selected, counted as the `max` rule counts. A value that arrives with more is kept. */
  maxSelected?: number | undefined;
  /** Called with the next `value`. */
  onValueChange?: ((value: TValue, details: ListChangeDetails<TNode, TId>) => void) | undefined;
}

/** What the tree shows, apart from the selection. */
export interface ViewOptions<TNode, TId extends Id> {
  /** The open branches, if the app controls them. */
  expanded?: Expanded<TId> | 'all' | undefined;
  /**
   * The branches that start open, when `expanded` is not controlled.
   * @default []
   */
  defaultExpanded?: Expanded<TId> | 'all' | undefined;
  /** Called with the next `expanded`. After `expandAll`, that lists the closed branches, as `{ allExcept }`. */
  onExpandedChange?: ((expanded: Expanded<TId>, details: ListChangeDetails<TNode, TId>) => void) | undefined;

  /** The node that the user has navigated to, if the app controls it. */
  currentId?: TId | null | undefined;
  /**
   * The first `currentId`, when that is not controlled.
   * @default null
   */
  defaultCurrentId?: TId | null | undefined;
  /** Called with the next `currentId`. */
  onCurrentChange?: ((id: TId | null, details: ChangeDetails<TNode>) => void) | undefined;
  /** Called for Enter and for a click on the label, which then no longer toggles the check. */
  onActivate?: ((node: TNode) => void) | undefined;
  /** Makes a row's label a link. */
  getHref?: ((node: TNode) => string | null | undefined) | undefined;
  /**
   * Whether activating a branch also opens or closes it.
   * @default false
   */
  expandOnActivate?: boolean | undefined;

  /** Shows the matches with their ancestors. Text ignores case and accents. */
  filter?: TreeFilter<TNode> | undefined;
  /**
   * The first `filter`, when that is not controlled.
   * @default ''
   */
  defaultFilter?: string | undefined;
  /** Called with the next text of `filter`. */
  onFilterChange?: ((text: string, details: ChangeDetails<TNode>) => void) | undefined;
  /**
   * How the filter text is matched. `'text'` looks for it as one piece. `'words'` takes its words in any order and
   * ignores punctuation: each must be in the node or an ancestor's label, and at least one in the node.
   * @default 'text'
   */
  match?: 'text' | 'words' | ((node: TNode, text: string) => boolean) | undefined;
  /** More texts to find a node by, such as a code. One is shown only where it is the reason for a match. */
  getKeywords?:
    ((node: TNode) => readonly (string | number | null | undefined)[] | null | undefined) | undefined;

  /** Orders siblings for display. Values keep the order of the data. */
  sort?: TreeSort<TNode> | undefined;
  /**
   * The first `sort`, when that is not controlled.
   * @default []
   */
  defaultSort?: readonly SortRule[] | undefined;
  /** Called with the next `sort`. */
  onSortChange?: ((sort: SortRule[], details: ChangeDetails<TNode>) => void) | undefined;
}

/** What holds for the whole tree. */
export interface GeneralOptions {
  /**
   * Says that the data has yet to come, and has the views show it. Until it has, no id of the value counts as missing.
   * That also holds while `data` is `undefined`.
   * @default false
   */
  loading?: boolean | undefined;
  /**
   * Makes the views inert and keeps the value out of a native submit.
   * @default false
   */
  disabled?: boolean | undefined;
  /**
   * Lets the user browse, but change neither the value nor the data.
   * @default false
   */
  readOnly?: boolean | undefined;
  /**
   * Gets bad data and failed work. Without it, a failure that the view shows is not logged.
   * @default console.error
   */
  onError?: ((error: Error) => void) | undefined;
  /** Comes with the result of `useRowGroups`. Pass it on as it is. */
  grouping?: RowGrouping | undefined;
}
