import type { Model } from '../../model/model.ts';
import { spansBelow } from '../../model/rows/spans.ts';
import { pathTo, type Entry, type Id } from '../../tree/entry.ts';

/** Past this many siblings, a saved row stays where its path has put it, and no more pages load for it. */
const MAX_PAGED_SIBLINGS = 2000;

/** Whether loads may yet give a saved node its row or move that row, so that the view should go on following it. */
export function mayStillMove(model: Model, id: Id): boolean {
  const { index, rows, settings, state } = model;
  if (!settings.isLazy) return false;

  function isAheadOfItsPage({ node, parent }: Entry): boolean {
    const branch = index.branchOf(parent.node);
    if (!branch || branch.isDone || branch.status === 'error' || !rows.spanOf(parent)?.hasTail) return false;
    return branch.children.length < MAX_PAGED_SIBLINGS && branch.pinned.includes(node);
  }

  const entry = index.find(id);
  return (
    state.search?.status === 'searching' ||
    spansBelow(rows.top).some(
      ({ node, shown }) => (!shown && index.isUntouched(node)) || index.branchOf(node)?.status === 'loading',
    ) ||
    (entry ? pathTo(entry).some(isAheadOfItsPage) : Boolean(settings.loadPaths) && !index.isAbsent(id))
  );
}
