// Text from files holds characters that nobody sees: line ends, byte order marks, no-break and zero-width spaces.

/** Text as a reader sees it. Two texts that give the same result cannot be told apart on screen. */
export function visibleText(text: string): string {
  return text
    .normalize()
    .replace(/\s+/g, ' ')
    .replace(/[\p{Cc}\p{Cf}]/gu, '')
    .trim();
}

/** Whether a cell holds nothing that can be seen. */
export function isBlankCell(cell: unknown): boolean {
  return typeof cell === 'string' ? !/[^\s\p{Cc}\p{Cf}]/u.test(cell) : cell == null;
}

/** A value for an error message, with its type and its invisible characters in plain sight. */
export function showValue(value: unknown): string {
  if (typeof value === 'bigint') return `the bigint ${value}`;
  if (Array.isArray(value)) return value.every(isBlankCell) ? 'only empty cells' : 'a list';
  if (typeof value === 'object' && value) return 'an object';
  if (typeof value !== 'string') return String(value);
  const quoted = JSON.stringify(value.length > 80 ? `${value.slice(0, 40)}…${value.slice(-39)}` : value);
  return quoted.replace(/[^\S ]|[\p{Cc}\p{Cf}]/gu, (sign) => `\\u{${sign.codePointAt(0)!.toString(16)}}`);
}
