import type { matrixMessages } from '../../../core/src/interface/messages.ts';
import type { TreeRules } from '../../../core/src/interface/rules.ts';
import {
  faultOfMatrixValue,
  validateMatrix,
  type AnyCheck,
  type MatrixIssue,
  type MatrixStore,
} from '../../../core/src/interface/store.ts';
import type { Id } from '../../../core/src/interface/tree.ts';
import type { Locale } from '../../../hooks/src/interface/view.ts';

/** What a value is checked against. */
interface MatrixSetup {
  store: MatrixStore;
  isDisabled: boolean | undefined;
  t: Locale<keyof typeof matrixMessages>['t'];
}

/** The rules that a value breaks, in the matrix as it is now. */
export async function findMatrixIssues(
  { store, isDisabled, t }: MatrixSetup,
  value: unknown,
): Promise<MatrixIssue[]> {
  if (isDisabled) return [];
  const { tree, checks } = store.matrix;
  // A change that waits for a load is not in the value yet, and a submit now would send the old one.
  if (tree.state.waiting.length) return [{ code: 'busy', message: t('busy'), ids: [] }];
  if (faultOfMatrixValue(value, tree.settings.valueMode))
    return [{ code: 'invalid', message: t('invalid'), ids: [] }];
  return validateMatrix(store.derive(tree, { checks, value: value ?? null }), t);
}

/** The codes that a matrix's issues can have besides those of every tree, as rules for `toValidators`. */
export function codesOfChecks(checks: readonly AnyCheck[]): TreeRules<Id, never> {
  const own = checks.flatMap(({ rules: { validate = {} } = {} }) =>
    typeof validate === 'function' ? 'validate' : Object.keys(validate),
  );
  return { validate: Object.fromEntries(['implies', ...own].map((code) => [code, () => true])) };
}
