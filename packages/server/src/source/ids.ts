import type { RemoteNode } from '../../../core/src/interface/remote.ts';
import type { Id } from '../../../core/src/interface/tree.ts';
import type { TreeRegion } from './types.ts';

/** Stricter than the browser's test: `1e999` in a request reads as `Infinity`, which JSON cannot send back. */
export const isId = (value: unknown): value is Id => typeof value === 'string' || Number.isFinite(value);

/** Ids as the server compares them: as text, each once. */
export const keysOf = (ids: readonly Id[]) => new Set(ids.map(String));

/** The node that a path leads to. */
export const endOf = <TNode>(path: readonly TNode[]) => path[path.length - 1]!;

/** Gives a test of whether a path ends inside the region. */
export function insideOf(region: TreeRegion) {
  const include = keysOf(region.include);
  const exclude = keysOf(region.exclude);
  return (path: readonly RemoteNode[]) => {
    const nearest = path.findLast(({ id }) => include.has(String(id)) || exclude.has(String(id)));
    return nearest !== undefined && !exclude.has(String(nearest.id));
  };
}
