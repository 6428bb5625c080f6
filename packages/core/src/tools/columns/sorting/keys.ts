import { fold } from '../../../model/filter/text-match.ts';
import { isQuantity, type Compare } from '../../../model/order/compare.ts';

/** From this many different texts up, a rough sort saves more than it costs. */
const MANY_TEXTS = 500;
/** Whether values repeat is judged by this share of them, up to a number. */
const SAMPLE_SHARE = 1 / 16;
const MAX_SAMPLE = 10_000;
/** With a greater share of different values, finding the repeats costs more than it saves. */
const MAX_DISTINCT_SHARE = 0.98;
const CODE_OF_ZERO = 48;
const DIGITS = /0*(\d+)/g;

/** A number for each sibling that sorts as the sibling should. `NaN` stands for a blank. */
export type Keys = Float64Array;

/** Turns values into keys. `null` is a blank. */
export function keysOfValues(values: readonly unknown[], compare: Compare): Keys {
  return (
    keysOfQuantities(values) ??
    keysOfRepeatedValues(values, compare) ??
    rank(values, compare, roughOrder(values))
  );
}

/** Numbers, dates and booleans are their own keys. Gives `undefined` if there is any other value. */
function keysOfQuantities(values: readonly unknown[]): Keys | undefined {
  const keys = new Float64Array(values.length);
  for (let at = 0; at < values.length; at++) {
    const value = values[at];
    if (typeof value === 'number') keys[at] = value;
    else if (value === null) keys[at] = NaN;
    else if (isQuantity(value) && typeof value !== 'bigint') keys[at] = Number(value);
    else return undefined;
  }
  return keys;
}

/** Ranks each different value once. Gives `undefined` if the first values hardly repeat. */
function keysOfRepeatedValues(values: readonly unknown[], compare: Compare): Keys | undefined {
  const sampleSize = Math.min(MAX_SAMPLE, Math.floor(values.length * SAMPLE_SHARE));
  const distinct: unknown[] = [];
  const slotByValue = new Map<unknown, number>([[null, NaN]]);
  /** For each value, its index in `distinct`. */
  const slots = new Float64Array(values.length);
  for (let at = 0; at < values.length; at++) {
    const value = values[at];
    let slot = slotByValue.get(value);
    if (slot === undefined) {
      slot = distinct.length;
      distinct.push(value);
      slotByValue.set(value, slot);
    }
    slots[at] = slot;
    if (at === sampleSize && distinct.length > sampleSize * MAX_DISTINCT_SHARE) return undefined;
  }
  const ranks = rank(distinct, compare, roughOrder(distinct));
  return slots.map((slot) => (Number.isNaN(slot) ? NaN : ranks[slot]!));
}

/** Turns nodes into keys by a comparison of the app's, which never sees a `null`. */
export function keysOfNodes(nodes: readonly unknown[], compare: Compare): Keys {
  return rank(nodes, compare, filledPositions(nodes));
}

function filledPositions(items: readonly unknown[]): number[] {
  const positions: number[] = [];
  for (let at = 0; at < items.length; at++) if (items[at] !== null) positions.push(at);
  return positions;
}

/** Numbers the items at some positions in their order. Equal items share a number, and the rest get `NaN`. */
function rank(items: readonly unknown[], compare: Compare, positions: number[]): Keys {
  const ranks = new Float64Array(items.length).fill(NaN);

  /** Ranks the items as they stand. Until they have been sorted, it gives up at two that are out of order. */
  function rankInOrder({ isSorted }: { isSorted: boolean }): boolean {
    let current = 0;
    for (let at = 0; at < positions.length; at++) {
      const order = at === 0 ? 0 : compare(items[positions[at - 1]!], items[positions[at]!]);
      if (order > 0 && !isSorted) return false;
      if (order) current++;
      ranks[positions[at]!] = current;
    }
    return true;
  }

  if (!rankInOrder({ isSorted: false })) {
    positions.sort((a, b) => compare(items[a], items[b]));
    rankInOrder({ isSorted: true });
  }
  return ranks;
}

/** Leads a number with a character for its length, so that "2" comes before "10" as plain text too. */
function withLength(_match: string, digits: string): string {
  return `0${String.fromCharCode(CODE_OF_ZERO + digits.length)}${digits}`;
}

/**
 * The positions of the values that are not blank, nearly in order. A collator is many times slower than `<`, but
 * needs only about one call for each text that is in place already. It still decides the final order.
 */
function roughOrder(values: readonly unknown[]): number[] {
  const positions = filledPositions(values);
  if (positions.length < MANY_TEXTS) return positions;
  const texts = values.map((value) => fold(String(value)).replace(DIGITS, withLength));
  return positions.sort((a, b) => (texts[a]! < texts[b]! ? -1 : 1));
}
