import type { RemoteNode } from '../../../core/src/interface/remote.ts';
import { idsInRules, type SelectionFacts, type TreeRules } from '../../../core/src/interface/rules.ts';
import type { Id } from '../../../core/src/interface/tree.ts';
import { countLeaves } from '../source/regions.ts';
import type { Settings } from './options.ts';
import { holdsLeaves, restsOf, type Sketch, type Spot } from './sketch.ts';

/** How many leaves the rest of each of these branches holds. */
export async function countRests<TNode extends RemoteNode>(
  spots: Spot<TNode>[],
  { source, signal }: Settings<TNode>,
) {
  const branches = spots.filter((spot) => spot.node.hasChildren && holdsLeaves(spot));
  const counts = await countLeaves(source, restsOf(branches), { signal });
  return new Map(branches.map((spot, index) => [spot, counts[index]!]));
}

/** Answers what the rules ask. Leaves are counted only where a rule needs their number. */
export async function gatherFacts<TNode extends RemoteNode>(
  sketch: Sketch<TNode>,
  rules: TreeRules<Id, never>,
  settings: Settings<TNode>,
): Promise<Pick<SelectionFacts, 'count' | 'isChecked' | 'label'>> {
  const { cascades } = settings;
  const under = (some: TreeRules<Id, never>) => sketch.under(sketch.find(idsInRules(some)));
  const isOn = (spot: Spot) => spot.on;
  let counted = new Map<Spot<TNode>, number>();

  if (cascades) {
    await sketch.probe([...sketch.spots.filter(isOn), ...under({ requires: rules.requires })]);
    const needed = (rules.min ?? rules.max) == null ? under({ within: rules.within }) : sketch.spots;
    counted = await countRests(needed.filter(isOn), settings);
  }

  const counts = (spot: Spot) => !cascades || holdsLeaves(spot);
  const least = sketch.total((spot) => spot.on && counts(spot) && (counted.get(spot) ?? 1));
  const open = sketch.total(
    (spot) => cascades && spot.on && spot.node.hasChildren && counts(spot) && !counted.has(spot),
  );
  const gaps = sketch.total((spot) => !spot.on && counts(spot));

  return {
    count(id) {
      const spot = id === null ? undefined : sketch.get(id);
      if (id !== null && !spot) return { min: 0, max: 0 };
      return { min: least(spot), max: open(spot) > 0 ? Infinity : least(spot) };
    },
    isChecked(id) {
      const spot = sketch.get(id);
      return spot !== undefined && (cascades ? gaps(spot) === 0 && least(spot) > 0 : spot.on);
    },
    label: (id) => sketch.get(id)?.node.label ?? String(id),
  };
}
