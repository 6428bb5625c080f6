import { toLists } from '../../../core/src/interface/model.ts';
import type { TreeIssue } from '../../../core/src/interface/rules.ts';
import type { Id } from '../../../core/src/interface/tree.ts';

interface ErrorLike {
  type?: string;
  code?: string;
  message?: unknown;
  ids?: readonly Id[];
}

/**
 * Reads a field's error wherever a schema has put it: on the field, on its `root`, or on one element,
 * whose node is then at fault.
 */
function readError(error: unknown, value: unknown): TreeIssue[] {
  if (typeof error !== 'object' || error === null) return [];
  const { type, code, message, ids = [] } = error as ErrorLike;
  if (type !== undefined || typeof message === 'string') {
    const own = typeof value === 'string' || typeof value === 'number' ? [value] : [];
    const text = typeof message === 'string' ? message : '';
    return [{ code: type ?? code ?? 'invalid', message: text, ids: ids.length ? [...ids] : own }];
  }
  const parts = Array.isArray(value) ? value : toLists(value);
  return Object.entries(error).flatMap(([key, inner]) =>
    key === 'ref' ? [] : readError(inner, (parts as unknown as Record<string, unknown>)[key]),
  );
}

/**
 * The issues behind a field's error. If it is one of the broken rules, they are all of those.
 * Else it came from a schema or from `setError`, and there is one for each message.
 */
export function issuesOf(error: unknown, value: unknown, broken: readonly TreeIssue[], fallback: string) {
  const read = readError(error, value);
  if (broken.some(({ code, message }) => code === read[0]?.code && message === read[0].message))
    return broken;

  const byMessage = new Map<string, TreeIssue & { ids: Id[] }>();
  for (const { code, message, ids } of read) {
    if (!byMessage.has(message)) byMessage.set(message, { code, message: message || fallback, ids: [] });
    for (const id of ids) byMessage.get(message)!.ids.push(id);
  }
  return [...byMessage.values()];
}

/** `setError` copies the last error's extra keys into the next, which would then mark the old rows and cells. */
export function keepFaultsFromNextError(error: object | undefined): void {
  if (!error) return;
  if ('ids' in error) Reflect.defineProperty(error, 'ids', { enumerable: false });
  // A schema's error for a check with the id "check" is an object, and must stay.
  if ('check' in error && typeof error.check === 'string')
    Reflect.defineProperty(error, 'check', { enumerable: false });
}
