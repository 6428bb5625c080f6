import type { Id, ParentId } from '../../tree/entry.ts';
import { locate } from '../../tree/locate.ts';
import type { Recursive } from '../../tree/recursion.ts';
import type { TreeIndex } from '../../tree/tree-index.ts';
import type { Hit } from '../../tree/walk.ts';
import { baseOf, markedPositions, MarksBuilder, marksOfChild, type Marks, type MixedMarks } from './marks.ts';
import type { Lists, ValueMode } from './value.ts';

/** Reads a value as marks. */
export function decode(
  index: TreeIndex,
  lists: Lists,
  mode: ValueMode,
): { marks: Marks; idsNotInTree: Id[] } {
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

/** Mixed branches down to this level keep their lists. Deeper ones would hold the same ids too many times over. */
export const MAX_CACHED_LEVEL = 8;

/** The lists of the mixed branches written so far. With them, a change writes only the branches on its own path. */
export type EncodingCache = WeakMap<MixedMarks, Lists & { isImplied: boolean }>;

/** Writes marks as a value, in tree order. */
export function encode(
  index: TreeIndex,
  top: Marks,
  mode: ValueMode,
  isSelectable: (node: unknown) => boolean,
  cache?: EncodingCache,
): Encoded {
  const include: Id[] = [];
  const exclude: Id[] = [];
  const toLoad: ParentId[] = [];

  /** Lists a branch if the mode calls for it. Tells whether the value now implies that its children are on. */
  function listBranch({ node, marks, isImplied }: Omit<Task, 'level'>): boolean {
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

  function listCached(marks: MixedMarks, isImplied: boolean): boolean {
    const known = cache?.get(marks);
    if (known?.isImplied !== isImplied) return false;
    for (const id of known.include) include.push(id);
    for (const id of known.exclude) exclude.push(id);
    return true;
  }

  const listing = { index, cache, include, exclude, toLoad, listBranch, listPlain, listCached };
  index.recurse<Task, void>({ node: null, marks: top, isImplied: false, level: 0 }, (task) =>
    list(listing, task),
  );
  return { include, exclude, toLoad };
}

type Task = { node: unknown; marks: Marks; isImplied: boolean; level: number };

/** What one call of `encode` works with. */
interface Listing extends Encoded {
  index: TreeIndex;
  cache: EncodingCache | undefined;
  listBranch(this: void, task: Task): boolean;
  listPlain(this: void, node: unknown): boolean;
  listCached(this: void, marks: MixedMarks, isImplied: boolean): boolean;
}

function* list(listing: Listing, task: Task): Recursive<Task, void> {
  const { index, cache, include, exclude, toLoad, listBranch, listPlain, listCached } = listing;
  const { node, marks, level } = task;
  const starts = [include.length, exclude.length];
  const isImplied = listBranch(task);
  const nodes = index.childrenOf(node);
  const positions = baseOf(marks) === isImplied ? markedPositions(marks) : undefined;
  if (!positions && !index.holdsAllChildren(node)) toLoad.push(index.idOf(node));

  for (let i = 0, count = (positions ?? nodes).length; i < count; i++) {
    const child = nodes[positions ? positions[i]! : i];
    const own = positions ? (marks as MixedMarks).marks[i]! : marksOfChild(marks, i);
    if (own === isImplied || (typeof own === 'object' && listCached(own, isImplied))) continue;
    if (!index.isBranch(child)) (own ? include : exclude).push(index.getId(child));
    else if (own !== true || !listPlain(child))
      yield { node: child, marks: own, isImplied, level: level + 1 };
  }
  if (typeof marks === 'object' && level && level <= MAX_CACHED_LEVEL && !toLoad.length) {
    cache?.set(marks, {
      include: include.slice(starts[0]),
      exclude: exclude.slice(starts[1]),
      isImplied: task.isImplied,
    });
  }
}
