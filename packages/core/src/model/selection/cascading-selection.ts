import { inherit, NONE, type Entry, type Id, type ParentId, type Place } from '../../tree/entry.ts';
import { hitsBelow, locate } from '../../tree/locate.ts';
import type { Recursive } from '../../tree/recursion.ts';
import type { TreeIndex } from '../../tree/tree-index.ts';
import { unloadedBelow } from '../../tree/unloaded.ts';
import type { Narrowing } from '../filter/matches.ts';
import { countLeaves } from './count-leaves.ts';
import { decode, encode } from './encoding.ts';
import { baseOf, markedPositions, MarksBuilder, marksOfChild, paint, type Marks } from './marks.ts';
import type { Change, ChangeScope, CheckState, Outcome, Selection, Tally } from './selection.ts';
import { without, type Lists, type ValueMode } from './value.ts';

/** Checkboxes that cascade both ways. The checks are marks, and each value mode is one way to write them. */
export class CascadingSelection implements Selection {
  readonly index: TreeIndex;
  readonly lists: Lists;
  readonly idsNotInTree: readonly Id[];
  readonly marks: Marks;
  readonly #mode: ValueMode;
  readonly #marksOf: (place: Place) => Marks;

  constructor(
    index: TreeIndex,
    lists: Lists,
    mode: ValueMode,
    { marks, idsNotInTree }: { marks: Marks; idsNotInTree: readonly Id[] } = decode(index, lists, mode),
  ) {
    this.index = index;
    this.lists = lists;
    this.idsNotInTree = idsNotInTree;
    this.#mode = mode;
    this.marks = marks;
    this.#marksOf = inherit(marks, (above, entry) => marksOfChild(above, entry.position));
  }

  stateOf(place: Place): CheckState {
    const marks = this.#marksOf(place);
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

  count(place: Place, unloadedIds: readonly Id[], narrowing?: Narrowing): Tally {
    const { index } = this;
    const isInDoubt = unloadedIds.length > 0 && !index.isLoaded(place.node);
    const listed = isInDoubt && this.#listsEveryLeaf() ? new Set<ParentId>(this.lists.include) : undefined;
    const { min, max } = countLeaves(
      index,
      { node: place.node, marks: this.#marksOf(place) },
      {
        narrowing,
        mayBeExcluded: isInDoubt && this.#among(unloadedIds, 'exclude').length > 0,
        mayBeNarrowed: listed && ((node) => listed.has(index.idOf(node)) && !index.isLoaded(node)),
      },
    );
    return { min, max: isInDoubt ? Infinity : max };
  }

  change({ place, to, range }: Change, scope: ChangeScope): Outcome {
    const { index } = this;
    const inRange = range && narrowToRange(range, scope);
    const { narrowing } = scope;
    const shownOf = (inRange ?? narrowing) && ((id: ParentId) => inRange?.get(id) ?? narrowing?.get(id));
    const start = { node: place.node, marks: this.#marksOf(place) };

    let on = to === 'toggle' ? start.marks !== true : to;
    let painted = paint(index, start, on, scope, shownOf);
    if (to === 'toggle' && on && !painted.hasChanged)
      painted = paint(index, start, (on = false), scope, shownOf);

    // An unplaced id inside the painted part would undo the change as soon as its branch loads.
    const opposed = this.#listsEveryLeaf()
      ? scope.unloadedIds
      : this.#among(scope.unloadedIds, on ? 'exclude' : 'include');
    if (opposed.length && painted.unloaded.length)
      return { toLoad: painted.unloaded, onlyToFindIds: true, to: on };
    if (!painted.hasChanged) return { selection: this };

    let { marks } = painted;
    for (let at = place; at.parent; at = at.parent) {
      marks = new MarksBuilder(this.#marksOf(at.parent)).set(at.position, marks).build(index, at.parent.node);
    }
    return { ...this.#write(index, marks, scope), to: on };
  }

  carry(index: TreeIndex, lists: Lists): Selection {
    return new CascadingSelection(index, lists, this.#mode, {
      marks: this.marks,
      idsNotInTree: this.idsNotInTree,
    });
  }

  describe(moving: readonly Entry[]): Lists {
    const { include, exclude } = encode(this.index, this.marks, 'exceptions', () => true);
    for (const entry of moving) (baseOf(this.#marksOf(entry)) ? include : exclude).push(entry.id);
    return { include, exclude };
  }

  adopt(index: TreeIndex, described: Lists, scope: ChangeScope): ReturnType<Selection['adopt']> {
    const { marks, idsNotInTree } = decode(index, described, 'exceptions');
    const include = without(idsNotInTree, described.exclude);
    return {
      ...this.#write(index, marks, scope),
      lost: { include, exclude: without(idsNotInTree, include) },
    };
  }

  #write(index: TreeIndex, marks: Marks, scope: ChangeScope): Outcome {
    const ambiguousBranches =
      scope.unloadedIds.length && this.#listsEveryLeaf() ? this.#ambiguousBranches() : NONE;
    if (ambiguousBranches.length)
      return { toLoad: unloadedBelow(this.index, ambiguousBranches), onlyToFindIds: true };

    const { include, exclude, toLoad } = encode(index, marks, this.#mode, scope.isSelectable);
    if (toLoad.length) return { toLoad };

    // An edit can bring in a node that was unseen until now. Its id must then be read, not just kept.
    const isSettled = index === this.index || !this.idsNotInTree.length;
    for (const id of this.#among(this.idsNotInTree, 'include')) include.push(id);
    for (const id of this.#among(this.idsNotInTree, 'exclude')) exclude.push(id);
    const decoded = isSettled ? { marks, idsNotInTree: this.idsNotInTree } : undefined;
    return { selection: new CascadingSelection(index, { include, exclude }, this.#mode, decoded) };
  }

  /** Listed branches that would be spelled out, although an unplaced id may show that they were not chosen whole. */
  #ambiguousBranches(): unknown[] {
    const { index } = this;
    return [...hitsBelow(locate(index, this.lists.include).top)]
      .filter(({ node, below }) => !below && index.holdsAllChildren(node) && !index.isLoaded(node))
      .map(({ node }) => node);
  }

  #listsEveryLeaf(): boolean {
    return this.#mode === 'leaves' || this.#mode === 'all';
  }

  /** Those of some listed ids that stand in one of the two lists. An id in both is excluded. */
  #among(ids: readonly Id[], list: keyof Lists): readonly Id[] {
    if (!ids.length) return NONE;
    const included = without(ids, this.lists.exclude);
    return list === 'include' ? included : without(ids, included);
  }
}

/** Tells a run of rows as a narrowing, so that an open branch is changed only as far as the run goes. */
function narrowToRange(range: Iterable<Entry>, { isOpen }: ChangeScope): Narrowing {
  const narrowing = new Map<ParentId, number[]>([[null, []]]);
  for (const entry of range) {
    if (isOpen(entry.node)) narrowing.set(entry.id, []);
    for (let at: Place = entry; at.parent; at = at.parent) {
      const siblings = narrowing.get(at.parent.id);
      if (siblings) {
        siblings.push(at.position);
        break;
      }
      narrowing.set(at.parent.id, [at.position]);
    }
  }
  return narrowing;
}
