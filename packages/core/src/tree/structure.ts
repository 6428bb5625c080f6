import type { Branch, Branches } from './branch.ts';
import { audit, type Audit } from './audit.ts';
import { isId, NONE, type Id, type ParentId } from './entry.ts';
import { finish, recursion, type Recursive } from './recursion.ts';

/** Checking this many nodes takes about a frame. The rest are checked when they are first used. */
const AUDITED_AT_ONCE = 25_000;

/** How to read the structure of the app's nodes. These depend on the node alone. */
export interface Shape {
  getId(node: unknown): Id;
  getChildren(node: unknown): readonly unknown[] | null | undefined;
  getChildCount(node: unknown): number | null | undefined;
  hasChildren?: ((node: unknown) => boolean | null | undefined) | undefined;
  /** Marks a branch with no leaf below it, such as an empty group. It has no say in its parent's check. */
  isHollow?: ((node: unknown) => boolean) | undefined;
  /** Vouches that none of a node's children is a branch, which spares a look at each. */
  holdsOnlyLeaves?: ((node: unknown) => boolean) | undefined;
  /** Whether more nodes can be loaded. */
  isLazy: boolean;
}

export interface IndexInput {
  data: readonly unknown[];
  branches: Branches;
  shape: Shape;
  /** How many nodes to check at once, where that is not the usual number. */
  auditLimit?: number | undefined;
  /** Told when a bad node turns up late, which outdates whatever was derived from this index. */
  onLateFault?: () => void;
}

/**
 * Reads one version of the tree: the app's data and the branches loaded into it, without any bad nodes.
 * What it describes never changes.
 */
export class Structure {
  readonly input: IndexInput;
  readonly getId: (node: unknown) => Id;
  /** Whether a node without a `hasChildren` field is a leaf: it is, once any node has the field. */
  flagsBranches = false;
  /** About how many nodes there are, if they are few. Nobody counts past the ones that are checked at once. */
  readonly leastSize: number;
  #audit: Audit;
  readonly #loaded = new Map<unknown, boolean>();

  constructor(input: IndexInput, previous?: Structure) {
    this.input = input;
    this.getId = (node) => {
      const id = input.shape.getId(node);
      if (!isId(id)) this.auditNow();
      return id;
    };
    if (input.auditLimit === 0) this.flagsBranches = previous?.flagsBranches ?? false;
    this.#audit = this.#runAudit(input.auditLimit ?? AUDITED_AT_ONCE);
    this.leastSize = input.auditLimit === 0 ? (previous?.leastSize ?? 0) : this.#audit.count;
  }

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
    return (repairs.size ? repairs.get(this.idOf(node)) : undefined) ?? this.#unaudited(node);
  }

  /** The children that came with the node itself. */
  suppliedChildrenOf(node: unknown): readonly unknown[] {
    const children = node === null ? this.input.data : this.input.shape.getChildren(node);
    return Array.isArray(children) ? children : NONE;
  }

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
    return count == null ? flag === undefined && this.flagsBranches : count === 0;
  }

  /** The same, but paths may have brought the children one by one, so that only their number tells. */
  holdsAllChildren(node: unknown): boolean {
    if (this.isComplete(node)) return true;
    const branch = node === null ? undefined : this.branchOf(node);
    const here = branch?.children.length;
    return !!here && this.input.shape.getChildCount(node) === here - branch.growth;
  }

  /** Whether a node has children, or may have. */
  isBranch(node: unknown): boolean {
    const { isLazy, isHollow, getChildren } = this.input.shape;
    if (isLazy || this.input.branches.size || this.#audit.repairs.size) {
      return this.childrenOf(node).length > 0 || !this.isComplete(node) || Boolean(isHollow?.(node));
    }
    // This is the inner loop of every walk, and it runs long before the engine has inlined the calls above.
    const children = node === null ? this.input.data : getChildren(node);
    return Array.isArray(children) && (children.length > 0 || Boolean(isHollow?.(node)));
  }

  /** Whether none of a node's children is a branch. Most branches are such, and a walk needs no recursion for them. */
  holdsOnlyLeaves(node: unknown): boolean {
    if (this.input.shape.holdsOnlyLeaves?.(node)) return true;
    const nodes = this.childrenOf(node);
    for (let i = 0; i < nodes.length; i++) if (this.isBranch(nodes[i])) return false;
    return true;
  }

  /** Whether a node may have children and nobody has asked for them. */
  isUntouched(node: unknown): boolean {
    if (this.isComplete(node)) return false;
    const branch = this.branchOf(node);
    return !branch || (branch.status === 'idle' && !branch.pages);
  }

  /** Whether everything below a node is here. */
  isLoaded(node: unknown): boolean {
    if (!this.input.shape.isLazy) return true;
    let result = this.#loaded.get(node);
    if (result === undefined)
      this.#loaded.set(node, (result = this.recurse({ node }, this.#isLoaded.bind(this))));
    return result;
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

  /** Starts a pausable recursion over the nodes that neither depth nor a cycle can break. */
  recursion<Argument extends { node: unknown }, Result>(
    first: Argument,
    body: (argument: Argument) => Recursive<Argument, Result>,
  ): Generator<undefined, Result> {
    return recursion(first, body, () => this.auditNow());
  }

  /** Runs such a recursion to its end. */
  recurse<Argument extends { node: unknown }, Result>(
    first: Argument,
    body: (argument: Argument) => Recursive<Argument, Result>,
  ): Result {
    return finish(this.recursion(first, body));
  }

  *#isLoaded({ node }: { node: unknown }): Recursive<{ node: unknown }, boolean> {
    if (!this.isComplete(node)) return false;
    for (const child of this.childrenOf(node)) {
      if (this.isBranch(child) && !(yield { node: child })) return false;
    }
    return true;
  }

  #unaudited(node: unknown): readonly unknown[] {
    return this.branchOf(node)?.children ?? this.suppliedChildrenOf(node);
  }

  #runAudit(limit: number): Audit {
    const { isLazy, hasChildren } = this.input.shape;
    const readsFlags = isLazy && !hasChildren;
    return audit(
      this.input.shape.getId,
      (node) => {
        if (readsFlags && flagOf(node)) this.flagsBranches = true;
        return this.#unaudited(node);
      },
      limit,
    );
  }

  /** Checks every node, now that one has turned out to be bad. */
  protected auditNow(): void {
    if (this.#audit.isWhole) return;
    this.#audit = this.#runAudit(Infinity);
    if (this.faults.length) this.input.onLateFault?.();
  }
}

function flagOf(node: unknown): boolean | null | undefined {
  return (node as { hasChildren?: boolean | null } | null)?.hasChildren;
}
