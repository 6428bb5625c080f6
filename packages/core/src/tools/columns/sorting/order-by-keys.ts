import type { Keys } from './keys.ts';
import { sortPositions } from '../../../model/order/sorter.ts';

/** Fewer siblings than this are quicker to compare than to count. */
const MANY = 1000;
const DIGIT_BITS = 11;
const DIGIT_MASK = (1 << DIGIT_BITS) - 1;

export interface KeyedRule {
  keys: Keys;
  isDescending: boolean;
}

/** The positions in the order of their keys. The first rule matters most, blanks are last and ties stay. */
export function orderByKeys(count: number, rules: readonly KeyedRule[]): Uint32Array {
  const columns = rules.map(toAscending);
  if (count < MANY) {
    return sortPositions(count, (a, b) => {
      for (const keys of columns) if (keys[a] !== keys[b]) return keys[a]! < keys[b]! ? -1 : 1;
      return 0;
    });
  }

  // Each pass is stable, so sorting by the least important half-key first ends in the right order.
  let order: Uint32Array = new Uint32Array(count).map((_, at) => at);
  for (const keys of columns.reverse()) for (const words of toWords(keys)) order = sortByWords(order, words);
  return order;
}

function toAscending({ keys, isDescending }: KeyedRule): Keys {
  return keys.map((key) => {
    if (Number.isNaN(key)) return Infinity;
    // Infinity is kept for the blanks, and adding zero makes -0 the same as 0.
    return Math.max(-Number.MAX_VALUE, Math.min(Number.MAX_VALUE, isDescending ? -key : key)) + 0;
  });
}

/** The low and the high half of each key's bits, changed so that they sort as unsigned integers. */
function toWords(keys: Keys): Uint32Array[] {
  const low = new Uint32Array(keys.length);
  const high = new Uint32Array(keys.length);
  const bits = new DataView(new ArrayBuffer(8));
  for (let at = 0; at < keys.length; at++) {
    bits.setFloat64(0, keys[at]!);
    const sign = bits.getInt32(0) >> 31;
    high[at] = bits.getInt32(0) ^ (sign | 0x80000000);
    low[at] = bits.getInt32(4) ^ sign;
  }
  return [low, high];
}

/** A radix sort. A digit that all words share is passed over, which for whole numbers is about half of them. */
function sortByWords(order: Uint32Array, words: Uint32Array): Uint32Array {
  const count = order.length;
  let spare: Uint32Array = new Uint32Array(count);
  for (let shift = 0; shift < 32; shift += DIGIT_BITS) {
    const starts = new Uint32Array(DIGIT_MASK + 2);
    for (let at = 0; at < count; at++) starts[((words[at]! >>> shift) & DIGIT_MASK) + 1]!++;
    if (starts.includes(count)) continue;
    for (let digit = 1; digit <= DIGIT_MASK; digit++) starts[digit]! += starts[digit - 1]!;
    for (let at = 0; at < count; at++) {
      const position = order[at]!;
      spare[starts[(words[position]! >>> shift) & DIGIT_MASK]!++] = position;
    }
    [order, spare] = [spare, order];
  }
  return order;
}
