import type { MissingBranches } from '../../model/selection/selection.ts';
import type { Store } from '../../store/store.ts';
import { showId, type Id } from '../../tree/entry.ts';
import { unloadedBelow } from '../../tree/unloaded.ts';
import { maxBranchLoadsOf } from '../ports.ts';
import { EditError } from './edit.ts';
import { detach } from './nodes.ts';
import { outermost } from './targets.ts';

/** Makes a reader of whole subtrees. A copy cannot load its own children later, so all must be here. */
export function subtreeReader(store: Store, ids: readonly Id[]) {
  let allowance = maxBranchLoadsOf(store.options);
  return (change?: (node: unknown) => unknown): { ids: Id[]; nodes: unknown[] } | MissingBranches => {
    const { index, settings } = store.model;
    const entries = outermost(index, ids);
    const roots = entries.map(({ node }) => node);
    const toLoad = unloadedBelow(index, roots);
    if (!toLoad.length)
      return { ids: entries.map(({ id }) => id), nodes: detach(index, settings, roots, change) };
    if ((allowance -= toLoad.length) >= 0) return { toLoad };
    throw new EditError(
      `Cannot copy ${showId(ids[0])}: too much of it is not loaded. Raise \`maxBranchLoads\`.`,
    );
  };
}
