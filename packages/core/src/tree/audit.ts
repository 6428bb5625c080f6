import { isId, showId, type Id, type ParentId } from './entry.ts';
import { MAX_DEPTH } from './recursion.ts';

export interface Audit {
  /** What is wrong with the data. */
  faults: string[];
  /** The children that remain, for each parent that had a bad one. */
  repairs: Map<ParentId, readonly unknown[]>;

  /** How many sound nodes were seen. */
  count: number;
  /** Whether every node was seen. */
  isWhole: boolean;
}

interface Frame {
  id: ParentId;
  nodes: readonly unknown[];
  next: number;
}

/** Looks at the first `limit` nodes for missing ids, repeated ids, cycles and runaway depth. */
export function audit(
  getId: (node: unknown) => unknown,
  childrenOf: (node: unknown) => readonly unknown[],
  limit: number,
): Audit {
  const faults: string[] = [];
  const rejected = new Map<Frame, Set<number>>();
  const seen = new Set<Id>();
  const stack: Frame[] = [{ id: null, nodes: childrenOf(null), next: 0 }];

  function faultOf(id: unknown, frame: Frame): string {
    const where = frame.id === null ? 'among the roots' : `under ${showId(frame.id)}`;
    if (isId(id) && !seen.has(id))
      return `Node ${showId(id)} is nested deeper than ${MAX_DEPTH} levels. Flatten the data.`;
    if (!isId(id)) {
      return `The node at index ${frame.next - 1} ${where} has no id (got ${showId(id)}). Give it a string or number \`id\`, or pass \`getId\`.`;
    }
    return stack.some((above) => above.id === id)
      ? `Node ${showId(id)} contains itself ${where}. Break the cycle, or give the inner node its own id.`
      : `The id ${showId(id)} is repeated ${where}. Give each node its own id, for example its path.`;
  }

  for (let frame = stack[0]; frame && seen.size < limit; frame = stack[stack.length - 1]) {
    if (frame.next === frame.nodes.length) {
      stack.pop();
      continue;
    }
    const node = frame.nodes[frame.next++];
    const id = node == null ? node : getId(node);
    const { size } = seen;
    if (!isId(id) || stack.length > MAX_DEPTH || seen.add(id).size === size) {
      faults.push(`${faultOf(id, frame)} That node is left out.`);
      rejected.set(frame, (rejected.get(frame) ?? new Set<number>()).add(frame.next - 1));
      continue;
    }
    const nodes = childrenOf(node);
    if (nodes.length) stack.push({ id, nodes, next: 0 });
  }

  const repairs: Audit['repairs'] = new Map();
  for (const [{ id, nodes }, positions] of rejected) {
    repairs.set(
      id,
      nodes.filter((_, position) => !positions.has(position)),
    );
  }
  return { faults, repairs, count: seen.size, isWhole: !stack.length };
}
