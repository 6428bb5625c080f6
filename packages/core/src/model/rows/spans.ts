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
  node: unknown;
  nodes: readonly unknown[];
  /** The positions that the filter leaves, or `undefined` for all. */
  shown: readonly number[] | undefined;
  /** The open children, by position. */
  inner: (Span | undefined)[] | undefined;
  /** The children that were open and are closed now, by position. Opening one again counts nothing. */
  closed: ReadonlyMap<number, Span> | undefined;
  /** Whether a status row or a footer follows the children. */
  hasTail: boolean;
  size: number;
}

/** What decides which rows there are. */
export interface RowSource {
  index: TreeIndex;
  expansion: Expansion;
  narrowing: Narrowing | undefined;
  hasFooter?: ((node: unknown) => boolean) | undefined;
}

/** "All open" leaves out branches that nobody has asked to load, or it would load without end. */
export function isOpen({ index, expansion }: RowSource, node: unknown): boolean {
  const { isInverted, ids } = expansion;
  return (
    (isInverted || ids.length > 0) &&
    index.isBranch(node) &&
    expansion.has(index.getId(node)) &&
    !(isInverted && index.isUntouched(node))
  );
}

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

const hasTailRow = (index: TreeIndex, node: unknown) =>
  !index.isComplete(node) || index.branchOf(node)?.status === 'error';

/** Most open branches hold nothing open. Counting them needs no recursion, which costs more than the count. */
function countPlain(source: RowSource, node: unknown): Span | undefined {
  const { index } = source;
  const nodes = index.childrenOf(node);
  if (!index.holdsOnlyLeaves(node) && nodes.some((child) => isOpen(source, child))) return undefined;
  const hasTail = hasTailRow(index, node) || Boolean(source.hasFooter?.(node));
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
  const hasTail = (!shown && hasTailRow(index, node)) || Boolean(source.hasFooter?.(node));
  const changed = changes?.below && new Map(changes.below.map((hit) => [hit.position, hit]));

  // With the same children as before, start from the old count and look at the changed ones alone.
  const base = old?.nodes === nodes && !shown ? old : undefined;
  const positions = base ? [...(changed?.keys() ?? [])] : shown;
  const oldById = base ? undefined : old?.inner && spansById(index, old.inner);
  let inner = base?.inner?.slice();
  let closed = base?.closed && base.closed.size < MAX_CLOSED ? new Map(base.closed) : undefined;
  let size = Number(hasTail) + (base ? base.size - Number(base.hasTail) : (shown ?? nodes).length);

  for (let i = 0, count = (positions ?? nodes).length; i < count; i++) {
    if (++progress.visited % NODES_BETWEEN_PAUSES === 0) yield;
    const position = positions ? positions[i]! : i;
    const child = nodes[position];
    const replaced = inner?.[position];
    if (replaced) {
      size -= replaced.size;
      inner![position] = undefined;
    }
    const before = replaced ?? closed?.get(position);
    const below = changed?.get(position);
    closed?.delete(position);
    if (!isOpen(source, child)) {
      // Nothing keeps a closed count up to date, so a change inside it ends it.
      if (before && !below?.below && before.nodes === index.childrenOf(child))
        (closed ??= new Map()).set(position, before);
      continue;
    }

    const known = before ?? oldById?.get(index.getId(child));
    const span =
      known && known.node === child && !below
        ? known
        : (!known && !narrowing && countPlain(source, child)) ||
          (yield { node: child, old: known, changes: below });
    (inner ??= new Array<Span | undefined>(nodes.length))[position] = span;
    size += span.size;
  }
  return { node, nodes, shown, inner, closed, hasTail, size };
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
  return locate(
    now.index,
    ids.filter((id) => id !== null),
  ).top;
}

function spansById(index: TreeIndex, spans: (Span | undefined)[]): Map<Id, Span> {
  const byId = new Map<Id, Span>();
  for (const span of spans) if (span) byId.set(index.getId(span.node), span);
  return byId;
}

/** Every open branch, nearest the top first. */
export function spansBelow(top: Span): Span[] {
  const spans = [top];
  for (const { inner } of spans) inner?.forEach((span) => span && spans.push(span));
  return spans;
}
