import type { Model } from '../../../core/src/interface/model.ts';
import type { Id, ParentId } from '../../../core/src/interface/tree.ts';

/** The row that has the view's tab stop, told so that it can be found again after the rows change. */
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
  return (
    slot && {
      id: (slot.entry ?? slot.parent).id,
      childrenAbove: slot.entry ? undefined : slot.count,
      index,
      rows,
    }
  );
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

/** Where the tab stop is now. Before any row has had focus, it is on the selection or the current node. */
export function findActiveRow(model: Model, active: ActiveRow | undefined): number {
  const last = model.rows.count - 1;
  if (!active) {
    const selected = nearestRowOf(model, firstSelectedId(model));
    return Math.min(last, Math.max(0, selected < 0 ? nearestRowOf(model, model.currentId) : selected));
  }

  const place = model.index.findPlace(active.id);
  const span = place && active.childrenAbove !== undefined ? model.rows.spanOf(place) : undefined;
  if (place && span) {
    // When the awaited children arrive, the first of them takes over from the status row.
    const arrived =
      span.nodes.length > active.childrenAbove! && !model.rows.source.hasFooter?.(place.node)
        ? model.index.child(place, active.childrenAbove!)
        : undefined;
    const index = arrived ? model.rows.indexOf(arrived) : model.rows.indexOfTail(place);
    if (index >= 0) return index;
  }

  // A removed row hands over to the next one that is left, and a filtered one to the first.
  if (!place && active.nextId === undefined) active.nextId = nextKeptId(model, active);
  const index = nearestRowOf(model, place ? active.id : active.nextId);
  return index >= 0 ? index : Math.min(last, place ? 0 : active.index);
}
