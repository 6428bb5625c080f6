import type { RemoteNode } from '../../../core/src/interface/remote.ts';
import { idsInRules, type SelectionFacts, type TreeRules } from '../../../core/src/interface/rules.ts';
import type { Id } from '../../../core/src/interface/tree.ts';
import { countForRules, type LeafCount } from './count-leaves.ts';
import { hasOwnLeaves, withDescendants, type ExcerptEntry, type TreeExcerpt } from './excerpt.ts';
import type { Settings } from './options.ts';

/** Answers what the rules ask. A count has no upper bound once no rule can tell the difference. */
export async function gatherFacts<TNode extends RemoteNode>(
  excerpt: TreeExcerpt<TNode>,
  rules: TreeRules<Id, never>,
  settings: Settings<TNode>,
): Promise<Pick<SelectionFacts, 'count' | 'isChecked' | 'label'>> {
  const { cascades } = settings;
  const selected = excerpt.entries.filter((entry) => entry.isSelected);
  let counts: Map<ExcerptEntry<TNode>, LeafCount>;
  if (cascades) {
    const required = withDescendants(excerpt.find(idsInRules({ requires: rules.requires })));
    await excerpt.lookForOtherChildren([...selected, ...required]);
    counts = await countForRules(excerpt, rules, settings);
  } else {
    counts = new Map(selected.map((entry) => [entry, { atLeast: 1, isExact: true }]));
  }

  const fewestIn = excerpt.sumUp((entry) => counts.get(entry)?.atLeast ?? 0);
  const inexactIn = excerpt.sumUp((entry) => (counts.get(entry)?.isExact === false ? 1 : 0));
  const unselectedIn = excerpt.sumUp((entry) => (!entry.isSelected && hasOwnLeaves(entry) ? 1 : 0));

  return {
    count(id) {
      const entry = id === null ? undefined : excerpt.get(id);
      if (id !== null && !entry) return { min: 0, max: 0 };
      const min = fewestIn(entry);
      return { min, max: inexactIn(entry) > 0 ? Infinity : min };
    },
    isChecked(id) {
      const entry = excerpt.get(id);
      if (!entry) return false;
      return cascades ? unselectedIn(entry) === 0 && fewestIn(entry) > 0 : entry.isSelected;
    },
    label: (id) => excerpt.get(id)?.node.label ?? String(id),
  };
}
