import { createTranslate, en, type Messages } from '../../../core/src/interface/messages.ts';
import { EMPTY_LISTS, fromLists, type TreeValue, type ValueMode } from '../../../core/src/interface/model.ts';
import type { RemoteNode } from '../../../core/src/interface/remote.ts';
import { idsInRules, type TreeIssue, type TreeRules } from '../../../core/src/interface/rules.ts';
import type { Id } from '../../../core/src/interface/tree.ts';
import { isTooLarge } from '../source/path-limits.ts';
import { grantOf } from './grant.ts';
import { findIssues } from './issues.ts';
import { settingsOf, type SelectionOptions } from './options.ts';
import { idsIn, malformedKey, parseValue } from './parse-value.ts';
import { writeGrant } from './write-grant.ts';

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
  /** Where `value` departs from the submitted one: disabled nodes, branches with hidden parts, and ambiguous branches. */
  adjustedIds: Id[];
}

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
  const { kind, maxIds, valueMode } = settings;
  const { rules = {}, previous } = options;
  const t = createTranslate(en, options.messages);
  const refuse = (code: string, message: string) => ({
    ok: false,
    issues: [{ code, message, ids: [] }],
    value: fromLists(EMPTY_LISTS, kind) as TValue,
    adjustedIds: [],
  });

  const lists = parseValue(options.value, kind);
  if (!lists) return refuse('malformed', t(malformedKey[kind]));
  if (idsIn(lists).length > maxIds) return refuse('tooManyIds', t('tooManyIds', { count: maxIds }));

  let grant, written;
  try {
    grant = await grantOf({ lists, previous, otherIds: idsInRules(rules) }, settings);
    if (grant) written = await writeGrant(grant, lists, settings);
  } catch (error) {
    if (isTooLarge(error)) return refuse('tooManyIds', t('tooDeep'));
    throw error;
  }
  if (!grant || !written) {
    // A value grows by its ancestors in one mode, and in the others by naming what is around unavailable nodes.
    const cause = valueMode === 'withAncestors' ? 'tooManyIds' : 'tooManyUnavailable';
    return refuse('tooManyIds', t(cause, { count: maxIds }));
  }

  const value = fromLists(written.lists, kind);
  const issues = await findIssues(grant, { submitted: lists, value, rules, t }, settings);
  return { ok: issues.length === 0, issues, value: value as TValue, adjustedIds: written.adjustedIds };
}
