import { createTranslate, en, type Translate } from '../../../core/src/interface/messages.ts';
import {
  EMPTY_LISTS,
  fromLists,
  toLists,
  type ValueKind,
  type TreeValue,
  type ValueMode,
} from '../../../core/src/interface/model.ts';
import type { RemoteNode } from '../../../core/src/interface/remote.ts';
import {
  findNeeds,
  impliesIssue,
  inColumn,
  isMatrixShaped,
  partOfValue,
  type MatrixCheck,
  type MatrixIssue,
  type MatrixValue,
} from '../../../core/src/interface/store.ts';
import type { TreeIssue } from '../../../core/src/interface/rules.ts';
import type { Id } from '../../../core/src/interface/tree.ts';
import { settingsOf, type Settings } from '../verify/options.ts';
import { parseValue } from '../verify/parse-value.ts';
import { verifySelection, type VerifiedSelection, type VerifyOptions } from '../verify/verify-selection.ts';
import { createLackFinder, type GrantedCheck } from './find-lacking.ts';
import { withLocks } from './locked-source.ts';

/** The options of {@link verifyMatrix}. `valueMode` must be that of the matrix that made the value. */
export interface VerifyMatrixOptions<
  TNode extends RemoteNode = RemoteNode,
  TValueMode extends ValueMode = ValueMode,
> extends Omit<VerifyOptions<TNode, 'checkbox', TValueMode>, 'selectionMode' | 'cascade' | 'rules'> {
  /** The same list as in the browser. Their functions get the source's nodes. */
  checks: readonly MatrixCheck<NoInfer<TNode>, NoInfer<TreeValue<TNode['id'], 'checkbox', TValueMode>>>[];
}

/** The outcome of {@link verifyMatrix}. It is plain JSON. */
export interface VerifiedMatrix<TValue = MatrixValue> {
  ok: boolean;
  issues: MatrixIssue[];
  /** Save this if it is `ok`, and not what was submitted: it grants nothing that is unknown, locked or out of scope. */
  value: TValue;
  /** For each check, where `value` departs from the submitted one. */
  adjustedIds: Record<string, Id[]>;
}

/**
 * Checks a submitted matrix: each check as `verifySelection` does, with its own locks and rules, and then `implies`.
 * A bad value resolves with `ok: false`. It rejects only if the source fails or the options are wrong.
 *
 * @example
 * const { ok, issues, value } = await verifyMatrix({ source, checks, value: body.access, previous: saved });
 */
export async function verifyMatrix<TNode extends RemoteNode, TValueMode extends ValueMode = 'leaves'>(
  options: VerifyMatrixOptions<TNode, TValueMode>,
): Promise<VerifiedMatrix<MatrixValue<TNode['id'], TValueMode>>> {
  type Part = TreeValue<TNode['id'], 'checkbox', TValueMode>;
  const { checks, value, previous, source, isSelectable, ...shared } = options;
  const needs = findNeeds(checks);
  const settings = settingsOf(options);
  const t = createTranslate(en, options.messages);
  if (!isMatrixShaped(previous)) {
    throw new TypeError('"previous" must be an object with a part for each check. Pass the saved value.');
  }
  if (!isMatrixShaped(value)) {
    return {
      ok: false,
      issues: [{ code: 'malformed', message: t('invalid'), ids: [] }],
      value: Object.fromEntries(checks.map(({ id }) => [id, fromLists(EMPTY_LISTS, settings.kind) as Part])),
      adjustedIds: Object.fromEntries(checks.map(({ id }) => [id, []])),
    };
  }

  // One check at a time, so that a wide matrix does not take all of a database's connections.
  const verified: VerifiedCheck<TNode>[] = [];
  for (const check of checks) {
    const result = await verifySelection<TNode, 'checkbox', TValueMode>({
      ...shared,
      source: withLocks(source, check.isDisabled),
      value: partOfValue(value, check.id),
      previous: partOfValue(previous, check.id),
      rules: check.rules,
      isSelectable: allOf([isSelectable, check.isSelectable]),
    });
    verified.push({ ...result, check, lists: toLists(result.value) });
  }

  const issues = await issuesOfChecks(verified, needs, settings, t);
  // A misspelt check must not pass for an empty one.
  const strayIds = Object.keys(value ?? {}).filter((id) => !needs.has(id));
  if (strayIds.some((id) => !isEmpty(partOfValue(value, id), settings.kind))) {
    issues.unshift({ code: 'unknownCheck', message: t('invalid'), ids: [] });
  }
  return {
    ok: issues.length === 0,
    issues,
    value: Object.fromEntries(verified.map(({ check, value: part }) => [check.id, part as Part])),
    adjustedIds: Object.fromEntries(verified.map(({ check, adjustedIds }) => [check.id, adjustedIds])),
  };
}

type VerifiedCheck<TNode> = GrantedCheck<TNode> & VerifiedSelection;

/** For each check in turn: its own issues, and then one for each check that it needs and some leaves lack. */
async function issuesOfChecks<TNode extends RemoteNode>(
  verified: VerifiedCheck<TNode>[],
  needs: Map<string, string[]>,
  settings: Settings<TNode>,
  t: Translate,
): Promise<MatrixIssue[]> {
  const byId = new Map(verified.map((it) => [it.check.id, it]));
  const findLacking = createLackFinder(verified, settings);
  const issues: MatrixIssue[] = [];
  for (const granted of verified) {
    const own = [...granted.issues];
    for (const id of needs.get(granted.check.id)!) {
      const needed = byId.get(id)!;
      // A part that could not be read has its own issue, and would make every leaf seem to lack it.
      if (needed.issues.some(isUnreadable)) continue;
      const ids = await findLacking(granted, needed);
      if (ids.length > 0) own.push(impliesIssue(needed.check, ids, t));
    }
    issues.push(...own.map((issue) => inColumn(granted.check, issue, t)));
  }
  return issues;
}

const isUnreadable = ({ code }: TreeIssue) => code === 'malformed' || code === 'tooManyIds';

const isEmpty = (part: unknown, kind: ValueKind) => parseValue(part, kind)?.include.length === 0;

/** One test for several. It is `undefined` if none is given, since any test makes the check read more leaves. */
function allOf<TNode>(given: (((node: TNode) => boolean | undefined) | undefined)[]) {
  const tests = given.filter((test) => test !== undefined);
  if (tests.length === 0) return undefined;
  return (node: TNode) => tests.every((test) => test(node) !== false);
}
