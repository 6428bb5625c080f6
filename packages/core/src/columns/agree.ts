import type { Compare } from '../model/order/compare.ts';

/** Trying a function on this many items takes a fraction of a millisecond. */
export const SAMPLE_SIZE = 1000;

/** At most so many items, taken evenly from the first to the last. */
export function spread<T>(items: readonly T[], limit = SAMPLE_SIZE): readonly T[] {
  if (items.length <= limit) return items;
  const step = (items.length - 1) / Math.max(1, limit - 1);
  return Array.from({ length: limit }, (_, at) => items[Math.round(at * step)]!);
}

function sameResult(a: unknown, b: unknown): boolean {
  if (Object.is(a, b)) return true;
  if (a instanceof Date && b instanceof Date) return Object.is(+a, +b);
  // Any other object is sorted and searched as its text.
  return typeof a === 'object' && typeof b === 'object' && String(a) === String(b);
}

/**
 * Whether two functions can be taken for the same one. An inline function is new on each render, and only
 * its code and its results tell whether it changed.
 */
export function agree<Fn extends (...values: never[]) => unknown, T>(
  a: Fn | undefined,
  b: Fn | undefined,
  sample: readonly T[],
  call: (fn: Fn, item: T, at: number) => unknown,
): boolean {
  if (a === b) return true;
  if (!a || !b || String(a) !== String(b)) return false;
  try {
    return sample.every((item, at) => sameResult(call(a, item, at), call(b, item, at)));
  } catch {
    // The old function was not written for the new data.
    return false;
  }
}

/** The same for two comparisons. */
export function agreeOnPairs<T>(
  a: Compare<T> | undefined,
  b: Compare<T> | undefined,
  sample: readonly T[],
): boolean {
  return agree(a, b, sample, (compare, item, at) => Math.sign(compare(item, sample.at(at - 1)!)));
}
