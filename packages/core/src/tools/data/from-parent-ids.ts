import { isId, type Id } from '../../tree/entry.ts';
import { columnsReadBy, describeColumns, isEmptyLine } from './columns.ts';
import { cutCycles, ROOT } from './cut-cycles.ts';
import { reportEntries, reportFaults, type BadEntry, type OnDataError } from './data-error.ts';
import { copyRow, findHeadings, NODE_FIELDS, readField, type Headings } from './headings.ts';
import { showValue, visibleText } from './invisible.ts';
import { createMisreadRows } from './misread-rows.ts';

type ParentColumn = Id | null | undefined;
type Fields<Row> = Row extends unknown ? Omit<Row, 'children'> : never;

/** A copy of a row, with `children` if it has any. */
export type NestedRow<Row> = Fields<Row> & { children?: NestedRow<Row>[] };

interface Options<Row> {
  /**
   * Reads a row's id.
   * @default (row) => row.id
   */
  getId?: (row: Row) => Id;
  /**
   * Reads the id of a row's parent.
   * @default (row) => row.parentId ?? row.parent_id
   */
  getParentId?: (row: Row) => ParentColumn;
  /**
   * Gets the faults of the rows. Throw from it to refuse them.
   * @default console.error
   */
  onError?: OnDataError;
}

type Keys<Row> = Row extends unknown ? keyof Row : never;

/** A getter is required where the rows lack its default column: they would come out flat, or not at all. */
type RequiredGetters<Row> =
  | ('id' extends Keys<Row> ? never : 'getId')
  | ([Keys<Row> & ('parentId' | 'parent_id')] extends [never] ? 'getParentId' : never);

type OptionsArgument<Row> = [Row] extends [never]
  ? [options?: Options<Row>]
  : [RequiredGetters<Row>] extends [never]
    ? [options?: Options<Row>]
    : [options: Options<Row> & Required<Pick<Options<Row>, RequiredGetters<Row>>>];

type Reader = (row: object) => unknown;

interface Node {
  children?: Node[];
}

/** The rows that have an id of their own. */
interface IndexedRows {
  rows: object[];
  ids: Id[];
  positions: Map<Id, number>;
}

/**
 * Builds `data` from rows that name their parent, in any order. Siblings keep the order of the rows.
 * A root's parent is `null`, `undefined`, `''`, or a `0` that is no other row's id.
 * An orphan, or one row of a cycle, is reported to `onError` and kept as a root. A row of empty text is skipped.
 * The default columns are also found under headings such as `ID` and `Parent ID`.
 *
 * @example
 * const data = fromParentIds([
 *   { id: 2, parentId: 1, label: 'Apple' },
 *   { id: 1, parentId: null, label: 'Fruit' },
 * ]);
 */
export function fromParentIds<Row extends object>(
  rows: Iterable<Row>,
  ...options: OptionsArgument<NoInfer<Row>>
): NestedRow<Row>[];
/** With both getters, the rows may be of any type, a generic one included. */
export function fromParentIds<Row extends object>(
  rows: Iterable<Row>,
  options: Options<Row> & Required<Pick<Options<Row>, 'getId' | 'getParentId'>>,
): NestedRow<Row>[];
export function fromParentIds(given: Iterable<object>, options: Options<object> = {}): object[] {
  const { onError } = options;
  const allRows = [...given];
  const headings = findHeadings(allRows, fieldsToFind(options));
  const {
    getId = (row) => readField(row, 'id', headings),
    getParentId = (row) => readField(row, 'parentId', headings) ?? readField(row, 'parent_id', headings),
  }: { getId?: Reader; getParentId?: Reader } = options;

  const indexed = indexRows(allRows, getId, headings, onError);
  const { parents, hasOrphans } = findParents(indexed, getParentId, onError);
  const isFlat = !hasOrphans && parents.length > 1 && parents.every((parent) => parent === ROOT);
  if (isFlat && !headings.has('parentId')) reportMissingColumn(indexed, options);
  reportFaults(
    onError,
    'cycle',
    cutCycles(parents).map((position) => indexed.ids[position]!),
    (list) =>
      `fromParentIds found rows that are their own ancestors: ${list}. One row of each cycle is kept as a root. Correct its parent id.`,
  );

  const nodes = indexed.rows.map((row) => copyRow(row, headings));
  return nest(nodes, parents);
}

/** The fields that are read by name, and so may stand under another heading. */
function fieldsToFind({ getId, getParentId }: Options<object>): string[] {
  const fields = [...NODE_FIELDS];
  if (!getId) fields.push('id');
  if (!getParentId) fields.push('parentId');
  return fields;
}

function indexRows(allRows: object[], getId: Reader, headings: Headings, onError?: OnDataError): IndexedRows {
  const rows: object[] = [];
  const ids: Id[] = [];
  const positions = new Map<Id, number>();
  const missing: BadEntry[] = [];
  const repeated = new Set<Id>();
  const misread = createMisreadRows('fromParentIds', headings, onError);

  allRows.forEach((row, index) => {
    if (isEmptyLine(row)) return;
    const id = row == null ? undefined : getId(row);
    if (!isId(id)) {
      missing.push({ index, got: id });
    } else if (positions.has(id)) {
      repeated.add(id);
    } else {
      positions.set(id, rows.length);
      rows.push(row);
      ids.push(id);
      misread.check(row, index);
    }
  });

  const firstMissing = missing.find(({ index }) => allRows[index] != null);
  const lacksColumn = firstMissing !== undefined && firstMissing.got === undefined;
  const columns = lacksColumn ? describeColumns(allRows[firstMissing.index]) : '';
  reportEntries(
    onError,
    missing,
    (list) =>
      `fromParentIds found no string or number id at index ${list}. Such rows are left out.${columns} Give each an id, or pass getId.`,
  );
  reportFaults(
    onError,
    'repeated-id',
    [...repeated],
    (list) =>
      `fromParentIds found more than one row with the id ${list}. Only the first is kept. Give each row its own id.`,
  );
  misread.report();
  return { rows, ids, positions };
}

/** The position of each row's parent. Orphans are reported, and become roots. */
function findParents({ rows, ids, positions }: IndexedRows, getParentId: Reader, onError?: OnDataError) {
  const orphans: number[] = [];
  const parents = new Int32Array(rows.length);
  rows.forEach((row, position) => {
    const parent = findParent(getParentId(row), position, positions);
    if (parent === undefined) orphans.push(position);
    parents[position] = parent ?? ROOT;
  });
  reportFaults(
    onError,
    'orphan',
    orphans.map((position) => ids[position]!),
    (list) =>
      `fromParentIds found no parent for ${list}. Such rows are kept as roots. Add the parent's row, or correct or clear the parent id.`,
    (id, index) => {
      const parentId = getParentId(rows[orphans[index]!]!);
      return `${showValue(id)} (parent ${showValue(parentId)}${explainNearMiss(parentId, ids)})`;
    },
  );
  return { parents, hasOrphans: orphans.length > 0 };
}

/** The position of a row's parent, `ROOT`, or `undefined` for an orphan. */
function findParent(parentId: unknown, own: number, positions: Map<Id, number>) {
  if (parentId == null || parentId === '') return ROOT;

  // A CSV parser or a driver may give one column as numbers and the other as text. '007' is still not 7.
  const text = String(parentId);
  const parent =
    positions.get(parentId as Id) ??
    positions.get(text) ??
    (String(Number(text)) === text ? positions.get(Number(text)) : undefined);
  const isRootMarker = text === '0' && (parent === undefined || parent === own);
  return isRootMarker ? ROOT : parent;
}

/** A clause that says why a parent id was not found although it looks right, or `''`. */
function explainNearMiss(parentId: unknown, ids: Id[]): string {
  const seen = visibleText(String(parentId));
  if (!seen) return ', which only looks empty';
  if (typeof parentId === 'object') return '';

  const lookAlike = ids.find((id) => visibleText(String(id)) === seen);
  if (lookAlike !== undefined) {
    return `, which differs from the id ${showValue(lookAlike)} in spaces or invisible characters`;
  }
  // pandas writes 1 as 1.0 in a column that has empty cells. That is not mended, since 1.0 may be a code.
  const whole = ids.find((id) => `${id}.0` === seen);
  return whole === undefined ? '' : `, which is the id ${showValue(whole)} written as a decimal`;
}

/** Rows that all lack the parent column would come out as a flat list, which looks like success. */
function reportMissingColumn({ rows, ids }: IndexedRows, { getParentId, onError }: Options<object>) {
  const wanted = getParentId ? columnsReadBy(getParentId, rows[0]!) : ['parentId', 'parent_id'];
  if (!wanted.length || rows.some((row) => wanted.some((column) => column in row))) return;
  reportFaults(
    onError,
    'orphan',
    ids,
    () =>
      `fromParentIds found no row with the column ${wanted.map(showValue).join(' or ')}, so every row is a root.${describeColumns(rows[0])} Read the parent's column in getParentId.`,
  );
}

/** Puts each node among its parent's children, and returns the roots. */
function nest(nodes: Node[], parents: Int32Array): Node[] {
  const roots: Node[] = [];
  nodes.forEach((node, position) => {
    if (parents[position] === ROOT) {
      roots.push(node);
    } else {
      const parent = nodes[parents[position]!]!;
      parent.children ??= [];
      parent.children.push(node);
    }
  });
  return roots;
}
