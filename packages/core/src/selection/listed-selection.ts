import type { Narrowing } from '../filter/matches.ts';
import { inherit, NONE, pathTo, type Id, type ParentId, type Place } from '../tree/entry.ts';
import { locate } from '../tree/locate.ts';
import type { TreeIndex } from '../tree/tree-index.ts';
import { PickChange } from './pick-change.ts';
import { countPicks, holdsAll, idsOfPicks, lockedPicks, picksOfHits, type Picks } from './picks.ts';
import type { Change, CheckState, Outcome, Reach, Selection, Tally } from './selection.ts';
import { sameSets, without, type Lists } from './value.ts';

/** Whether a check spreads to the descendants, and whether a parent follows its children. */
export interface Cascade {
  down: boolean;
  up: boolean;
}

interface ListSettings {
  cascade: Cascade;
  isSelectable(node: unknown): boolean;
}

/** A value with its nodes found. */
interface Reading {
  picks: Picks | undefined;
  unseen: readonly Id[];
}

function readIds(index: TreeIndex, ids: readonly Id[]): Reading {
  const { top, missing } = locate(index, ids);
  return { picks: picksOfHits(index, top), unseen: missing };
}

/**
 * A selection in which each node has a state of its own and the value lists every selected id:
 * single and multiple mode, and checkboxes that cascade one way or not at all.
 */
export class ListedSelection implements Selection {
  readonly index: TreeIndex;
  readonly lists: Lists;
  readonly #settings: ListSettings;
  #reading: Reading | undefined;
  #ids: Set<ParentId> | undefined;
  #picksOf: ((place: Place) => Picks | undefined) | undefined;

  constructor(index: TreeIndex, lists: Lists, settings: ListSettings, reading?: Reading) {
    this.index = index;
    this.lists = lists;
    this.#settings = settings;
    this.#reading = reading;
  }

  get unseen(): readonly Id[] {
    return this.#read().unseen;
  }

  stateOf(place: Place): CheckState {
    const { cascade, isSelectable } = this.#settings;
    if (!place.parent) {
      const { picks } = this.#read();
      return picks ? holdsAll(this.index, picks, isSelectable) || 'mixed' : false;
    }
    // Finding the nodes may take a walk of the tree, and showing a row needs none.
    if (!this.#reading && !cascade.up) return (this.#ids ??= new Set(this.lists.include)).has(place.id);
    if (this.#below(place.parent)?.own[place.position]) return true;
    return cascade.up && this.#below(place) ? 'mixed' : false;
  }

  mixedIds(): Id[] {
    return this.#settings.cascade.up ? idsOfPicks(this.index, this.#read().picks, 'holders') : [];
  }

  count(place: Place, unplaced: readonly Id[], narrowing?: Narrowing): Tally {
    const below = countPicks(this.index, { node: place.node, picks: this.#below(place) }, narrowing);
    const min = below + Number(place.parent !== undefined && this.stateOf(place) === true);
    return { min, max: this.index.isLoaded(place.node) ? min : min + unplaced.length };
  }

  change({ place, to, range, replaces }: Change, reach: Reach): Outcome {
    const { index } = this;
    const { down, up } = this.#settings.cascade;
    const { picks, unseen } = this.#read();
    const change = new PickChange(
      index,
      replaces ? lockedPicks(index, picks, reach.isDisabled) : picks,
      reach,
    );

    if (range) {
      for (const entry of range) if (!reach.isLocked(entry)) change.add(entry);
    } else {
      change.add(place);
      if (down || !place.parent) change.addBelow(place);
    }
    const on = to === 'toggle' ? !change.isAllPicked : to;
    const needs = change.unloaded;
    // Nothing stands in for unloaded descendants here, so checking them means loading them.
    if (down && needs.length && (on || reach.unplaced.length)) return { needs, toPlace: !on, to: on };
    // An unplaced id may be the last child that a parent lacked.
    const partial =
      up && on && reach.unplaced.length
        ? pathTo(place)
            .slice(0, -1)
            .filter(({ node }) => !index.holdsAllChildren(node))
        : NONE;
    if (partial.length) return { needs: partial.map(({ id }) => id), toPlace: true, to: on };

    const selection = this.#write(index, { picks: change.apply(on, up), unseen: replaces ? NONE : unseen });
    return sameSets(this.lists, selection.lists) ? { selection: this } : { selection, to: on };
  }

  carry(index: TreeIndex, lists: Lists): Selection {
    return new ListedSelection(index, lists, this.#settings, this.#reading);
  }

  describe(): Lists {
    return { include: without(this.lists.include, this.unseen), exclude: NONE };
  }

  adopt(index: TreeIndex, { include }: Lists): ReturnType<Selection['adopt']> {
    const { picks, unseen: missing } = readIds(index, [...include, ...this.unseen]);
    const isMissing = new Set(missing);
    const unseen = this.unseen.filter((id) => isMissing.has(id));
    return {
      selection: this.#write(index, { picks, unseen }),
      lost: { include: include.filter((id) => isMissing.has(id)), exclude: NONE },
    };
  }

  #read(): Reading {
    return (this.#reading ??= readIds(this.index, this.lists.include));
  }

  #write(index: TreeIndex, reading: Reading): Selection {
    const include = idsOfPicks(index, reading.picks);
    for (const id of reading.unseen) include.push(id);
    return new ListedSelection(index, { include, exclude: NONE }, this.#settings, reading);
  }

  #below(place: Place): Picks | undefined {
    this.#picksOf ??= inherit(this.#read().picks, (above, { position }) => above?.below?.[position]);
    return this.#picksOf(place);
  }
}
