import type { Id, Place } from '../../tree/entry.ts';
import type { Selection, Tally } from './selection.ts';

/** Counts what the rules count at or below a place. */
export function countSelected(
  model: { selection: Selection; unloadedIds(): readonly Id[] },
  place: Place,
): Tally {
  return model.selection.count(place, model.unloadedIds());
}
