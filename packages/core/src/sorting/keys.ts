import { fold } from '../filter/text-match.ts';
import { isBlank, isQuantity, type Compare } from './compare.ts';
import { sortPositions } from './sorter.ts';

/** From this many different texts up, a rough sort saves more than it costs. */
const MANY_TEXTS = 500;
const DIGITS = /0*(\d+)/g;

/** A number for each sibling that sorts as the sibling should. `NaN` stands for a blank. */
export type Keys = Float64Array;

/** Turns values into keys. Each different text is ranked once, however often it occurs. */
export function keysOfValues(values: readonly unknown[], compare: Compare): Keys {
  const keys = new Float64Array(values.length);
  let at = 0;
  for (; at < values.length; at++) {
    const value = values[at];
    if (typeof value === 'number') keys[at] = value;
    else if (isBlank(value)) keys[at] = NaN;
    else if (isQuantity(value) && typeof value !== 'bigint') keys[at] = Number(value);
    else break;
  }
  if (at === values.length) return keys;

  const slots = new Map<unknown, number>();
  const distinct: unknown[] = [];
  for (at = 0; at < values.length; at++) {
    const value = values[at];
    let slot = slots.get(value);
    if (slot === undefined) slots.set(value, (slot = isBlank(value) ? NaN : distinct.push(value) - 1));
    keys[at] = slot;
  }
  const ranks = rank(distinct, compare, roughOrder(distinct));
  return keys.map((slot) => (Number.isNaN(slot) ? NaN : ranks[slot]!));
}

/** Turns nodes into keys by a comparison of the app's, which never sees a node that `isLeftOut`. */
export function keysOfNodes(
  nodes: readonly unknown[],
  compare: Compare,
  isLeftOut?: (at: number) => boolean,
): Keys {
  return rank(
    nodes,
    compare,
    [...nodes.keys()].filter((at) => !isLeftOut?.(at)),
  );
}

function rank(items: readonly unknown[], compare: Compare, positions: number[]): Keys {
  const ranks = new Float64Array(items.length).fill(NaN);
  positions.sort((a, b) => compare(items[a], items[b]));
  for (let i = 0, next = 0; i < positions.length; i++) {
    if (i && compare(items[positions[i - 1]!], items[positions[i]!])) next++;
    ranks[positions[i]!] = next;
  }
  return ranks;
}

/**
 * A collator is many times slower than `<`, but needs only about one call for each text that is nearly
 * in place. So texts are first put in order by plain stand-ins. The collator always has the last word.
 */
function roughOrder(values: readonly unknown[]): number[] {
  if (values.length < MANY_TEXTS) return [...values.keys()];
  // A number is led by its length, so that "2" comes before "10".
  const lead = (_: string, digits: string) => `0${String.fromCharCode(48 + digits.length)}${digits}`;
  const texts = values.map((value) => fold(String(value)).replace(DIGITS, lead));
  return Array.from(sortPositions(texts.length, (a, b) => (texts[a]! < texts[b]! ? -1 : 1)));
}
