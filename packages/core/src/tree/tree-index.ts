import { isId, NONE, TOP, type Entry, type Id, type ParentId, type Place } from './entry.ts';
import { finish } from './recursion.ts';
import { Structure, type IndexInput } from './structure.ts';
import { walkFor, type Hit } from './walk.ts';

/** Once there are this many hints, the next version starts without any. */
const MAX_HINTS = 200_000;

/** How far from its last position a node is looked for. Beyond that, one walk for all is cheaper. */
const MAX_SHIFT = 200;

/** Giving a node an entry costs about as much as passing this many in a walk. */
const ENTRY_COST = 8;

/** Where a node was last seen. */
interface Hint {
  parentId: ParentId;
  position: number;
}

/** One version of the tree, with its nodes found by id. A node gets an entry only when it is shown or asked for. */
export class TreeIndex extends Structure {
  /** The entries made so far. `null` marks an id that is known to be absent. */
  readonly #entries = new Map<Id, Entry | null>();
  /** Where ids were last seen. Shared by all versions, so that new data needs no search of the tree. */
  readonly #hints: Map<Id, Hint>;
  readonly #children = new WeakMap<Place, readonly unknown[]>();

  /** How many nodes the lookups have walked past. */
  #walked = 0;
  /** What `#walked` must reach before an entry for every node is next considered. */
  #nextCostCheck = 0;
  #holdsEveryEntry = false;

  /** The hints of `previous` are always taken over, and its lineage unless `continuesLineage` is `false`. */
  constructor(input: IndexInput, previous?: TreeIndex, continuesLineage = true) {
    super(input, continuesLineage ? previous : undefined);
    this.#hints = previous && previous.#hints.size < MAX_HINTS ? previous.#hints : new Map();
  }

  /** The entry of a parent's child, by its position in data order. */
  child(parent: Place, position: number): Entry {
    const nodes = this.#childrenAt(parent);
    // The app has shortened this list in place since its rows were counted.
    if (position >= nodes.length) this.input.onLateFault?.();
    const node = nodes[position];
    const id = this.getId(node);
    const known = this.#entries.get(id);
    if (known?.parent === parent && known.position === position) return known;

    const entry = { node, id, parent, position, level: parent.level + 1 };
    if (known || !isId(id)) {
      // The id is bad, or belongs to a node elsewhere too.
      this.auditNow();
    } else {
      this.#entries.set(id, entry);
      this.#hints.set(id, { parentId: parent.id, position });
    }
    return entry;
  }

  /** Finds a node, with a walk of the tree if it has never been seen. */
  find(id: Id): Entry | undefined {
    return this.#entries.get(id) ?? this.findAll([id]).entries[0];
  }

  /** Finds nodes in the order given, with at most one walk for them all. */
  findAll(ids: readonly Id[]): { entries: Entry[]; missing: Id[] } {
    const unseen = ids.filter((id) => this.recall(id) === undefined);
    if (unseen.length) this.#lookFor(unseen);
    return {
      entries: ids.flatMap((id) => this.#entries.get(id) ?? NONE),
      missing: ids.filter((id) => !this.#entries.get(id)),
    };
  }

  /** Like `find`, but `null` gives the parent of the roots. */
  findPlace(id: ParentId): Place | undefined {
    return id === null ? TOP : this.find(id);
  }

  /** Finds a node without a walk. `null` means absent, and `undefined` that only a walk can tell. */
  recall(id: Id): Entry | null | undefined {
    if (this.#holdsEveryEntry) return this.#entries.get(id) ?? null;

    // Climb the hints to an ancestor that has an entry, then descend and check each hint against the nodes.
    const below: Id[] = [];
    let at: ParentId = id;
    while (at !== null && !this.#entries.has(at)) {
      const hint = this.#hints.get(at);
      // Hints from different versions can form a loop.
      if (!hint || below.length > this.#hints.size) return undefined;
      below.push(at);
      at = hint.parentId;
    }
    if (!below.length) return this.#entries.get(id);

    let place: Place | null | undefined = at === null ? TOP : this.#entries.get(at);
    for (const wanted of below.reverse()) {
      if (!place) return undefined;
      place = this.#childNearHint(place, wanted);
    }
    return place as Entry | undefined;
  }

  /** Records that an id is not in this version. */
  markUnknown(id: Id): void {
    this.#entries.set(id, null);
  }

  /** Records where a node has been put, so that the next version finds it without a walk. */
  hint(id: Id, parentId: ParentId, position: number): void {
    this.#hints.set(id, { parentId, position });
  }

  /** Looks for a child at the position of its hint, and then around that. */
  #childNearHint(parent: Place, id: Id): Entry | undefined {
    const nodes = this.#childrenAt(parent);
    const isWanted = (node: unknown) => node != null && this.getId(node) === id;
    const { position } = this.#hints.get(id)!;
    if (isWanted(nodes[position])) return this.child(parent, position);

    const start = Math.max(0, position - MAX_SHIFT);
    const offset = nodes.slice(start, position + MAX_SHIFT).findIndex(isWanted);
    return offset < 0 ? undefined : this.child(parent, start + offset);
  }

  /** Walks the tree, and gives each id an entry or marks it as absent. */
  #lookFor(ids: readonly Id[]): void {
    const { top, missing, visited } = walkFor(this, new Set(ids));
    const queue: { hit: Hit; place: Place }[] = [{ hit: top, place: TOP }];
    for (const { hit, place } of queue) {
      for (const below of hit.below ?? NONE)
        queue.push({ hit: below, place: this.child(place, below.position) });
    }
    for (const id of missing) this.markUnknown(id);

    this.#walked += visited;
    if (this.#walked < this.#nextCostCheck) return;
    this.#nextCostCheck = 2 * this.#walked;
    // Once the walks have cost as much as an entry for every node would, those are made.
    if (!this.#hasMoreNodesThan(this.#walked / ENTRY_COST)) this.#makeEveryEntry();
  }

  #hasMoreNodesThan(limit: number): boolean {
    let count = 0;
    return finish(this.some(() => ++count > limit));
  }

  #makeEveryEntry(): void {
    const places: Place[] = [TOP];
    for (const parent of places) {
      this.childrenOf(parent.node).forEach((node, position) => {
        const id = this.getId(node);
        const entry = this.#entries.get(id) ?? { node, id, parent, position, level: parent.level + 1 };
        this.#entries.set(id, entry);
        if (entry.parent === parent) places.push(entry);
      });
    }
    this.#holdsEveryEntry = true;
  }

  /** `getChildren` may build a new array on each call, so a shown branch keeps the one it got. */
  #childrenAt(place: Place): readonly unknown[] {
    let nodes = this.#children.get(place);
    if (!nodes) {
      nodes = this.childrenOf(place.node);
      this.#children.set(place, nodes);
    }
    return nodes;
  }
}
