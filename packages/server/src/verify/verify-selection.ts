import { createTranslate, en, type Messages } from '../../../core/src/interface/messages.ts';
import {
  fromLists,
  without,
  type Lists,
  type TreeValue,
  type ValueMode,
} from '../../../core/src/interface/model.ts';
import type { RemoteNode } from '../../../core/src/interface/remote.ts';
import {
  evaluateRules,
  idsInRules,
  type TreeIssue,
  type TreeRules,
} from '../../../core/src/interface/rules.ts';
import type { Id } from '../../../core/src/interface/tree.ts';
import { isTooLarge } from '../source/path-limits.ts';
import { writeValue } from './coding.ts';
import { gatherFacts } from './facts.ts';
import { settingsOf, type SelectionOptions, type Settings } from './options.ts';
import { malformedKey, parseValue } from './parse-value.ts';
import { settle, splitPartial, type SettleOptions } from './settle.ts';
import { idsOf } from './sketch.ts';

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
  /** Save this, and not what was submitted: it grants nothing that is unknown, disabled or out of scope. */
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
  const { kind, maxIds } = settings;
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
  if (lists.include.length + lists.exclude.length > maxIds) {
    return refuse('tooManyIds', t('tooManyIds', { count: maxIds }));
  }

  let safe;
  try {
    safe = await grant(lists, previous, settings, { alsoIds: idsInRules(rules) });
  } catch (error) {
    if (isTooLarge(error)) return refuse('tooManyIds', t('tooDeep'));
    throw error;
  }
  if (!safe) return refuse('tooManyIds', t('tooManyUnavailable'));
  const { sketch, refused } = safe;

  const value = fromLists(safe.granted, kind) as TValue;
  // An excluded node that is gone takes nothing away, so only included ones are a fault.
  const unknownIds = without([...new Set(lists.include)], lists.exclude).filter((id) => !sketch.get(id));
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
  return { ok: issues.length === 0, issues, value, adjustedIds: safe.adjustedIds };
}

/** Works out what a value grants, and writes that as a value. `undefined` if it would list too many ids. */
async function grant<TNode extends RemoteNode>(
  lists: Lists,
  previous: unknown,
  settings: Settings<TNode>,
  options?: SettleOptions,
) {
  const settled = await settle(lists, previous, settings, options);
  if (!settled) return undefined;
  const { sketch, refused, kept, ambiguous } = settled;
  const { cascades, valueMode } = settings;

  const split = cascades ? await splitPartial(sketch, settings) : [];
  // In 'all', a listed parent stays if it has no children but the listed ones.
  if (cascades && valueMode === 'all') await sketch.probe(sketch.find(lists.include));
  const granted = cascades
    ? split && (await writeValue(sketch, settings))
    : {
        include: idsOf(sketch.find([...lists.include, ...idsOf(kept)]).filter((spot) => spot.on)),
        exclude: [],
      };
  if (!split || !granted) return undefined;
  return {
    sketch,
    refused,
    ambiguous,
    granted,
    adjustedIds: idsOf([...new Set([...kept, ...split, ...ambiguous])]),
  };
}
