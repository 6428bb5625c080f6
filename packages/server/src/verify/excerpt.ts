import type { RemoteNode } from '../../../core/src/interface/remote.ts';
import type { Id } from '../../../core/src/interface/tree.ts';
import { childPages } from '../source/regions.ts';
import type { Abortable, TreeRegion, TreeSource } from '../source/types.ts';

/** A node of a {@link TreeExcerpt}, with what is known of it. */
export interface ExcerptEntry<TNode extends RemoteNode = RemoteNode> {
  node: TNode;
  parent: ExcerptEntry<TNode> | undefined;
  /** The children that are in the excerpt. The node may have others. */
  children: ExcerptEntry<TNode>[];
  /** Whether the children are known to be all that the source shows, whatever the node's `childCount`. */
  holdsAllChildren: boolean;
  /** Whether it has children that the source keeps out of sight. Known only after `markHiddenChildren`. */
  hasHiddenChildren: boolean;
  /** Whether it, or an ancestor, is disabled. */
  isLocked: boolean;
  /** Whether it is selected. Where checks cascade, a branch has the state of its children outside the excerpt. */
  isSelected: boolean;
  /** The same, in the previous value. */
  wasSelected: boolean;
}

/** The few nodes that a value touches, with their ancestors. The tree itself is never loaded. */
export class TreeExcerpt<TNode extends RemoteNode = RemoteNode> {
  readonly roots: ExcerptEntry<TNode>[] = [];
  /** Each parent comes before its children. */
  readonly entries: ExcerptEntry<TNode>[] = [];
  readonly #byKey = new Map<string, ExcerptEntry<TNode>>();
  readonly #source: TreeSource<TNode>;
  readonly #options: Abortable;
  #idsWithHiddenChildren: readonly Id[] | undefined;

  constructor({ source, signal }: { source: TreeSource<TNode> } & Abortable) {
    this.#source = source;
    this.#options = { signal };
  }

  /** Ids are compared as text, because a form sends `7` as `'7'`. */
  get(id: Id) {
    return this.#byKey.get(String(id));
  }

  /** The entries of those ids that are in the excerpt, each once. */
  find(ids: readonly Id[]) {
    return [...new Set(ids.flatMap((id) => this.get(id) ?? []))];
  }

  /** Those of the ids that are not in the excerpt. Once they have been added, these are unknown to the source. */
  missing(ids: readonly Id[]) {
    return ids.filter((id) => !this.get(id));
  }

  /** Adds nodes with their ancestors. A new entry takes the state of its parent. */
  async add(ids: readonly Id[]) {
    const missing = this.missing(ids);
    if (missing.length === 0) return;
    for (const path of await this.#source.paths(missing, this.#options)) {
      let parent: ExcerptEntry<TNode> | undefined;
      for (const node of path) parent = this.#put(node, parent);
    }
  }

  /** Adds all the children of a branch, in the source's order, unless there are more than `limit`. Tells if it did. */
  async addChildren(branch: ExcerptEntry<TNode>, limit: number) {
    const nodes: TNode[] = [];
    const pages = childPages(this.#source, branch.node.id, { ...this.#options, limit: limit + 1 });
    for await (const page of pages) {
      nodes.push(...page);
      if (nodes.length > limit) return false;
    }
    // A node that has moved here since its path was read stays where it was.
    const children = nodes.map((node) => this.#put(node, branch)).filter(({ parent }) => parent === branch);
    branch.children = [...new Set([...children, ...branch.children])];
    branch.holdsAllChildren = true;
    return true;
  }

  /** Makes `hasOwnLeaves` exact for these entries. Without a child count, only a look tells if there are more children. */
  async lookForOtherChildren(entries: readonly ExcerptEntry<TNode>[]) {
    for (const entry of entries) {
      const { node, children, holdsAllChildren } = entry;
      if (node.childCount === undefined && children.length > 0 && !holdsAllChildren) {
        await this.addChildren(entry, children.length);
      }
    }
  }

  /** Adds every branch that has hidden children. */
  async addBranchesWithHiddenChildren() {
    await this.add(await this.#findIdsWithHiddenChildren());
  }

  /** Sets `hasHiddenChildren` on the entries that are here, and gives those that have any. */
  async markHiddenChildren() {
    const branches = this.find(await this.#findIdsWithHiddenChildren());
    for (const branch of branches) branch.hasHiddenChildren = true;
    return branches;
  }

  /** For each entry, the sum of `amount` over itself and all under it. With no entry, the sum over the whole excerpt. */
  sumUp(amount: (entry: ExcerptEntry<TNode>) => number) {
    const sums = new Map<ExcerptEntry | undefined, number>();
    const sumOf = (entry?: ExcerptEntry) => sums.get(entry) ?? 0;
    for (const entry of this.entries.toReversed()) {
      sums.set(entry, sumOf(entry) + amount(entry));
      sums.set(entry.parent, sumOf(entry.parent) + sumOf(entry));
    }
    return sumOf;
  }

  async #findIdsWithHiddenChildren() {
    this.#idsWithHiddenChildren ??= (await this.#source.findPartial?.(this.#options)) ?? [];
    return this.#idsWithHiddenChildren;
  }

  #put(node: TNode, parent: ExcerptEntry<TNode> | undefined) {
    const known = this.get(node.id);
    if (known) return known;
    const entry: ExcerptEntry<TNode> = {
      node,
      parent,
      children: [],
      holdsAllChildren: false,
      hasHiddenChildren: false,
      isLocked: Boolean(node.disabled || parent?.isLocked),
      isSelected: parent?.isSelected ?? false,
      wasSelected: parent?.wasSelected ?? false,
    };
    this.#byKey.set(String(node.id), entry);
    this.entries.push(entry);
    const siblings = parent?.children ?? this.roots;
    siblings.push(entry);
    return entry;
  }
}

export const idsOf = (entries: readonly ExcerptEntry[]) => entries.map(({ node }) => node.id);

/** A branch whose children are all hidden looks like a leaf, but is none. */
export function isBranch({ node, hasHiddenChildren }: ExcerptEntry) {
  return Boolean(node.hasChildren) || hasHiddenChildren;
}

/** An entry's own leaves are those that its state speaks for: itself, or those under its children outside the excerpt. */
export function hasOwnLeaves({ node, children, holdsAllChildren, hasHiddenChildren }: ExcerptEntry) {
  if (!node.hasChildren) return !hasHiddenChildren;
  return !holdsAllChildren && children.length < (node.childCount ?? Infinity);
}

/** Whether a branch has no children, visible or hidden, besides those in the excerpt. */
export function isComplete(branch: ExcerptEntry) {
  return !branch.hasHiddenChildren && !hasOwnLeaves(branch);
}

/** These entries and all under them. */
export function withDescendants<TNode extends RemoteNode>(entries: readonly ExcerptEntry<TNode>[]) {
  const found = new Set(entries);
  for (const entry of found) {
    for (const child of entry.children) found.add(child);
  }
  return [...found];
}

/** The part of the tree that these entries speak for: each, and all under its children outside the excerpt. */
export function ownRegionOf(entries: readonly ExcerptEntry[]): TreeRegion {
  const included = new Set(entries);
  const others = entries.flatMap(({ children }) => children).filter((child) => !included.has(child));
  return { include: idsOf(entries), exclude: idsOf(others) };
}
