import { inherit, lastAtMost, NONE, type Entry, type Id, type Place } from '../../tree/entry.ts';
import type { Recursive } from '../../tree/recursion.ts';
import type { TreeIndex } from '../../tree/tree-index.ts';
import { decode, type Decoded } from './decode.ts';
import { encode, type Encoded, type EncodingCache } from './encode.ts';
import { branchesToDropWith, listedBranches } from './listed-branches.ts';
import { markedPositions, marksAt, marksOfChild, type Marks } from './marks.ts';
import { paint } from './paint.ts';
import { reachOf } from './reach.ts';
import {
  Selection,
  type Change,
  type ChangeScope,
  type CheckState,
  type MarkedSelection,
  type Outcome,
} from './selection.ts';
import { spliceNode } from './splice.ts';
import { gained, sameSets, withoutIds, type Lists, type ValueMode } from './value.ts';

/** What writing a value has learned. It is handed on from change to change, while the tree and `isSelectable` stay. */
interface Written {
  isSelectable: ChangeScope['isSelectable'];
  cache: EncodingCache;
}

/** Checkboxes that cascade both ways. The checks are marks, and each value mode is one way to write them. */
export class CascadingSelection extends Selection implements MarkedSelection {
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

  /** Each of these stands for its leaves, unless an unloaded id turns up under it, or turns out to be gone. */
  get unconfirmed(): readonly Entry[] {
    const hasStandIns = this.mode === 'leaves' || this.mode === 'all';
    if (!hasStandIns || !this.unloadedIds.length) return NONE;
    this.#unconfirmed ??= listedBranches(this, { isBare: true }).filter(
      (entry) => this.stateOf(entry) === true,
    );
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

    const search = scope.search?.beforeChange(this, { on, reach, unloaded: painted.unloaded });
    if (search) return { ...search, to: on };
    if (!painted.hasChanged) return { selection: this };

    const spliced =
      change.entries?.length === 1 ? this.#splice(change.entries[0]!, painted.marks) : undefined;
    return { ...this.write(index, painted.marks, scope, spliced), to: on };
  }

  drop(ids: readonly Id[], scope: ChangeScope): Outcome<CascadingSelection> {
    if (!ids.length) return { selection: this };
    const search = scope.search?.beforeDrop(this, ids);
    if (search) return search;
    const branchIds = branchesToDropWith(this, ids).map(({ id }) => id);
    const lists = withoutIds(this.lists, [...ids, ...branchIds]);
    return { selection: new CascadingSelection(this.index, lists, this.mode) };
  }

  override dropAll(scope: ChangeScope): Outcome<CascadingSelection> {
    return (
      scope.search?.beforeClear(this, scope) ?? this.drop(this.idsNotInTree, { ...scope, search: undefined })
    );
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
    const search = scope.search?.beforeWrite(this, index, marks);
    if (search) return search;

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

  #encode(index: TreeIndex, marks: Marks, written: Written): Encoded {
    // An unconfirmed branch stays in the value as it is, since its leaves may never have been chosen.
    const unconfirmedIds = new Set(this.unconfirmed.map(({ id }) => id));
    const isUnconfirmed = (node: unknown) => unconfirmedIds.has(index.getId(node));
    // Beside an unknown id, a branch that stood for its leaves would be read back as ambiguous.
    const mayStandIn = this.unknownIds.length === 0;

    const encoded = encode(index, marks, this.mode, {
      cache: written.cache,
      isSelectable: (node) => isUnconfirmed(node) || written.isSelectable(node),
      standsForLeaves: (node) => isUnconfirmed(node) || (mayStandIn && !index.holdsAllChildren(node)),
    });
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
