import type { RemoteNode } from '../../../core/src/interface/remote.ts';
import type { TreeRules } from '../../../core/src/interface/rules.ts';
import type { Id } from '../../../core/src/interface/tree.ts';
import { countLeaves } from '../source/regions.ts';
import type { Settings } from './options.ts';
import { holdsLeaves, restsOf, type Sketch, type Spot } from './sketch.ts';

/** How many leaves the rest of each of these branches holds. The counts may stop once they add up to `limit`. */
export async function countRests<TNode extends RemoteNode>(
  spots: Spot<TNode>[],
  { source, signal }: Settings<TNode>,
  limit?: number,
) {
  const branches = spots.filter((spot) => spot.node.hasChildren && holdsLeaves(spot));
  const counts = await countLeaves(source, restsOf(branches), { signal, limit });
  return new Map(branches.map((spot, index) => [spot, counts[index]!]));
}

/** A rule's setting without its message. */
const settingOf = <TValue>(rule: TValue | { value: TValue }) =>
  (typeof rule === 'object' && rule !== null && 'value' in rule ? rule.value : rule) as TValue;

/** The count from which more leaves can change neither verdict. */
function enoughFor({ min, max }: Pick<TreeRules, 'min' | 'max'>) {
  const least = Math.ceil(settingOf(min) ?? 0);
  const tooMany = Math.floor(settingOf(max) ?? Infinity) + 1;
  return Math.max(least, tooMany < Infinity ? tooMany : 0);
}

/**
 * Counts the selected leaves only as far as the rules need. For each selected spot it gives the fewest leaves
 * that it can hold, and whether that number is exact.
 */
export async function countForRules<TNode extends RemoteNode>(
  sketch: Sketch<TNode>,
  rules: TreeRules<Id, never>,
  settings: Settings<TNode>,
) {
  const atLeast = new Map<Spot<TNode>, number>();
  const exact = new Set<Spot<TNode>>();
  for (const spot of sketch.spots) {
    if (!spot.on || !holdsLeaves(spot)) continue;
    atLeast.set(spot, 1);
    if (!spot.node.hasChildren) exact.add(spot);
  }

  const sum = (counts: number[]) => counts.reduce((total, count) => total + count, 0);
  const held = (spots: Spot<TNode>[]) => sum(spots.map((spot) => atLeast.get(spot)!));
  const needs = [
    { spots: sketch.spots, enough: enoughFor(rules) },
    ...(settingOf(rules.within) ?? []).map((rule) => ({
      spots: sketch.under(sketch.find([rule.id])),
      enough: enoughFor(rule),
    })),
  ].map(({ spots, enough }) => ({ spots: spots.filter((spot) => atLeast.has(spot)), enough }));
  const isOpen = ({ spots, enough }: (typeof needs)[number]) =>
    held(spots) < enough && spots.some((spot) => !exact.has(spot));

  async function count(some: typeof needs) {
    const spots = [...new Set(some.flatMap((need) => need.spots))].filter((spot) => !exact.has(spot));
    const limit = sum(some.map(({ enough }) => enough));
    const counts = await countRests(spots, settings, limit);
    const isExact = sum([...counts.values()]) < limit;
    for (const [spot, leaves] of counts) {
      atLeast.set(spot, isExact ? leaves : Math.max(leaves, atLeast.get(spot)!));
      if (isExact) exact.add(spot);
    }
  }

  if (isOpen(needs[0]!)) {
    // Each child outside the sketch is a leaf or holds one, so child counts often settle `min` and `max` unasked.
    for (const spot of atLeast.keys())
      atLeast.set(spot, Math.max(1, (spot.node.childCount ?? 0) - spot.children.length));
  }
  // One count for all the rules usually settles them. It does not if a large branch uses up the limit.
  await count(needs.filter(isOpen));
  for (const need of needs) if (isOpen(need)) await count([need]);
  return { atLeast, exact };
}
