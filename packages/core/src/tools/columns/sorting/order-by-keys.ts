import type { Keys } from './keys.ts';
import { sortPositions } from '../../../model/order/sorter.ts';

/** With fewer siblings than this, a sort by comparison is quicker. */
const RADIX_SORT_FROM = 1000;
const ALL_BITS = ~0;
const SIGN_BIT = 1 << 31;
const DIGIT_BITS = 11;
const DIGIT_MASK = (1 << DIGIT_BITS) - 1;

export interface KeyedRule {
  keys: Keys;
  isDescending: boolean;
}

/** The positions in the order of their keys. The first rule matters most, blanks are last and ties stay. */
export function orderByKeys(count: number, rules: readonly KeyedRule[]): Uint32Array {
  const columns = rules.map(toAscending);
  if (count < RADIX_SORT_FROM) {
    return sortPositions(count, (a, b) => {
      for (const keys of columns) if (keys[a] !== keys[b]) return keys[a]! < keys[b]! ? -1 : 1;
      return 0;
    });
  }

  // Each pass is stable, so sorting by what matters least first ends in the right order.
  let order: Uint32Array = new Uint32Array(count).map((_, at) => at);
  for (const keys of columns.toReversed()) {
    const { low, high } = toHalves(keys);
    order = radixSort(order, low);
    order = radixSort(order, high);
  }
  return order;
}

function toAscending({ keys, isDescending }: KeyedRule): Keys {
  return keys.map((key) => {
    if (Number.isNaN(key)) return Infinity;
    // -0 has other bits than 0, and would sort before it.
    if (key === 0) return 0;
    // Only the blanks may be infinite, so that they come last.
    return Math.max(-Number.MAX_VALUE, Math.min(Number.MAX_VALUE, isDescending ? -key : key));
  });
}

/**
 * The low and the high 32 bits of each key, changed so that they sort as unsigned integers: a negative number has all
 * its bits flipped, and any other only its sign bit.
 */
function toHalves(keys: Keys): { low: Uint32Array; high: Uint32Array } {
  const low = new Uint32Array(keys.length);
  const high = new Uint32Array(keys.length);
  const bits = new DataView(new ArrayBuffer(8));
  for (let at = 0; at < keys.length; at++) {
    bits.setFloat64(0, keys[at]!);
    const flipped = keys[at]! < 0 ? ALL_BITS : 0;
    high[at] = bits.getInt32(0) ^ (flipped | SIGN_BIT);
    low[at] = bits.getInt32(4) ^ flipped;
  }
  return { low, high };
}

const digitOf = (value: number, shift: number) => (value >>> shift) & DIGIT_MASK;

/** Sorts positions by their 32-bit values, digit by digit from the lowest. Equal ones stay in their order. */
function radixSort(order: Uint32Array, values: Uint32Array): Uint32Array {
  const count = order.length;
  let spare: Uint32Array = new Uint32Array(count);
  for (let shift = 0; shift < 32; shift += DIGIT_BITS) {
    const counts = new Uint32Array(DIGIT_MASK + 1);
    for (let at = 0; at < count; at++) counts[digitOf(values[at]!, shift)]! += 1;
    // A digit that all values share changes nothing. For whole numbers, that is about half of them.
    if (counts.includes(count)) continue;

    /** For each digit, where the next position with that digit goes. */
    const next = new Uint32Array(DIGIT_MASK + 1);
    for (let digit = 1; digit <= DIGIT_MASK; digit++) next[digit] = next[digit - 1]! + counts[digit - 1]!;
    for (let at = 0; at < count; at++) {
      const position = order[at]!;
      const digit = digitOf(values[position]!, shift);
      spare[next[digit]!] = position;
      next[digit]! += 1;
    }
    [order, spare] = [spare, order];
  }
  return order;
}
