import { useState } from 'react';
import type { Options } from '../../../core/src/interface/model.ts';
import { validateModel, type TreeIssue, type TreeRules } from '../../../core/src/interface/rules.ts';
import type { Engine } from '../../../core/src/interface/store.ts';
import { NONE, type Id } from '../../../core/src/interface/tree.ts';

/** What a value is checked against. */
interface Setup {
  engine: Engine;
  rules: TreeRules<Id, never> | undefined;
  isDisabled: boolean | undefined;
  t: Parameters<typeof validateModel>[2] & ((key: 'busy') => string);
}

async function findIssues({ engine: { store }, rules = {}, isDisabled, t }: Setup, value: unknown) {
  if (isDisabled) return [];
  // A change that waits for a load is not in the value yet, and a submit now would send the old one.
  if (store.state.waiting.length) return [{ code: 'busy', message: t('busy'), ids: [] }];
  const options = { ...store.model.options, value: (value ?? null) as Options['value'] };
  return validateModel(store.derive(options, store.state), rules, t);
}

function createChecker(onResult: (issues: readonly TreeIssue[]) => void) {
  let setup: Setup | undefined;
  let isCommitted = false;
  let runs = 0;
  let last: readonly TreeIssue[] = NONE;

  return {
    /** The form checks a field that mounts late during its first render, so that render's setup must do. */
    rendered: (first: Setup) => void (setup ??= first),
    committed(next: Setup): void {
      setup = next;
      isCommitted = true;
    },
    /** The newest result. The form asks for focus before it renders the error. */
    lastIssues: () => last,
    async check(this: void, value: unknown): Promise<TreeIssue[]> {
      const run = ++runs;
      // This lets a first render end, and a change that has waited for a load leave the queue.
      await Promise.resolve();
      const issues = setup ? await findIssues(setup, value) : [];
      if (run === runs && (issues.length || last.length)) {
        last = issues;
        if (isCommitted) onResult(issues);
      }
      return issues;
    },
  };
}

/** Checks values for a form, and keeps the rules that the last one broke. */
export function useRuleCheck() {
  const [broken, setBroken] = useState<readonly TreeIssue[]>(NONE);
  const [checker] = useState(() => createChecker(setBroken));
  return { checker, broken };
}
