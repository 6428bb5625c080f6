import { isBlank } from '../../model/order/compare.ts';

/** What a spreadsheet would run as a formula. Some trim the field first, and some read the full-width signs too. */
const FORMULA = /^(?:[\t\r\n]|[\s\p{Cc}"]*[=+\-@＝＋－＠])/u;
/** A run of delimiters, spaces and quotes, and the sign after it if that could start a formula. */
const GAP = /([\s\p{Cc}",;]+)([=+\-@＝＋－＠])?/gu;
const CELL_ENDS = [',', ';', '\t', '\r', '\n'];
/** Any of the usual delimiters is quoted, since the spreadsheet may assume another than the file's. */
const NEEDS_QUOTES = /[",;\t\r\n]|^\s|\s$/;

export interface Dialect {
  delimiter: string;
  decimalMark: string;
}

/**
 * Writes one line. A spreadsheet that assumes another delimiter reads it as one cell, and after a negative number
 * that cell is a formula. So there each text is quoted, which leaves the formula malformed.
 */
export function toLine(values: readonly unknown[], dialect: Dialect): string {
  const startsWithSign = toField(values[0], dialect).startsWith('-');
  const line = values.map((value) => toField(value, dialect, startsWithSign)).join(dialect.delimiter);
  // A lone empty field would be an empty line, which readers skip.
  return line === '' ? '""\r\n' : `${line}\r\n`;
}

function textOf(value: unknown): string {
  if (value instanceof Date) return dateText(value);
  return Array.isArray(value) ? value.join(', ') : String(value);
}

/** Writes one value as a field. Numbers stay numbers, and text stays text. */
function toField(value: unknown, { delimiter, decimalMark }: Dialect, quotesText = false): string {
  if (typeof value !== 'string' && isBlank(value)) return '';
  const isNumber = typeof value === 'bigint' || Number.isFinite(value);
  const plain = textOf(value);
  const text = isNumber ? plain.replace('.', decimalMark) : withoutFormulas(plain, delimiter);
  const isQuoted = text.includes(delimiter) || (!isNumber && (quotesText || NEEDS_QUOTES.test(text)));
  return isQuoted ? `"${text.replaceAll('"', '""')}"` : text;
}

/**
 * Puts an apostrophe wherever a formula could start. That is not only the start of the field: a spreadsheet that
 * assumes another delimiter meets our quotes in the middle of a cell, ignores them, and starts a new cell at each
 * of its own delimiters and at each line break.
 */
function withoutFormulas(text: string, delimiter: string): string {
  const otherCellEnds = CELL_ENDS.filter((end) => end !== delimiter);
  const safe = text.replace(GAP, (whole, gap: string, sign: string | undefined) => {
    const mayStartFormula = sign !== undefined && otherCellEnds.some((end) => gap.includes(end));
    return mayStartFormula ? `${gap}'${sign}` : whole;
  });
  return FORMULA.test(safe) ? `'${safe}` : safe;
}

/** Spreadsheets read "2024-05-01 13:30:00" as a date, but not the ISO form with a T. Like the table, it is local time. */
function dateText(date: Date): string {
  const local = new Date(date.getTime() - date.getTimezoneOffset() * 60_000);
  return local
    .toISOString()
    .replace(/(T00:00:00)?\.\d+Z$/, '')
    .replace('T', ' ');
}
