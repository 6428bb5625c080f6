import { isNoChoice } from '../../model/selection/read-value.ts';
import type { Selection } from '../../model/selection/selection.ts';
import { sameLists } from '../../model/selection/value.ts';
import type { Store } from '../../store/store.ts';
import type { Selecting } from '../selection/selection-feature.ts';

/** Makes the selection that follows from an edit the value. `before` is the value that the app knows. */
export function commitValue(
  { store, selecting }: { store: Store; selecting: Selecting },
  next: Selection,
  before = store.model.selection.lists,
): void {
  const { index, selection, settings } = store.model;
  const staysEmpty = isNoChoice(index, before, settings.valueKind) && !next.lists.include.length;
  if (staysEmpty || sameLists(before, next.lists)) return;
  const { ambiguousIds } = selection;
  selecting.userChanges.record({ lists: before, ambiguousIds }, next, { keptLocks: false });
  selecting.propose(next, 'edit', { before, isForced: true });
}
