import { toLists } from '../../../core/src/interface/model.ts';
import type { Id } from '../../../core/src/interface/tree.ts';

export interface Fault {
  message: string;
  ids: readonly Id[];
}

interface ErrorLike {
  type?: unknown;
  message?: unknown;
  ids?: readonly Id[];
}

/**
 * Reads a field's error wherever a schema has put it: on the field, on its `root`, or on one element,
 * whose node is then at fault.
 */
export function faultsOf(error: unknown, value: unknown): Fault[] {
  if (typeof error !== 'object' || error === null) return [];
  const { type, message, ids = [] } = error as ErrorLike;
  if (type !== undefined || typeof message === 'string') {
    const own = typeof value === 'string' || typeof value === 'number' ? [value] : [];
    return [{ message: typeof message === 'string' ? message : '', ids: ids.length ? ids : own }];
  }
  const parts = Array.isArray(value) ? value : toLists(value);
  return Object.entries(error).flatMap(([key, inner]) =>
    key === 'ref' ? [] : faultsOf(inner, (parts as unknown as Record<string, unknown>)[key]),
  );
}
