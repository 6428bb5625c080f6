import type { Id } from '../../tree/entry.ts';
import type { Recursive } from '../../tree/recursion.ts';
import type { TreeIndex } from '../../tree/tree-index.ts';
import type { Hit } from '../../tree/walk.ts';
import { MAX_CACHED_LEVEL } from './encode.ts';

/**
 * The selected nodes below one parent, by position, so that no id has to be hashed. A parent with none has
 * no picks. They never change, so versions share them.
 */
export interface Picks {
  /** 1 for each child that is selected itself. */
  readonly own: Uint8Array;
  readonly below: readonly (Picks | undefined)[] | undefined;
  /** Their ids, once they have been listed. */
  ids?: Id[];
}

export interface PicksTask {
  node: unknown;
  picks: Picks | undefined;
}

/** The picks of one parent while they are being changed. */
export class Draft {
  readonly node: unknown;
  readonly nodes: readonly unknown[];
  readonly own: Uint8Array;
  /** The positions that the change is about. */
  readonly targets: number[] = [];
  readonly parent: Draft | undefined;
  readonly position: number;
  #below: (Picks | undefined)[] | undefined;
  readonly #index: TreeIndex;

  constructor(index: TreeIndex, node: unknown, from?: Picks, parent?: Draft, position = 0) {
    this.node = node;
    this.nodes = index.childrenOf(node);
    this.own = from?.own.slice() ?? new Uint8Array(this.nodes.length);
    this.parent = parent;
    this.position = position;
    this.#below = from?.below?.slice();
    this.#index = index;
  }

  /** Starts a draft for a child. */
  open(position: number): Draft {
    return new Draft(this.#index, this.nodes[position], this.#below?.[position], this, position);
  }

  setBelow(position: number, picks: Picks | undefined): void {
    if (!picks && !this.#below) return;
    this.#below ??= new Array<Picks | undefined>(this.nodes.length);
    this.#below[position] = picks;
  }

  /** Ends the draft, and hands the result to its parent. Those of its children must have ended. */
  close(): Picks | undefined {
    const below = this.#below?.some(Boolean) ? this.#below : undefined;
    const picks = below || this.own.includes(1) ? { own: this.own, below } : undefined;
    this.parent?.setBelow(this.position, picks);
    return picks;
  }
}

/** The picks that the wanted nodes of a search make. */
export function picksOfHits(index: TreeIndex, top: Hit): Picks | undefined {
  if (!top.below) return undefined;
  const all = [{ hit: top, draft: new Draft(index, null) }];
  for (const { hit, draft } of all) {
    for (const child of hit.below!) {
      draft.own[child.position] = Number(child.isWanted);
      if (child.below) all.push({ hit: child, draft: draft.open(child.position) });
    }
  }
  // Children close before their parents, so the top is last.
  let picks: Picks | undefined;
  for (const { draft } of all.reverse()) picks = draft.close();
  return picks;
}

/** The ids of the selected nodes, in tree order. */
export function idsOfPicks(index: TreeIndex, top: Picks | undefined): Id[] {
  const ids: Id[] = [];
  index.recurse<ListTask, void>({ node: null, picks: top, level: 0 }, (task) => listPicks(index, ids, task));
  return ids;
}

type ListTask = PicksTask & { level: number };

function* listPicks(
  index: TreeIndex,
  ids: Id[],
  { node, picks, level }: ListTask,
): Recursive<ListTask, void> {
  if (!picks) return;
  const { own, below } = picks;
  const nodes = index.childrenOf(node);
  const start = ids.length;
  if (below) {
    for (let at = 0; at < own.length; at++) {
      const inner = below[at];
      if (own[at]) ids.push(index.getId(nodes[at]));
      if (inner?.ids) for (const id of inner.ids) ids.push(id);
      else if (inner) yield { node: nodes[at], picks: inner, level: level + 1 };
    }
  } else {
    // In a long flat list, `indexOf` skips the unselected nodes much sooner than a loop.
    for (let at = own.indexOf(1); at >= 0; at = own.indexOf(1, at + 1)) ids.push(index.getId(nodes[at]));
  }
  if (level > 0 && level <= MAX_CACHED_LEVEL) picks.ids = ids.slice(start);
}

/** The ids of the unselected nodes that hold a selected one, in tree order. */
export function idsOfMixed(index: TreeIndex, top: Picks | undefined): Id[] {
  const ids: Id[] = [];
  index.recurse<PicksTask, void>({ node: null, picks: top }, function* ({ node, picks }) {
    if (!picks?.below) return;
    const nodes = index.childrenOf(node);
    for (const [position, inner] of picks.below.entries()) {
      if (!inner) continue;
      if (!picks.own[position]) ids.push(index.getId(nodes[position]));
      yield { node: nodes[position], picks: inner };
    }
  });
  return ids;
}

/** Whether all of a node's children are selected. One that cannot be goes by its own children. */
export function holdsItsChildren(
  index: TreeIndex,
  start: PicksTask,
  isSelectable: (node: unknown) => boolean,
): boolean {
  return index.recurse(start, function* ({ node, picks }): Recursive<PicksTask, boolean> {
    if (!picks || !index.holdsAllChildren(node)) return false;
    const nodes = index.childrenOf(node);
    for (let at = picks.own.indexOf(0); at >= 0; at = picks.own.indexOf(0, at + 1)) {
      if (isSelectable(nodes[at])) return false;
      const isFull = yield { node: nodes[at], picks: picks.below?.[at] };
      if (!isFull) return false;
    }
    return true;
  });
}

/** The picks at and below the disabled nodes. */
export function lockedPicks(
  index: TreeIndex,
  top: Picks | undefined,
  isDisabled: (node: unknown) => boolean,
): Picks | undefined {
  type Result = Picks | undefined;
  return index.recurse<PicksTask, Result>({ node: null, picks: top }, function* ({ node, picks }) {
    const draft = new Draft(index, node);
    for (let position = 0; picks && position < draft.nodes.length; position++) {
      const child = draft.nodes[position];
      const inner = picks.below?.[position];
      if (!inner && !picks.own[position]) continue;
      const isLocked = isDisabled(child);
      if (isLocked) draft.own[position] = picks.own[position]!;
      if (inner) draft.setBelow(position, isLocked ? inner : yield { node: child, picks: inner });
    }
    return draft.close();
  });
}
