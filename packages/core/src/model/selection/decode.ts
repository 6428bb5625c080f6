import type { Id, ParentId } from '../../tree/entry.ts';
import { locate } from '../../tree/locate.ts';
import type { Recursive } from '../../tree/recursion.ts';
import type { TreeIndex } from '../../tree/tree-index.ts';
import type { Hit } from '../../tree/walk.ts';
import { MarksBuilder, type Marks } from './marks.ts';
import { listsEveryLeaf, type Lists, type ValueMode } from './value.ts';

/** What a value says of one version of the tree. */
export interface Decoded {
  marks: Marks;
  idsNotInTree: readonly Id[];
  ambiguousIds: readonly Id[];
}

/**
 * Reads a value as marks. The browser and the server both read with this function.
 *
 * In `'leaves'` and `'all'`, a branch with nothing listed under it stands for its leaves. If the value also lists an
 * id that is gone, that id may have been under the branch, and all that was chosen there. Such a branch is
 * ambiguous, and checks nothing.
 */
export function decode(index: TreeIndex, lists: Lists, mode: ValueMode): Decoded {
  const excluded = new Set<ParentId>(lists.exclude);
  const listed = excluded.size ? [...lists.include, ...lists.exclude] : lists.include;
  const { top, missing } = locate(index, listed);
  const hasUnknownIds = missing.some((id) => index.isAbsent(id));
  const hasUnloadedIds = missing.some((id) => !index.isAbsent(id));
  const ambiguousIds: Id[] = [];

  /** Whether a listed node, or an ancestor of one, is checked where nothing further down says otherwise. */
  function isOn({ id, node, isWanted, below }: Hit, isParentOn: boolean): boolean {
    if (excluded.has(id)) return false;
    if (!listsEveryLeaf(mode)) return isWanted || isParentOn;
    // A listed descendant shows that the branch was not chosen as a whole.
    if (below) return false;
    if (mode === 'withAncestors') return !index.isBranch(node) || (index.mayBeLeaf(node) && !hasUnloadedIds);
    if (hasUnknownIds && index.isBranch(node) && !index.mayBeLeaf(node)) {
      ambiguousIds.push(index.getId(node));
      return false;
    }
    return true;
  }

  type Task = { node: unknown; hits: Hit[]; on: boolean };
  function* readBranch({ node, hits, on }: Task): Recursive<Task, Marks> {
    const builder = new MarksBuilder(on);
    for (const hit of hits) {
      const own = isOn(hit, on);
      builder.set(hit.position, hit.below ? yield { node: hit.node, hits: hit.below, on: own } : own);
    }
    return builder.build(index, node);
  }

  const marks = index.recurse<Task, Marks>({ node: null, hits: top.below ?? [], on: false }, readBranch);
  return { marks, idsNotInTree: missing, ambiguousIds };
}
