import type { RuleKey } from '../messages/en/rules.ts';
import type { Translate } from '../messages/translate.ts';
import type { Tally } from '../../model/selection/count-leaves.ts';
import { toLists } from '../../model/selection/value.ts';
import type { Id, ParentId } from '../../tree/entry.ts';
import type { TreeIssue, TreeRules, Verdict, WithMessage } from './rules.ts';

/** What the rules need to know about a selection. The browser and the server each supply their own. */
export interface SelectionFacts {
  value: unknown;
  /** The selected leaves at or below a node, or with `null` in the whole tree. */
  count(id: ParentId): Tally;
  /** Whether a node is wholly selected, or `undefined` if that cannot be told yet. */
  isChecked(id: Id): boolean | undefined;
  label(id: Id): string;
  /** The value's ids that are certainly not in the tree. */
  unknownIds(): readonly Id[];
}

const RULE_NAMES = ['required', 'min', 'max', 'known', 'within', 'exclusive', 'requires', 'validate'];

/** Lists the rules that are certainly broken. It returns a promise only if a `validate` function does. */
export function evaluateRules(
  rules: TreeRules<Id, never>,
  facts: SelectionFacts,
  t: Translate<RuleKey>,
): TreeIssue[] | Promise<TreeIssue[]> {
  const stray = Object.keys(rules).find((name) => !RULE_NAMES.includes(name));
  if (stray) throw new TypeError(`Espalier: there is no rule "${stray}". Use ${RULE_NAMES.join(', ')}.`);

  const issues = [...countIssues(rules, facts, t), ...relationIssues(rules, facts, t)];
  const { validate = {} } = rules;
  const validators = Object.entries(typeof validate === 'function' ? { validate } : validate);
  const verdicts = validators.map(([, validator]) => validator(facts.value as never));

  function conclude(settled: Verdict[]): TreeIssue[] {
    const own = validators.flatMap(([code], position) => issueOf(code, settled[position], t) ?? []);
    return [...issues, ...own];
  }
  return verdicts.some(isThenable) ? Promise.all(verdicts).then(conclude) : conclude(verdicts as Verdict[]);
}

const isThenable = (result: unknown) => typeof result === 'object' && result !== null && 'then' in result;

/** The issue that a `validate` function has found, if any. */
function issueOf(code: string, verdict: Verdict, t: Translate<RuleKey>): TreeIssue | undefined {
  if (verdict === true || verdict == null) return undefined;
  if (typeof verdict === 'object') return { code, message: verdict.message, ids: [...(verdict.ids ?? [])] };
  return { code, message: verdict || t('invalid'), ids: [] };
}

/** Whether the rules refuse an empty value by `required`. */
export function isRequired(rules: Pick<TreeRules, 'required'> | undefined): boolean {
  return flag(rules?.required).value === true;
}

/** A rule's setting and its message, apart. */
export function unwrap<T>(
  rule: WithMessage<T> | undefined,
  fallback?: string,
): { value?: T; message?: string } {
  const isWrapped = typeof rule === 'object' && rule !== null && 'value' in rule;
  return isWrapped ? rule : { value: rule, message: fallback };
}

function flag(rule: WithMessage<boolean> | string | undefined) {
  return typeof rule === 'string' ? { value: true, message: rule || undefined } : unwrap(rule);
}

function limit(name: string, rule: WithMessage<number> | undefined, fallback?: string) {
  const read = unwrap(rule, fallback);
  if (read.value != null && !(typeof read.value === 'number' && read.value >= 0)) {
    throw new TypeError(
      `Espalier: the rule "${name}" must be a number from 0 up, not ${String(read.value)}.`,
    );
  }
  return read;
}

function* countIssues(
  rules: TreeRules<Id, never>,
  facts: SelectionFacts,
  t: Translate<RuleKey>,
): Generator<TreeIssue> {
  const required = flag(rules.required);
  const min = limit('min', rules.min);
  const max = limit('max', rules.max);
  const known = flag(rules.known);

  if (required.value && facts.count(null).max === 0) {
    const isSingle = facts.value === null || typeof facts.value !== 'object';
    yield {
      code: 'required',
      message: required.message ?? t(isSingle ? 'requiredOne' : 'required'),
      ids: [],
    };
  }
  if (min.value != null && facts.count(null).max < min.value) {
    yield { code: 'min', message: min.message ?? t('min', { count: min.value }), ids: [] };
  }
  if (max.value != null && facts.count(null).min > max.value) {
    const ids = [...toLists(facts.value).include];
    yield { code: 'max', message: max.message ?? t('max', { count: max.value }), ids };
  }
  const unknown = known.value ? [...facts.unknownIds()] : [];
  if (unknown.length) {
    yield { code: 'known', message: known.message ?? t('known', { count: unknown.length }), ids: unknown };
  }

  const within = unwrap(rules.within);
  for (const { id, message = within.message, ...limits } of within.value ?? []) {
    const least = limit('within', limits.min, message);
    const most = limit('within', limits.max, message);
    const tally = facts.count(id);
    const say = (key: 'withinMin' | 'withinMax', count: number) => t(key, { count, label: facts.label(id) });
    if (least.value != null && tally.max < least.value) {
      yield { code: 'within', message: least.message ?? say('withinMin', least.value), ids: [id] };
    }
    if (most.value != null && tally.min > most.value) {
      yield { code: 'within', message: most.message ?? say('withinMax', most.value), ids: [id] };
    }
  }
}

function* relationIssues(
  rules: TreeRules<Id, never>,
  facts: SelectionFacts,
  t: Translate<RuleKey>,
): Generator<TreeIssue> {
  const holdsAny = (id: Id) => facts.count(id).min > 0;
  const labels = (ids: Id[]) => ids.map((id) => facts.label(id));

  for (const { ids, message } of groups('exclusive', rules.exclusive)) {
    const clash = ids.filter(holdsAny);
    if (clash.length > 1) {
      yield { code: 'exclusive', message: message ?? t('exclusive', { labels: labels(clash) }), ids: clash };
    }
  }
  for (const { ids, message } of groups('requires', rules.requires)) {
    const [id, ...needed] = ids as [Id, ...Id[]];
    const lacking = holdsAny(id) ? needed.filter((other) => facts.isChecked(other) === false) : [];
    if (lacking.length) {
      const text = message ?? t('requires', { label: facts.label(id), other: labels(lacking) });
      yield { code: 'requires', message: text, ids: [id, ...lacking] };
    }
  }
}

function groups(name: string, rule: TreeRules['exclusive']): { ids: readonly Id[]; message?: string }[] {
  const all = unwrap(rule);
  return (all.value ?? []).map((group) => {
    const { value: ids, message } = unwrap(group, all.message);
    if (!Array.isArray(ids) || ids.length < 2) {
      throw new TypeError(`Espalier: the rule "${name}" takes lists of two or more ids, as in [['a', 'b']].`);
    }
    return { ids, message };
  });
}

/** The ids that the rules name. */
export function idsInRules(rules: TreeRules<Id, never>): Id[] {
  return [
    ...(unwrap(rules.within).value ?? []).map(({ id }) => id),
    ...groups('exclusive', rules.exclusive).flatMap(({ ids }) => ids),
    ...groups('requires', rules.requires).flatMap(({ ids }) => ids),
  ];
}
