// Values are read and written by core, as in the browser. To core, an excerpt is a partly loaded tree.
import {
  baseOf,
  decode,
  encode,
  marksFrom,
  marksOfChild,
  type Lists,
  type Marks,
} from '../../../core/src/interface/model.ts';
import type { RemoteNode } from '../../../core/src/interface/remote.ts';
import { TreeIndex, UNLOADED, type Branch, type Id } from '../../../core/src/interface/tree.ts';
import { idsOf, isBranch, isComplete, type ExcerptEntry, type TreeExcerpt } from './excerpt.ts';
import type { Settings } from './options.ts';

const shape = {
  getId: (entry: ExcerptEntry) => entry.node.id,
  getChildren: () => undefined,
  getChildCount: () => undefined,
  hasChildren: isBranch as (entry: unknown) => boolean,
  isLazy: true,
};

function indexOf(
  { roots, entries }: TreeExcerpt,
  isLoaded: (branch: ExcerptEntry) => boolean,
  unknownIds: readonly Id[] = [],
) {
  const branches = new Map<Id | null, Branch>([[null, { ...UNLOADED, children: roots }]]);
  for (const branch of entries.filter(isBranch)) {
    branches.set(branch.node.id, { ...UNLOADED, children: branch.children, isDone: isLoaded(branch) });
  }
  const outlook = { isPending: false, loadsPaths: false, notFound: new Set(unknownIds) };
  return new TreeIndex({ data: [], branches, shape, outlook });
}

export interface DecodedValue<TNode extends RemoteNode> {
  selected: Set<ExcerptEntry<TNode>>;
  /** The listed branches that select nothing, because an unknown id may have been all that was chosen under them. */
  ambiguous: ExcerptEntry<TNode>[];
}

/** Reads a value whose ids have been added to the excerpt. */
export function decodeValue<TNode extends RemoteNode>(
  excerpt: TreeExcerpt<TNode>,
  lists: Lists,
  { cascades, valueMode }: Settings<TNode>,
): DecodedValue<TNode> {
  const included = excerpt.find(lists.include);
  if (!cascades) return { selected: new Set(included), ambiguous: [] };

  // Core tells 7 from '7', so it gets the ids as the source has them.
  const unknownIds = excerpt.missing(lists.include);
  const include = [...idsOf(included), ...unknownIds];
  const exclude = idsOf(excerpt.find(lists.exclude));
  // No branch counts as loaded, so listing all its children never comes to mean its future children too.
  const index = indexOf(excerpt, () => false, unknownIds);
  const { marks, ambiguousIds } = decode(index, { include, exclude }, valueMode);

  const selected = new Set<ExcerptEntry<TNode>>();
  const queue = [{ children: excerpt.roots, marks }];
  for (const parent of queue) {
    for (const [position, entry] of parent.children.entries()) {
      const own = marksOfChild(parent.marks, position);
      if (baseOf(own)) selected.add(entry);
      if (entry.children.length > 0) queue.push({ children: entry.children, marks: own });
    }
  }
  return { selected, ambiguous: excerpt.find(ambiguousIds) };
}

/**
 * Writes the selected entries as a value, adding the children of each branch that no single id can stand for.
 * It is `undefined` if the value would list more than `maxIds`.
 */
export async function encodeValue<TNode extends RemoteNode>(
  excerpt: TreeExcerpt<TNode>,
  { valueMode, maxIds, isSelectable }: Settings<TNode>,
): Promise<Lists | undefined> {
  const canList = (entry: unknown) => isSelectable?.((entry as ExcerptEntry<TNode>).node) ?? true;
  let room = maxIds;
  while (true) {
    const index = indexOf(excerpt, isWrittenByChildren);
    const marks = marksOfExcerpt(excerpt, { listsFullBranches: valueMode === 'all' });
    const { include, exclude, toLoad } = encode(index, marks, valueMode, { isSelectable: canList });
    if (toLoad.length === 0) {
      return include.length + exclude.length > maxIds ? undefined : { include, exclude };
    }

    for (const branch of excerpt.find(toLoad as Id[])) {
      const countBefore = branch.children.length;
      const fits = await excerpt.addChildren(branch, countBefore + room);
      if (!fits) return undefined;
      room -= branch.children.length - countBefore;
    }
  }
}

/** A selected branch keeps its own id in the value, unless its children had to be read. */
function isWrittenByChildren(branch: ExcerptEntry) {
  return isComplete(branch) && (!branch.isSelected || branch.holdsAllChildren);
}

/** With `listsFullBranches`, a branch whose children are all selected is marked as selected too. */
function marksOfExcerpt(excerpt: TreeExcerpt, { listsFullBranches }: { listsFullBranches: boolean }): Marks {
  const marksByEntry = new Map<ExcerptEntry, Marks>();
  const marksOf = (entries: ExcerptEntry[]) => entries.map((entry) => marksByEntry.get(entry)!);
  for (const entry of excerpt.entries.toReversed()) {
    const ofChildren = marksOf(entry.children);
    const isFull =
      listsFullBranches &&
      ofChildren.length > 0 &&
      isWrittenByChildren(entry) &&
      ofChildren.every((marks) => marks === true);
    marksByEntry.set(entry, isFull ? true : marksFrom(entry.isSelected, ofChildren));
  }
  return marksFrom(false, marksOf(excerpt.roots));
}
