/** A sum of decimals, kept so that it comes out as it would on paper. */
export interface DecimalSum {
  sum: number;
  /** What rounding has taken from `sum` so far. */
  error: number;
  /** The most decimal places among the terms. */
  places: number;
}

/** `toFixed` goes no further. */
const MAX_PLACES = 100;

/** Whether a number is whole as far as its first 15 digits tell. */
function isNearlyWhole(value: number): boolean {
  return !Number.isFinite(value) || Math.abs(value - Math.round(value)) <= value * 1e-15;
}

/** The decimal places of a number as a cell shows it, or `least` if that is more. */
export function placesOf(amount: number, least: number): number {
  if (Number.isInteger(amount)) return least;
  let places = least;
  while (places <= MAX_PLACES && !isNearlyWhole(Math.abs(amount) * 10 ** places)) places++;
  return places;
}

/** Neumaier's summation: the error of each addition is kept, so a million of them lose no more than one. */
export function addTo(total: DecimalSum, amount: number): void {
  const { sum } = total;
  total.sum += amount;
  total.error += Math.abs(sum) >= Math.abs(amount) ? sum - total.sum + amount : amount - total.sum + sum;
}

/** A sum has no more decimal places than its terms. Any others are the noise of binary fractions. */
export function resultOf({ sum, error, places }: DecimalSum): number {
  if (!Number.isFinite(sum)) return sum;
  if (places > MAX_PLACES) return sum + error;
  const rounded = Number((sum + error).toFixed(places));
  // A tiny negative error rounds to -0, which would show with its sign.
  return rounded === 0 ? 0 : rounded;
}
