import type { Model } from '../../../core/src/interface/model.ts';
import type { Entry, Place } from '../../../core/src/interface/tree.ts';

/** A node with its place among the siblings that are shown. */
export interface Step {
  entry: Entry;
  rank: number;
  count: number;
  above: Step | undefined;
}

/** The loaded children that the filter leaves, in the order of the sort. Closed branches have them too. */
export function stepsBelow({ index, rows }: Model, place: Place, above?: Step): Step[] {
  const nodes = index.childrenOf(place.node);
  const positions = [
    ...(rows.orderOf(place.node, nodes, rows.source.narrowing?.get(place.id)) ?? nodes.keys()),
  ];
  return positions.map((position, rank) => ({
    entry: index.child(place, position),
    rank,
    count: positions.length,
    above,
  }));
}

/** Some steps, each followed by all that lies below it. */
export function withDescendants(model: Model, steps: readonly Step[]): Step[] {
  const all: Step[] = [];
  const stack = steps.toReversed();
  for (let step = stack.pop(); step; step = stack.pop()) {
    all.push(step);
    for (const below of stepsBelow(model, step.entry, step).reverse()) stack.push(below);
  }
  return all;
}

export function ranksTo(step: Step): number[] {
  const ranks: number[] = [];
  for (let at: Step | undefined = step; at; at = at.above) ranks.push(at.rank);
  return ranks.reverse();
}
