import { createTranslate, en } from '../../../core/src/interface/messages.ts';
import {
  EMPTY_LISTS,
  fromLists,
  toLists,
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
import type { Id } from '../../../core/src/interface/tree.ts';
import { settingsOf } from '../verify/options.ts';
import { parseValue } from '../verify/parse-value.ts';
import { verifySelection, type VerifiedSelection, type VerifyOptions } from '../verify/verify-selection.ts';
import { findLacking, type GrantedCheck } from './find-lacking.ts';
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
  const { checks, value, previous, source, isSelectable, ...shared } = options;
  const needs = findNeeds(checks);
  const settings = settingsOf(options);
  const t = createTranslate(en, options.messages);
  if (!isMatrixShaped(previous))
    throw new TypeError('"previous" must be an object with a part for each check. Pass the saved value.');
  if (!isMatrixShaped(value)) {
    const empty = <TPart>(make: () => TPart) => Object.fromEntries(checks.map(({ id }) => [id, make()]));
    const issues = [{ code: 'malformed', message: t('invalid'), ids: [] }];
    return {
      ok: false,
      issues,
      value: empty(() => fromLists(EMPTY_LISTS, settings.kind) as never),
      adjustedIds: empty(() => []),
    };
  }

  // One check at a time, so that a wide matrix does not take all of a database's connections.
  const results = new Map<
    string,
    GrantedCheck<TNode> & VerifiedSelection<TreeValue<TNode['id'], 'checkbox', TValueMode>>
  >();
  for (const check of checks) {
    const tests = [isSelectable, check.isSelectable].filter((test) => test !== undefined);
    const result = await verifySelection<TNode, 'checkbox', TValueMode>({
      ...shared,
      source: withLocks(source, check.isDisabled),
      value: partOfValue(value, check.id),
      previous: partOfValue(previous, check.id),
      rules: check.rules,
      isSelectable: tests.length > 0 ? (node) => tests.every((test) => test(node) !== false) : undefined,
    });
    results.set(check.id, { ...result, check, lists: toLists(result.value) });
  }

  // A misspelt check must not pass for an empty one.
  const issues: MatrixIssue[] = Object.keys(value ?? {}).some(
    (id) => !needs.has(id) && parseValue(partOfValue(value, id), settings.kind)?.include.length !== 0,
  )
    ? [{ code: 'unknownCheck', message: t('invalid'), ids: [] }]
    : [];
  for (const [id, result] of results) {
    const own = [...result.issues];
    for (const needed of needs.get(id)!.map((other) => results.get(other)!)) {
      // A part that could not be read has its own issue, and would make every leaf seem to lack it.
      if (needed.issues.some(({ code }) => code === 'malformed' || code === 'tooManyIds')) continue;
      const ids = await findLacking(result, needed, settings);
      if (ids.length > 0) own.push(impliesIssue(needed.check, ids, t));
    }
    issues.push(...own.map((issue) => inColumn(result.check, issue, t)));
  }

  const parts = [...results];
  return {
    ok: issues.length === 0,
    issues,
    value: Object.fromEntries(parts.map(([id, result]) => [id, result.value])),
    adjustedIds: Object.fromEntries(parts.map(([id, result]) => [id, result.adjustedIds])),
  };
}
