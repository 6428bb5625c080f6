import { isId, type Id } from '../../tree/entry.ts';
import { columnsReadBy, describeColumns, isEmptyLine } from './columns.ts';
import { cutCycles, ROOT } from './cut-cycles.ts';
import { reportEntries, reportFaults, type BadEntry, type OnDataError } from './data-error.ts';
import { showValue, visibleText } from './invisible.ts';
import { createMisreadRows } from './misread-rows.ts';

type ParentColumn = Id | null | undefined;
type Fields<Row> = Row extends unknown ? Omit<Row, 'children'> : never;

/** A copy of a row, with `children` if it has any. */
export type NestedRow<Row> = Fields<Row> & { children?: NestedRow<Row>[] };

interface Options<Row> {
  /** Default: the row's `id`. */
  getId?: (row: Row) => Id;
  /** Default: the row's `parentId` or `parent_id`. */
  getParentId?: (row: Row) => ParentColumn;
  /** Default: `console.error`. Throw from it to refuse faulty rows. */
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

interface DefaultColumns {
  id?: Id;
  parentId?: ParentColumn;
  parent_id?: ParentColumn;
}

/**
 * Builds `data` from rows that name their parent, in any order. Siblings keep the order of the rows.
 * A root's parent is `null`, `undefined`, `''`, or a `0` that is no other row's id.
 * An orphan, or one row of a cycle, is reported to `onError` and kept as a root. A row of empty text is skipped.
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
export function fromParentIds(
  rows: Iterable<DefaultColumns>,
  options: Options<DefaultColumns> = {},
): object[] {
  const { getId, getParentId = (row) => row.parentId ?? row.parent_id, onError } = options;
  const { kept, ids, positions } = indexRows(rows, getId ?? ((row) => row.id), onError);

  const orphans: number[] = [];
  const parents = new Int32Array(kept.length);
  kept.forEach((row, position) => {
    const parent = findParent(getParentId(row), position, positions);
    if (parent === undefined) orphans.push(position);
    parents[position] = parent ?? ROOT;
  });
  if (kept.length > 1 && !orphans.length && parents.every((parent) => parent === ROOT)) {
    reportMissingColumn(kept, ids, options);
  }
  reportFaults(
    onError,
    'orphan',
    orphans.map((position) => ids[position]!),
    (list) =>
      `fromParentIds found no parent for ${list}. Such rows are kept as roots. Add the parent's row, or correct or clear the parent id.`,
    (id, index) => describeOrphan(id, getParentId(kept[orphans[index]!]!), ids),
  );

  reportFaults(
    onError,
    'cycle',
    cutCycles(parents).map((position) => ids[position]!),
    (list) =>
      `fromParentIds found rows that are their own ancestors: ${list}. One row of each cycle is kept as a root. Correct its parent id.`,
  );

  const nodes = kept.map(copyWithoutChildren);
  const roots: object[] = [];
  nodes.forEach((node, position) => {
    const parent = parents[position]!;
    (parent === ROOT ? roots : (nodes[parent]!.children ??= [])).push(node);
  });
  return roots;
}

function indexRows<Row>(rows: Iterable<Row>, getId: (row: Row) => unknown, onError?: OnDataError) {
  const kept: Row[] = [];
  const ids: Id[] = [];
  const positions = new Map<Id, number>();
  const missing: BadEntry[] = [];
  let firstMissing: Row | undefined;
  const repeated = new Set<Id>();

  const misread = createMisreadRows('fromParentIds', onError);

  let index = -1;
  for (const row of rows) {
    index++;
    if (isEmptyLine(row)) continue;
    const id = row == null ? undefined : getId(row);
    if (!isId(id)) {
      missing.push({ index, got: id });
      firstMissing ??= row;
    } else if (positions.has(id)) repeated.add(id);
    else {
      positions.set(id, kept.length);
      kept.push(row);
      ids.push(id);
      misread.check(row as object, index);
    }
  }

  const columns = missing[0]?.got === undefined ? describeColumns(firstMissing) : '';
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
  return { kept, ids, positions };
}

/** The position of a row's parent, `ROOT`, or `undefined` for an orphan. */
function findParent(parentId: ParentColumn, own: number, positions: Map<Id, number>) {
  if (parentId == null || parentId === '') return ROOT;

  // A CSV parser or a driver may give one column as numbers and the other as text. '007' is still not 7.
  const text = String(parentId);
  const parent =
    positions.get(parentId) ??
    positions.get(text) ??
    (String(Number(text)) === text ? positions.get(Number(text)) : undefined);
  return text === '0' && (parent ?? own) === own ? ROOT : parent;
}

/** Names an orphan with its parent, and says so if only invisible characters keep the parent from being found. */
function describeOrphan(id: Id, parentId: unknown, ids: Id[]): string {
  const seen = visibleText(String(parentId));
  const twin =
    typeof parentId === 'object' ? undefined : ids.find((other) => visibleText(String(other)) === seen);
  const cause = !seen
    ? ', which only looks empty'
    : twin === undefined
      ? ''
      : `, which differs from the id ${showValue(twin)} in spaces or invisible characters`;
  return `${showValue(id)} (parent ${showValue(parentId)}${cause})`;
}

/** Rows that all lack the parent column would come out as a flat list, which looks like success. */
function reportMissingColumn(
  rows: DefaultColumns[],
  ids: Id[],
  { getParentId, onError }: Options<DefaultColumns>,
) {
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

function copyWithoutChildren(row: object): { children?: object[] } {
  const node = { ...row };
  // A column of that name, a count for instance, would be read as the node's children.
  if ('children' in node) delete node.children;
  return node;
}
