import type { ParentId } from '../../tree/entry.ts';
import type { Recursive } from '../../tree/recursion.ts';
import type { TreeIndex } from '../../tree/tree-index.ts';
import type { ChangeScope } from './selection.ts';

/**
 * The checks of a subtree. A uniform one is `true` or `false`, however large or unloaded it is.
 * A mixed one says what its children are unless marked, and marks those that differ, by position.
 */
export type Marks = boolean | { readonly on: boolean; readonly except: ReadonlyMap<number, Marks> };

export function baseOf(marks: Marks): boolean {
  return typeof marks === 'boolean' ? marks : marks.on;
}

export function marksOfChild(marks: Marks, position: number): Marks {
  return typeof marks === 'boolean' ? marks : (marks.except.get(position) ?? marks.on);
}

/** The positions of the marked children, ascending. */
export function markedPositions(marks: Marks): number[] {
  return typeof marks === 'boolean' ? [] : [...marks.except.keys()].sort((a, b) => a - b);
}

/** Gathers a branch's marks, so that a uniform subtree is always a boolean. */
export class MarksBuilder {
  readonly on: boolean;
  #except: Map<number, Marks> | undefined;

  constructor(start: Marks) {
    this.on = baseOf(start);
    if (typeof start !== 'boolean') this.#except = new Map(start.except);
  }

  set(position: number, marks: Marks): this {
    if (marks === this.on) this.#except?.delete(position);
    else (this.#except ??= new Map()).set(position, marks);
    return this;
  }

  build(index: TreeIndex, node: unknown): Marks {
    const { on } = this;
    const except = this.#except;
    if (!except?.size) return on;
    const nodes = index.childrenOf(node);
    const { isHollow } = index.input.shape;
    // Groups have only groups beside them, so a long list of rows is never looked through.
    const hollow =
      isHollow && index.isBranch(nodes[0]) ? [...nodes.keys()].filter((at) => isHollow(nodes[at])) : [];
    for (const position of hollow) except.delete(position);
    if (!except.size) return on;
    const isOpposite =
      except.size + hollow.length === nodes.length &&
      index.holdsAllChildren(node) &&
      [...except.values()].every((marks) => marks === !on);
    return isOpposite ? !on : { on, except };
  }
}

/** How many levels `paint` looks down on the call stack. The bound keeps cycles and long chains off it. */
const PLAIN_DEPTH = 6;

export interface Painted {
  marks: Marks;
  hasChanged: boolean;
  /** The branches whose unloaded children were painted too. */
  unloaded: ParentId[];
}

/** Checks or clears all that may be changed at and below a node. */
export function paint(
  index: TreeIndex,
  start: { node: unknown; marks: Marks },
  to: boolean,
  scope: ChangeScope,
  shownOf: ((id: ParentId) => readonly number[] | undefined) | undefined,
): Painted {
  const unloaded: ParentId[] = [];
  let hasChanged = false;

  function paintLeaf(node: unknown, old: Marks): Marks {
    if (old === to || !scope.isSelectable(node)) return old;
    hasChanged = true;
    return to;
  }

  /** Whether all below a branch is here and may change, as is usual. Its marks then need no building. */
  function isPlain(node: unknown, depth: number): boolean {
    const nodes = index.childrenOf(node);
    if (!depth || !nodes.length || !index.isComplete(node) || shownOf?.(index.idOf(node))) return false;
    const { isDisabled, isSelectable } = scope;
    for (let i = 0; i < nodes.length; i++) {
      const child = nodes[i];
      if (isDisabled(child)) return false;
      if (!(index.isBranch(child) ? isPlain(child, depth - 1) : isSelectable(child))) return false;
    }
    return true;
  }

  function* paintBranch({ node, marks }: typeof start): Recursive<typeof start, Marks> {
    if (isPlain(node, PLAIN_DEPTH)) {
      hasChanged ||= marks !== to;
      return to;
    }
    const nodes = index.childrenOf(node);
    const shown = shownOf?.(index.idOf(node));
    const builder = new MarksBuilder(shown ? marks : to);
    if (!shown && !index.holdsAllChildren(node)) {
      unloaded.push(index.idOf(node));
      if (baseOf(marks) !== to) hasChanged = true;
    }

    for (let i = 0, count = (shown ?? nodes).length; i < count; i++) {
      const position = shown ? shown[i]! : i;
      const child = nodes[position];
      const old = marksOfChild(marks, position);
      if (scope.isDisabled(child)) builder.set(position, old);
      else if (!index.isBranch(child)) builder.set(position, paintLeaf(child, old));
      else builder.set(position, yield { node: child, marks: old });
    }
    return builder.build(index, node);
  }

  const isLeaf = start.node !== null && !index.isBranch(start.node);
  const marks = isLeaf ? paintLeaf(start.node, start.marks) : index.recurse(start, paintBranch);
  return { marks, hasChanged, unloaded };
}

/** The marks of a branch, from those of each of its children. */
export function marksFrom(on: boolean, children: readonly Marks[]): Marks {
  const except = new Map([...children.entries()].filter(([, marks]) => marks !== on));
  return except.size ? { on, except } : on;
}
