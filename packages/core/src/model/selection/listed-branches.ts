import { pathTo, type Entry, type Id } from '../../tree/entry.ts';
import { hitsBelow, locate } from '../../tree/locate.ts';
import type { MarkedSelection, Selection } from './selection.ts';
import { listsEveryLeaf, without } from './value.ts';

/** The branches that a value lists. With `isBare`, only those that have nothing listed under them. */
export function listedBranches({ index, lists }: Selection, { isBare = false } = {}): Entry[] {
  const branches = [...hitsBelow(locate(index, lists.include).top)].filter(
    ({ node, isWanted, below }) => isWanted && index.isBranch(node) && !(isBare && below),
  );
  return index.findAll(branches.map(({ node }) => index.getId(node))).entries;
}

/**
 * The listed branches that must leave a value along with some ids that the tree does not hold. A branch may be listed
 * only for the sake of such an id. Left alone, it would stand for all its leaves.
 */
export function branchesToDropWith(selection: MarkedSelection, ids: readonly Id[]): Entry[] {
  const { index, mode, unloadedIds, ambiguousIds } = selection;
  if (!listsEveryLeaf(mode)) return [];
  // The ancestors go too, as one of them could be left with nothing listed under it.
  if (mode !== 'withAncestors') return index.findAll(ambiguousIds).entries.flatMap(pathTo);

  const keepsUnloadedIds = without(unloadedIds, ids).length > 0;
  return listedBranches(selection).filter(
    (entry) => selection.stateOf(entry) === false && !(keepsUnloadedIds && index.mayGrow(entry.node)),
  );
}
