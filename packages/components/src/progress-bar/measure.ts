/** Turns reported numbers into ones that can be drawn, or `undefined` if they say nothing. */
export function measure(value: number | null | undefined, max = 100) {
  if (value == null || Number.isNaN(value) || !(max > 0 && max < Infinity)) return undefined;
  const now = Math.min(Math.max(value, 0), max);
  const percent = (now / max) * 100;
  return { now, max, percent, wholePercent: now < max ? Math.min(Math.round(percent), 99) : 100 };
}
