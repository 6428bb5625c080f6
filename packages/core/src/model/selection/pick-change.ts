import type { Entry, ParentId, Place } from '../../tree/entry.ts';
import type { Recursive } from '../../tree/recursion.ts';
import type { TreeIndex } from '../../tree/tree-index.ts';
import { Draft, holdsItsChildren, type Picks } from './picks.ts';
import type { ChangeScope } from './selection.ts';

/** While a change is being gathered, a child's byte holds two bits: whether it is selected, and whether it is a target. */
const SELECTED = 1;
const TARGET = 2;

/** Gathers the nodes that one action is about, and then selects or deselects them together. */
export class PickChange {
  /** Whether every target so far is selected already. */
  isAllPicked = true;
  /** The branches whose unloaded children would be targets too. */
  readonly unloaded: ParentId[] = [];
  readonly #index: TreeIndex;
  readonly #scope: ChangeScope;
  /** Each comes after its parent's. */
  readonly #drafts: Draft[];
  readonly #ofPlace = new Map<Place, Draft>();

  constructor(index: TreeIndex, from: Picks | undefined, scope: ChangeScope) {
    this.#index = index;
    this.#scope = scope;
    this.#drafts = [new Draft(index, null, from)];
  }

  add({ parent, position }: Entry): void {
    this.#mark(this.#draftOf(parent), position);
  }

  /** Adds the enabled descendants that the filter shows. */
  addBelow(place: Place): void {
    const index = this.#index;
    const { narrowing, isDisabled } = this.#scope;
    const { unloaded } = this;
    const mark = this.#mark.bind(this);
    const open = this.#open.bind(this);
    index.recurse(this.#draftOf(place), function* (draft): Recursive<Draft, void> {
      const { node, nodes } = draft;
      const shown = narrowing?.get(index.idOf(node));
      if (!shown && !index.holdsAllChildren(node)) unloaded.push(index.idOf(node));
      for (let i = 0; i < (shown ?? nodes).length; i++) {
        const position = shown ? shown[i]! : i;
        if (isDisabled(nodes[position])) continue;
        mark(draft, position);
        if (index.isBranch(nodes[position])) yield open(draft, position);
      }
    });
  }

  /** With `followsChildren`, each other ancestor of a target ends up selected just if all its children are. */
  apply(on: boolean, followsChildren: boolean): Picks | undefined {
    const touched = new Set<Draft>();
    const { isSelectable } = this.#scope;
    let picks: Picks | undefined;

    for (const draft of this.#drafts.toReversed()) {
      const { node, own, parent, position } = draft;
      const hasTarget = touched.has(draft) || draft.targets.length > 0;
      for (const at of draft.targets) own[at] = Number(on);
      picks = draft.close();
      if (followsChildren && hasTarget && parent) {
        touched.add(parent);
        const isTarget = (parent.own[position]! & TARGET) !== 0;
        if (isSelectable(node) && !isTarget) {
          parent.own[position] = Number(holdsItsChildren(this.#index, { node, picks }, isSelectable));
        }
      }
    }
    // The top's draft is the last to close.
    return picks;
  }

  #mark(draft: Draft, position: number): void {
    if (!this.#scope.isSelectable(draft.nodes[position])) return;
    if (draft.own[position] !== SELECTED) this.isAllPicked = false;
    draft.own[position]! |= TARGET;
    draft.targets.push(position);
  }

  #open(parent: Draft, position: number): Draft {
    const draft = parent.open(position);
    this.#drafts.push(draft);
    return draft;
  }

  #draftOf(place: Place): Draft {
    const missing: Place[] = [];
    let at = place;
    for (; at.parent && !this.#ofPlace.has(at); at = at.parent) missing.push(at);
    let draft = this.#ofPlace.get(at) ?? this.#drafts[0]!;
    for (const below of missing.reverse()) {
      draft = this.#open(draft, below.position);
      this.#ofPlace.set(below, draft);
    }
    return draft;
  }
}
