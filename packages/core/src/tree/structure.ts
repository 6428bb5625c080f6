import { audit, type Audit } from './audit.ts';
import type { Branch, Branches } from './branch.ts';
import { isId, isTrue, NONE, type Id, type ParentId } from './entry.ts';
import { finish, finished, NODES_BETWEEN_PAUSES, recursion, type Recursive, type Work } from './recursion.ts';
import { hasRepeatedId } from './repeated-ids.ts';

/** Checking this many ids takes about a frame. The rest are checked in idle time. */
const AUDITED_AT_ONCE = 25_000;

/** Once lists have been searched for repeats over this many ids, finishing the audit at once is cheaper. */
const MAX_IDS_COMPARED = 1_000_000;

/** How to read the structure of the app's nodes. */
export interface Shape {
  getId(node: unknown): Id;
  getChildren(node: unknown): readonly unknown[] | null | undefined;
  getChildCount(node: unknown): number | null | undefined;
  hasChildren?: ((node: unknown) => boolean | null | undefined) | undefined;
  /** Marks a branch with no leaf below it, such as an empty group. It has no say in its parent's check. */
  isEmptyBranch?: ((node: unknown) => boolean) | undefined;
  /** Vouches that none of a node's children is a branch, which spares a look at each. */
  holdsOnlyLeaves?: ((node: unknown) => boolean) | undefined;
  /** Marks the nodes that no sort moves, such as groups, whose order is an option of its own. */
  isGroup?: ((node: unknown) => boolean) | undefined;
  /** Whether more nodes can be loaded. */
  isLazy: boolean;
}

/** Whether an id that a version does not hold may yet turn up. */
export interface Outlook {
  /** Whether the app's data has yet to come. Until it has, no id is absent. */
  isPending: boolean;
  /** Whether `loadPaths` can bring in nodes. */
  loadsPaths: boolean;
  /** Ids that were looked for, and are not there. */
  notFound: ReadonlySet<Id>;
}

export interface IndexInput {
  data: readonly unknown[];
  branches: Branches;
  shape: Shape;
  /** What is known of the nodes that are not here. Without it, only `shape.isLazy` says whether more can come. */
  outlook?: Outlook | undefined;
  /**
   * Which nodes are checked for faults at once: the first 25,000, all, or none because this version was made
   * of the previous one by an edit, which checks what it adds.
   * @default 'first'
   */
  audit?: 'first' | 'all' | 'none' | undefined;
  /** Told when the data turns out not to be what was read of it, which outdates all that was derived from this version. */
  onLateFault?: (() => void) | undefined;
}

/**
 * Reads one version of the tree: the app's data and the branches loaded into it, without any bad nodes.
 * What it describes never changes.
 */
export class Structure {
  readonly input: IndexInput;
  readonly getId: (node: unknown) => Id;
  /** Versions of one lineage take a node object that they share to hold the same subtree, and share their work on it. */
  readonly lineage: object;
  /** Whether the tree is small enough for any work on all of it to fit in a render. */
  readonly isSmall: boolean;
  #audit: Audit;
  #idsCompared = 0;
  #flagsBranches: boolean | undefined;
  readonly #isLoadedByNode = new Map<unknown, boolean>();

  /** `ancestor` is the version whose lineage this one continues. */
  constructor(input: IndexInput, ancestor?: Structure) {
    this.input = input;
    this.getId = (node) => {
      const id = input.shape.getId(node);
      if (!isId(id)) this.auditNow();
      return id;
    };
    this.lineage = ancestor?.lineage ?? {};
    if (input.audit === 'none' && ancestor) {
      this.#audit = { faults: [], repairs: new Map(), count: 0, isWhole: ancestor.isAudited };
      this.isSmall = ancestor.isSmall;
    } else {
      this.#audit = this.#runAudit(input.audit === 'all' ? Infinity : AUDITED_AT_ONCE);
      this.isSmall = this.isAudited && this.#audit.count <= AUDITED_AT_ONCE;
    }
  }

  /** Whether every node has been checked. */
  get isAudited(): boolean {
    return this.#audit.isWhole;
  }

  /** Whether any node of a lazy tree has `hasChildren: true`. Those without the field are then leaves. */
  get flagsBranches(): boolean {
    const { isLazy, hasChildren } = this.input.shape;
    this.#flagsBranches ??= isLazy && !hasChildren && finish(this.some(flagOf));
    return this.#flagsBranches;
  }

  /** What is wrong with the nodes that have been checked. */
  get faults(): readonly string[] {
    return this.#audit.faults;
  }

  /** Whether a bad node has been left out of this parent's children. */
  isRepaired(id: ParentId): boolean {
    return this.#audit.repairs.has(id);
  }

  /** A node's id, or `null` for the node of `TOP`. */
  idOf(node: unknown): ParentId {
    return node === null ? null : this.getId(node);
  }

  /** The children that are here, in data order. */
  childrenOf(node: unknown): readonly unknown[] {
    const { repairs } = this.#audit;
    const repaired = repairs.size > 0 ? repairs.get(this.idOf(node)) : undefined;
    return repaired ?? this.#unauditedChildrenOf(node);
  }

  /** The children that came with the node itself. */
  suppliedChildrenOf(node: unknown): readonly unknown[] {
    const children = node === null ? this.input.data : this.input.shape.getChildren(node);
    return Array.isArray(children) ? children : NONE;
  }

  /** What has been loaded for a node. */
  branchOf(node: unknown): Branch | undefined {
    const { branches } = this.input;
    return branches.size ? branches.get(this.idOf(node)) : undefined;
  }

  /** Whether all of a node's own children are here. */
  isComplete(node: unknown): boolean {
    const { shape } = this.input;
    if (!shape.isLazy) return true;
    const branch = this.branchOf(node);
    if (branch) return branch.isDone;
    if (this.suppliedChildrenOf(node).length) return true;
    if (node === null) return false;

    const flag = shape.hasChildren ? shape.hasChildren(node) : flagOf(node);
    if (flag != null) return !flag;
    const count = shape.getChildCount(node);
    if (count != null) return count === 0;
    // A flag of `null` says that only loading can tell.
    return flag === undefined && this.flagsBranches;
  }

  /** Like `isComplete`, but also true once paths have brought in as many children as the node's `childCount`. */
  holdsAllChildren(node: unknown): boolean {
    const branch = node === null ? undefined : this.branchOf(node);
    // Without `loadChildren` every node counts as complete, yet a path may have brought only some of its children.
    const isOnlyFromPaths = branch !== undefined && !branch.isDone && branch.pinned.length > 0;
    if (this.isComplete(node) && !isOnlyFromPaths) return true;
    if (!branch || branch.children.length === 0) return false;
    return this.input.shape.getChildCount(node) === branch.children.length - branch.growth;
  }

  /** Whether a node has children, or may have. */
  isBranch(node: unknown): boolean {
    const { isLazy, isEmptyBranch, getChildren } = this.input.shape;
    if (isLazy || this.input.branches.size || this.#audit.repairs.size) {
      return this.childrenOf(node).length > 0 || !this.isComplete(node) || Boolean(isEmptyBranch?.(node));
    }
    // The same answer with fewer calls. Every walk asks this of each node. See "Written for V8" in docs/architecture.md.
    const children = node === null ? this.input.data : getChildren(node);
    return Array.isArray(children) && (children.length > 0 || Boolean(isEmptyBranch?.(node)));
  }

  /** Whether none of a node's children is a branch. Most branches are such, and a walk needs no recursion for them. */
  holdsOnlyLeaves(node: unknown): boolean {
    if (this.input.shape.holdsOnlyLeaves?.(node)) return true;
    const nodes = this.childrenOf(node);
    for (let i = 0; i < nodes.length; i++) {
      if (this.isBranch(nodes[i])) return false;
    }
    return true;
  }

  /** Whether a node may have children and nobody has asked for them. */
  isUntouched(node: unknown): boolean {
    if (this.isComplete(node)) return false;
    const branch = this.branchOf(node);
    return !branch || (branch.status === 'idle' && !branch.pages);
  }

  /** Whether `loadChildren` has nothing more to bring below a node. `mayGrow` also knows of the other ways that nodes come. */
  isLoaded(node: unknown): boolean {
    if (!this.input.shape.isLazy) return true;
    let isLoaded = this.#isLoadedByNode.get(node);
    if (isLoaded === undefined) {
      isLoaded = this.isComplete(node) && !finish(this.some((below) => !this.isComplete(below), node));
      this.#isLoadedByNode.set(node, isLoaded);
    }
    return isLoaded;
  }

  /** Whether the app's data has yet to come. */
  get isPending(): boolean {
    return this.input.outlook?.isPending ?? false;
  }

  /** Whether nodes that are not here may yet turn up below a node, or with `null` anywhere. */
  mayGrow(node: unknown): boolean {
    const { shape, outlook } = this.input;
    if (this.isPending) return true;
    // Without `loadChildren`, no branch tells whether it is whole, so a path may add to any.
    return shape.isLazy ? !this.isLoaded(node) : Boolean(outlook?.loadsPaths);
  }

  /** Whether an id that this version does not hold is certain not to turn up. */
  isAbsent(id: Id): boolean {
    if (this.isPending) return false;
    return !this.mayGrow(null) || Boolean(this.input.outlook?.notFound.has(id));
  }

  /** Whether only loading can tell if a node has children. */
  mayBeLeaf(node: unknown): boolean {
    if (this.isComplete(node) || this.childrenOf(node).length) return false;
    const { hasChildren = flagOf, getChildCount } = this.input.shape;
    return hasChildren(node) == null && getChildCount(node) == null;
  }

  /** Whether work on another version can be taken over, apart from what `changedSince` names. */
  continues(other: Structure): boolean {
    return this.lineage === other.lineage && this.flagsBranches === other.flagsBranches;
  }

  /** The parents whose children may differ from another version's although the node itself is the same. */
  changedSince(other: Structure): ParentId[] {
    if (other === this) return [];
    const ours = this.input.branches;
    const theirs = other.input.branches;
    const loaded = ours === theirs ? [] : [...ours.keys(), ...theirs.keys()];
    return [
      ...loaded.filter((id) => ours.get(id) !== theirs.get(id)),
      ...this.#audit.repairs.keys(),
      ...other.#audit.repairs.keys(),
    ];
  }

  /**
   * Starts a pausable recursion over the nodes that neither depth nor a cycle can break. For work that each action
   * does, have `body` call a top-level generator. See "Written for V8" in docs/architecture.md.
   */
  recursion<Argument extends { node: unknown }, Result>(
    first: Argument,
    body: (argument: Argument) => Recursive<Argument, Result>,
  ): Work<Result> {
    return recursion(first, body, () => this.auditNow());
  }

  /** Runs such a recursion to its end. */
  recurse<Argument extends { node: unknown }, Result>(
    first: Argument,
    body: (argument: Argument) => Recursive<Argument, Result>,
  ): Result {
    return finish(this.recursion(first, body));
  }

  /** Tests the nodes below one in tree order, until one passes. */
  some(test: (node: unknown) => unknown, below: unknown = null): Work<boolean> {
    const childrenOf = this.childrenOf.bind(this);
    let visited = 0;
    return this.recursion({ node: below }, function* ({ node }): Recursive<{ node: unknown }, boolean> {
      for (const child of childrenOf(node)) {
        if (++visited % NODES_BETWEEN_PAUSES === 0) yield;
        if (test(child)) return true;
        if (child == null || childrenOf(child).length === 0) continue;
        const isFoundBelow = yield { node: child };
        if (isFoundBelow) return true;
      }
      return false;
    });
  }

  /** Checks every node at once, now that one has turned out to be bad. */
  auditNow(): void {
    if (this.isAudited) return;
    this.#audit = this.#runAudit(Infinity);
    if (this.faults.length) this.input.onLateFault?.();
  }

  /** Checks the ids that are about to be a value. A repeated one is a fault in data that the audit has yet to reach. */
  auditIds(ids: readonly Id[]): void {
    if (this.isAudited) return;
    this.#idsCompared += ids.length;
    const search = hasRepeatedId((test) => finished(ids.some(test)), ids.length);
    if (this.#idsCompared > MAX_IDS_COMPARED || finish(search)) this.auditNow();
  }

  /** Checks every node, with pauses. */
  *auditInSlices(): Work<void> {
    // `getId` starts the full audit at a bad id, and `some` does at a cycle. That leaves only repeated ids to look for.
    const isRepeating = yield* hasRepeatedId((test) => this.some((node) => test(this.getId(node))));
    if (isRepeating) this.auditNow();
    this.#audit.isWhole = true;
  }

  #unauditedChildrenOf(node: unknown): readonly unknown[] {
    return this.branchOf(node)?.children ?? this.suppliedChildrenOf(node);
  }

  #runAudit(limit: number): Audit {
    return audit(this.input.shape.getId, this.#unauditedChildrenOf.bind(this), limit);
  }
}

/** A node's `hasChildren` field. `null` and `undefined` stay as they are, since they mean different things. */
function flagOf(node: unknown): boolean | null | undefined {
  const flag = (node as { hasChildren?: boolean | null } | null)?.hasChildren;
  return flag && isTrue(flag);
}
