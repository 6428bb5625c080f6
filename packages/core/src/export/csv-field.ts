import { isBlank } from '../model/order/compare.ts';

/** What a spreadsheet would run as a formula. Some trim the field first, and some read the full-width signs too. */
const FORMULA = /^(?:[\t\r\n]|[\s\p{Cc}]*[=+\-@＝＋－＠])/u;
/** Any of the usual delimiters is quoted, since the spreadsheet may assume another than the file's. */
const NEEDS_QUOTES = /[",;\t\r\n]|^\s|\s$/;

export interface Dialect {
  delimiter: string;
  decimalMark: string;
}

/** Writes one value as a field. Numbers stay numbers, and text stays text. */
export function toField(value: unknown, { delimiter, decimalMark }: Dialect): string {
  if (typeof value !== 'string' && isBlank(value)) return '';
  const isNumber = typeof value === 'bigint' || Number.isFinite(value);
  const plain =
    value instanceof Date ? dateText(value) : Array.isArray(value) ? value.join(', ') : String(value);
  const text = isNumber ? plain.replace('.', decimalMark) : FORMULA.test(plain) ? `'${plain}` : plain;
  const isQuoted = text.includes(delimiter) || (!isNumber && NEEDS_QUOTES.test(text));
  return isQuoted ? `"${text.replaceAll('"', '""')}"` : text;
}

/** Spreadsheets read "2024-05-01 13:30:00" as a date, but not the ISO form with a T. Like the table, it is local time. */
function dateText(date: Date): string {
  const local = new Date(date.getTime() - date.getTimezoneOffset() * 60_000);
  return local
    .toISOString()
    .replace(/(T00:00:00)?\.\d+Z$/, '')
    .replace('T', ' ');
}
