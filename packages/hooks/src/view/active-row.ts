import type { Model } from '../../../core/src/interface/model.ts';
import type { Id, ParentId, Place } from '../../../core/src/interface/tree.ts';

/** The row that has the view's tab stop, with what is needed to find it again after the rows change. */
export interface ActiveRow {
  /** Its node, or for a status row the parent. */
  id: ParentId;
  /** For a status row, the number of children above it. */
  childrenAbove: number | undefined;
  /** Where it was last seen. */
  index: number;
  /** The rows that it was last seen among. */
  rows: Model['rows'];
  /** Once it has been removed: the first node below it that was not, or `null` if there is none. */
  nextId?: ParentId;
}

export function activeRowAt({ rows }: Model, index: number): ActiveRow | undefined {
  const slot = rows.at(index);
  if (!slot) return undefined;
  if (slot.entry) return { id: slot.entry.id, childrenAbove: undefined, index, rows };
  return { id: slot.parent.id, childrenAbove: slot.count, index, rows };
}

/** The row of a node, or of its nearest visible ancestor, or -1. */
export function nearestRowOf({ index, rows }: Model, id: ParentId | undefined): number {
  const entry = id == null ? undefined : index.find(id);
  const visible = entry && rows.nearestVisible(entry);
  return visible ? rows.indexOf(visible) : -1;
}

/** The first id of the value that is in the tree. */
export function firstSelectedId({ selection, index }: Model): Id | undefined {
  return selection.lists.include.find((id) => index.find(id));
}

function nextKeptId({ index }: Model, active: ActiveRow): ParentId {
  for (const { id } of active.rows.entries(active.index)) if (index.find(id)) return id;
  return null;
}

/** Before any row has had focus, the tab stop is on the selection, the current node or the first row. */
function findStartRow(model: Model): number {
  const selected = nearestRowOf(model, firstSelectedId(model));
  if (selected >= 0) return selected;
  const current = nearestRowOf(model, model.currentId);
  if (current >= 0) return current;
  return model.rows.count > 0 ? 0 : -1;
}

/** The status row that ends a branch, or -1. When the awaited children arrive, the first of them takes over. */
function findStatusRow({ index, rows }: Model, parent: Place, childrenAbove: number): number {
  const span = rows.spanOf(parent);
  if (!span) return -1;
  const hasNewChildren = span.nodes.length > childrenAbove && !rows.source.hasFooter?.(parent.node);
  return hasNewChildren ? rows.indexOf(index.child(parent, childrenAbove)) : rows.indexOfTail(parent);
}

/** The index of the row that has the tab stop now, or -1 if there are no rows. */
export function findActiveRow(model: Model, active: ActiveRow | undefined): number {
  if (!active) return findStartRow(model);
  const last = model.rows.count - 1;
  const place = model.index.findPlace(active.id);

  if (!place) {
    // A removed row hands over to the next one that is left.
    if (active.nextId === undefined) active.nextId = nextKeptId(model, active);
    const next = nearestRowOf(model, active.nextId);
    return next >= 0 ? next : Math.min(last, active.index);
  }

  if (active.childrenAbove !== undefined) {
    const status = findStatusRow(model, place, active.childrenAbove);
    if (status >= 0) return status;
  }
  // A row that the filter hides hands over to the first.
  const nearest = nearestRowOf(model, active.id);
  return nearest >= 0 ? nearest : Math.min(last, 0);
}
