import { CascadingSelection } from '../../model/selection/cascading-selection.ts';
import { baseOf, markedPositions, marksOfChild, type Marks } from '../../model/selection/marks.ts';
import type { Model } from '../../model/model.ts';
import { pathTo, type Id } from '../../tree/entry.ts';
import { locate } from '../../tree/locate.ts';
import type { Recursive } from '../../tree/recursion.ts';

/** A chip names this many of its exceptions, and counts the rest. */
const NAMED_EXCEPTIONS = 2;

/** One part of a selection, as a person would name it. */
export interface Chip {
  id: Id;
  /** The nodes from a root down to its own, or none if the tree does not hold the id. */
  path: unknown[];
  /** Whether it is an exception itself, whose branch is not known. */
  isExcluded: boolean;
  /** The first of the nodes that it leaves out, and the number of them all. */
  exceptions: unknown[];
  exceptionCount: number;
}

/** The first chips of a selection, and the number of them all. */
export interface Chips {
  chips: Chip[];
  total: number;
}

/** Tells a selection by its outermost checked nodes, or by its leaves. Those beyond `max` are only counted. */
export function listChips(model: Model, max: number, byLeaves = false): Chips {
  const { selection, index } = model;
  if (selection instanceof CascadingSelection)
    return addIdsNotInTree(model, walkMarks(model, selection.marks, max, byLeaves), max);

  const { cascade } = model.settings;
  const ids = byLeaves && (cascade.down || cascade.up) ? withoutParents(model) : selection.lists.include;
  const first = [...new Set(ids.slice(0, max))];
  // One walk for them all, after which each is found at once.
  locate(index, first);
  const chips = first.map((id) => {
    const entry = index.find(id);
    return entry
      ? chipOf(
          id,
          pathTo(entry).map(({ node }) => node),
        )
      : chipOf(id);
  });
  return { chips, total: chips.length + Math.max(0, ids.length - max) };
}

/** The value's ids, apart from those that a selected child speaks for. */
function withoutParents({ selection: { lists }, index }: Model): Id[] {
  const parents = new Set(index.findAll(lists.include).entries.map(({ parent }) => parent.id));
  return lists.include.filter((id) => !parents.has(id));
}

function chipOf(id: Id, path: unknown[] = []): Chip {
  return { id, path, isExcluded: false, exceptions: [], exceptionCount: 0 };
}

interface Task {
  node: unknown;
  marks: Marks;
  /** Whether a chip above already stands for all that is checked here, and that chip if it is shown. */
  isCovered: boolean;
  cover: Chip | undefined;
}

/** A uniform branch is one mark, so its size costs nothing here. */
function walkMarks({ index, settings }: Model, top: Marks, max: number, byLeaves: boolean): Chips {
  const chips: Chip[] = [];
  const path: unknown[] = [];
  let total = 0;

  function add(node: unknown): Chip | undefined {
    total++;
    if (chips.length >= max) return undefined;
    const chip = chipOf(index.getId(node), [...path, node]);
    chips.push(chip);
    return chip;
  }

  // A branch that is not loaded in full must stand for the children that cannot be named.
  const hasKnownLeaves = (node: unknown) => index.childrenOf(node).length > 0 && index.holdsAllChildren(node);

  // Only an 'exceptions' value can say "all but", and the chips must not promise more than the value does.
  const standsWhole = (node: unknown, marks: Marks) =>
    (marks === true || (settings.valueMode === 'exceptions' && baseOf(marks))) &&
    (byLeaves ? !hasKnownLeaves(node) : settings.isSelectable(node) || !index.childrenOf(node).length);

  /** The children to visit, in order. A checked one with `max` such siblings before it is just counted. */
  function positionsOf(nodes: readonly unknown[], { marks, isCovered }: Task): Iterable<number> {
    if (baseOf(marks) !== isCovered) return nodes.keys();
    if (isCovered || typeof marks === 'boolean') return markedPositions(marks);
    let room = max - chips.length;
    return marks.positions.filter((position, at) => {
      const isCounted = marks.marks[at] === true && standsWhole(nodes[position], true) && room-- <= 0;
      if (isCounted) total++;
      return !isCounted;
    });
  }

  function* visit(task: Task): Recursive<Task, void> {
    const { node, marks, isCovered, cover } = task;
    const nodes = index.childrenOf(node);
    for (const position of positionsOf(nodes, task)) {
      const child = nodes[position];
      const own = marksOfChild(marks, position);
      const below: Task = { node: child, marks: own, isCovered, cover };

      if (isCovered && !baseOf(own)) {
        if (cover && ++cover.exceptionCount <= NAMED_EXCEPTIONS) cover.exceptions.push(child);
        below.isCovered = false;
      } else if (!isCovered && standsWhole(child, own)) {
        below.cover = add(child);
        below.isCovered = true;
      }
      if (own === below.isCovered) continue;
      path.push(child);
      yield below;
      path.pop();
    }
  }

  index.recurse<Task, void>({ node: null, marks: top, isCovered: false, cover: undefined }, visit);
  return { chips, total };
}

/** An exception that has no place yet gets a chip of its own, or its branch would pass for whole. */
function addIdsNotInTree(model: Model, { chips, total }: Chips, max: number): Chips {
  const { idsNotInTree, lists } = model.selection;
  const excluded = new Set(idsNotInTree.length ? lists.exclude : []);
  for (const id of idsNotInTree) {
    const isExcluded = excluded.has(id);
    if (isExcluded && model.index.isAbsent(id)) continue;
    total++;
    if (chips.length < max) chips.push({ ...chipOf(id), isExcluded });
  }
  return { chips, total };
}
