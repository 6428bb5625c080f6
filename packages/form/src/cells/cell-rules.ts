import type { ValidationRule } from 'react-hook-form';
import type { RuleKey, Translate } from '../../../core/src/interface/messages.ts';

const LIMIT_MESSAGES = {
  min: 'cellMin',
  max: 'cellMax',
  minLength: 'cellInvalid',
  maxLength: 'cellInvalid',
} as const;

type Verdict = string | boolean | undefined;

/** What a cell must satisfy, written as for `register`. A blank cell breaks only `required` and `validate`. */
export interface CellRules<Value = unknown, Row = unknown> {
  /** Refuses a blank and `false`, but not 0. A string is the message. */
  required?: string | ValidationRule<boolean> | undefined;
  min?: ValidationRule<number> | undefined;
  max?: ValidationRule<number> | undefined;
  minLength?: ValidationRule<number> | undefined;
  maxLength?: ValidationRule<number> | undefined;
  pattern?: ValidationRule<RegExp> | undefined;
  /** Gets the cell and its row. Return a message or `false` to refuse it. */
  validate?: ((value: Value, row: Row) => Verdict | Promise<Verdict>) | undefined;
}

export const CELL_CODES = ['required', 'min', 'max', 'minLength', 'maxLength', 'pattern', 'validate'];

export interface Refusal {
  code: string;
  message: string;
}

function read<T>(rule: T | { value: T | undefined; message: string } | undefined): {
  value?: T;
  message?: string;
} {
  return typeof rule === 'object' && rule !== null && 'value' in rule ? rule : { value: rule };
}

/** The first rule that a cell breaks. It is a promise only if `validate` returns one. */
export function checkCell(
  rules: CellRules,
  cell: unknown,
  row: unknown,
  t: Translate<RuleKey>,
): Refusal | undefined | Promise<Refusal | undefined> {
  const isBlank = cell == null || cell === '' || Number.isNaN(cell) || (Array.isArray(cell) && !cell.length);
  const required =
    typeof rules.required === 'string' ? { value: true, message: rules.required } : read(rules.required);
  if (required.value && (isBlank || cell === false))
    return { code: 'required', message: required.message || t('cellRequired') };

  if (!isBlank) {
    const text = String(cell);
    // Written so that text which is no number fails both limits.
    const passes = {
      min: (limit: number) => Number(cell) >= limit,
      max: (limit: number) => Number(cell) <= limit,
      minLength: (limit: number) => text.length >= limit,
      maxLength: (limit: number) => text.length <= limit,
    };
    for (const code of ['min', 'max', 'minLength', 'maxLength'] as const) {
      const { value: count, message } = read(rules[code]);
      if (count === undefined || passes[code](count)) continue;
      return { code, message: message || t(LIMIT_MESSAGES[code], { count }) };
    }
    const pattern = read(rules.pattern);
    if (pattern.value && text.search(pattern.value) < 0)
      return { code: 'pattern', message: pattern.message || t('cellInvalid') };
  }

  const toRefusal = (verdict: Verdict) =>
    verdict === undefined || verdict === true
      ? undefined
      : { code: 'validate', message: verdict || t('cellInvalid') };
  const verdict = rules.validate?.(cell, row);
  return typeof verdict === 'object' && verdict !== null ? verdict.then(toRefusal) : toRefusal(verdict);
}
