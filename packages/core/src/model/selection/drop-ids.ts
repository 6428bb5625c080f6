import { pathTo, type Id } from '../../tree/entry.ts';
import type { CascadingSelection } from './cascading-selection.ts';
import type { ChangeScope, MissingBranches } from './selection.ts';
import { listedBranches, searchForIds } from './unloaded-ids.ts';
import { listsEveryLeaf, without } from './value.ts';

/**
 * The listed branches that must leave a value along with some ids that the tree does not hold. A branch may be listed
 * only for the sake of such an id. Left alone, it would stand for all its leaves.
 */
export function branchesToDropWith(
  selection: CascadingSelection,
  ids: readonly Id[],
  { findsIds }: ChangeScope,
): { branchIds: Id[] } | MissingBranches {
  const { index, mode, unloadedIds, ambiguousIds } = selection;
  if (!listsEveryLeaf(mode)) return { branchIds: [] };
  const stillUnloaded = without(unloadedIds, ids);

  if (mode === 'withAncestors') {
    const idle = listedBranches(selection).filter(
      (entry) => selection.stateOf(entry) === false && (!stillUnloaded.length || !index.mayGrow(entry.node)),
    );
    return { branchIds: idle.map(({ id }) => id) };
  }

  const dropsUnloadedId = stillUnloaded.length < unloadedIds.length;
  const mayListItsParent = selection.unconfirmed.length > 0 || (mode === 'all' && stillUnloaded.length > 0);
  if (findsIds && dropsUnloadedId && mayListItsParent) return searchForIds(selection);

  if (findsIds && selection.unknownIds.length) {
    // These read as leaves so far. Any that turns out to be a branch is ambiguous.
    const toLoad = listedBranches(selection, { isBare: true }).filter(({ node }) => index.mayBeLeaf(node));
    if (toLoad.length) return { toLoad: toLoad.map(({ id }) => id) };
  }
  // The ancestors go too, as one of them could be left with nothing listed under it.
  const paths = index.findAll(ambiguousIds).entries.flatMap(pathTo);
  return { branchIds: paths.map(({ id }) => id) };
}
