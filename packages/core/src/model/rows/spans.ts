import type { Id, ParentId } from '../../tree/entry.ts';
import { locate } from '../../tree/locate.ts';
import { NODES_BETWEEN_PAUSES, type Recursive, type Work } from '../../tree/recursion.ts';
import type { TreeIndex } from '../../tree/tree-index.ts';
import type { Hit } from '../../tree/walk.ts';
import type { Expansion } from '../expansion.ts';
import type { Narrowing } from '../filter/matches.ts';

/** How many closed children of one parent keep their counts. Each change to the parent copies them. */
const MAX_CLOSED = 64;

/** An open branch and the number of rows inside it. Spans never change, so versions share them. */
export interface Span {
  /** The branch, or `null` for the top level. */
  node: unknown;
  /** Its loaded children. */
  nodes: readonly unknown[];
  /** The positions that the filter leaves, or `undefined` for all. */
  shown: readonly number[] | undefined;
  /** The open children, by position. */
  inner: (Span | undefined)[] | undefined;
  /** The children that were open and are closed now, by position. Opening one again counts nothing. */
  closed: ReadonlyMap<number, Span> | undefined;
  /** Whether a status row or a footer follows the children. */
  hasTail: boolean;
  /** The rows below the branch's own, at every depth. */
  size: number;
}

/** What decides which rows there are. */
export interface RowSource {
  index: TreeIndex;
  expansion: Expansion;
  narrowing: Narrowing | undefined;
  hasFooter?: ((node: unknown) => boolean) | undefined;
}

/** Whether a node shows its children. */
export function isOpen({ index, expansion }: RowSource, node: unknown): boolean {
  const { isInverted, ids } = expansion;
  const isAllClosed = !isInverted && ids.length === 0;
  if (isAllClosed || !index.isBranch(node) || !expansion.has(index.getId(node))) return false;
  // "All open" leaves out branches that nobody has asked to load, or it would load without end.
  return !isInverted || !index.isUntouched(node);
}

/** A branch whose rows are to be counted. */
interface Task {
  node: unknown;
  /** The same branch in the previous version. */
  old: Span | undefined;
  /** The way to the branches at or below it that were opened, closed or loaded since. */
  changes: Hit | undefined;
}

/** Starts counting the rows. Given a previous count, it visits only the branches that lead to a change. */
export function countRows(source: RowSource, previous?: { source: RowSource; top: Span }): Work<Span> {
  const changes = previous && changesSince(source, previous.source);

  const progress = { visited: 0 };
  const top = { node: null, old: changes && previous.top, changes };
  return source.index.recursion<Task, Span>(top, (task) => countSpan(source, progress, task));
}

function hasTailRow({ index, hasFooter }: RowSource, node: unknown, isNarrowed: boolean): boolean {
  const hasStatusRow = !isNarrowed && (!index.isComplete(node) || index.branchOf(node)?.status === 'error');
  return hasStatusRow || Boolean(hasFooter?.(node));
}

/** A shortcut for a branch with no open child, as most are, where recursing costs more than counting. Else `undefined`. */
function countFlatSpan(source: RowSource, node: unknown): Span | undefined {
  const { index } = source;
  const nodes = index.childrenOf(node);
  if (!index.holdsOnlyLeaves(node) && nodes.some((child) => isOpen(source, child))) return undefined;
  const hasTail = hasTailRow(source, node, false);
  const size = nodes.length + Number(hasTail);
  return { node, nodes, shown: undefined, inner: undefined, closed: undefined, hasTail, size };
}

function* countSpan(
  source: RowSource,
  progress: { visited: number },
  { node, old, changes }: Task,
): Recursive<Task, Span> {
  const { index, narrowing } = source;
  const nodes = index.childrenOf(node);
  const shown = narrowing?.get(index.idOf(node));
  const hasTail = hasTailRow(source, node, shown !== undefined);
  const changesByPosition = changes?.below && new Map(changes.below.map((hit) => [hit.position, hit]));

  let inner: Span['inner'];
  let closed: Map<number, Span> | undefined;
  let oldById: Map<Id, Span> | undefined;
  /** The children to look at, or `undefined` for all. */
  let positions = shown;
  let size = (shown ?? nodes).length;
  if (old?.nodes === nodes && !shown) {
    // With the same children as before, start from the old count and look at the changed ones alone.
    positions = [...(changesByPosition?.keys() ?? [])];
    size = old.size - Number(old.hasTail);
    inner = old.inner?.slice();
    if (old.closed && old.closed.size < MAX_CLOSED) closed = new Map(old.closed);
  } else if (old?.inner) {
    oldById = spansById(index, old.inner);
  }

  const count = (positions ?? nodes).length;
  for (let step = 0; step < count; step++) {
    if (++progress.visited % NODES_BETWEEN_PAUSES === 0) yield;
    const position = positions ? positions[step]! : step;
    const child = nodes[position];
    const childChanges = changesByPosition?.get(position);

    // Take the child's old count out, whether it was open or closed.
    const oldOpen = inner?.[position];
    const oldSpan = oldOpen ?? closed?.get(position);
    closed?.delete(position);
    if (oldOpen) {
      size -= oldOpen.size;
      inner![position] = undefined;
    }

    if (isOpen(source, child)) {
      const known = oldSpan ?? oldById?.get(index.getId(child));
      let span: Span | undefined;
      if (known && known.node === child && !childChanges) span = known;
      else if (!known && !narrowing) span = countFlatSpan(source, child);
      span ??= yield { node: child, old: known, changes: childChanges };

      inner ??= new Array<Span | undefined>(nodes.length);
      inner[position] = span;
      size += span.size;
    } else if (oldSpan && !childChanges?.below && oldSpan.nodes === index.childrenOf(child)) {
      // Nothing updates the count of a closed branch, so it is kept only until something inside changes.
      closed ??= new Map();
      closed.set(position, oldSpan);
    }
  }
  return { node, nodes, shown, inner, closed, hasTail, size: size + Number(hasTail) };
}

/** The way to what changed, or `undefined` if the old counts are of no use. */
function changesSince(now: RowSource, before: RowSource): Hit | undefined {
  const isComparable =
    now.narrowing === before.narrowing &&
    now.hasFooter === before.hasFooter &&
    now.expansion.isInverted === before.expansion.isInverted &&
    now.index.continues(before.index);
  if (!isComparable) return undefined;

  const ids: ParentId[] = [
    ...now.expansion.differenceFrom(before.expansion),
    ...now.index.changedSince(before.index),
  ];
  const branchIds = ids.filter((id) => id !== null);
  return locate(now.index, branchIds).top;
}

function spansById(index: TreeIndex, spans: (Span | undefined)[]): Map<Id, Span> {
  const byId = new Map<Id, Span>();
  for (const span of spans) if (span) byId.set(index.getId(span.node), span);
  return byId;
}

/** Every open branch, nearest the top first. */
export function spansBelow(top: Span): Span[] {
  const spans = [top];
  for (const { inner } of spans) {
    // `inner` is sparse, and `forEach` skips its holes.
    inner?.forEach((span) => {
      if (span) spans.push(span);
    });
  }
  return spans;
}
