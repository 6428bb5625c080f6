import type { RemoteNode } from '../../../core/src/interface/remote.ts';
import { unwrap, type TreeRules } from '../../../core/src/interface/rules.ts';
import type { Id } from '../../../core/src/interface/tree.ts';
import { countLeaves } from '../source/regions.ts';
import {
  hasOwnLeaves,
  ownRegionOf,
  withDescendants,
  type ExcerptEntry,
  type TreeExcerpt,
} from './excerpt.ts';
import type { Settings } from './options.ts';

/** What is known of the number of an entry's own leaves. */
export interface LeafCount {
  atLeast: number;
  isExact: boolean;
}

/** What one rule needs counted. */
interface Question {
  entries: ExcerptEntry[];
  /** The count from which more leaves cannot change the rule's verdict. */
  enough: number;
}

type Counts = Map<ExcerptEntry, LeafCount>;

export const sum = (numbers: number[]) => numbers.reduce((total, number) => total + number, 0);

/**
 * Counts the selected leaves only as far as the rules need. It gives a count for each selected entry that has leaves
 * of its own.
 */
export async function countForRules<TNode extends RemoteNode>(
  excerpt: TreeExcerpt<TNode>,
  rules: TreeRules<Id, never>,
  settings: Settings<TNode>,
) {
  const selected = excerpt.entries.filter((entry) => entry.isSelected && hasOwnLeaves(entry));
  const counts = new Map(selected.map((entry) => [entry, { atLeast: 1, isExact: !entry.node.hasChildren }]));

  const overall: Question = { entries: selected, enough: enoughFor(rules) };
  const within = (unwrap(rules.within).value ?? []).map((rule): Question => ({
    entries: withDescendants(excerpt.find([rule.id])).filter((entry) => counts.has(entry)),
    enough: enoughFor(rule),
  }));
  const questions = [overall, ...within];
  const isOpen = (question: Question) => isUnanswered(question, counts);

  if (isOpen(overall)) {
    // Each child outside the excerpt is a leaf or holds one, so child counts often answer without a query.
    for (const [{ node, children }, count] of counts) {
      count.atLeast = Math.max(1, (node.childCount ?? 0) - children.length);
    }
  }
  // One count for all the rules usually answers them. It does not if a large branch uses up the limit.
  await countFurther(questions.filter(isOpen), counts, settings);
  for (const question of questions) {
    if (isOpen(question)) await countFurther([question], counts, settings);
  }
  return counts;
}

function isUnanswered({ entries, enough }: Question, counts: Counts) {
  const own = entries.map((entry) => counts.get(entry)!);
  return sum(own.map(({ atLeast }) => atLeast)) < enough && own.some(({ isExact }) => !isExact);
}

/** Improves the counts of some questions, with one query. */
async function countFurther(
  questions: Question[],
  counts: Counts,
  { source, signal }: Pick<Settings, 'source' | 'signal'>,
) {
  const asked = new Set(questions.flatMap(({ entries }) => entries));
  const branches = [...asked].filter((entry) => !counts.get(entry)!.isExact);
  const limit = sum(questions.map(({ enough }) => enough));
  const found = await countLeaves(source, ownRegionOf(branches), { signal, limit });
  const isExact = sum(found) < limit;
  for (const [position, branch] of branches.entries()) {
    const leaves = found[position]!;
    const atLeast = isExact ? leaves : Math.max(leaves, counts.get(branch)!.atLeast);
    counts.set(branch, { atLeast, isExact });
  }
}

function enoughFor({ min, max }: Pick<TreeRules, 'min' | 'max'>) {
  const fewest = Math.ceil(unwrap(min).value ?? 0);
  const tooMany = Math.floor(unwrap(max).value ?? Infinity) + 1;
  return Number.isFinite(tooMany) ? Math.max(fewest, tooMany) : fewest;
}
