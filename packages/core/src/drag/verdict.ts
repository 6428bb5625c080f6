import type { Destination } from '../editing/edit.ts';
import { isRowGroup } from '../grouping/row-group.ts';
import type { Engine } from '../store/engine.ts';
import type { Model } from '../store/model.ts';
import type { Entry, Place } from '../tree/entry.ts';
import { effectsOf, takes, type Cargo, type Effect } from './cargo.ts';
import type { Spot } from './spots.ts';

/** `'unchanged'` is where the nodes are already: no fault, but nothing to do. */
export type Verdict = 'allowed' | 'refused' | 'unchanged';

export type Judge = (spot: Spot) => Verdict;

/** The carried node that is a place or holds it. */
export function carriedAround(place: Place, { ids }: Cargo): Entry | undefined {
  for (let at = place; at.parent; at = at.parent) if (ids.has(at.id)) return at;
  return undefined;
}

function positionOf({ index }: Model, { to, anchor, parent }: Spot): number {
  return 'inside' in to ? index.childrenOf(parent.node).length : anchor.position + Number('after' in to);
}

/** The run of carried siblings that touches a spot. It is empty if none does. */
function runAround(model: Model, spot: Spot, { ids }: Cargo) {
  const { getId } = model.index;
  const siblings = model.index.childrenOf(spot.parent.node);
  let start = positionOf(model, spot);
  let end = start;
  while (start > 0 && ids.has(getId(siblings[start - 1]))) start--;
  while (end < siblings.length && ids.has(getId(siblings[end]))) end++;
  return { siblings, start, end };
}

function isThereAlready(model: Model, spot: Spot, cargo: Cargo): boolean {
  if (model.rows.sorter)
    return [...cargo.ids].every((id) => model.index.find(id)?.parent.id === spot.parent.id);
  const { start, end } = runAround(model, spot, cargo);
  return end - start === cargo.ids.size;
}

/** The spot's destination, told by a neighbour that stays put, so that a server can act on it. */
export function destinationOf(target: Engine, spot: Spot, cargo: Cargo, effect: Effect): Destination {
  const { model } = target.core;
  const { to, anchor, parent } = spot;
  if (cargo.source !== target || effect === 'copy' || !anchor.parent || !cargo.ids.has(anchor.id)) return to;
  const { siblings, start, end } = runAround(model, spot, cargo);
  if (start > 0) return { after: model.index.getId(siblings[start - 1]) };
  return end < siblings.length ? { before: model.index.getId(siblings[end]) } : { inside: parent.id };
}

/** Whether a place can take nodes at all. In a grouped table, only a group of rows can. */
export function canHold(model: Model, place: Place): boolean {
  const isGroupedRow = isRowGroup(place.parent?.node) && !isRowGroup(place.node);
  return !model.isLocked(place) && !isGroupedRow && !isRowGroup(model.index.childrenOf(place.node)[0]);
}

/** Makes the one test that a drag, the keyboard, a paste and the menu all put a spot to. */
export function judgeFor(target: Engine, cargo: Cargo, effect: Effect): Judge {
  const { model } = target.core;
  const isOwn = cargo.source === target;
  const isBarred =
    !takes(target, cargo) ||
    !effectsNow(cargo).includes(effect) ||
    (!isOwn && effect === 'move' && [...cargo.ids].some((id) => model.index.find(id)));

  return (spot) => {
    const { parent } = spot;
    if (isBarred || !canHold(model, parent) || (isOwn && carriedAround(parent, cargo))) return 'refused';
    if (isOwn && effect === 'move' && isThereAlready(model, spot, cargo)) return 'unchanged';
    const to = destinationOf(target, spot, cargo, effect);
    const canDrop = model.settings.drag?.canDrop;
    return !canDrop || canDrop({ nodes: cargo.nodes, to, parent: parent.node, effect })
      ? 'allowed'
      : 'refused';
  };
}

/** The source may have turned read-only since the nodes were cut. */
function effectsNow({ source, effects }: Cargo): Effect[] {
  return effectsOf(source.core.model).filter((effect) => effects.includes(effect));
}
