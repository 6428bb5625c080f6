import type { Id } from '../../tree/entry.ts';

/** Where nodes go: next to a neighbour, or last inside a parent. `inside: null` is the top level. */
export type Destination<TId extends Id = Id> = { before: TId } | { after: TId } | { inside: TId | null };

interface Placement<TId extends Id> {
  to: Destination<TId>;
  /** The parent that `to` leads to, or `null` for the top level. */
  parentId: TId | null;
}

/** One change to the data, as plain JSON if the nodes are. Undo and redo are told as the edits they make. */
export type TreeEdit<TNode = unknown, TId extends Id = Id> = (
  | ({ type: 'add'; nodes: TNode[] } & Placement<TId>)
  | { type: 'remove'; ids: TId[] }
  | { type: 'rename'; id: TId; label: string }
  | ({ type: 'move'; ids: TId[] } & Placement<TId>)
  | ({ type: 'copy'; /** The originals. */ ids: TId[]; /** The copies. */ nodes: TNode[] } & Placement<TId>)
) & { cause?: 'undo' | 'redo' };

/** A change that was made elsewhere: any edit that `onEdit` gets, or a new version of one node. */
export type PushedEdit<TNode = unknown, TId extends Id = Id> =
  | TreeEdit<TNode, TId>
  | { type: 'add'; nodes: TNode[]; to: Destination<TId> }
  | { type: 'move'; ids: TId[]; to: Destination<TId> }
  | { type: 'update'; id: TId; /** Unless it brings children, it keeps those that it had. */ node: TNode };

/** A drop that is about to be offered. */
export interface DropProposal<TNode = unknown, TId extends Id = Id> {
  /** The dragged nodes. They may come from another tree of the group. */
  nodes: readonly TNode[];
  to: Destination<TId>;
  /** The node that would hold them, or `null` for the top level. */
  parent: TNode | null;
  effect: 'move' | 'copy';
}

/** Turns on dragging, and the same moves by keyboard and menu. */
export interface DragOptions<TNode = unknown, TId extends Id = Id> {
  /**
   * What dragging this tree's nodes does. With `'either'`, the platform's modifier key copies.
   * @default 'move'
   */
  effect?: 'move' | 'copy' | 'either' | undefined;
  /** Trees of one group take each other's nodes. */
  group?: string | undefined;
  /** Return `false` for a node that cannot be dragged. */
  canDrag?: ((node: TNode) => boolean) | undefined;
  /** Return `false` to refuse a drop at a place. */
  canDrop?: ((drop: DropProposal<TNode, TId>) => boolean) | undefined;
}

/** How edits are made and reported. */
export interface EditOptions<TNode, TId extends Id> {
  /** Gets the edited roots, to be passed back as `data`. Without it, the tree keeps them until `data` changes. */
  onDataChange?: ((data: TNode[]) => void) | undefined;
  /** Gets each edit. If it throws or returns a promise that rejects, that edit is rolled back. */
  onEdit?: ((edit: TreeEdit<TNode, TId>) => unknown) | undefined;
  /**
   * Returns a node with other children. Needed with `getChildren`.
   * @default (node, children) => ({ ...node, children })
   */
  withChildren?: ((node: TNode, children: TNode[]) => TNode) | undefined;
  /**
   * Returns a node with another label. Needed with `getLabel`.
   * @default (node, label) => ({ ...node, label })
   */
  withLabel?: ((node: TNode, label: string) => TNode) | undefined;
  /**
   * Returns a node with a fresh id. It is called for each copied node. Needed with `getId`.
   * @default a shallow copy with a new `id`
   */
  copyNode?: ((node: TNode) => TNode) | undefined;
  /** Turns dragging on. `{}` takes the defaults. */
  drag?: DragOptions<TNode, TId> | undefined;
}

/** An edit that cannot be made. */
export class EditError extends Error {
  constructor(cause: string) {
    super(`Espalier: ${cause}`);
  }
}

declare module '../../model/settings.ts' {
  // eslint-disable-next-line @typescript-eslint/no-empty-object-type -- It merges into the store's options.
  interface Options extends EditOptions<unknown, Id> {}
}
