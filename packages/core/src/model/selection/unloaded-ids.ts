// What the ids of a value that have yet to turn up mean for its checks. Loading a node must never undo a change,
// and a change must do what it would in the whole tree. So where such an id matters, it is looked for first.
import { NONE, type Entry, type ParentId } from '../../tree/entry.ts';
import { hitsBelow, locate } from '../../tree/locate.ts';
import { unloadedBelow } from '../../tree/unloaded.ts';
import type { CascadingSelection } from './cascading-selection.ts';
import { isReached, type Reach } from './reach.ts';
import type { MissingBranches, Selection } from './selection.ts';
import { listsEveryLeaf } from './value.ts';

/** The branches that a value lists. With `isBare`, only those that have nothing listed under them. */
export function listedBranches({ index, lists }: Selection, { isBare = false } = {}): Entry[] {
  const branches = [...hitsBelow(locate(index, lists.include).top)].filter(
    ({ node, isWanted, below }) => isWanted && index.isBranch(node) && !(isBare && below),
  );
  return index.findAll(branches.map(({ node }) => index.getId(node))).entries;
}

/**
 * The branches that show as checked on trust. Each stands for its leaves, unless an unloaded id turns up under it,
 * or turns out to be gone and so makes it ambiguous.
 */
export function unconfirmedBranches(selection: CascadingSelection): readonly Entry[] {
  const { mode } = selection;
  if ((mode !== 'leaves' && mode !== 'all') || !selection.unloadedIds.length) return NONE;
  return listedBranches(selection, { isBare: true }).filter((entry) => selection.stateOf(entry) === true);
}

/** A search for the unloaded ids that begins under the unconfirmed branches, and then goes everywhere. */
export function searchForIds(selection: CascadingSelection): MissingBranches {
  const nodes = selection.unconfirmed.map(({ node }) => node);
  return { idsToFind: selection.unloadedIds, toLoad: unloadedBelow(selection.index, nodes) };
}

/** The search that must come before a change, if any. `unloaded` are the branches whose unloaded children it reaches. */
export function searchBefore(
  selection: CascadingSelection,
  { on, reach, unloaded }: { on: boolean; reach: Reach; unloaded: ParentId[] },
): MissingBranches | undefined {
  const { mode, unloadedIds } = selection;
  // These ids would undo the change if they turned up inside the changed part.
  const opposed = listsEveryLeaf(mode)
    ? unloadedIds
    : selection.among(unloadedIds, on ? 'exclude' : 'include');
  if (opposed.length && unloaded.length) return { idsToFind: unloadedIds, toLoad: unloaded };
  return selection.unconfirmed.some((entry) => isReached(entry, reach)) ? searchForIds(selection) : undefined;
}
