import type { Lists } from '../../../core/src/interface/model.ts';
import type { RemoteNode } from '../../../core/src/interface/remote.ts';
import { decodeValue } from './coding.ts';
import { isComplete, type ExcerptEntry, type TreeExcerpt } from './excerpt.ts';
import type { Settings } from './options.ts';
import { idsIn } from './parse-value.ts';
import { respellExclusions } from './respell-exclusions.ts';

/** Reads a saved value into the excerpt. Gives the entries that it covers wholly, as a checked box does. */
export async function readCoverage<TNode extends RemoteNode>(
  excerpt: TreeExcerpt<TNode>,
  saved: Lists,
  settings: Settings<TNode>,
): Promise<Set<ExcerptEntry<TNode>>> {
  await excerpt.add(idsIn(saved));
  const lists = await respellExclusions(excerpt, saved, settings);
  // An excluded node that the source does not show may be one that it hides, under any branch with hidden children.
  const mayExcludeHidden = excerpt.missing(saved.exclude).length > 0;
  if (mayExcludeHidden) await excerpt.addBranchesWithHiddenChildren();
  if (settings.cascades) await excerpt.markHiddenChildren();

  const { selected } = decodeValue(excerpt, lists, settings);
  for (const entry of selected) entry.isSelected = true;
  if (!settings.cascades) return selected;

  const covered = new Set<ExcerptEntry<TNode>>();
  const coversChildren = ({ children }: ExcerptEntry<TNode>) => children.every((child) => covered.has(child));

  async function isCovered(entry: ExcerptEntry<TNode>) {
    if (!coversChildren(entry)) return false;
    if (entry.isSelected) return !(entry.hasHiddenChildren && mayExcludeHidden);
    if (entry.children.length === 0) return false;
    await excerpt.lookForOtherChildren([entry]);
    return isComplete(entry) && coversChildren(entry);
  }

  for (const entry of excerpt.entries.toReversed()) {
    if (await isCovered(entry)) covered.add(entry);
  }
  return covered;
}
