import { finish, type Work } from '../../tree/recursion.ts';
import type { Shape, Structure } from '../../tree/structure.ts';

/**
 * What the app's functions and arrays said of every node when a version was made. New functions are compared
 * with this, and not with the old ones, since those may read something that has changed in the meantime.
 */
export type ShapeRecord = unknown[];

/** Hands `take` each fact that a shape gives about each node, until it returns `true`. */
function readFacts(tree: Structure, shape: Shape, take: (fact: unknown) => boolean): Work<boolean> {
  return tree.some((node) => {
    const children = shape.getChildren(node);
    return (
      take(shape.getId(node)) ||
      (shape.isLazy && (take(shape.hasChildren?.(node)) || take(shape.getChildCount(node)))) ||
      (Array.isArray(children) && children.some(take))
    );
  });
}

export function recordShape(tree: Structure): ShapeRecord {
  const record: ShapeRecord = [];
  function add(fact: unknown): boolean {
    record.push(fact);
    return false;
  }
  finish(readFacts(tree, tree.input.shape, add));
  return record;
}

/** Whether a shape reads the whole tree just as it was recorded. */
export function* readsAsRecorded(tree: Structure, shape: Shape, record: ShapeRecord): Work<boolean> {
  let at = 0;
  const differs = yield* readFacts(tree, shape, (fact) => fact !== record[at++]);
  return !differs && at === record.length;
}
