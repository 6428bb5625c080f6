import { TreeRequestError, type RemoteNode } from '../../../core/src/interface/remote.ts';
import type { Linked } from './ids.ts';

export const answerTooLarge = (limit: number) =>
  new TreeRequestError(
    400,
    'answerTooLarge',
    `The paths of these ids hold more than ${limit} nodes. Ask for fewer ids at a time.`,
  );

export const isTooLarge = (error: unknown) =>
  error instanceof TreeRequestError && error.code === 'answerTooLarge';

/**
 * The path from the root to each of these entries. Paths repeat their ancestors, so in a very deep tree they
 * would fill the memory. Past two million nodes in all, or a hundred for each path if that is more, it fails.
 */
export function pathsTo<TNode extends RemoteNode>(ends: readonly Linked<TNode>[]): TNode[][] {
  const limit = Math.max(2_000_000, ends.length * 100);
  let total = 0;
  return ends.map((end) => {
    const path: TNode[] = [];
    for (let at: Linked<TNode> | undefined = end; at; at = at.parent) path.push(at.node);
    if ((total += path.length) > limit) throw answerTooLarge(limit);
    return path.reverse();
  });
}
