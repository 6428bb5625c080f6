import { sameLists, type Lists } from '../../../core/src/interface/model.ts';
import type { RemoteNode } from '../../../core/src/interface/remote.ts';
import type { MatrixCheck } from '../../../core/src/interface/store.ts';
import type { Id } from '../../../core/src/interface/tree.ts';
import { passDown } from '../source/ids.ts';
import { leaves } from '../source/regions.ts';
import { decodeValue } from '../verify/coding.ts';
import type { Settings } from '../verify/options.ts';
import { holdsLeaves, idsOf, restsOf, Sketch, type Spot } from '../verify/sketch.ts';

/** An issue names no more leaves than this, and the search ends there. */
const mostIds = 1000;

/** One check, with the value that it would be saved with. */
export interface GrantedCheck<TNode> {
  check: Pick<MatrixCheck<TNode>, 'id' | 'header' | 'isDisabled' | 'isSelectable'>;
  lists: Lists;
}

/**
 * The leaves that have one check and lack another that it needs. It reads only the part of the tree in which the two
 * values differ. Leaves that either check does not apply to are passed over, and so are those where both are locked.
 */
export async function findLacking<TNode extends RemoteNode>(
  has: GrantedCheck<TNode>,
  needed: GrantedCheck<TNode>,
  settings: Settings<TNode>,
): Promise<Id[]> {
  if (has.lists.include.length === 0 || sameLists(has.lists, needed.lists)) return [];
  const { source, signal, isSelectable } = settings;
  const both = [has.check, needed.check];
  const sketch = new Sketch(source, signal);
  await sketch.add([has, needed].flatMap(({ lists }) => [...lists.include, ...lists.exclude]));
  const granted = decodeValue(sketch, has.lists, settings).on;
  const present = decodeValue(sketch, needed.lists, settings).on;

  const applies = (node: TNode) =>
    isSelectable?.(node) !== false && both.every((check) => check.isSelectable?.(node) !== false);
  const locks = both.map(({ isDisabled }) =>
    passDown<Spot<TNode>, boolean>(false, (above, { node }) => above || Boolean(isDisabled?.(node))),
  );
  const canMend = (spot: Spot<TNode>) => !spot.locked && !locks.every((isLocked) => isLocked(spot));

  const suspects = sketch.spots.filter(
    (spot) => granted.has(spot) && !present.has(spot) && holdsLeaves(spot) && canMend(spot),
  );
  const found = idsOf(suspects.filter(({ node }) => !node.hasChildren && applies(node)));
  const branches = suspects.filter(({ node }) => node.hasChildren);

  // A leaf's locks depend on its path, so the leaves join the sketch in batches.
  const batch: Id[] = [];
  async function sortOutBatch() {
    await sketch.add(batch);
    found.push(...idsOf(sketch.find(batch.splice(0)).filter(canMend)));
  }
  for await (const leaf of branches.length > 0 ? leaves(source, restsOf(branches), { signal }) : []) {
    if (applies(leaf) && batch.push(leaf.id) === mostIds) await sortOutBatch();
    if (found.length >= mostIds) break;
  }
  await sortOutBatch();
  return found.slice(0, mostIds);
}
