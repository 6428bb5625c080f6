import { isId, type Id } from '../../tree/entry.ts';
import { describeColumns, isEmptyLine } from './columns.ts';
import { reportEntries, type BadEntry, type OnDataError } from './data-error.ts';
import { copyRow, findHeadings, NODE_FIELDS, readField } from './headings.ts';
import { isBlankCell } from './invisible.ts';
import { createMisreadRows, isUndecoded } from './misread-rows.ts';

/** A path as a list, such as the cells of one column for each tier. Empty cells at its end are ignored. */
export type Segments = readonly (string | number | null | undefined)[];

export interface RowReaders<Row> {
  /**
   * Reads a row's path, as text or as a list of segments.
   * @default (row) => row.path
   */
  getPath?: (row: Row) => string | Segments | null | undefined;
  /**
   * Reads a row's id. A row without one has its path as id.
   * @default (row) => row.id
   */
  getId?: (row: Row) => Id | null | undefined;
}

/** One entry of the input, in one shape. */
export interface PathEntry {
  /** Text that is yet to be divided, or the segments with `''` for an empty one. */
  path: string | string[];
  /** What the node takes from the entry, if that is a row. */
  fields?: Record<string, unknown>;
  id?: Id;
}

/** What is left of a file that was decoded wrongly, or split at the wrong line end. */
const GARBLED = /[\0\r\n\uFFFD]/;

/** Takes the path, and a row's id, out of each entry. Empty lines are skipped, and faults are reported. */
export function readPaths(
  given: Iterable<unknown>,
  { getPath, getId }: RowReaders<object>,
  onError: OnDataError | undefined,
): PathEntry[] {
  // A string is iterable too, and would make a node of each letter.
  if (typeof given === 'string') {
    throw new Error('Espalier: fromPaths was given one string. Split it into a list of paths first.');
  }

  const items = [...given];
  const fieldsToFind = [...NODE_FIELDS, 'path'];
  if (!getId) fieldsToFind.push('id');
  const headings = findHeadings(items, fieldsToFind);
  const pathOf = getPath ?? ((row: object) => readField(row, 'path', headings));
  const idOf = getId ?? ((row: object) => readField(row, 'id', headings));
  // Without `getPath`, a list is itself a path.
  const isRow = (item: unknown): item is object =>
    typeof item === 'object' && item !== null && (getPath !== undefined || !Array.isArray(item));

  const entries: PathEntry[] = [];
  const withoutPath: BadEntry[] = [];
  const withoutId: BadEntry[] = [];
  const garbled: BadEntry[] = [];
  const misread = createMisreadRows('fromPaths', headings, onError);
  let firstBadRow: object | undefined;

  function readId(row: object, index: number): Id | undefined {
    const id = idOf(row);
    if (isId(id) && !isBlankCell(id)) return id;
    // Rows need no ids, unless the app reads them.
    if (getId || id !== undefined) {
      withoutId.push({ index, got: id });
      firstBadRow ??= row;
    }
    return undefined;
  }

  items.forEach((item, index) => {
    if (typeof item === 'string' ? isBlankCell(item) : isEmptyLine(item)) return;
    const row = isRow(item) ? item : undefined;
    const got = row ? pathOf(row) : item;
    const path = cleanPath(got);
    if (!path) {
      withoutPath.push({ index, got });
      firstBadRow ??= row;
      return;
    }

    const garbledText = findGarbledText(path);
    if (garbledText) garbled.push({ index, got: garbledText });
    else if (row) misread.check(row, index);
    entries.push(row ? { path, fields: copyRow(row, headings), id: readId(row, index) } : { path });
  });

  const columns = describeColumns(firstBadRow);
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

function findGarbledText(path: PathEntry['path']): string | undefined {
  if (typeof path !== 'string') return path.find(isUndecoded);
  return GARBLED.test(path) ? path : undefined;
}

/** Returns `undefined` for what is no path, or names no node. */
function cleanPath(path: unknown): PathEntry['path'] | undefined {
  // A file's byte order mark and line ends belong to no name.
  if (typeof path === 'string') return isBlankCell(path) ? undefined : path.replace(/^\uFEFF|\r*\n?$/g, '');
  if (!Array.isArray(path) || !path.every((cell) => cell == null || isId(cell))) return undefined;
  const cells = path.map((cell) => (isBlankCell(cell) ? '' : String(cell).trim()));
  return cells.some(Boolean) ? cells : undefined;
}
