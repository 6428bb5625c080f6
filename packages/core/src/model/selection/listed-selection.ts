import { inherit, NONE, pathTo, type Id, type ParentId, type Place } from '../../tree/entry.ts';
import { locate } from '../../tree/locate.ts';
import type { TreeIndex } from '../../tree/tree-index.ts';
import type { Narrowing } from '../filter/matches.ts';
import { PickChange } from './pick-change.ts';
import { countPicks, holdsAll, idsOfPicks, lockedPicks, picksOfHits, type Picks } from './picks.ts';
import type { Change, ChangeScope, CheckState, Outcome, Selection, Tally } from './selection.ts';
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
  idsNotInTree: readonly Id[];
}

function readIds(index: TreeIndex, ids: readonly Id[]): Reading {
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

  get idsNotInTree(): readonly Id[] {
    return this.#read().idsNotInTree;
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

  count(place: Place, unloadedIds: readonly Id[], narrowing?: Narrowing): Tally {
    const below = countPicks(this.index, { node: place.node, picks: this.#below(place) }, narrowing);
    const min = below + Number(place.parent !== undefined && this.stateOf(place) === true);
    return { min, max: this.index.isLoaded(place.node) ? min : min + unloadedIds.length };
  }

  change({ place, to, range, replaces }: Change, scope: ChangeScope): Outcome {
    const { index } = this;
    const { down, up } = this.#settings.cascade;
    const { picks, idsNotInTree } = this.#read();
    const change = new PickChange(
      index,
      replaces ? lockedPicks(index, picks, scope.isDisabled) : picks,
      scope,
    );

    if (range) {
      for (const entry of range) if (!scope.isLocked(entry)) change.add(entry);
    } else {
      change.add(place);
      if (down || !place.parent) change.addBelow(place);
    }
    const on = to === 'toggle' ? !change.isAllPicked : to;
    const toLoad = change.unloaded;
    // Nothing stands in for unloaded descendants here, so checking them means loading them.
    if (down && toLoad.length && (on || scope.unloadedIds.length))
      return { toLoad, onlyToFindIds: !on, to: on };
    // An unplaced id may be the last child that a parent lacked.
    const partial =
      up && on && scope.unloadedIds.length
        ? pathTo(place)
            .slice(0, -1)
            .filter(({ node }) => !index.holdsAllChildren(node))
        : NONE;
    if (partial.length) return { toLoad: partial.map(({ id }) => id), onlyToFindIds: true, to: on };

    const selection = this.#write(index, {
      picks: change.apply(on, up),
      idsNotInTree: replaces ? NONE : idsNotInTree,
    });
    return sameSets(this.lists, selection.lists) ? { selection: this } : { selection, to: on };
  }

  carry(index: TreeIndex, lists: Lists): Selection {
    return new ListedSelection(index, lists, this.#settings, this.#reading);
  }

  describe(): Lists {
    return { include: without(this.lists.include, this.idsNotInTree), exclude: NONE };
  }

  adopt(index: TreeIndex, { include }: Lists): ReturnType<Selection['adopt']> {
    const { picks, idsNotInTree: missing } = readIds(index, [...include, ...this.idsNotInTree]);
    const isMissing = new Set(missing);
    const idsNotInTree = this.idsNotInTree.filter((id) => isMissing.has(id));
    return {
      selection: this.#write(index, { picks, idsNotInTree }),
      lost: { include: include.filter((id) => isMissing.has(id)), exclude: NONE },
    };
  }

  #read(): Reading {
    return (this.#reading ??= readIds(this.index, this.lists.include));
  }

  #write(index: TreeIndex, reading: Reading): Selection {
    const include = idsOfPicks(index, reading.picks);
    for (const id of reading.idsNotInTree) include.push(id);
    return new ListedSelection(index, { include, exclude: NONE }, this.#settings, reading);
  }

  #below(place: Place): Picks | undefined {
    this.#picksOf ??= inherit(this.#read().picks, (above, { position }) => above?.below?.[position]);
    return this.#picksOf(place);
  }
}
