import {
  inherit,
  NONE,
  pathTo,
  TOP,
  type Entry,
  type Id,
  type ParentId,
  type Place,
} from '../../tree/entry.ts';
import { locate } from '../../tree/locate.ts';
import type { TreeIndex } from '../../tree/tree-index.ts';
import { PickChange } from './pick-change.ts';
import { idsOfPicks, lockedPicks, picksOfHits, type Picks } from './picks.ts';
import type { Change, ChangeScope, CheckState, Outcome, Selection } from './selection.ts';
import { spliceNode } from './splice.ts';
import { sameSets, type Lists } from './value.ts';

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
export class ListedSelection implements Selection {
  readonly index: TreeIndex;
  readonly lists: Lists;
  readonly cascade: Cascade;
  #reading: Reading | undefined;
  #isInTreeOrder = false;
  #ids: Set<ParentId> | undefined;
  #picksOf: ((place: Place) => Picks | undefined) | undefined;

  constructor(index: TreeIndex, lists: Lists, cascade: Cascade, reading?: Reading) {
    this.index = index;
    this.lists = lists;
    this.cascade = cascade;
    this.#reading = reading;
  }

  get idsNotInTree(): readonly Id[] {
    return this.#read().idsNotInTree;
  }

  stateOf(entry: Entry): CheckState {
    const { up } = this.cascade;
    // Finding the nodes may take a walk of the tree, and showing a row needs none.
    if (!this.#reading && !up) return (this.#ids ??= new Set(this.lists.include)).has(entry.id);
    if (this.picksBelow(entry.parent)?.own[entry.position]) return true;
    return up && this.picksBelow(entry) ? 'mixed' : false;
  }

  mixedIds(): Id[] {
    return this.cascade.up ? idsOfPicks(this.index, this.#read().picks, 'holders') : [];
  }

  change({ entries, to, isOpen, replaces }: Change, scope: ChangeScope): Outcome {
    const { index } = this;
    const { down, up } = this.cascade;
    const { picks, idsNotInTree } = this.#read();
    const change = new PickChange(
      index,
      replaces ? lockedPicks(index, picks, scope.isDisabled) : picks,
      scope,
    );
    const hasUnloadedIds = scope.unloadedIds.length > 0;
    // An unloaded id may be the last child that a parent lacked.
    const partialParents = new Set<ParentId>();
    if (!entries) change.addBelow(TOP);
    for (const entry of entries ?? NONE) {
      change.add(entry);
      if (down && !isOpen) change.addBelow(entry);
      for (const { id, node } of up && hasUnloadedIds ? pathTo(entry.parent) : NONE) {
        if (!index.holdsAllChildren(node)) partialParents.add(id);
      }
    }
    const on = to === 'toggle' ? !change.isAllPicked : to;

    // Nothing stands in for unloaded descendants here, so checking them means loading them.
    const toLoad = change.unloaded;
    if (down && toLoad.length && (on || hasUnloadedIds)) return { toLoad, onlyToFindIds: !on, to: on };
    if (on && partialParents.size) return { toLoad: [...partialParents], onlyToFindIds: true, to: on };

    const reading = { picks: change.apply(on, up), idsNotInTree: replaces ? NONE : idsNotInTree };
    const [only] = entries?.length === 1 && !(down || up || replaces) ? entries : NONE;
    const isSpliceable = only && scope.isSelectable(only.node);
    const selection = this.write(index, reading, isSpliceable ? this.#splice(only, on) : undefined);
    return sameSets(this.lists, selection.lists) ? { selection: this } : { selection, to: on };
  }

  carry(index: TreeIndex, lists: Lists): Selection {
    return new ListedSelection(index, lists, this.cascade, this.#reading);
  }

  #read(): Reading {
    return (this.#reading ??= readIds(this.index, this.lists.include));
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
    this.#picksOf ??= inherit(this.#read().picks, (above, { position }) => above?.below?.[position]);
    return this.#picksOf(place);
  }
}
