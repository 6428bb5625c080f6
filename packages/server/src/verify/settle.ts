import type { Lists } from '../../../core/src/interface/model.ts';
import type { RemoteNode } from '../../../core/src/interface/remote.ts';
import type { Id } from '../../../core/src/interface/tree.ts';
import { findDisabled, leaves } from '../source/regions.ts';
import { decodeValue } from './coding.ts';
import type { Settings } from './options.ts';
import { parseValue } from './parse-value.ts';
import { addValues } from './read-lists.ts';
import { holdsLeaves, restsOf, Sketch, type Spot } from './sketch.ts';

export interface Settled<TNode extends RemoteNode> {
  /** What is granted. */
  sketch: Sketch<TNode>;
  /** The listed nodes that may not be selected. */
  refused: Spot<TNode>[];
  /** The topmost nodes that the value would have changed, but that keep their previous state. */
  kept: Spot<TNode>[];
  /** The listed branches that grant nothing, because an unknown id may have been under them. */
  ambiguous: Spot<TNode>[];
}

export interface SettleOptions {
  /** More nodes to bring into the sketch. */
  alsoIds?: readonly Id[];
}

/**
 * Works out what a value grants, given that no user can change a disabled node.
 * It is `undefined` if the value covers more such nodes than a value may list.
 */
export async function settle<TNode extends RemoteNode>(
  submitted: Lists,
  previousValue: unknown,
  settings: Settings<TNode>,
  { alsoIds = [] }: SettleOptions = {},
): Promise<Settled<TNode> | undefined> {
  const { source, signal, cascades, kind, isSelectable } = settings;
  const previous = parseValue(previousValue, kind);
  if (!previous)
    throw new TypeError('"previous" does not fit selectionMode and valueMode. Pass the saved value.');

  const sketch = new Sketch(source, signal);
  const [lists, held] = (await addValues(sketch, [submitted, previous], settings, alsoIds)) as [Lists, Lists];
  const { on, ambiguous } = decodeValue(sketch, lists, settings);
  const was = decodeValue(sketch, held, settings).on;
  for (const spot of sketch.spots) Object.assign(spot, { on: on.has(spot), was: was.has(spot) });

  if (cascades && !(await addCovered(sketch, settings))) return undefined;

  const isRuledOut = ({ node }: Spot<TNode>) => isSelectable !== undefined && !isSelectable(node);
  const isFixed = (spot: Spot<TNode>) =>
    spot.locked || (!(cascades && spot.node.hasChildren) && isRuledOut(spot));
  const isGained = (spot: Spot) => spot.on && !spot.was;
  const suspects = sketch.find(lists.include).filter((spot) => spot.on && (spot.locked || isRuledOut(spot)));
  let refused = suspects.filter(isGained);
  if (cascades) {
    // Naming a disabled branch is no fault if all that it covers was selected before.
    await sketch.probe(sketch.under(suspects).filter(isGained));
    const gains = sketch.total((spot) => isGained(spot) && holdsLeaves(spot));
    refused = suspects.filter((spot) => gains(spot) > 0);
  }

  // A single choice moves away from a disabled node just as it does from any other.
  const changed = new Set(
    sketch.spots.filter((it) => it.on !== it.was && isFixed(it) && (it.on || kind !== 'id')),
  );
  for (const spot of changed) spot.on = spot.was;
  const named = new Set(refused);
  const kept = [...changed].filter((spot) => !named.has(spot) && !(cascades && changed.has(spot.parent!)));
  return { sketch, refused, kept, ambiguous };
}

/** Brings into the sketch the unchangeable nodes that lie, unlisted, under a branch whose state changes. */
async function addCovered<TNode extends RemoteNode>(sketch: Sketch<TNode>, settings: Settings<TNode>) {
  const { source, signal, maxIds, isSelectable } = settings;
  const region = restsOf(
    sketch.spots.filter(
      (spot) => spot.on !== spot.was && !spot.locked && spot.node.hasChildren && holdsLeaves(spot),
    ),
  );
  const ids = [...(await findDisabled(source, region, { limit: maxIds + 1, signal }))];
  if (isSelectable) {
    for await (const leaf of leaves(source, region, { signal })) {
      if (!isSelectable(leaf) && ids.push(leaf.id) > maxIds) break;
    }
  }
  if (ids.length > maxIds) return false;
  await sketch.add(ids);
  return true;
}

/**
 * Turns each selected branch that has hidden children into its visible children, so that the value grants
 * nothing hidden even when it is later read against the whole tree. `undefined` if there are too many.
 */
export async function splitPartial<TNode extends RemoteNode>(
  sketch: Sketch<TNode>,
  { source, signal, maxIds }: Settings<TNode>,
) {
  const ids = (await source.findPartial?.({ signal })) ?? [];
  await sketch.add(ids);
  const partial = sketch.find(ids);
  const split = partial.filter((spot) => spot.on);
  for (const spot of split) if (!(await sketch.open(spot, maxIds))) return undefined;
  for (const spot of partial) Object.assign(spot, { isPartial: true, on: false });
  return split;
}
