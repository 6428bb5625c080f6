import { isId, TOP, type Entry, type Id, type ParentId, type Place } from './entry.ts';
import { locate } from './locate.ts';
import { Structure, type IndexInput } from './structure.ts';

const MAX_HINTS = 200_000;
/** How far from its last position a node is looked for. Beyond that, one walk for all is cheaper. */
const MAX_SHIFT = 200;

/** One version of the tree, with its nodes found by id. A node gets an entry only when it is shown or asked for. */
export class TreeIndex extends Structure {
  /** The entries made so far. `null` marks an id that is known to be absent. */
  readonly #entries = new Map<Id, Entry | null>();
  /** Where ids were last seen. Shared by all versions, so that new data needs no search of the tree. */
  readonly #hints: Map<Id, { parentId: ParentId; position: number }>;
  readonly #children = new WeakMap<Place, readonly unknown[]>();

  constructor(input: IndexInput, previous?: TreeIndex) {
    super(input, previous);
    this.#hints = previous && previous.#hints.size < MAX_HINTS ? previous.#hints : new Map();
  }

  child(parent: Place, position: number): Entry {
    const node = this.#childrenAt(parent)[position];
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
    if (this.recall(id) === undefined) locate(this, [id]);
    return this.#entries.get(id) ?? undefined;
  }

  findPlace(id: ParentId): Place | undefined {
    return id === null ? TOP : this.find(id);
  }

  /** Finds a node without a walk. `null` means absent, and `undefined` that only a walk can tell. */
  recall(id: Id): Entry | null | undefined {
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

  /** `getChildren` may build a new array on each call, so a shown branch keeps the one it got. */
  #childrenAt(place: Place): readonly unknown[] {
    let nodes = this.#children.get(place);
    if (!nodes) this.#children.set(place, (nodes = this.childrenOf(place.node)));
    return nodes;
  }
}
