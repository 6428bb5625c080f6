import { createTranslate, en, type Messages } from '../../../core/src/interface/messages.ts';
import { fromLists, type TreeValue, type ValueMode } from '../../../core/src/interface/model.ts';
import type { RemoteNode } from '../../../core/src/interface/remote.ts';
import {
  evaluateRules,
  idsInRules,
  type TreeIssue,
  type TreeRules,
} from '../../../core/src/interface/rules.ts';
import type { Id } from '../../../core/src/interface/tree.ts';
import { writeValue } from './coding.ts';
import { gatherFacts } from './facts.ts';
import { settingsOf, type SelectionOptions } from './options.ts';
import { malformedKey, parseValue } from './parse-value.ts';
import { settle, splitPartial } from './settle.ts';
import { idsOf, type Spot } from './sketch.ts';

type Mode = 'single' | 'multiple' | 'checkbox';

/** The options of {@link verifySelection}. */
export interface VerifyOptions<
  TNode extends RemoteNode = RemoteNode,
  TMode extends Mode = Mode,
  TValueMode extends ValueMode = ValueMode,
> extends SelectionOptions<TNode, TMode, TValueMode> {
  /** The same object as in the browser. Unknown ids are refused whatever `known` says. */
  rules?: TreeRules<Id, NoInfer<TreeValue<TNode['id'], TMode, TValueMode>>>;
  /** The language of the issues. */
  messages?: Messages;
}

/** The outcome of {@link verifySelection}. It is plain JSON. */
export interface VerifiedSelection<TValue = TreeValue> {
  ok: boolean;
  issues: TreeIssue[];
  /** Save this, and not what was submitted: it grants nothing that is disabled or out of scope. */
  value: TValue;
  /** Where `value` departs from the submitted one: disabled nodes left as they were, and branches with hidden parts. */
  adjustedIds: Id[];
}

/** A message that names more nodes than this is no longer readable. */
const mostLabels = 5;

/**
 * Checks a submitted value against the tree and the rules, reading only the part of the tree that it touches.
 * A bad value resolves with `ok: false`. It rejects only if the source fails or the options are wrong.
 *
 * @example
 * const { ok, issues, value } = await verifySelection({ source, value: body.places, rules: { max: 5 } });
 * if (!ok) return Response.json({ issues }, { status: 422 });
 */
export async function verifySelection<
  TNode extends RemoteNode,
  TMode extends Mode = 'checkbox',
  TValueMode extends ValueMode = 'leaves',
>(
  options: VerifyOptions<TNode, TMode, TValueMode>,
): Promise<VerifiedSelection<TreeValue<TNode['id'], TMode, TValueMode>>> {
  type TValue = TreeValue<TNode['id'], TMode, TValueMode>;
  const settings = settingsOf(options);
  const { kind, cascades, maxIds } = settings;
  const { rules = {}, previous } = options;
  const t = createTranslate(en, options.messages);
  const refuse = (code: string, message: string) => ({
    ok: false,
    issues: [{ code, message, ids: [] }],
    value: fromLists({ include: [], exclude: [] }, kind) as TValue,
    adjustedIds: [],
  });

  const lists = parseValue(options.value, kind);
  if (!lists) return refuse('malformed', t(malformedKey[kind]));
  const listed = [...lists.include, ...lists.exclude];
  if (listed.length > maxIds) return refuse('tooManyIds', t('tooManyIds', { count: maxIds }));

  const tooMany = () => refuse('tooManyIds', t('tooManyUnavailable'));
  const settled = await settle(lists, previous, settings, idsInRules(rules));
  if (!settled) return tooMany();
  const { sketch, refused, kept } = settled;
  const isOn = (spot: Spot) => spot.on;

  const split = cascades ? await splitPartial(sketch, settings) : [];
  // In 'all', a listed parent stays if it has no children but the listed ones.
  if (cascades && settings.valueMode === 'all') await sketch.probe(sketch.find(lists.include));
  const granted = cascades
    ? split && (await writeValue(sketch, settings))
    : { include: idsOf(sketch.find([...lists.include, ...idsOf(kept)]).filter(isOn)), exclude: [] };
  if (!split || !granted) return tooMany();

  const value = fromLists(granted, kind) as TValue;
  const unknownIds = [...new Set(listed)].filter((id) => !sketch.get(id));
  const facts = { ...(await gatherFacts(sketch, rules, settings)), value, unknownIds: () => unknownIds };
  const known = (typeof rules.known === 'object' ? rules.known.message : rules.known) || true;
  const issues = await evaluateRules({ ...rules, known }, facts, t);

  if (refused.length > 0) {
    const message =
      refused.length > mostLabels
        ? t('unavailableMany', { count: refused.length })
        : t('unavailable', { labels: refused.map(({ node }) => node.label) });
    issues.push({ code: 'disabled', message, ids: idsOf(refused) });
  }
  // A form shows the first issue, and a refused id is often why a later rule is broken.
  const isCause = ({ code }: TreeIssue) => Number(code === 'known' || code === 'disabled');
  issues.sort((a, b) => isCause(b) - isCause(a));
  return { ok: issues.length === 0, issues, value, adjustedIds: idsOf([...new Set([...kept, ...split])]) };
}
