import { lastAtMost, NONE } from '../../tree/entry.ts';
import type { TreeIndex } from '../../tree/tree-index.ts';

/** The checks of a subtree. A uniform one is `true` or `false`, however large or unloaded it is. */
export type Marks = boolean | MixedMarks;

/** A class for the same reason as `Memo`. */
export class MixedMarks {
  /** What the children are unless they are marked. */
  readonly on: boolean;
  /** The positions of the children that differ, ascending, and the marks of each. */
  readonly positions: readonly number[];
  readonly marks: readonly Marks[];

  constructor(on: boolean, positions: readonly number[], marks: readonly Marks[]) {
    this.on = on;
    this.positions = positions;
    this.marks = marks;
  }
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
  const marks = positions.map((position) => children[position]!);
  return marks.length ? new MixedMarks(on, positions, marks) : on;
}

/** Gathers a branch's marks, so that a uniform subtree is always a boolean. Positions must be set in ascending order. */
export class MarksBuilder {
  readonly #start: Marks;
  readonly #positions: number[] = [];
  readonly #marks: Marks[] = [];

  constructor(start: Marks) {
    this.#start = start;
  }

  set(position: number, marks: Marks): void {
    if (marks === this.#start && typeof marks === 'boolean') return;
    this.#positions.push(position);
    this.#marks.push(marks);
  }

  build(index: TreeIndex, node: unknown): Marks {
    const start = this.#start;
    const on = baseOf(start);
    const nodes = index.childrenOf(node);
    let positions = this.#positions;
    let marks = this.#marks;
    if (typeof start === 'object') [positions, marks] = merge(start, positions, marks);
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
    return isOpposite ? !on : new MixedMarks(on, positions, marks);
  }
}

/** The marks of a branch with some of them replaced. A branch may hold very many, so the lists are made at their full length. */
function merge(old: MixedMarks, changed: number[], changes: Marks[]): [number[], Marks[]] {
  const positions = new Array<number>(old.positions.length + changed.length);
  const marks = new Array<Marks>(positions.length);
  let count = 0;
  for (let i = 0, j = 0; j <= changed.length; j++) {
    const position = j < changed.length ? changed[j]! : Infinity;
    for (; i < old.positions.length && old.positions[i]! <= position; i++) {
      if (old.positions[i] === position) continue;
      positions[count] = old.positions[i]!;
      marks[count++] = old.marks[i]!;
    }
    if (j === changed.length || changes[j] === old.on) continue;
    positions[count] = changed[j]!;
    marks[count++] = changes[j]!;
  }
  positions.length = marks.length = count;
  return [positions, marks];
}
