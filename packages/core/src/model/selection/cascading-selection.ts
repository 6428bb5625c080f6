import {
  inherit,
  lastAtMost,
  NONE,
  pathTo,
  type Entry,
  type Id,
  type ParentId,
  type Place,
} from '../../tree/entry.ts';
import { hitsBelow, locate } from '../../tree/locate.ts';
import type { Recursive } from '../../tree/recursion.ts';
import type { TreeIndex } from '../../tree/tree-index.ts';
import { unloadedBelow } from '../../tree/unloaded.ts';
import type { Narrowing } from '../filter/matches.ts';
import { decode, encode, type EncodingCache } from './encoding.ts';
import { markedPositions, marksOfChild, type Marks } from './marks.ts';
import { paint } from './paint.ts';
import type { Change, ChangeScope, CheckState, Outcome, Selection } from './selection.ts';
import { spliceNode } from './splice.ts';
import { without, type Lists, type ValueMode } from './value.ts';

/** Checkboxes that cascade both ways. The checks are marks, and each value mode is one way to write them. */
export class CascadingSelection implements Selection {
  readonly index: TreeIndex;
  readonly lists: Lists;
  readonly idsNotInTree: readonly Id[];
  readonly marks: Marks;
  readonly mode: ValueMode;
  readonly marksOf: (place: Place) => Marks;
  /** Handed on from change to change, for as long as the tree and `isSelectable` stay. */
  #written: { isSelectable: unknown; cache: EncodingCache } | undefined;

  constructor(
    index: TreeIndex,
    lists: Lists,
    mode: ValueMode,
    { marks, idsNotInTree }: { marks: Marks; idsNotInTree: readonly Id[] } = decode(index, lists, mode),
  ) {
    this.index = index;
    this.lists = lists;
    this.idsNotInTree = idsNotInTree;
    this.mode = mode;
    this.marks = marks;
    this.marksOf = inherit(marks, (above, entry) => marksOfChild(above, entry.position));
  }

  /** Whether the value names each checked leaf, so that a listed branch stands only for what is not loaded. */
  get listsEveryLeaf(): boolean {
    return this.mode === 'leaves' || this.mode === 'all';
  }

  stateOf(place: Place): CheckState {
    const marks = this.marksOf(place);
    return typeof marks === 'boolean' ? marks : 'mixed';
  }

  mixedIds(): Id[] {
    const { index } = this;
    const ids: Id[] = [];
    type Task = { node: unknown; marks: Marks };
    index.recurse<Task, void>({ node: null, marks: this.marks }, function* (task): Recursive<Task, void> {
      const nodes = index.childrenOf(task.node);
      for (const position of markedPositions(task.marks)) {
        const marks = marksOfChild(task.marks, position);
        if (typeof marks === 'boolean') continue;
        ids.push(index.getId(nodes[position]));
        yield { node: nodes[position], marks };
      }
    });
    return ids;
  }

  /** The checked leaves, and the checked branches whose leaves are not all here. */
  checkedIds(): Id[] {
    const { include, toLoad } = encode(this.index, this.marks, 'leaves', () => true);
    return include.concat(toLoad as Id[]);
  }

  change({ entries, to, isOpen }: Change, scope: ChangeScope): Outcome {
    const { index } = this;
    const chosen = entries && narrowTo(entries, isOpen);
    const shownOf = (id: ParentId) => chosen?.get(id) ?? scope.narrowing?.get(id);

    // A toggle checks, unless that would change nothing.
    let on = to !== false;
    let painted = paint(index, this.marks, on, scope, shownOf);
    if (to === 'toggle' && !painted.hasChanged)
      painted = paint(index, this.marks, (on = false), scope, shownOf);

    // An unloaded id inside the painted part would undo the change as soon as its branch loads.
    const opposed = this.listsEveryLeaf
      ? scope.unloadedIds
      : this.among(scope.unloadedIds, on ? 'exclude' : 'include');
    if (opposed.length && painted.unloaded.length)
      return { toLoad: painted.unloaded, onlyToFindIds: true, to: on };
    if (!painted.hasChanged) return { selection: this };
    const only = entries?.length === 1 ? entries[0] : undefined;
    return { ...this.write(index, painted.marks, scope, only && this.#splice(only, painted.marks)), to: on };
  }

  /** The value after a change to one leaf, if no branch enters or leaves it. */
  #splice(entry: Entry, marks: Marks): Lists | undefined {
    const { index, mode } = this;
    const { node, parent, position } = entry;
    const before = this.marksOf(parent);
    const on = !this.stateOf(entry);
    if (index.isBranch(node)) return undefined;
    if (!on && mode === 'leaves' && !index.input.shape.isLazy) return spliceNode(this, entry, on, position);
    const after = pathTo(parent).reduce((above, step) => marksOfChild(above, step.position), marks);
    if (typeof before !== 'object' || typeof after !== 'object' || before.on) return undefined;
    return spliceNode(this, entry, on, before.positions[lastAtMost(before.positions, position)]!);
  }

  carry(index: TreeIndex, lists: Lists): Selection {
    return new CascadingSelection(index, lists, this.mode, this);
  }

  /** Tells marks as a value, together with the ids of this one that the tree does not hold. */
  write(
    index: TreeIndex,
    marks: Marks,
    { unloadedIds, isSelectable }: ChangeScope,
    spliced?: Lists,
  ): Outcome {
    const { idsNotInTree, mode } = this;
    const ambiguous = unloadedIds.length && this.listsEveryLeaf ? this.#ambiguousBranches() : NONE;
    if (ambiguous.length) return { toLoad: unloadedBelow(this.index, ambiguous), onlyToFindIds: true };

    const isSameTree = index === this.index;
    const written =
      isSameTree && this.#written?.isSelectable === isSelectable
        ? this.#written
        : { isSelectable, cache: new WeakMap() };
    // Only a value that was written here is known to be in tree order.
    let lists = written === this.#written ? spliced : undefined;
    if (!lists) {
      const { include, exclude, toLoad } = encode(index, marks, mode, isSelectable, written.cache);
      if (toLoad.length) return { toLoad };
      for (const id of this.among(idsNotInTree, 'include')) include.push(id);
      for (const id of this.among(idsNotInTree, 'exclude')) exclude.push(id);
      lists = { include, exclude };
    }
    // An edit can bring in a node that the value names already. Its id must then be read, not just kept.
    const decoded = isSameTree || !idsNotInTree.length ? { marks, idsNotInTree } : undefined;
    const selection = new CascadingSelection(index, lists, mode, decoded);
    selection.#written = written;
    return { selection };
  }

  /** Listed branches that would be spelled out, although an unloaded id may show that they were not chosen whole. */
  #ambiguousBranches(): unknown[] {
    const { index } = this;
    return [...hitsBelow(locate(index, this.lists.include).top)]
      .filter(({ node, below }) => !below && index.holdsAllChildren(node) && !index.isLoaded(node))
      .map(({ node }) => node);
  }

  /** Those of some listed ids that stand in one of the two lists. An id in both is excluded. */
  among(ids: readonly Id[], list: keyof Lists): readonly Id[] {
    if (!ids.length) return NONE;
    const included = without(ids, this.lists.exclude);
    return list === 'include' ? included : without(ids, included);
  }
}

/** Tells some nodes as a narrowing that leads to just them. */
function narrowTo(entries: Iterable<Entry>, isOpen: Change['isOpen']): Narrowing {
  const narrowing = new Map<ParentId, number[]>([[null, []]]);
  for (const entry of entries) {
    if (isOpen?.(entry.node)) narrowing.set(entry.id, []);
    for (let at: Place = entry; at.parent; at = at.parent) {
      const siblings = narrowing.get(at.parent.id);
      if (siblings) {
        siblings.push(at.position);
        break;
      }
      narrowing.set(at.parent.id, [at.position]);
    }
  }
  for (const positions of narrowing.values()) positions.sort((a, b) => a - b);
  return narrowing;
}
