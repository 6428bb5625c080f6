import { lastAtMost, NONE, pathTo, type Place } from '../../tree/entry.ts';
import type { TreeIndex } from '../../tree/tree-index.ts';

/** The checks of a subtree. A uniform one is `true` or `false`, however large or unloaded it is. */
export type Marks = boolean | MixedMarks;

/** A class, so that V8 frees old marks early. See "Written for V8" in docs/architecture.md. */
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

/** What the children are unless they are marked. */
export function baseOf(marks: Marks): boolean {
  return typeof marks === 'boolean' ? marks : marks.on;
}

export function marksOfChild(marks: Marks, position: number): Marks {
  if (typeof marks === 'boolean') return marks;
  const at = lastAtMost(marks.positions, position);
  return marks.positions[at] === position ? marks.marks[at]! : marks.on;
}

/** The marks of one place, from those of the whole tree. */
export function marksAt(top: Marks, place: Place): Marks {
  return pathTo(place).reduce((ofParent, { position }) => marksOfChild(ofParent, position), top);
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
    const changes = { positions: this.#positions, marks: this.#marks };
    let { positions, marks } = typeof start === 'object' ? merge(start, changes) : changes;
    const nodes = index.childrenOf(node);
    let childCount = nodes.length;

    // An empty group has no say. Groups have only groups beside them, so a long list of rows is never looked through.
    const { isEmptyBranch } = index.input.shape;
    if (isEmptyBranch && index.isBranch(nodes[0])) {
      marks = marks.filter((_, at) => !isEmptyBranch(nodes[positions[at]!]));
      positions = positions.filter((position) => !isEmptyBranch(nodes[position]));
      childCount -= nodes.filter(isEmptyBranch).length;
    }

    if (!marks.length) return on;
    const areAllOpposite =
      marks.length === childCount && index.holdsAllChildren(node) && marks.every((it) => it === !on);
    return areAllOpposite ? !on : new MixedMarks(on, positions, marks);
  }
}

/** Some children of a branch, by ascending position, with the marks of each. */
interface MarkedChildren {
  positions: number[];
  marks: Marks[];
}

/** The marks of a branch with some of them replaced. A branch may hold very many, so the lists are made at their full length. */
function merge(old: MixedMarks, changes: MarkedChildren): MarkedChildren {
  const positions = new Array<number>(old.positions.length + changes.positions.length);
  const marks = new Array<Marks>(positions.length);
  let count = 0;
  let nextOld = 0;

  function keepOldBefore(end: number): void {
    for (; nextOld < old.positions.length && old.positions[nextOld]! < end; nextOld++, count++) {
      positions[count] = old.positions[nextOld]!;
      marks[count] = old.marks[nextOld]!;
    }
  }

  for (let i = 0; i < changes.positions.length; i++) {
    const position = changes.positions[i]!;
    keepOldBefore(position);
    if (old.positions[nextOld] === position) nextOld++;
    if (changes.marks[i] === old.on) continue;
    positions[count] = position;
    marks[count] = changes.marks[i]!;
    count++;
  }
  keepOldBefore(Infinity);

  positions.length = count;
  marks.length = count;
  return { positions, marks };
}
