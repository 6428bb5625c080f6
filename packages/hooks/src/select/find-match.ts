import { fold, textOf, type Model } from '../../../core/src/interface/model.ts';
import type { Id } from '../../../core/src/interface/tree.ts';

/** This runs on each keystroke, so a long result is not read to its end. */
const MAX_ROWS = 2000;

/** The first row that the filter matched, and the first whose whole label is the filter text. */
export function findMatch({
  rows,
  filter,
  givenFilter,
  settings,
}: Model): { firstId: Id; exactId?: Id } | undefined {
  if (!filter) return undefined;
  const text = fold(textOf(givenFilter));
  let firstId: Id | undefined;
  for (const entry of rows.entries(0, MAX_ROWS)) {
    const { id, node } = entry;
    if (!filter.isMatch(entry)) continue;
    firstId ??= id;
    if (fold(settings.getLabel(node)) === text) return { firstId, exactId: id };
  }
  return firstId === undefined ? undefined : { firstId };
}
