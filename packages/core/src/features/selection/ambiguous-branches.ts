import type { Entry, Id } from '../../tree/entry.ts';
import type { ValuePart } from './pipeline.ts';

/** The first change takes ambiguous branches out of the value, so they are remembered beyond that. */
function ambiguousIdsOf({ model: { selection }, userChanges }: ValuePart): Id[] {
  return [...(userChanges.trailOf(selection.lists)?.ambiguousIds ?? []), ...selection.ambiguousIds];
}

export function mayBeAmbiguous(part: ValuePart): boolean {
  return ambiguousIdsOf(part).length > 0;
}

/** The branches that the saved value listed ambiguously, and in which nothing has been checked since. */
export function branchesToCheckAgain(part: ValuePart): Entry[] {
  const { index, selection } = part.model;
  const { entries } = index.findAll([...new Set(ambiguousIdsOf(part))]);
  return entries.filter((entry) => selection.stateOf(entry) === false);
}
