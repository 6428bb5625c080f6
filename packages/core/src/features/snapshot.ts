import type { Expanded } from '../model/expansion.ts';
import { describeRow, type TreeRow } from '../model/rows/row.ts';
import type { CheckState } from '../model/selection/selection.ts';
import type { SortRule } from '../model/order/sorter.ts';
import { NONE, pathTo, type Id } from '../tree/entry.ts';
import { createActions, type TreeActions } from '../entries/tree-state.ts';
import type { Engine } from './engine.ts';
import type { Model } from '../model/model.ts';

/**
 * A tree at one moment, and the actions on it. It never changes: each change makes a new one,
 * so it can be memoised on. Pass it to a view as `state`.
 */
export interface TreeState<TNode = unknown, TId extends Id = Id, TValue = unknown> extends TreeActions<
  TNode,
  TId
> {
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
  /** Whether a change waits for a load, or expand-all is loading. */
  readonly isBusy: boolean;
  readonly canUndo: boolean;
  readonly canRedo: boolean;
  /** The visible row at an index. */
  getRow(this: void, index: number): TreeRow<TNode, TId> | undefined;
  /** The node with an id, if it is loaded. */
  getNode(this: void, id: TId): TNode | undefined;
  /** The nodes from a root down to the one with an id, or none if it is not loaded. */
  getPath(this: void, id: TId): TNode[];
  /** Whether a branch shows its children when it is visible itself. */
  isExpanded(this: void, id: TId): boolean;
  /** Whether a node is checked, or selected in the other modes. */
  getCheckState(this: void, id: TId): CheckState;
}

/** What hooks and views need of a snapshot. It is no part of the API. */
export interface Internals {
  engine: Engine;
  model: Model;
}

// A registered symbol survives a spread of the snapshot, and two copies of this module.
const INTERNALS = /* @__PURE__ */ Symbol.for('espalier.inside');

export function internalsOf(state: unknown): Internals {
  const inside = (state as { [INTERNALS]?: Internals } | undefined)?.[INTERNALS];
  if (!inside)
    throw new TypeError('Espalier: `state` must be what `useTreeState` or `useTreeField` returned.');
  return inside;
}

/** Makes a reader that gives one snapshot for each model. */
export function createSnapshots(engine: Engine): (model: Model) => TreeState {
  const actions = createActions(engine);
  const snapshots = new WeakMap<Model, TreeState>();
  return (model) => {
    let snapshot = snapshots.get(model);
    if (!snapshot) snapshots.set(model, (snapshot = createSnapshot({ engine, model }, actions)));
    return snapshot;
  };
}

function createSnapshot(inside: Internals, actions: TreeActions): TreeState {
  const { model } = inside;
  const { index, selection, state, givenFilter, sort } = model;
  let mixedIds: readonly Id[] | undefined;
  let unknownIds: readonly Id[] | undefined;

  return {
    ...actions,
    ...{ [INTERNALS]: inside },
    value: model.value,
    expanded: model.expansion.value,
    currentId: model.currentId,
    filter: typeof givenFilter === 'string' ? givenFilter : '',
    sort: typeof sort === 'function' ? NONE : sort,
    rowCount: model.rows.count,
    isBusy: state.waiting.length > 0 || state.isExpanding,
    canUndo: state.canUndo,
    canRedo: state.canRedo,
    get mixedIds() {
      return (mixedIds ??= selection.mixedIds());
    },
    get unknownIds() {
      return (unknownIds ??= model.unknownIds());
    },
    getRow: (row) => describeRow(model, row),
    getNode: (id) => index.find(id)?.node,
    getPath(id) {
      const entry = index.find(id);
      return entry ? pathTo(entry).map(({ node }) => node) : [];
    },
    isExpanded(id) {
      const entry = index.find(id);
      return entry !== undefined && model.isOpen(entry.node);
    },
    getCheckState(id) {
      const entry = index.find(id);
      return entry ? selection.stateOf(entry) : selection.lists.include.includes(id);
    },
  };
}

export type BaseTreeState<TNode = unknown, TId extends Id = Id, TValue = unknown> = Omit<
  TreeState<TNode, TId, TValue>,
  | 'add'
  | 'remove'
  | 'rename'
  | 'move'
  | 'copy'
  | 'undo'
  | 'redo'
  | 'canUndo'
  | 'canRedo'
  | 'reload'
  | 'loadMore'
  | 'saveState'
  | 'restoreState'
>;

/** A view's props, with a state that may lack features. */
export type WithAnyState<Props, TNode, TId extends Id> = Omit<Props, 'state'> & {
  state: BaseTreeState<TNode, TId>;
};
