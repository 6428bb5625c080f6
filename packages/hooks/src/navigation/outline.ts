import type { ReactNode } from 'react';
import type { CheckState } from '../../../core/src/interface/model.ts';
import { internalsOf, type BaseTreeState } from '../../../core/src/interface/store.ts';
import { TOP, type Entry, type Id } from '../../../core/src/interface/tree.ts';

/** A node with its place among the siblings that are shown. */
export interface Step {
  entry: Entry;
  rank: number;
  count: number;
  above: Step | undefined;
}

/** What an item template knows of its node. */
export interface OutlineItem<TId extends Id = Id> {
  /** The node's id. */
  id: TId;
  /** From `getLabel`. */
  label: string;
  /** From `getType`. */
  type: string | undefined;
  /** 1 for a root. */
  level: number;
  /** Its position among its siblings and that of each ancestor, from 0 and root first, such as `[0, 2, 1]`. */
  readonly path: number[];
  /** Whether it is the first of the siblings shown. */
  isFirst: boolean;
  /** Whether it is the last of the siblings shown. */
  isLast: boolean;
  /** Whether it has children, or may have. */
  isBranch: boolean;
  /** Whether it is open in the state. Its `children` are given either way. */
  isExpanded: boolean;
  /** Whether it is the tree's current node. */
  isCurrent: boolean;
  /** `true`, `false` or `'mixed'`. */
  checkState: CheckState;
  /** The list of its children, for the template to place or to leave out. `null` if there are none. */
  children: ReactNode;
}

/** Reads a tree's state as nested lists. */
export function readOutline(state: BaseTreeState) {
  const { model } = internalsOf(state);
  const { index, rows, settings } = model;
  const typeOf = (step: Step) => settings.getType(step.entry.node);

  /** The loaded children that the filter leaves, in the order of the sort. Closed branches have them too. */
  function stepsBelow(above?: Step): Step[] {
    const place = above?.entry ?? TOP;
    const nodes = index.childrenOf(place.node);
    const matches = rows.source.narrowing?.get(place.id);
    const positions = [...(rows.orderOf(place.node, nodes, matches) ?? nodes.keys())];
    return positions.map((position, rank) => ({
      entry: index.child(place, position),
      rank,
      count: positions.length,
      above,
    }));
  }

  /** Some steps, each followed by all that lies below it. */
  function withDescendants(steps: readonly Step[]): Step[] {
    const all: Step[] = [];
    const stack = steps.toReversed();
    for (let step = stack.pop(); step; step = stack.pop()) {
      all.push(step);
      for (const below of stepsBelow(step).reverse()) stack.push(below);
    }
    return all;
  }

  function itemOf(step: Step, children: ReactNode): OutlineItem {
    const { entry, rank, count } = step;
    const { id, node, level } = entry;
    return {
      id,
      label: settings.getLabel(node),
      type: typeOf(step),
      level,
      get path() {
        return ranksTo(step);
      },
      isFirst: rank === 0,
      isLast: rank === count - 1,
      isBranch: index.isBranch(node),
      isExpanded: model.isOpen(node),
      isCurrent: id === model.currentId,
      checkState: model.selection.stateOf(entry),
      children,
    };
  }

  return { stepsBelow, withDescendants, itemOf, typeOf };
}

function ranksTo(step: Step): number[] {
  const ranks: number[] = [];
  for (let at: Step | undefined = step; at; at = at.above) ranks.push(at.rank);
  return ranks.reverse();
}
