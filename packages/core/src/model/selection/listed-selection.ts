import { inherit, NONE, TOP, type Entry, type Id, type ParentId, type Place } from '../../tree/entry.ts';
import { locate } from '../../tree/locate.ts';
import type { TreeIndex } from '../../tree/tree-index.ts';
import { PickChange } from './pick-change.ts';
import { idsOfMixed, idsOfPicks, lockedPicks, picksOfHits, type Picks } from './picks.ts';
import { Selection, type Change, type ChangeScope, type CheckState, type Outcome } from './selection.ts';
import { spliceNode } from './splice.ts';
import { sameSets, withoutIds, type Lists } from './value.ts';

/** Whether a check spreads to the descendants, and whether a parent follows its children. */
export interface Cascade {
  down: boolean;
  up: boolean;
}

/** A value with its nodes found. */
export interface Reading {
  picks: Picks | undefined;
  idsNotInTree: readonly Id[];
}

export function readIds(index: TreeIndex, ids: readonly Id[]): Reading {
  const { top, missing } = locate(index, ids);
  return { picks: picksOfHits(index, top), idsNotInTree: missing };
}

/**
 * A selection in which each node has a state of its own and the value lists every selected id:
 * single and multiple mode, and checkboxes that cascade one way or not at all.
 */
export class ListedSelection extends Selection {
  readonly cascade: Cascade;
  /** Each id stands only for itself here. */
  readonly ambiguousIds: readonly Id[] = NONE;
  #reading: Reading | undefined;
  #isInTreeOrder = false;
  #ids: Set<ParentId> | undefined;
  #picksOf: ((place: Place) => Picks | undefined) | undefined;

  constructor(index: TreeIndex, lists: Lists, cascade: Cascade, reading?: Reading) {
    super(index, lists);
    this.cascade = cascade;
    this.#reading = reading;
  }

  get idsNotInTree(): readonly Id[] {
    return this.#read().idsNotInTree;
  }

  stateOf(entry: Entry): CheckState {
    const { up } = this.cascade;
    // Finding the nodes may take a walk of the tree, and showing a row needs none.
    if (!this.#reading && !up) {
      this.#ids ??= new Set(this.lists.include);
      return this.#ids.has(entry.id);
    }
    if (this.picksBelow(entry.parent)?.own[entry.position]) return true;
    return up && this.picksBelow(entry) ? 'mixed' : false;
  }

  mixedIds(): Id[] {
    return this.cascade.up ? idsOfMixed(this.index, this.#read().picks) : [];
  }

  change(change: Change, scope: ChangeScope): Outcome {
    const { entries, to, replaces } = change;
    const { down, up } = this.cascade;
    const targets = this.#gatherTargets(change, scope);
    const on = to === 'toggle' ? !targets.isAllPicked : to;

    // Nothing stands in for unloaded descendants here, so checking them means loading them.
    if (on && down && targets.unloaded.length) return { toLoad: targets.unloaded, to: on };
    const search = scope.search?.beforePick(this, {
      on,
      entries,
      cascade: this.cascade,
      unloaded: targets.unloaded,
    });
    if (search) return { ...search, to: on };

    const reading = { picks: targets.apply(on, up), idsNotInTree: replaces ? NONE : this.idsNotInTree };
    const only = entries?.length === 1 && !down && !up && !replaces ? entries[0] : undefined;
    const spliced = only && scope.isSelectable(only.node) ? this.#splice(only, on) : undefined;
    const selection = this.write(this.index, reading, spliced);
    return sameSets(this.lists, selection.lists) ? { selection: this } : { selection, to: on };
  }

  drop(ids: readonly Id[]): Outcome {
    if (!ids.length) return { selection: this };
    return { selection: new ListedSelection(this.index, withoutIds(this.lists, ids), this.cascade) };
  }

  carry(index: TreeIndex, lists: Lists): Selection {
    return new ListedSelection(index, lists, this.cascade, this.#reading);
  }

  meansTheSameAs(lists: Lists): boolean {
    return sameSets(this.lists, lists);
  }

  #read(): Reading {
    this.#reading ??= readIds(this.index, this.lists.include);
    return this.#reading;
  }

  #gatherTargets({ entries, isOpen, replaces }: Change, scope: ChangeScope): PickChange {
    const { index } = this;
    const { picks } = this.#read();
    const targets = new PickChange(
      index,
      replaces ? lockedPicks(index, picks, scope.isDisabled) : picks,
      scope,
    );
    if (!entries) targets.addBelow(TOP);
    for (const entry of entries ?? NONE) {
      targets.add(entry);
      if (this.cascade.down && !isOpen) targets.addBelow(entry);
    }
    return targets;
  }

  /** The value after a change to one node, if it has a selected sibling and nothing is selected below them. */
  #splice(entry: Entry, on: boolean): Lists | undefined {
    const picks = this.picksBelow(entry.parent);
    if (!this.#isInTreeOrder || !picks || picks.below || this.stateOf(entry) === on) return undefined;
    const previous = picks.own.lastIndexOf(1, entry.position);
    return spliceNode(this, entry, on, previous < 0 ? picks.own.indexOf(1) : previous);
  }

  write(index: TreeIndex, reading: Reading, spliced?: Lists): Selection {
    const lists = spliced ?? {
      include: idsOfPicks(index, reading.picks).concat(reading.idsNotInTree),
      exclude: NONE,
    };
    const selection = new ListedSelection(index, lists, this.cascade, reading);
    selection.#isInTreeOrder = true;
    return selection;
  }

  picksBelow(place: Place): Picks | undefined {
    this.#picksOf ??= inherit(this.#read().picks, (ofParent, { position }) => ofParent?.below?.[position]);
    return this.#picksOf(place);
  }
}
