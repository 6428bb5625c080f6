import type { Lists } from '../../../core/src/interface/model.ts';
import type { RemoteNode } from '../../../core/src/interface/remote.ts';
import type { Id } from '../../../core/src/interface/tree.ts';
import { encodeValue } from './coding.ts';
import { idsOf, type TreeExcerpt } from './excerpt.ts';
import type { Grant } from './grant.ts';
import type { Settings } from './options.ts';

/** Writes a grant as the value to save, and tells where it departs from the submitted one. `undefined` if too long. */
export async function writeGrant<TNode extends RemoteNode>(
  { excerpt, kept, ambiguous }: Grant<TNode>,
  submitted: Lists,
  settings: Settings<TNode>,
): Promise<{ lists: Lists; adjustedIds: Id[] } | undefined> {
  if (!settings.cascades) {
    const selected = excerpt.find([...submitted.include, ...idsOf(kept)]).filter((entry) => entry.isSelected);
    return { lists: { include: idsOf(selected), exclude: [] }, adjustedIds: idsOf(kept) };
  }

  const narrowed = await narrowToVisibleChildren(excerpt, settings.maxIds);
  if (!narrowed) return undefined;
  // In 'all', a listed parent stays if it has no children but the listed ones.
  if (settings.valueMode === 'all') await excerpt.lookForOtherChildren(excerpt.find(submitted.include));
  const lists = await encodeValue(excerpt, settings);
  if (!lists) return undefined;
  const adjusted = new Set([...kept, ...narrowed, ...ambiguous]);
  return { lists, adjustedIds: idsOf([...adjusted]) };
}

/**
 * Replaces each selected branch that has hidden children with its visible children, so that the value grants nothing
 * hidden even when it is later read against the whole tree. Gives those branches, or `undefined` if one is too wide.
 */
async function narrowToVisibleChildren<TNode extends RemoteNode>(
  excerpt: TreeExcerpt<TNode>,
  maxIds: number,
) {
  await excerpt.addBranchesWithHiddenChildren();
  const branches = await excerpt.markHiddenChildren();
  const selected = branches.filter((branch) => branch.isSelected);
  for (const branch of selected) {
    const fits = await excerpt.addChildren(branch, maxIds);
    if (!fits) return undefined;
    branch.isSelected = false;
  }
  return selected;
}
