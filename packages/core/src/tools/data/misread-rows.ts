import { reportEntries, type BadEntry, type OnDataError } from './data-error.ts';
import { readField, type Headings } from './headings.ts';
import { isBlankCell } from './invisible.ts';

/** Where Papa Parse puts the cells of a line that has more of them than the file has headings. */
export const EXTRA_CELLS = '__parsed_extra';

/** Collects the rows that show signs of a file that was decoded or split wrongly, and then reports them. */
export function createMisreadRows(caller: string, headings: Headings, onError: OnDataError | undefined) {
  const undecoded: BadEntry[] = [];
  const overlong: BadEntry[] = [];
  return {
    check(row: object, index: number): void {
      const garbled = [readField(row, 'label', headings), readField(row, 'id', headings)].find(isUndecoded);
      if (garbled) undecoded.push({ index, got: garbled });
      const extra = readField(row, EXTRA_CELLS, headings);
      const stray: unknown = Array.isArray(extra) ? extra.find((cell) => !isBlankCell(cell)) : undefined;
      if (stray) overlong.push({ index, got: stray });
    },
    report(): void {
      reportEntries(
        onError,
        undecoded,
        (list) =>
          `${caller} found undecoded bytes in the row at index ${list}. Such rows are kept as they are. Read the file in its own encoding.`,
      );
      reportEntries(
        onError,
        overlong,
        (list) =>
          `${caller} found more cells than headings in the row at index ${list}, so cells have shifted or rows are lost. Quote cells that hold the delimiter, and use one kind of line end.`,
      );
    },
  };
}

/** A decoder writes U+FFFD for bytes that are not in its encoding. */
export const isUndecoded = (cell: unknown): boolean => typeof cell === 'string' && cell.includes('\uFFFD');
