import type { Id, ParentId } from '../../tree/entry.ts';
import type { Recursive } from '../../tree/recursion.ts';
import type { TreeIndex } from '../../tree/tree-index.ts';
import { baseOf, markedPositions, marksOfChild, type Marks, type MixedMarks } from './marks.ts';
import { listsEveryLeaf, type Lists, type ValueMode } from './value.ts';

/** Mixed branches down to this level keep their lists. Deeper ones would hold the same ids too many times over. */
export const MAX_CACHED_LEVEL = 8;

/** The lists of the mixed branches written so far. With them, a change writes only the branches on its own path. */
export type EncodingCache = WeakMap<MixedMarks, Lists & { isImplied: boolean }>;

export interface EncodeOptions {
  /** Whether a branch may be listed for what is under it. Without the test, any may. */
  isSelectable?: ((node: unknown) => boolean) | undefined;
  /**
   * In `'leaves'` and `'all'`, whether a checked branch is listed in place of its leaves.
   * Without the test, those are the branches whose children are not all here.
   */
  standsForLeaves?: ((node: unknown) => boolean) | undefined;
  cache?: EncodingCache | undefined;
}

export interface Encoded {
  include: Id[];
  exclude: Id[];
  /** The branches whose unloaded children would have to be listed. If there are any, the lists fall short. */
  toLoad: ParentId[];
}

/** What one call of `encode` works with, and what it has written so far. */
interface Encoding extends Encoded, EncodeOptions {
  index: TreeIndex;
  mode: ValueMode;
}

interface Task {
  node: unknown;
  marks: Marks;
  /** Whether the ids above the node say that it is checked. */
  isImplied: boolean;
  level: number;
}

/** Writes marks as a value, in tree order. */
export function encode(index: TreeIndex, marks: Marks, mode: ValueMode, options?: EncodeOptions): Encoded {
  const encoded: Encoded = { include: [], exclude: [], toLoad: [] };
  const encoding: Encoding = { ...options, ...encoded, index, mode };
  const top: Task = { node: null, marks, isImplied: false, level: 0 };
  index.recurse<Task, void>(top, (task) => listSubtree(encoding, task));
  return encoded;
}

function* listSubtree(encoding: Encoding, task: Task): Recursive<Task, void> {
  const { index, cache, include, exclude, toLoad } = encoding;
  const { node, marks, level } = task;
  const start = { include: include.length, exclude: exclude.length };
  const isImplied = node !== null && listBranch(encoding, task);

  // Where the value implies what most children are, only those that differ need a look.
  const nodes = index.childrenOf(node);
  const differing = baseOf(marks) === isImplied ? markedPositions(marks) : undefined;
  if (!differing && !index.holdsAllChildren(node)) toLoad.push(index.idOf(node));

  const count = (differing ?? nodes).length;
  for (let i = 0; i < count; i++) {
    const child = nodes[differing ? differing[i]! : i];
    const own = differing ? (marks as MixedMarks).marks[i]! : marksOfChild(marks, i);
    if (own === isImplied) continue;
    if (typeof own === 'object' && listFromCache(encoding, own, isImplied)) continue;

    if (!index.isBranch(child)) {
      const list = own ? include : exclude;
      list.push(index.getId(child));
    } else if (own === true && index.isComplete(child) && index.holdsOnlyLeaves(child)) {
      listBranchOfLeaves(encoding, child);
    } else {
      yield { node: child, marks: own, isImplied, level: level + 1 };
    }
  }

  if (typeof marks === 'object' && level > 0 && level <= MAX_CACHED_LEVEL && !toLoad.length) {
    cache?.set(marks, {
      include: include.slice(start.include),
      exclude: exclude.slice(start.exclude),
      isImplied: task.isImplied,
    });
  }
}

/** Lists a branch if the mode calls for it. Tells whether the value now implies that its children are checked. */
function listBranch(encoding: Encoding, { node, marks, isImplied }: Omit<Task, 'level'>): boolean {
  const { index, mode, include, exclude, isSelectable, standsForLeaves } = encoding;
  if (mode === 'withAncestors') {
    // A table's groups are made for display, and no back end knows their ids.
    if (!index.input.shape.isGroup?.(node)) include.push(index.getId(node));
    return false;
  }

  const on = baseOf(marks);
  if (on === isImplied) return isImplied;
  if (!on) {
    exclude.push(index.getId(node));
    return false;
  }
  const canBeListed = (marks === true || mode === 'exceptions') && isSelectable?.(node) !== false;
  if (!canBeListed) return false;

  const covers = !listsEveryLeaf(mode) || (standsForLeaves?.(node) ?? !index.holdsAllChildren(node));
  if (covers || mode === 'all') include.push(index.getId(node));
  return covers;
}

/** Most checked branches hold only leaves, and a plain loop lists those much sooner than the recursion would. */
function listBranchOfLeaves(encoding: Encoding, node: unknown): void {
  const { index, include } = encoding;
  if (listBranch(encoding, { node, marks: true, isImplied: false })) return;
  const nodes = index.childrenOf(node);
  for (let i = 0; i < nodes.length; i++) include.push(index.getId(nodes[i]));
}

/** Lists a mixed branch as it was listed before. Tells whether it could. */
function listFromCache(
  { cache, include, exclude }: Encoding,
  marks: MixedMarks,
  isImplied: boolean,
): boolean {
  const known = cache?.get(marks);
  if (known?.isImplied !== isImplied) return false;
  for (const id of known.include) include.push(id);
  for (const id of known.exclude) exclude.push(id);
  return true;
}
