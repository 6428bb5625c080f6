import { useState } from 'react';
import type { matrixMessages } from '../../../core/src/interface/messages.ts';
import type { TreeRules } from '../../../core/src/interface/rules.ts';
import {
  faultOfMatrixValue,
  validateMatrix,
  type AnyCheck,
  type MatrixIssue,
  type MatrixStore,
} from '../../../core/src/interface/store.ts';
import { NONE, type Id } from '../../../core/src/interface/tree.ts';
import type { Locale } from '../../../hooks/src/interface/view.ts';

/** What a value is checked against. */
interface MatrixSetup {
  store: MatrixStore;
  isDisabled: boolean | undefined;
  t: Locale<keyof typeof matrixMessages>['t'];
}

async function findMatrixIssues(
  { store, isDisabled, t }: MatrixSetup,
  value: unknown,
): Promise<MatrixIssue[]> {
  if (isDisabled) return [];
  const { tree, checks } = store.matrix;
  // A change that waits for a load is not in the value yet, and a submit now would send the old one.
  const code = tree.state.waiting.length
    ? 'busy'
    : faultOfMatrixValue(value, tree.settings.valueMode)
      ? 'invalid'
      : undefined;
  if (code) return [{ code, message: t(code), ids: [] }];
  return validateMatrix(store.derive(tree, { checks, value: value ?? null }), t);
}

function createMatrixChecker(onResult: (issues: readonly MatrixIssue[]) => void) {
  let setup: MatrixSetup | undefined;
  let isCommitted = false;
  let runs = 0;
  let last: readonly MatrixIssue[] = NONE;

  return {
    /** The form checks a field that mounts late during its first render, so that render's setup must do. */
    rendered: (first: MatrixSetup) => void (setup ??= first),
    committed(next: MatrixSetup): void {
      setup = next;
      isCommitted = true;
    },
    /** The newest result. The form asks for focus before it renders the error. */
    lastIssues: () => last,
    async check(this: void, value: unknown): Promise<MatrixIssue[]> {
      const run = ++runs;
      // This lets a first render end, and a change that has waited for a load leave the queue.
      await Promise.resolve();
      const issues = setup ? await findMatrixIssues(setup, value) : [];
      if (run === runs && (issues.length || last.length)) {
        last = issues;
        if (isCommitted) onResult(issues);
      }
      return issues;
    },
  };
}

/** Checks a matrix's values for a form, and keeps the rules that the last one broke. */
export function useMatrixCheck() {
  const [broken, setBroken] = useState<readonly MatrixIssue[]>(NONE);
  const [checker] = useState(() => createMatrixChecker(setBroken));
  return { checker, broken };
}

/** The codes that a matrix's issues can have besides those of every tree, as rules for `toValidators`. */
export function codesOfChecks(checks: readonly AnyCheck[]): TreeRules<Id, never> {
  const own = checks.flatMap(({ rules: { validate = {} } = {} }) =>
    typeof validate === 'function' ? 'validate' : Object.keys(validate),
  );
  return { validate: Object.fromEntries(['implies', ...own].map((code) => [code, () => true])) };
}
