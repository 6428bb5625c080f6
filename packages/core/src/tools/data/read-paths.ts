import { isId, type Id } from '../../tree/entry.ts';
import { describeColumns, isEmptyLine } from './columns.ts';
import { reportEntries, type BadEntry, type OnDataError } from './data-error.ts';
import { isBlankCell } from './invisible.ts';
import { createMisreadRows, isUndecoded } from './misread-rows.ts';

/** A path as a list, such as the cells of one column for each tier. Empty cells at its end are ignored. */
export type Segments = readonly (string | number | null | undefined)[];

export interface RowReaders<Row> {
  /** A row's path, as text or as a list of segments. Default: its `path`. */
  getPath?: (row: Row) => string | Segments | null | undefined;
  /** Default: the row's `id`, or its path if it has none. */
  getId?: (row: Row) => Id | null | undefined;
}

export interface PlainRow {
  id?: Id;
  label?: unknown;
  path?: string | Segments;
}

/** One entry of the input, in one shape. */
export interface PathEntry {
  /** Text that is yet to be divided, or the segments with `''` for an empty one. */
  path: string | string[];
  row?: PlainRow;
  id?: Id;
}

/** What is left of a file that was decoded wrongly, or split at the wrong line end. */
const GARBLED = /[\0\r\n\uFFFD]/;

/** Takes the path, and a row's id, out of each entry. Empty lines are skipped, and faults are reported. */
export function readPaths(
  given: Iterable<unknown>,
  { getPath, getId }: RowReaders<PlainRow>,
  onError: OnDataError | undefined,
): PathEntry[] {
  // A string is iterable too, and would make a node of each letter.
  if (typeof given === 'string') {
    throw new Error('Espalier: fromPaths was given one string. Split it into a list of paths first.');
  }

  const entries: PathEntry[] = [];
  const withoutPath: BadEntry[] = [];
  const withoutId: BadEntry[] = [];
  const garbled: BadEntry[] = [];
  const misread = createMisreadRows('fromPaths', onError);
  let columns = '';
  let index = -1;
  for (const item of given) {
    index++;
    if (typeof item === 'string' ? isBlankCell(item) : isEmptyLine(item)) continue;
    const isRow = typeof item === 'object' && item !== null && (getPath || !Array.isArray(item));
    const row = isRow ? (item as PlainRow) : undefined;
    const got = row ? (getPath ? getPath(row) : row.path) : item;
    const path = cleanPath(got);
    if (!path) {
      withoutPath.push({ index, got });
      columns ||= describeColumns(row);
      continue;
    }

    const damaged = typeof path === 'string' ? GARBLED.test(path) && path : path.find(isUndecoded);
    if (damaged) garbled.push({ index, got: damaged });
    else if (row) misread.check(row, index);
    const id = row && (getId ? getId(row) : row.id);
    const hasId = isId(id) && !isBlankCell(id);
    if (row && !hasId && (getId || id !== undefined)) {
      withoutId.push({ index, got: id });
      columns ||= describeColumns(row);
    }
    entries.push({ path, row, id: hasId ? id : undefined });
  }

  reportEntries(
    onError,
    withoutPath,
    (list) =>
      `fromPaths found no path at index ${list}. Such entries are left out.${columns} Give each path as text or as a list of segments, or pass getPath.`,
  );
  reportEntries(
    onError,
    withoutId,
    (list) =>
      `fromPaths found no string or number id at index ${list}. Such rows have their path as id.${columns} Give each an id, or pass getId.`,
  );
  reportEntries(
    onError,
    garbled,
    (list) =>
      `fromPaths found a line break or undecoded bytes in the path at index ${list}. Such paths are kept as they are. Read the file in its own encoding, and split it at /\\r\\n?|\\n/.`,
  );
  misread.report();
  return entries;
}

/** Returns `undefined` for what is no path, or names no node. */
function cleanPath(path: unknown): PathEntry['path'] | undefined {
  // A file's byte order mark and line ends belong to no name.
  if (typeof path === 'string') return isBlankCell(path) ? undefined : path.replace(/^\uFEFF|\r*\n?$/g, '');
  if (!Array.isArray(path) || !path.every((cell) => cell == null || isId(cell))) return undefined;
  const cells = path.map((cell) => (isBlankCell(cell) ? '' : String(cell).trim()));
  return cells.some(Boolean) ? cells : undefined;
}
