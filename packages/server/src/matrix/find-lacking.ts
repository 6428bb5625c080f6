import { sameLists, type Lists } from '../../../core/src/interface/model.ts';
import type { RemoteNode } from '../../../core/src/interface/remote.ts';
import type { MatrixCheck } from '../../../core/src/interface/store.ts';
import type { Id } from '../../../core/src/interface/tree.ts';
import { passDown } from '../source/ids.ts';
import { leaves } from '../source/regions.ts';
import { decodeValue } from '../verify/coding.ts';
import {
  hasOwnLeaves,
  idsOf,
  ownRegionOf,
  TreeExcerpt,
  withDescendants,
  type ExcerptEntry,
} from '../verify/excerpt.ts';
import type { Settings } from '../verify/options.ts';
import { idsIn } from '../verify/parse-value.ts';

/** An issue names no more leaves than this, and the search ends there. */
const mostIds = 1000;

/** One check, with the value that it would be saved with. */
export interface GrantedCheck<TNode> {
  check: Pick<MatrixCheck<TNode>, 'id' | 'header' | 'isDisabled' | 'isSelectable'>;
  lists: Lists;
}

/** One check, read against the excerpt that all checks share. The tests hold for entries that join it later too. */
interface Column<TNode extends RemoteNode> {
  /** Nothing outside these entries and their descendants is selected. */
  listed: ExcerptEntry<TNode>[];
  isSelected: (entry: ExcerptEntry<TNode>) => boolean;
  isLocked: (entry: ExcerptEntry<TNode>) => boolean;
  appliesTo: (node: TNode) => boolean;
}

/**
 * Gives a search for the leaves that have one of these checks and lack another that it needs. All searches share one
 * excerpt, so no path is read twice. Run them one at a time.
 */
export function createLackFinder<TNode extends RemoteNode>(
  checks: GrantedCheck<TNode>[],
  settings: Settings<TNode>,
) {
  const excerpt = new TreeExcerpt(settings);
  let columns: Map<GrantedCheck<TNode>, Column<TNode>> | undefined;

  async function readColumns() {
    const ids = [...new Set(checks.flatMap(({ lists }) => idsIn(lists)))];
    // No read is longer than that of a single value.
    for (let start = 0; start < ids.length; start += settings.maxIds) {
      await excerpt.add(ids.slice(start, start + settings.maxIds));
    }
    return new Map(checks.map((check) => [check, readColumn(excerpt, check, settings)]));
  }

  return async (granted: GrantedCheck<TNode>, needed: GrantedCheck<TNode>): Promise<Id[]> => {
    if (granted.lists.include.length === 0 || sameLists(granted.lists, needed.lists)) return [];
    columns ??= await readColumns();
    return findLacking(excerpt, columns.get(granted)!, columns.get(needed)!, settings);
  };
}

function readColumn<TNode extends RemoteNode>(
  excerpt: TreeExcerpt<TNode>,
  { check, lists }: GrantedCheck<TNode>,
  settings: Settings<TNode>,
): Column<TNode> {
  type Entry = ExcerptEntry<TNode>;
  const { selected } = decodeValue(excerpt, lists, settings);
  // The nearest entry that the value names decides for those under it.
  const named = new Set(excerpt.find(idsIn(lists)));
  return {
    listed: excerpt.find(lists.include),
    isSelected: passDown<Entry, boolean>(false, (above, entry) =>
      named.has(entry) ? selected.has(entry) : above,
    ),
    isLocked: passDown<Entry, boolean>(
      false,
      (above, { node }) => above || Boolean(check.isDisabled?.(node)),
    ),
    appliesTo: (node) => settings.isSelectable?.(node) !== false && check.isSelectable?.(node) !== false,
  };
}

/**
 * Reads only the part of the tree in which the two columns differ. Leaves that either check does not apply to are passed
 * over, and so are those where both are locked.
 */
async function findLacking<TNode extends RemoteNode>(
  excerpt: TreeExcerpt<TNode>,
  granted: Column<TNode>,
  needed: Column<TNode>,
  { source, signal }: Settings<TNode>,
): Promise<Id[]> {
  const bothApply = (node: TNode) => granted.appliesTo(node) && needed.appliesTo(node);
  const canMend = (entry: ExcerptEntry<TNode>) =>
    !entry.isLocked && !(granted.isLocked(entry) && needed.isLocked(entry));

  const lacking = withDescendants(granted.listed).filter(
    (entry) => granted.isSelected(entry) && !needed.isSelected(entry) && canMend(entry),
  );
  const found = idsOf(lacking.filter(({ node }) => !node.hasChildren && bothApply(node)));
  if (found.length >= mostIds) return found.slice(0, mostIds);

  await excerpt.lookForOtherChildren(lacking);
  const branches = lacking.filter((entry) => entry.node.hasChildren && hasOwnLeaves(entry));
  if (branches.length === 0) return found;

  // A leaf's locks depend on its path, so the leaves join the excerpt in batches.
  let batch: Id[] = [];
  async function judgeBatch() {
    await excerpt.add(batch);
    found.push(...idsOf(excerpt.find(batch).filter(canMend)));
    batch = [];
  }
  for await (const leaf of leaves(source, ownRegionOf(branches), { signal })) {
    if (bothApply(leaf)) batch.push(leaf.id);
    if (batch.length === mostIds) await judgeBatch();
    if (found.length >= mostIds) break;
  }
  await judgeBatch();
  return found.slice(0, mostIds);
}
