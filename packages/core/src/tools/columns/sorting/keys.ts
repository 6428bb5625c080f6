import { fold } from '../../../model/filter/text-match.ts';
import { isQuantity, type Compare } from '../../../model/order/compare.ts';

/** From this many different texts up, a rough sort saves more than it costs. */
const MANY_TEXTS = 500;
const MAX_TRIAL_RUN = 10_000;
const DIGITS = /0*(\d+)/g;

/** A number for each sibling that sorts as the sibling should. `NaN` stands for a blank. */
export type Keys = Float64Array;

/** Turns values into keys. `null` is a blank, and a text that occurs often is ranked once. */
export function keysOfValues(values: readonly unknown[], compare: Compare): Keys {
  const keys = new Float64Array(values.length);
  let at = 0;
  for (; at < values.length; at++) {
    const value = values[at];
    if (typeof value === 'number') keys[at] = value;
    else if (value === null) keys[at] = NaN;
    else if (isQuantity(value) && typeof value !== 'bigint') keys[at] = Number(value);
    else break;
  }
  if (at === values.length) return keys;

  const slots = new Map<unknown, number>();
  const distinct: unknown[] = [];
  const trialRun = Math.min(MAX_TRIAL_RUN, values.length >> 4);
  for (at = 0; at < values.length; at++) {
    const value = values[at];
    let slot = slots.get(value);
    if (slot === undefined) slots.set(value, (slot = value === null ? NaN : distinct.push(value) - 1));
    keys[at] = slot;
    // Where values hardly repeat, finding the repeats costs more than it saves. The order is the same either way.
    if (at === trialRun && distinct.length > trialRun * 0.98)
      return rank(values, compare, roughOrder(values));
  }
  const ranks = rank(distinct, compare, roughOrder(distinct));
  return keys.map((slot) => (Number.isNaN(slot) ? NaN : ranks[slot]!));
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

function rank(items: readonly unknown[], compare: Compare, positions: number[]): Keys {
  const ranks = new Float64Array(items.length).fill(NaN);

  /** Ranks the items as they stand, unless two are out of order. */
  function rankInOrder(isSorted: boolean): boolean {
    for (let i = 0, next = 0; i < positions.length; i++) {
      const order = i && compare(items[positions[i - 1]!], items[positions[i]!]);
      if (order > 0 && !isSorted) return false;
      ranks[positions[i]!] = order ? ++next : next;
    }
    return true;
  }

  if (!rankInOrder(false)) {
    positions.sort((a, b) => compare(items[a], items[b]));
    rankInOrder(true);
  }
  return ranks;
}

/**
 * A collator is many times slower than `<`, but needs only about one call for each text that is nearly
 * in place. So texts are first put in order by plain stand-ins. The collator always has the last word.
 */
function roughOrder(values: readonly unknown[]): number[] {
  const positions = filledPositions(values);
  if (positions.length < MANY_TEXTS) return positions;
  // A number is led by its length, so that "2" comes before "10".
  const lead = (_: string, digits: string) => `0${String.fromCharCode(48 + digits.length)}${digits}`;
  const texts = values.map((value) => fold(String(value)).replace(DIGITS, lead));
  return positions.sort((a, b) => (texts[a]! < texts[b]! ? -1 : 1));
}
