import { lastAtMost, NONE } from '../../tree/entry.ts';
import type { TreeIndex } from '../../tree/tree-index.ts';

/** The checks of a subtree. A uniform one is `true` or `false`, however large or unloaded it is. */
export type Marks = boolean | MixedMarks;

export interface MixedMarks {
  /** What the children are unless they are marked. */
  readonly on: boolean;
  /** The positions of the children that differ, ascending, and the marks of each. */
  readonly positions: readonly number[];
  readonly marks: readonly Marks[];
}

export function baseOf(marks: Marks): boolean {
  return typeof marks === 'boolean' ? marks : marks.on;
}

export function marksOfChild(marks: Marks, position: number): Marks {
  if (typeof marks === 'boolean') return marks;
  const at = lastAtMost(marks.positions, position);
  return marks.positions[at] === position ? marks.marks[at]! : marks.on;
}

export function markedPositions(marks: Marks): readonly number[] {
  return typeof marks === 'boolean' ? NONE : marks.positions;
}

/** The marks of a branch, from those of each of its children. */
export function marksFrom(on: boolean, children: readonly Marks[]): Marks {
  const positions = [...children.keys()].filter((position) => children[position] !== on);
  return positions.length ? { on, positions, marks: positions.map((position) => children[position]!) } : on;
}

/** Gathers a branch's marks, so that a uniform subtree is always a boolean. Positions must be set in ascending order. */
export class MarksBuilder {
  readonly #start: Marks;
  /** How many of the marks that it started with have been copied or replaced. */
  #passed = 0;
  #positions: number[] = [];
  #marks: Marks[] = [];

  constructor(start: Marks) {
    this.#start = start;
  }

  set(position: number, marks: Marks): void {
    const old = markedPositions(this.#start);
    for (; this.#passed < old.length && old[this.#passed]! <= position; this.#passed++) {
      if (old[this.#passed] !== position)
        this.#add(old[this.#passed]!, (this.#start as MixedMarks).marks[this.#passed]!);
    }
    if (marks !== baseOf(this.#start)) this.#add(position, marks);
  }

  build(index: TreeIndex, node: unknown): Marks {
    const on = baseOf(this.#start);
    const nodes = index.childrenOf(node);
    this.set(nodes.length, on);
    let positions = this.#positions;
    let marks = this.#marks;
    let count = nodes.length;

    const { isEmptyBranch } = index.input.shape;
    // Groups have only groups beside them, so a long list of rows is never looked through.
    if (isEmptyBranch && index.isBranch(nodes[0])) {
      marks = marks.filter((_, at) => !isEmptyBranch(nodes[positions[at]!]));
      positions = positions.filter((position) => !isEmptyBranch(nodes[position]));
      count -= nodes.filter(isEmptyBranch).length;
    }
    if (!marks.length) return on;
    const isOpposite =
      marks.length === count && index.holdsAllChildren(node) && marks.every((it) => it === !on);
    return isOpposite ? !on : { on, positions, marks };
  }

  #add(position: number, marks: Marks): void {
    this.#positions.push(position);
    this.#marks.push(marks);
  }
}
