export type Compare<T = unknown> = (a: T, b: T) => number;

/** Whether a value would leave its cell empty. Such values sort last in both directions. */
export function isBlank(value: unknown): boolean {
  if (typeof value === 'string') return !value.trim();
  return value == null || Number.isNaN(value instanceof Date ? value.getTime() : value);
}

/** Whether a value is ordered by size rather than as text. */
export function isQuantity(value: unknown): value is number {
  const type = typeof value;
  return (
    type === 'number' ||
    type === 'boolean' ||
    type === 'bigint' ||
    (type === 'object' && value instanceof Date)
  );
}

const NUMERAL = /^\s*[-+]?(\d+\.?\d*|\.\d+)\s*$/;

/** The digits that a `number` is sure to keep. */
const SAFE_DIGITS = 15;

/** Reads a decimal that comes as text, as from SQL drivers. Other text gives `undefined`, and what is no text stays. */
export function toQuantity(value: unknown): unknown {
  if (typeof value !== 'string') return value;
  if (!NUMERAL.test(value)) return undefined;
  const isLongInteger = value.length > SAFE_DIGITS && !value.includes('.');
  return isLongInteger ? BigInt(value) : Number(value);
}

/** Values to sort by, with `null` for the blanks. If all their texts are decimals, those become numbers. */
export function toSortValues(values: readonly unknown[]): unknown[] {
  const isNumeric = values.every((value) => toQuantity(value) !== undefined || isBlank(value));
  return values.map((value) => {
    if (isBlank(value)) return null;
    return isNumeric ? toQuantity(value) : value;
  });
}

function compareQuantities(a: number, b: number): number {
  if (a < b) return -1;
  return a > b ? 1 : 0;
}

/**
 * Orders values that are not blank: quantities by size, then text by the locale, with "2" before "10".
 * The default locale is not the machine's, or a server and a browser could disagree.
 */
export function createCompare(locale = 'en'): Compare {
  let collate: Compare<string> | undefined;
  return (a, b) => {
    if (isQuantity(a)) return isQuantity(b) ? compareQuantities(a, b) : -1;
    if (isQuantity(b)) return 1;
    collate ??= new Intl.Collator(locale, { numeric: true }).compare;
    return collate(String(a), String(b));
  };
}
