import { partOfValue, type MatrixIssue } from '../../../core/src/interface/store.ts';
import { NONE } from '../../../core/src/interface/tree.ts';
import { issuesOf } from '../tree/field-error.ts';

/**
 * The issues behind a matrix field's error. If it is one of the broken rules, they are all of those. Else it came from
 * a schema or from `setError`, which name a check by the error's path or by its `check`.
 */
export function matrixIssuesOf(
  error: unknown,
  value: unknown,
  broken: readonly MatrixIssue[],
  fallback: string,
): readonly MatrixIssue[] {
  if (typeof error !== 'object' || error === null) return NONE;
  const { type, message, check } = error as { type?: unknown; message?: unknown; check?: unknown };
  if (typeof type === 'string' || typeof message === 'string') {
    const issues = issuesOf(error, value, broken, fallback);
    return issues === broken || typeof check !== 'string'
      ? issues
      : issues.map((issue) => ({ ...issue, check }));
  }
  return Object.entries(error).flatMap(([key, inner]) => {
    const issues = key === 'ref' ? NONE : issuesOf(inner, partOfValue(value, key), NONE, fallback);
    return key === 'root' ? issues : issues.map((issue) => ({ ...issue, check: key }));
  });
}
