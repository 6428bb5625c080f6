import { useInsertionEffect, useState } from 'react';
import { NONE } from '../../core/src/interface/tree.ts';

type Find<Issue> = (value: unknown) => Promise<Issue[]>;

function createChecker<Issue>(onResult: (issues: readonly Issue[]) => void) {
  let find: Find<Issue> | undefined;
  let isCommitted = false;
  let runs = 0;
  let last: readonly Issue[] = NONE;

  return {
    /** The form checks a field that mounts late during its first render, so that render's function must do. */
    rendered(first: Find<Issue>): void {
      find ??= first;
    },
    committed(next: Find<Issue>): void {
      find = next;
      isCommitted = true;
    },
    /** The newest result. The form asks for focus before it renders the error. */
    lastIssues: () => last,
    async check(this: void, value: unknown): Promise<Issue[]> {
      const run = ++runs;
      // This lets a first render end, and a change that has waited for a load leave the queue.
      await Promise.resolve();
      const issues = (await find?.(value)) ?? [];
      if (run === runs && (issues.length || last.length)) {
        last = issues;
        if (isCommitted) onResult(issues);
      }
      return issues;
    },
  };
}

/** Checks values for a form, and keeps the issues of the last one. `useCheckWith` says how, later in the render. */
export function useChecker<Issue>() {
  const [broken, setBroken] = useState<readonly Issue[]>(NONE);
  const [checker] = useState(() => createChecker<Issue>(setBroken));
  return { checker, broken };
}

/** Gives a checker this render's way to find issues, which may depend on what the form's own hooks returned. */
export function useCheckWith<Issue>(
  checker: ReturnType<typeof createChecker<Issue>>,
  find: Find<Issue>,
): void {
  checker.rendered(find);
  useInsertionEffect(() => checker.committed(find));
}
