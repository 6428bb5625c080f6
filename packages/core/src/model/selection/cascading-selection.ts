import { inherit, lastAtMost, NONE, type Entry, type Id, type Place } from '../../tree/entry.ts';
import type { Recursive } from '../../tree/recursion.ts';
import type { TreeIndex } from '../../tree/tree-index.ts';
import { unloadedBelow } from '../../tree/unloaded.ts';
import { decode, type Decoded } from './decode.ts';
import { branchesToDropWith } from './drop-ids.ts';
import { encode, type Encoded, type EncodingCache } from './encode.ts';
import { markedPositions, marksAt, marksOfChild, type Marks } from './marks.ts';
import { paint } from './paint.ts';
import { reachOf } from './reach.ts';
import { Selection, type Change, type ChangeScope, type CheckState, type Outcome } from './selection.ts';
import { spliceNode } from './splice.ts';
import { listedBranches, searchBefore, searchForIds, unconfirmedBranches } from './unloaded-ids.ts';
import { gained, sameSets, without, withoutIds, type Lists, type ValueMode } from './value.ts';

/** What writing a value has learned. It is handed on from change to change, while the tree and `isSelectable` stay. */
interface Written {
  isSelectable: ChangeScope['isSelectable'];
  cache: EncodingCache;
}

/** Checkboxes that cascade both ways. The checks are marks, and each value mode is one way to write them. */
export class CascadingSelection extends Selection {
  readonly mode: ValueMode;
  readonly marks: Marks;
  readonly idsNotInTree: readonly Id[];
  readonly ambiguousIds: readonly Id[];
  readonly marksOf: (place: Place) => Marks;
  #written: Written | undefined;
  #unconfirmed: readonly Entry[] | undefined;

  constructor(
    index: TreeIndex,
    lists: Lists,
    mode: ValueMode,
    decoded: Decoded = decode(index, lists, mode),
  ) {
    super(index, lists);
    this.mode = mode;
    this.marks = decoded.marks;
    this.idsNotInTree = decoded.idsNotInTree;
    this.ambiguousIds = decoded.ambiguousIds;
    this.marksOf = createMarksReader(decoded.marks);
  }

  /** The checked branches that an unloaded id may yet show not to have been chosen whole. */
  get unconfirmed(): readonly Entry[] {
    this.#unconfirmed ??= unconfirmedBranches(this);
    return this.#unconfirmed;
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

  change(change: Change, scope: ChangeScope): Outcome<CascadingSelection> {
    const { index } = this;
    const reach = reachOf(change, scope.narrowing);

    // A toggle checks, unless that would change nothing.
    let on = change.to !== false;
    let painted = paint(index, this.marks, { ...scope, reach, to: on });
    if (change.to === 'toggle' && !painted.hasChanged) {
      on = false;
      painted = paint(index, this.marks, { ...scope, reach, to: on });
    }

    const search = scope.findsIds && searchBefore(this, { on, reach, unloaded: painted.unloaded });
    if (search) return { ...search, to: on };
    if (!painted.hasChanged) return { selection: this };

    const spliced =
      change.entries?.length === 1 ? this.#splice(change.entries[0]!, painted.marks) : undefined;
    return { ...this.write(index, painted.marks, scope, spliced), to: on };
  }

  drop(ids: readonly Id[], scope: ChangeScope): Outcome<CascadingSelection> {
    if (!ids.length) return { selection: this };
    const along = branchesToDropWith(this, ids, scope);
    if ('toLoad' in along) return along;
    const lists = withoutIds(this.lists, [...ids, ...along.branchIds]);
    return { selection: new CascadingSelection(this.index, lists, this.mode) };
  }

  override dropAll(scope: ChangeScope): Outcome<CascadingSelection> {
    if (scope.findsIds && this.unconfirmed.length) {
      // Locked nodes outlast the clearing, so it matters whether those in an unconfirmed branch are really checked.
      const locked = paint(this.index, this.marks, { ...scope, to: false }).marks;
      if (this.unconfirmed.some((entry) => marksAt(locked, entry) !== false)) return searchForIds(this);
    }
    return this.drop(this.idsNotInTree, { ...scope, findsIds: false });
  }

  carry(index: TreeIndex, lists: Lists): CascadingSelection {
    return new CascadingSelection(index, lists, this.mode, this);
  }

  meansTheSameAs(lists: Lists): boolean {
    if (this.mode !== 'withAncestors') return sameSets(this.lists, lists);
    // Only leaves decide here, so the two may differ in the branches that they list.
    const { index } = this;
    return [...gained(this.lists, lists), ...gained(lists, this.lists)].every((id) => {
      const entry = index.find(id);
      return entry !== undefined && index.isBranch(entry.node) && !index.mayBeLeaf(entry.node);
    });
  }

  /**
   * Tells marks as a value, together with the ids of this one that the tree does not hold. After an edit, `index` is
   * another version than this selection's. `spliced` is the result, if the caller has a quick way to it.
   */
  write(index: TreeIndex, marks: Marks, scope: ChangeScope, spliced?: Lists): Outcome<CascadingSelection> {
    const { idsNotInTree, mode } = this;
    const toLoad = scope.findsIds ? this.#unloadedInUnconfirmed(index, marks) : NONE;
    if (toLoad.length) return { toLoad: [...toLoad], idsToFind: this.unloadedIds };

    const isSameTree = index === this.index;
    const earlier =
      isSameTree && this.#written?.isSelectable === scope.isSelectable ? this.#written : undefined;
    const written = earlier ?? { isSelectable: scope.isSelectable, cache: new WeakMap() };
    // Only a value that was written here is known to be in tree order, as splicing needs.
    let lists = earlier && spliced;
    if (!lists) {
      const encoded = this.#encode(index, marks, written);
      if (encoded.toLoad.length) return { toLoad: encoded.toLoad, marks };
      lists = { include: encoded.include, exclude: encoded.exclude };
    }

    // An edit can bring in a node that the value names already. Its id must then be read, not just kept.
    const mustRead = !isSameTree && idsNotInTree.length > 0;
    const decoded = mustRead ? undefined : { marks, idsNotInTree, ambiguousIds: NONE };
    const selection = new CascadingSelection(index, lists, mode, decoded);
    selection.#written = written;
    return { selection };
  }

  /** Those of some listed ids that stand in one of the two lists. An id in both is excluded. */
  among(ids: readonly Id[], list: keyof Lists): readonly Id[] {
    if (!ids.length) return NONE;
    const included = without(ids, this.lists.exclude);
    return list === 'include' ? included : without(ids, included);
  }

  #encode(index: TreeIndex, marks: Marks, written: Written): Encoded {
    const unconfirmedIds = new Set(this.unconfirmed.map(({ id }) => id));
    // Beside an unknown id, a branch that stood for its leaves would be read back as ambiguous.
    const mayStandIn = this.unknownIds.length === 0;
    function standsForLeaves(node: unknown): boolean {
      if (unconfirmedIds.has(index.getId(node))) return true;
      return mayStandIn && !index.holdsAllChildren(node);
    }

    const encoded = encode(index, marks, this.mode, { ...written, standsForLeaves });
    for (const id of this.#ancestorsOfUnloadedIds(index, marks)) encoded.include.push(id);
    for (const id of this.among(this.idsNotInTree, 'include')) encoded.include.push(id);
    for (const id of this.among(this.idsNotInTree, 'exclude')) encoded.exclude.push(id);
    return encoded;
  }

  /** In `'withAncestors'`, the listed branches with no check to show, which may yet be above an unloaded id. */
  #ancestorsOfUnloadedIds(index: TreeIndex, marks: Marks): readonly Id[] {
    if (this.mode !== 'withAncestors' || !this.unloadedIds.length) return NONE;
    return index
      .findAll(listedBranches(this).map(({ id }) => id))
      .entries.filter((entry) => marksAt(marks, entry) === false && index.mayGrow(entry.node))
      .map(({ id }) => id);
  }

  /** What there is to load in the unconfirmed branches that new marks change, or whose children could be listed. */
  #unloadedInUnconfirmed(index: TreeIndex, marks: Marks) {
    const spelledOut = this.unconfirmed.filter(({ id }) => {
      const entry = index.find(id);
      return !entry || marksAt(marks, entry) !== true || index.holdsAllChildren(entry.node);
    });
    const nodes = spelledOut.map(({ node }) => node);
    return unloadedBelow(this.index, nodes);
  }

  /** The value after a change to one leaf, if no branch enters or leaves it. */
  #splice(entry: Entry, marks: Marks): Lists | undefined {
    const { index, mode } = this;
    const { node, parent, position } = entry;
    if (index.isBranch(node)) return undefined;
    const on = !this.stateOf(entry);
    const listsOnlyLeaves = mode === 'leaves' && !index.input.shape.isLazy && !this.unconfirmed.length;
    if (!on && listsOnlyLeaves) return spliceNode(this, entry, on, position);

    const before = this.marksOf(parent);
    const staysMixed = typeof before === 'object' && typeof marksAt(marks, parent) === 'object';
    if (!staysMixed || before.on) return undefined;
    const nearest = before.positions[lastAtMost(before.positions, position)]!;
    return spliceNode(this, entry, on, nearest);
  }
}

function createMarksReader(top: Marks): (place: Place) => Marks {
  return inherit(top, (ofParent, { position }) => marksOfChild(ofParent, position));
}
