import { isId, showId, type Id, type ParentId } from './entry.ts';
import { MAX_DEPTH } from './recursion.ts';

/** What a look at the nodes has found. */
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

/** A parent whose children are being looked at. */
interface Frame {
  id: ParentId;
  children: readonly unknown[];
  nextPosition: number;
}

/** Says why a node with this id cannot stand at a position under the last of some parents. */
function describeFault(
  id: unknown,
  position: number,
  parents: readonly Frame[],
  isRepeated: boolean,
): string {
  const parentId = parents.at(-1)!.id;
  const where = parentId === null ? 'among the roots' : `under ${showId(parentId)}`;
  if (!isId(id)) {
    return `The node at index ${position} ${where} has no id (got ${showId(id)}). Give it a string or number \`id\`, or pass \`getId\`.`;
  }
  if (!isRepeated) return `Node ${showId(id)} is nested deeper than ${MAX_DEPTH} levels. Flatten the data.`;
  if (parents.some((parent) => parent.id === id)) {
    return `Node ${showId(id)} contains itself ${where}. Break the cycle, or give the inner node its own id.`;
  }
  return `The id ${showId(id)} is repeated ${where}. Give each node its own id, for example its path.`;
}

/** Looks at the first `limit` nodes for missing ids, repeated ids, cycles and runaway depth. */
export function audit(
  getId: (node: unknown) => unknown,
  childrenOf: (node: unknown) => readonly unknown[],
  limit: number,
): Audit {
  const faults: string[] = [];
  const badPositions = new Map<Frame, Set<number>>();
  const seen = new Set<Id>();
  const stack: Frame[] = [{ id: null, children: childrenOf(null), nextPosition: 0 }];

  /** Returns whether the id is new. */
  function see(id: Id): boolean {
    const sizeBefore = seen.size;
    seen.add(id);
    return seen.size > sizeBefore;
  }

  while (stack.length > 0 && seen.size < limit) {
    const frame = stack[stack.length - 1]!;
    if (frame.nextPosition === frame.children.length) {
      stack.pop();
      continue;
    }
    const position = frame.nextPosition++;
    const node = frame.children[position];
    const id = node == null ? node : getId(node);
    if (isId(id) && stack.length <= MAX_DEPTH && see(id)) {
      const children = childrenOf(node);
      if (children.length > 0) stack.push({ id, children, nextPosition: 0 });
    } else {
      faults.push(`${describeFault(id, position, stack, seen.has(id as Id))} That node is left out.`);
      if (!badPositions.has(frame)) badPositions.set(frame, new Set());
      badPositions.get(frame)!.add(position);
    }
  }

  const repairs: Audit['repairs'] = new Map();
  for (const [{ id, children }, positions] of badPositions) {
    const remaining = children.filter((_, position) => !positions.has(position));
    repairs.set(id, remaining);
  }
  return { faults, repairs, count: seen.size, isWhole: stack.length === 0 };
}
