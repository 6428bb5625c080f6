import type { TreeIssue, TreeRules } from '../../../core/src/interface/rules.ts';
import type { Id } from '../../../core/src/interface/tree.ts';

/** Checks a value against a mounted field's tree and rules. */
export interface ValueChecker {
  (value: unknown): Promise<TreeIssue[]>;
  /** Whether the value is an object of rows, in which a schema puts its errors deep down. */
  hasRows?: boolean;
}

const CHECK = /* @__PURE__ */ Symbol.for('espalier.check');
const CODES = ['busy', 'invalid', 'required', 'min', 'max', 'known', 'within', 'exclusive', 'requires'];

/**
 * A field's `validate` option. It has one function for each code, so that an error's `type` is the code
 * and `criteriaMode: 'all'` lists them all. The first one runs the check, and the others read its result.
 */
export function validatorsFor(check: ValueChecker, codes: readonly string[]) {
  let last: { value: unknown; issues: Promise<TreeIssue[]> } | undefined;
  const validators = [...new Set(codes)].map((code, i) => {
    async function validator(value: unknown) {
      if (i === 0 || !last || last.value !== value) last = { value, issues: check(value) };
      return (await last.issues).find((issue) => issue.code === code)?.message ?? true;
    }
    return [code, Object.assign(validator, { [CHECK]: check })] as const;
  });
  return Object.fromEntries(validators);
}

/** The codes that the issues of a selection with some rules can have. */
export function codesOf({ validate = {} }: TreeRules<Id, never> = {}): string[] {
  return [...CODES, ...(typeof validate === 'function' ? ['validate'] : Object.keys(validate))];
}

/** The check behind a field's `validate` option, if the field is a tree. */
export function checkOf(validate: unknown): ValueChecker | undefined {
  return (validate as Record<string, { [CHECK]?: ValueChecker } | undefined> | undefined)?.required?.[CHECK];
}
