import { checkAgainText, type Translate } from '../../../core/src/interface/messages.ts';
import type { Lists, TreeValue } from '../../../core/src/interface/model.ts';
import type { RemoteNode } from '../../../core/src/interface/remote.ts';
import { evaluateRules, type TreeIssue, type TreeRules } from '../../../core/src/interface/rules.ts';
import type { Id } from '../../../core/src/interface/tree.ts';
import { keysOf } from '../source/ids.ts';
import { idsOf, type ExcerptEntry, type TreeExcerpt } from './excerpt.ts';
import { gatherFacts } from './facts.ts';
import type { Grant } from './grant.ts';
import type { Settings } from './options.ts';

/** A message that names more nodes than this is no longer readable. */
const mostLabels = 5;

interface Judging {
  submitted: Lists;
  /** The value that would be saved. */
  value: TreeValue;
  rules: TreeRules<Id, never>;
  t: Translate;
}

/** All that is wrong with a submitted value. */
export async function findIssues<TNode extends RemoteNode>(
  { excerpt, refused, ambiguous }: Grant<TNode>,
  { submitted, value, rules, t }: Judging,
  settings: Settings<TNode>,
): Promise<TreeIssue[]> {
  const facts = {
    ...(await gatherFacts(excerpt, rules, settings)),
    value,
    unknownIds: () => unknownIdsOf(excerpt, submitted, settings),
  };
  // The app can word this rule, but not turn it off.
  const known = ownMessageOf(rules.known) ?? checkAgainMessage(ambiguous, t) ?? true;
  const broken = await evaluateRules({ ...rules, known }, facts, t);
  const issues = refused.length > 0 ? [...broken, disabledIssue(refused, t)] : broken;

  // A form shows the first issue, and a refused id is often why a later rule is broken.
  const isCause = ({ code }: TreeIssue) => code === 'known' || code === 'disabled';
  return [...issues.filter(isCause), ...issues.filter((issue) => !isCause(issue))];
}

/** The included ids that name no node, each once. An excluded one takes nothing away, and is no fault. */
function unknownIdsOf(excerpt: TreeExcerpt, { include, exclude }: Lists, { kind }: Pick<Settings, 'kind'>) {
  // Forms send '' for no choice, as a native select does.
  if (kind === 'id' && include[0] === '') return [];
  const passedOver = keysOf(exclude);
  const unknownIds: Id[] = [];
  for (const id of excerpt.missing(include)) {
    if (!passedOver.has(String(id))) unknownIds.push(id);
    passedOver.add(String(id));
  }
  return unknownIds;
}

function ownMessageOf(rule: TreeRules['known']) {
  const message = typeof rule === 'object' ? rule.message : rule;
  return typeof message === 'string' && message !== '' ? message : undefined;
}

const labelsOf = (entries: ExcerptEntry[]) => entries.map(({ node }) => node.label);

function checkAgainMessage(ambiguous: ExcerptEntry[], t: Translate) {
  return ambiguous.length > 0 ? checkAgainText(labelsOf(ambiguous), mostLabels, t) : undefined;
}

function disabledIssue(refused: ExcerptEntry[], t: Translate): TreeIssue {
  const message =
    refused.length > mostLabels
      ? t('unavailableMany', { count: refused.length })
      : t('unavailable', { labels: labelsOf(refused) });
  return { code: 'disabled', message, ids: idsOf(refused) };
}
