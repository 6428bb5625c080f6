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

/** The size of a decimal in text, as SQL drivers give them, or `undefined` for other text. Other values stay as they are. */
export function toQuantity(value: unknown): unknown {
  if (typeof value !== 'string') return value;
  if (!NUMERAL.test(value)) return undefined;
  // A long whole number would lose its last digits.
  return value.length > 15 && !value.includes('.') ? BigInt(value) : Number(value);
}

/** Values to sort by, with `null` for the blanks. If all their texts are decimals, those become numbers. */
export function toSortValues(values: readonly unknown[]): unknown[] {
  const isNumeric = values.every((value) => toQuantity(value) !== undefined || isBlank(value));
  return values.map((value) => (isBlank(value) ? null : isNumeric ? toQuantity(value) : value));
}

/** Orders values that are not blank: quantities by size, then text by the locale, with "2" before "10". */
export function createCompare(locale = 'en'): Compare {
  // The default is not the machine's locale, or a server and a browser could disagree.
  let collate: Compare<string> | undefined;
  return (a, b) => {
    if (isQuantity(a)) return isQuantity(b) ? Number(a > b) - Number(a < b) : -1;
    return isQuantity(b)
      ? 1
      : (collate ??= new Intl.Collator(locale, { numeric: true }).compare)(String(a), String(b));
  };
}
