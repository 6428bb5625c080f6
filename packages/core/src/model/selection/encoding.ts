import type { Id, ParentId } from '../../tree/entry.ts';
import { locate, type Hit } from '../../tree/locate.ts';
import type { Recursive } from '../../tree/recursion.ts';
import type { TreeIndex } from '../../tree/tree-index.ts';
import { baseOf, markedPositions, MarksBuilder, marksOfChild, type Marks } from './marks.ts';
import type { Lists, ValueMode } from './value.ts';

/** Reads a value as marks. The ids that the tree does not hold come back as `unseen`. */
export function decode(index: TreeIndex, lists: Lists, mode: ValueMode): { marks: Marks; idsNotInTree: Id[] } {
  const excluded = new Set<ParentId>(lists.exclude);
  const { top, missing } = locate(
    index,
    excluded.size ? [...lists.include, ...lists.exclude] : lists.include,
  );
  const isCovering = mode === 'branches' || mode === 'exceptions';

  function isOn(hit: Hit, above: boolean): boolean {
    // In the other modes a listed descendant shows that the branch was not chosen as a whole.
    if (!isCovering) return hit.isWanted && !hit.below;
    return hit.isWanted ? !excluded.has(hit.id) : above;
  }

  type Task = { node: unknown; below: Hit[]; on: boolean };
  const marks = index.recurse<Task, Marks>(
    { node: null, below: top.below ?? [], on: false },
    function* ({ node, below, on }): Recursive<Task, Marks> {
      const builder = new MarksBuilder(on);
      for (const hit of below) {
        const own = isOn(hit, on);
        builder.set(hit.position, hit.below ? yield { node: hit.node, below: hit.below, on: own } : own);
      }
      return builder.build(index, node);
    },
  );
  return { marks, idsNotInTree: missing };
}

export interface Encoded {
  include: Id[];
  exclude: Id[];
  /** The branches whose unloaded children would have to be listed. If there are any, the lists fall short. */
  toLoad: ParentId[];
}

/** Writes marks as a value, in tree order. */
export function encode(
  index: TreeIndex,
  top: Marks,
  mode: ValueMode,
  isSelectable: (node: unknown) => boolean,
): Encoded {
  const include: Id[] = [];
  const exclude: Id[] = [];
  const toLoad: ParentId[] = [];

  /** Lists a branch if the mode calls for it. Tells whether the value now implies that its children are on. */
  function listBranch({ node, marks, isImplied }: Task): boolean {
    const on = baseOf(marks);
    if (node === null || on === isImplied) return isImplied;
    if (!on) {
      exclude.push(index.getId(node));
      return false;
    }
    if ((marks !== true && mode !== 'exceptions') || !isSelectable(node)) return false;

    const covers = mode === 'branches' || mode === 'exceptions' || !index.holdsAllChildren(node);
    if (covers || mode === 'all') include.push(index.getId(node));
    return covers;
  }

  /** Lists a checked branch that holds only leaves, without the recursion that would cost more. Tells if it did. */
  function listPlain(node: unknown): boolean {
    if (!index.isComplete(node) || !index.holdsOnlyLeaves(node)) return false;
    if (listBranch({ node, marks: true, isImplied: false })) return true;
    const nodes = index.childrenOf(node);
    for (let i = 0; i < nodes.length; i++) include.push(index.getId(nodes[i]));
    return true;
  }

  type Task = { node: unknown; marks: Marks; isImplied: boolean };
  index.recurse<Task, void>({ node: null, marks: top, isImplied: false }, function* (task): Recursive<
    Task,
    void
  > {
    const { node, marks } = task;
    const isImplied = listBranch(task);
    const nodes = index.childrenOf(node);
    const positions = baseOf(marks) === isImplied ? markedPositions(marks) : undefined;
    if (!positions && !index.holdsAllChildren(node)) toLoad.push(index.idOf(node));

    for (let i = 0, count = (positions ?? nodes).length; i < count; i++) {
      const position = positions ? positions[i]! : i;
      const child = nodes[position];
      const own = marksOfChild(marks, position);
      if (own === isImplied) continue;
      if (!index.isBranch(child)) (own ? include : exclude).push(index.getId(child));
      else if (own !== true || !listPlain(child)) yield { node: child, marks: own, isImplied };
    }
  });
  return { include, exclude, toLoad };
}
