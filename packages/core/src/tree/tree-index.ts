import { isId, NONE, TOP, type Entry, type Id, type ParentId, type Place } from './entry.ts';
import { finish } from './recursion.ts';
import { Structure, type IndexInput } from './structure.ts';
import { walkFor, type Hit } from './walk.ts';

const MAX_HINTS = 200_000;
/** How far from its last position a node is looked for. Beyond that, one walk for all is cheaper. */
const MAX_SHIFT = 200;

/** Giving a node an entry costs about as much as passing this many in a walk. */
const ENTRY_COST = 8;

/** One version of the tree, with its nodes found by id. A node gets an entry only when it is shown or asked for. */
export class TreeIndex extends Structure {
  /** The entries made so far. `null` marks an id that is known to be absent. */
  readonly #entries = new Map<Id, Entry | null>();
  /** Where ids were last seen. Shared by all versions, so that new data needs no search of the tree. */
  readonly #hints: Map<Id, { parentId: ParentId; position: number }>;
  readonly #children = new WeakMap<Place, readonly unknown[]>();

  /** The nodes that lookups have walked past, and how many there must be before a full index is next considered. */
  #walked = 0;
  #nextReview = 0;
  #holdsEveryEntry = false;

  constructor(input: IndexInput, previous?: TreeIndex, isRelated = true) {
    super(input, isRelated ? previous : undefined);
    this.#hints = previous && previous.#hints.size < MAX_HINTS ? previous.#hints : new Map();
  }

  child(parent: Place, position: number): Entry {
    const nodes = this.#childrenAt(parent);
    // The rows were counted before the app changed this list in place.
    if (position >= nodes.length) this.input.onLateFault?.();
    const node = nodes[position];
    const id = this.getId(node);
    const known = this.#entries.get(id);
    if (known?.parent === parent && known.position === position) return known;

    const entry = { node, id, parent, position, level: parent.level + 1 };
    if (known || !isId(id)) {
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

  findPlace(id: ParentId): Place | undefined {
    return id === null ? TOP : this.find(id);
  }

  /** Finds a node without a walk. `null` means absent, and `undefined` that only a walk can tell. */
  recall(id: Id): Entry | null | undefined {
    if (this.#holdsEveryEntry) return this.#entries.get(id) ?? null;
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
      const nodes = this.#childrenAt(place);
      const isWanted = (node: unknown) => node != null && this.getId(node) === wanted;
      const hinted = this.#hints.get(wanted)!.position;
      const first = Math.max(0, hinted - MAX_SHIFT);
      const offset = isWanted(nodes[hinted])
        ? hinted - first
        : nodes.slice(first, hinted + MAX_SHIFT).findIndex(isWanted);
      place = offset < 0 ? undefined : this.child(place, first + offset);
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

  #lookFor(ids: readonly Id[]): void {
    const { top, missing, visited } = walkFor(this, new Set(ids));
    const stack: [Hit, Place][] = [[top, TOP]];
    for (const [parent, place] of stack) {
      for (const hit of parent.below ?? NONE) stack.push([hit, this.child(place, hit.position)]);
    }
    for (const id of missing) this.markUnknown(id);

    // Once the walks have cost as much as an entry for every node would, those are made.
    if ((this.#walked += visited) < this.#nextReview) return;
    this.#nextReview = 2 * this.#walked;
    let budget = this.#walked;
    if (finish(this.some(() => (budget -= ENTRY_COST) < 0))) return;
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
    if (!nodes) this.#children.set(place, (nodes = this.childrenOf(place.node)));
    return nodes;
  }
}
