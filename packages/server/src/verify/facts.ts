import type { RemoteNode } from '../../../core/src/interface/remote.ts';
import { idsInRules, type SelectionFacts, type TreeRules } from '../../../core/src/interface/rules.ts';
import type { Id } from '../../../core/src/interface/tree.ts';
import { countForRules } from './count-leaves.ts';
import type { Settings } from './options.ts';
import { holdsLeaves, type Sketch, type Spot } from './sketch.ts';

/** Answers what the rules ask. A count stays open at the top once no rule can tell the difference. */
export async function gatherFacts<TNode extends RemoteNode>(
  sketch: Sketch<TNode>,
  rules: TreeRules<Id, never>,
  settings: Settings<TNode>,
): Promise<Pick<SelectionFacts, 'count' | 'isChecked' | 'label'>> {
  const { cascades } = settings;
  if (cascades) {
    const required = sketch.under(sketch.find(idsInRules({ requires: rules.requires })));
    await sketch.probe([...sketch.spots.filter((spot) => spot.on), ...required]);
  }
  const counted = cascades ? await countForRules(sketch, rules, settings) : undefined;

  const counts = (spot: Spot) => !cascades || holdsLeaves(spot);
  const least = sketch.total((spot) => (counted ? (counted.atLeast.get(spot) ?? 0) : spot.on));
  const open = sketch.total((spot) => !!counted?.atLeast.has(spot) && !counted.exact.has(spot));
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
