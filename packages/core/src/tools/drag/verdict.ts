import type { Destination } from '../../features/editing/edit.ts';
import type { Engine } from '../../entries/engine.ts';
import { isRowGroup } from '../grouping/row-group.ts';
import type { Model } from '../../model/model.ts';
import type { Entry, Place } from '../../tree/entry.ts';
import { effectsOf, takes, type Effect, type Payload } from './payload.ts';
import type { DropSite } from './drop-sites.ts';

/** `'unchanged'` is where the nodes are already: no fault, but nothing to do. */
export type Verdict = 'allowed' | 'refused' | 'unchanged';

export type Judge = (site: DropSite) => Verdict;

/** The carried node that is a place or holds it. */
export function carriedAround(place: Place, { ids }: Payload): Entry | undefined {
  for (let at = place; at.parent; at = at.parent) if (ids.has(at.id)) return at;
  return undefined;
}

function positionOf({ index }: Model, { to, anchor, parent }: DropSite): number {
  if ('inside' in to) return index.childrenOf(parent.node).length;
  return 'after' in to ? anchor.position + 1 : anchor.position;
}

/** The run of carried siblings that touches a drop site. It is empty if none does. */
function runAround(model: Model, site: DropSite, { ids }: Payload) {
  const { getId } = model.index;
  const siblings = model.index.childrenOf(site.parent.node);
  let start = positionOf(model, site);
  let end = start;
  while (start > 0 && ids.has(getId(siblings[start - 1]))) start--;
  while (end < siblings.length && ids.has(getId(siblings[end]))) end++;
  return { siblings, start, end };
}

function isThereAlready(model: Model, site: DropSite, payload: Payload): boolean {
  if (model.rows.sorter)
    return [...payload.ids].every((id) => model.index.find(id)?.parent.id === site.parent.id);
  const { start, end } = runAround(model, site, payload);
  return end - start === payload.ids.size;
}

/** The drop site's destination, told by a neighbour that stays put, so that a server can act on it. */
export function destinationOf(target: Engine, site: DropSite, payload: Payload, effect: Effect): Destination {
  const { model } = target.store;
  const { to, anchor, parent } = site;
  const isMoveWithinTree = payload.source === target && effect === 'move';
  const isAnchorMoving = isMoveWithinTree && anchor.parent && payload.ids.has(anchor.id);
  if (!isAnchorMoving) return to;
  const { siblings, start, end } = runAround(model, site, payload);
  if (start > 0) return { after: model.index.getId(siblings[start - 1]) };
  return end < siblings.length ? { before: model.index.getId(siblings[end]) } : { inside: parent.id };
}

/** Whether a place can take nodes at all. In a grouped table, only a group of rows can. */
export function canHold(model: Model, place: Place): boolean {
  const isGroupedRow = isRowGroup(place.parent?.node) && !isRowGroup(place.node);
  const holdsGroups = isRowGroup(model.index.childrenOf(place.node)[0]);
  return !model.isLocked(place) && !isGroupedRow && !holdsGroups;
}

/** Makes the test of whether a payload may land at a drop site. Drags, keys, pasting and the menu all use it. */
export function judgeFor(target: Engine, payload: Payload, effect: Effect): Judge {
  const { model } = target.store;
  const isOwn = payload.source === target;
  const wouldRepeatIds = () =>
    !isOwn && effect === 'move' && [...payload.ids].some((id) => model.index.find(id));
  const isBarred = !takes(target, payload) || !effectsNow(payload).includes(effect) || wouldRepeatIds();

  return (site) => {
    const { parent } = site;
    if (isBarred || !canHold(model, parent) || (isOwn && carriedAround(parent, payload))) return 'refused';
    if (isOwn && effect === 'move' && isThereAlready(model, site, payload)) return 'unchanged';
    const canDrop = model.settings.drag?.canDrop;
    if (!canDrop) return 'allowed';
    const to = destinationOf(target, site, payload, effect);
    return canDrop({ nodes: payload.nodes, to, parent: parent.node, effect }) ? 'allowed' : 'refused';
  };
}

/** The source may have turned read-only since the nodes were cut. */
function effectsNow({ source, effects }: Payload): Effect[] {
  return effectsOf(source.store.model).filter((effect) => effects.includes(effect));
}
