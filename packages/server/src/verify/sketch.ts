import type { RemoteNode } from '../../../core/src/interface/remote.ts';
import type { Id } from '../../../core/src/interface/tree.ts';
import { childPages } from '../source/regions.ts';
import type { TreeRegion, TreeSource } from '../source/types.ts';

/** A node of a {@link Sketch}, with what is known of its selection. */
export interface Spot<TNode extends RemoteNode = RemoteNode> {
  node: TNode;
  parent: Spot<TNode> | undefined;
  /** The children that are in the sketch. The others are its "rest". */
  children: Spot<TNode>[];
  /** Whether it, or an ancestor, is disabled. */
  locked: boolean;
  /** Whether it is selected. Where checks cascade, this is the state of a branch's rest. */
  on: boolean;
  /** The same, in the previous value. */
  was: boolean;
  /** Whether it is known to have no rest, though its node gives no child count. */
  isOpened?: boolean;
  /** Whether it has children that the source keeps out of sight. */
  isPartial?: boolean;
}

/** Whether a spot's `on` speaks for any leaf: itself, or one under its rest. Hidden children do not make a leaf. */
export const holdsLeaves = ({ node, children, isOpened, isPartial }: Spot) =>
  node.hasChildren ? !isOpened && children.length < (node.childCount ?? Infinity) : !isPartial;

/** The few nodes that a value touches, with their ancestors. The tree itself is never loaded. */
export class Sketch<TNode extends RemoteNode = RemoteNode> {
  readonly roots: Spot<TNode>[] = [];
  /** Each parent comes before its children. */
  readonly spots: Spot<TNode>[] = [];
  readonly #byKey = new Map<string, Spot<TNode>>();
  readonly #source: TreeSource<TNode>;
  readonly #options: { signal?: AbortSignal };

  constructor(source: TreeSource<TNode>, signal: AbortSignal | undefined) {
    this.#source = source;
    this.#options = { signal };
  }

  get(id: Id) {
    return this.#byKey.get(String(id));
  }

  /** The spots of those ids that are in the sketch, each once. */
  find(ids: readonly Id[]) {
    return [...new Set(ids.flatMap((id) => this.get(id) ?? []))];
  }

  /** Adds ids with their ancestors. A new spot takes the state of the rest that it came out of. */
  async add(ids: readonly Id[]) {
    const missing = ids.filter((id) => !this.get(id));
    if (missing.length === 0) return;
    for (const path of await this.#source.paths(missing, this.#options)) {
      path.reduce<Spot<TNode> | undefined>((parent, node) => this.#put(node, parent), undefined);
    }
  }

  /** Adds all the children of a branch, in the source's order. It gives up if there are more than `limit`. */
  async open(spot: Spot<TNode>, limit: number) {
    const nodes: TNode[] = [];
    for await (const page of childPages(this.#source, spot.node.id, { ...this.#options, limit: limit + 1 })) {
      if (nodes.push(...page) > limit) return false;
    }
    const fresh = nodes.map((node) => this.#put(node, spot)).filter((child) => child.parent === spot);
    spot.children = [...new Set([...fresh, ...spot.children])];
    return (spot.isOpened = true);
  }

  /** Makes `holdsLeaves` exact for these spots, by looking where no child count says whether a rest exists. */
  async probe(spots: readonly Spot<TNode>[]) {
    for (const spot of spots) {
      if (spot.node.childCount === undefined && spot.children.length > 0 && !spot.isOpened) {
        await this.open(spot, spot.children.length);
      }
    }
  }

  /** These spots and all under them. */
  under(tops: readonly Spot<TNode>[]) {
    const found = new Set(tops);
    for (const spot of found) for (const child of spot.children) found.add(child);
    return [...found];
  }

  /** For each spot, the sum of `amount` over itself and all under it. */
  total(amount: (spot: Spot<TNode>) => number | boolean) {
    const sums = new Map<Spot<TNode> | undefined, number>();
    for (const spot of this.spots.toReversed()) {
      const sum = (sums.get(spot) ?? 0) + Number(amount(spot));
      sums.set(spot, sum).set(spot.parent, (sums.get(spot.parent) ?? 0) + sum);
    }
    /** Without a spot, the sum over the whole sketch. */
    return (spot?: Spot<TNode>) => sums.get(spot) ?? 0;
  }

  #put(node: TNode, parent: Spot<TNode> | undefined) {
    let spot = this.get(node.id);
    if (spot) return spot;
    const { locked = false, on = false, was = false } = parent ?? {};
    spot = { node, parent, children: [], locked: locked || !!node.disabled, on, was };
    this.#byKey.set(String(node.id), spot);
    this.spots.push(spot);
    (parent?.children ?? this.roots).push(spot);
    return spot;
  }
}

export const idsOf = (spots: readonly Spot[]) => spots.map(({ node }) => node.id);

/** The region in which each of these spots owns itself and its rest. */
export function restsOf(spots: readonly Spot[]): TreeRegion {
  const included = new Set(spots);
  const others = spots.flatMap(({ children }) => children).filter((child) => !included.has(child));
  return { include: idsOf(spots), exclude: idsOf(others) };
}
