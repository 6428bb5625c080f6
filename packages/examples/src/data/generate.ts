export interface GeneratedNode {
  /** The position in breadth-first order, from 0. */
  id: number;
  /** The position among its siblings at each level, such as `Item 3.1.4`. */
  label: string;
  children?: GeneratedNode[];
}

/**
 * Exactly `count` nodes, filled level by level: `fanOut` roots, and `fanOut` children to a branch.
 * A `fanOut` of `count` gives a flat list.
 */
export function generateTree(count: number, fanOut = 10): GeneratedNode[] {
  if (!Number.isInteger(fanOut) || fanOut < 1)
    throw new Error(`fanOut must be a whole number from 1, not ${fanOut}.`);

  const nodes: GeneratedNode[] = [];
  for (let id = 0; id < count; id++) {
    const parent = id < fanOut ? undefined : nodes[Math.floor(id / fanOut) - 1];
    const position = (id % fanOut) + 1;
    // In a chain, a label that spelled out every level would be as long as the chain.
    const label =
      fanOut === 1 ? `Item ${id + 1}` : parent ? `${parent.label}.${position}` : `Item ${position}`;
    const node = { id, label };
    nodes.push(node);
    if (parent) (parent.children ??= []).push(node);
  }
  return nodes.slice(0, fanOut);
}
