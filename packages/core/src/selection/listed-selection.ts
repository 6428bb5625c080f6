import type { Narrowing } from '../filter/matches.ts';
import { NONE, pathTo, type Id, type ParentId, type Place } from '../tree/entry.ts';
import { hitsBelow, locate, type Hit, type Located } from '../tree/locate.ts';
import type { Recursive } from '../tree/recursion.ts';
import type { TreeIndex } from '../tree/tree-index.ts';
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

/**
 * A selection in which each node has a state of its own and the value lists every selected id:
 * single and multiple mode, and checkboxes that cascade one way or not at all.
 */
export class ListedSelection implements Selection {
  readonly index: TreeIndex;
  readonly lists: Lists;
  readonly #settings: ListSettings;
  readonly #ids: Set<ParentId>;
  #located: Located | undefined;
  #ancestors: Set<ParentId> | undefined;

  constructor(index: TreeIndex, lists: Lists, settings: ListSettings, located?: Located) {
    this.index = index;
    this.lists = lists;
    this.#settings = settings;
    this.#ids = new Set(lists.include);
    this.#located = located;
  }

  get unseen(): readonly Id[] {
    return this.#locate().missing;
  }

  stateOf(place: Place): CheckState {
    if (!place.parent) return this.#locate().top.below ? this.#holdsAll() || 'mixed' : false;
    if (this.#ids.has(place.id)) return true;
    return this.#settings.cascade.up && (this.#ancestors ??= new Set(this.mixedIds())).has(place.id)
      ? 'mixed'
      : false;
  }

  mixedIds(): Id[] {
    if (!this.#settings.cascade.up) return [];
    return [...hitsBelow(this.#locate().top)].filter((hit) => !hit.isWanted).map((hit) => hit.id!);
  }

  count(place: Place, unplaced: readonly Id[], narrowing?: Narrowing): Tally {
    const start = pathTo(place).reduce<Hit | undefined>(
      (hit, { id }) => hit?.below?.find((child) => child.id === id),
      this.#locate().top,
    );
    const hits = start ? [start] : [];
    for (const { id, below } of hits) {
      const positions = narrowing?.get(id);
      const shown = positions && new Set(positions);
      for (const hit of below ?? NONE) if (!shown || shown.has(hit.position)) hits.push(hit);
    }
    const min = hits.filter((hit) => hit.isWanted).length;
    return { min, max: this.index.isLoaded(place.node) ? min : min + unplaced.length };
  }

  change({ place, to, range, replaces }: Change, reach: Reach): Outcome {
    const { index } = this;
    const { down, up } = this.#settings.cascade;
    const targets: Id[] = [];
    const needs: ParentId[] = [];
    const add = (node: unknown) => reach.isSelectable(node) && targets.push(index.getId(node));

    if (range) {
      for (const entry of range) if (!reach.isLocked(entry)) add(entry.node);
    } else {
      if (place.parent) add(place.node);
      if (down || !place.parent) this.#eachBelow(place.node, reach, add, needs);
    }
    const on = to === 'toggle' ? !targets.every((id) => this.#ids.has(id)) : to;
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

    const next = new Set(replaces ? this.#lockedIds(reach) : this.lists.include);
    for (const id of targets) {
      if (on) next.add(id);
      else next.delete(id);
    }
    if (up) this.#followChildren(next, targets, reach);
    if (sameSets(this.lists, { include: [...next], exclude: NONE })) return { selection: this };

    return { selection: this.#inTreeOrder(index, next), to: on };
  }

  carry(index: TreeIndex, lists: Lists): Selection {
    return new ListedSelection(index, lists, this.#settings);
  }

  describe(): Lists {
    return { include: without(this.lists.include, this.unseen), exclude: NONE };
  }

  adopt(index: TreeIndex, { include }: Lists): ReturnType<Selection['adopt']> {
    const lost = locate(index, include).missing;
    const selection = this.#inTreeOrder(index, [...without(include, lost), ...this.unseen]);
    return { selection, lost: { include: lost, exclude: NONE } };
  }

  #inTreeOrder(index: TreeIndex, ids: Iterable<Id>): Selection {
    const located = locate(index, ids);
    const include: Id[] = [];
    for (const hit of hitsBelow(located.top)) if (hit.isWanted) include.push(hit.id!);
    const lists = { include: include.concat(located.missing), exclude: NONE };
    return new ListedSelection(index, lists, this.#settings, located);
  }

  #locate(): Located {
    return (this.#located ??= locate(this.index, this.lists.include));
  }

  /** Whether every node that can be selected is. */
  #holdsAll(): boolean {
    const { index } = this;
    const lacks = (node: unknown) => !this.#ids.has(index.getId(node)) && this.#settings.isSelectable(node);
    return index.recurse<{ node: unknown }, boolean>({ node: null }, function* ({ node }) {
      for (const child of index.childrenOf(node)) {
        if (lacks(child) || (index.isBranch(child) && !(yield { node: child }))) return false;
      }
      return true;
    });
  }

  #lockedIds(reach: Reach): Id[] {
    const locked: Id[] = [];
    const hits = [this.#locate().top];
    for (const { below } of hits) {
      for (const hit of below ?? NONE) {
        if (!reach.isDisabled(hit.node)) hits.push(hit);
        else for (const it of [hit, ...hitsBelow(hit)]) if (it.isWanted) locked.push(it.id!);
      }
    }
    return locked;
  }

  /** Visits the enabled descendants that the filter shows, and notes the branches that hold more. */
  #eachBelow(start: unknown, reach: Reach, visit: (node: unknown) => void, unloaded: ParentId[]): void {
    const { index } = this;
    index.recurse({ node: start }, function* ({ node }): Recursive<{ node: unknown }, void> {
      const nodes = index.childrenOf(node);
      const shown = reach.narrowing?.get(index.idOf(node));
      if (!shown && !index.holdsAllChildren(node)) unloaded.push(index.idOf(node));
      for (const child of shown?.map((position) => nodes[position]) ?? nodes) {
        if (reach.isDisabled(child)) continue;
        visit(child);
        if (index.isBranch(child)) yield { node: child };
      }
    });
  }

  /** Checks each ancestor of the changed nodes if all its children are checked, and clears it otherwise. */
  #followChildren(ids: Set<Id>, changed: Id[], { isSelectable }: Reach): void {
    const { index } = this;
    const full = new Set<ParentId>();
    const isFull = (node: unknown) => ids.has(index.getId(node)) || full.has(index.getId(node));
    for (const { id, node, isWanted } of [...hitsBelow(locate(index, changed).top)].reverse()) {
      if (isWanted) continue;
      const on = index.holdsAllChildren(node) && index.childrenOf(node).every(isFull);
      if (!isSelectable(node)) {
        if (on) full.add(id);
      } else if (on) ids.add(id!);
      else ids.delete(id!);
    }
  }
}
