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

/** The decimal places of a number as a cell shows it, with 15 digits. It looks no lower than `least`. */
export function placesOf(amount: number, least: number): number {
  if (Number.isInteger(amount)) return least;
  let places = least;
  for (
    let scaled = Math.abs(amount) * 10 ** places;
    Math.abs(scaled - Math.round(scaled)) > scaled * 1e-15;
  ) {
    if (++places > MAX_PLACES) break;
    scaled = Math.abs(amount) * 10 ** places;
  }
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
  return places > MAX_PLACES ? sum + error : Number((sum + error).toFixed(places)) + 0;
}
