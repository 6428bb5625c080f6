import { isRowGroup } from '../grouping/row-group.ts';
import { formatNumber } from '../messages/numbers.ts';
import type { Translate } from '../messages/translate.ts';
import type { ShownText } from '../../model/filter/filter.ts';
import { isBlank } from '../../model/order/compare.ts';
import type { Settings } from '../../model/settings.ts';
import type { Reader } from './reader.ts';

/** Gives the text of a cell. */
export type Formatter = (value: unknown, reader?: Reader, isTotal?: boolean) => string;

/** Writes values in the way of a locale, unless their column has its own `format`. Without a `timeZone`, dates are local. */
export function createFormatter(
  locale: string | undefined,
  t: Translate<'cellTrue' | 'cellFalse'>,
  timeZone?: string,
): Formatter {
  // Fifteen digits show all that a number holds, without the noise that adding fractions leaves.
  const numbers = new Intl.NumberFormat(locale ?? 'en', { maximumSignificantDigits: 15 });
  const means = new Intl.NumberFormat(locale ?? 'en', { maximumFractionDigits: 2 });
  let dates: Intl.DateTimeFormat | undefined;

  return function format(value: unknown, reader?: Reader, isTotal = false): string {
    if (isBlank(value)) return '';
    // A count of prices is no price.
    if (reader?.format && !(isTotal && reader.aggregate === 'count')) return reader.format(value);
    if (typeof value === 'bigint' || Number.isInteger(value))
      return formatNumber(value as number | bigint, locale);
    if (typeof value === 'number') {
      const isRounded = isTotal && reader?.aggregate === 'mean' && Math.abs(value) >= 1;
      return isRounded ? means.format(value) : numbers.format(value);
    }
    if (typeof value === 'boolean') return t(value ? 'cellTrue' : 'cellFalse');
    if (value instanceof Date) {
      dates ??= new Intl.DateTimeFormat(locale ?? 'en', { dateStyle: 'medium', timeZone });
      return dates.format(value);
    }
    return Array.isArray(value) ? value.map((item) => format(item)).join(', ') : String(value);
  };
}

/** Makes the filter look for its text in the cells of a row, and in the label of a group. */
export function searchCells(
  readers: readonly Reader[],
  format: Formatter,
  { getChildren }: Settings,
): ShownText {
  const inputs = [
    format,
    ...readers.flatMap(({ id, isRowHeader, aggregate }) => [id, isRowHeader, !aggregate]),
  ];
  const functions = readers.flatMap((reader) => [reader.source, reader.format]);
  function readerFor(text: string) {
    // Formatting a million numbers takes a second, so they are skipped unless the text has a digit.
    const mayBeNumber = /\p{Nd}/u.test(text);

    function read(reader: Reader, node: unknown): string {
      // A total depends on the filter, so the filter cannot depend on it.
      if (reader.aggregate && !reader.isRowHeader && getChildren(node)?.length) return '';
      const value = reader.value(node);
      if (typeof value === 'string' && !reader.format) return value;
      if (typeof value !== 'number') return format(value, reader);
      // With the bare number on a line of its own, "1200" finds 1,200 too.
      if (mayBeNumber) return `${value}\n${format(value, reader)}`;
      // The column's own format may add words, such as a unit.
      return reader.format ? format(value, reader) : '';
    }

    return (node: unknown) => {
      if (isRowGroup(node)) return node.label;
      let lines = '';
      for (const reader of readers) lines += `${read(reader, node)}\n`;
      return lines;
    };
  }
  return { inputs, functions, readerFor };
}
