import type { CheckState } from '../selection/selection.ts';
import type { Model } from '../model.ts';
import type { Id, ParentId } from '../../tree/entry.ts';
import type { Slot } from './rows.ts';

interface RowBase<TId extends Id> {
  /** Unique among the rows, and stable while the row exists. */
  key: string;
  /** Its place among the visible rows, from 0. */
  index: number;
  /** 1 for a root. */
  level: number;
  /** The parent's id, or `null` at the top level. */
  parentId: TId | null;
  /** Its place among its visible siblings, from 1. */
  posInSet: number;
  /** The number of those siblings, or -1 while that is unknown. */
  setSize: number;
}

/** A row that shows a node. */
export interface NodeRow<TNode = unknown, TId extends Id = Id> extends RowBase<TId> {
  /** Tells a node's row from a row that ends a branch. */
  kind: 'node';
  /** The node's id. */
  id: TId;
  /** Your own node. */
  node: TNode;
  /** From `getLabel`. */
  label: string;
  /** From `getType`. */
  type: string | undefined;
  /** Whether it has children, or may have. */
  isBranch: boolean;
  /** Whether its children are shown. */
  isExpanded: boolean;
  /** The number of children that the node itself reports, known before they are loaded. */
  childCount: number | undefined;
  /** Whether it is checked, or selected in the other modes. */
  checkState: CheckState;
  /** Whether the node can be selected. */
  isSelectable: boolean;
  /** Whether it, an ancestor or the whole tree is disabled. */
  isDisabled: boolean;
  /** Whether it is the tree's current node. */
  isCurrent: boolean;
  /** Whether the filter matched the node itself. */
  isMatch: boolean;
  /** Whether its children are loading, or a change to its check is waiting for a load. */
  isBusy: boolean;
}

/** A row that ends a branch whose children are not all here, or the footer of a table's group. */
export interface StatusRow<TId extends Id = Id> extends RowBase<TId> {
  kind: 'loading' | 'error' | 'more' | 'footer';
  /** What the loader threw. */
  error: unknown;
  id?: undefined;
  node?: undefined;
}

/** One visible row. */
export type TreeRow<TNode = unknown, TId extends Id = Id> = NodeRow<TNode, TId> | StatusRow<TId>;

/** The key of a node's row. Its prefix keeps `1` and `'1'` apart. */
export function rowKey(id: ParentId): string {
  const typeInitial = (typeof id).charAt(0);
  return `${typeInitial}:${id}`;
}

/** The number of a row's siblings, itself included, or -1 while some are still to be loaded and nothing tells how many. */
function setSizeOf({ settings }: Model, { parent, count, isOpenEnded }: Slot): number {
  if (!isOpenEnded) return count;
  const reported = parent.parent ? settings.getChildCount(parent.node) : undefined;
  return reported != null && reported > count ? reported : -1;
}

function statusKindOf({ index }: Model, { parent, isOpenEnded }: Slot): StatusRow['kind'] {
  if (!isOpenEnded) return 'footer';
  const branch = index.branchOf(parent.node);
  if (branch?.status === 'error') return 'error';
  return branch?.status === 'idle' && branch.pages ? 'more' : 'loading';
}

/** Describes one row in plain values, so that two descriptions can be compared field by field. */
export function describeRow(model: Model, row: number): TreeRow | undefined {
  const { index, settings, state } = model;
  const slot = model.rows.at(row);
  if (!slot) return undefined;

  const { parent, entry, rank } = slot;
  const base = {
    index: row,
    level: parent.level + 1,
    parentId: parent.id,
    posInSet: rank + 1,
    setSize: setSizeOf(model, slot),
  };

  if (!entry) {
    return {
      ...base,
      kind: statusKindOf(model, slot),
      key: `end:${rowKey(parent.id)}`,
      error: index.branchOf(parent.node)?.error,
    };
  }

  const { id, node } = entry;
  return {
    ...base,
    kind: 'node',
    key: rowKey(id),
    id,
    node,
    label: settings.getLabel(node),
    type: settings.getType(node),
    isBranch: index.isBranch(node),
    isExpanded: model.isOpen(node),
    childCount: settings.getChildCount(node) ?? undefined,
    checkState: model.selection.stateOf(entry),
    isSelectable: settings.selectionMode !== 'none' && settings.isSelectable(node),
    isDisabled: Boolean(settings.disabled) || model.isLocked(entry),
    isCurrent: id === model.currentId,
    isMatch: model.filter?.isMatch(entry) ?? false,
    isBusy: index.branchOf(node)?.status === 'loading' || state.waiting.includes(id),
  };
}
