import { isId, type Id } from '../tree/entry.ts';
import { reportFaults, type OnDataError } from './data-error.ts';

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

const ROOT = -1;

/**
 * Builds `data` from rows that name their parent, in any order. Siblings keep the order of the rows.
 * A root's parent is `null`, `undefined`, `''`, or a `0` that is no other row's id.
 * An orphan, or one row of a cycle, is reported to `onError` and kept as a root.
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
  { getId, getParentId = (row) => row.parentId ?? row.parent_id, onError }: Options<DefaultColumns> = {},
): object[] {
  const { kept, ids, positions } = indexRows(rows, getId ?? ((row) => row.id), onError);

  const orphans: number[] = [];
  const parents = new Int32Array(kept.length);
  kept.forEach((row, position) => {
    const parent = findParent(getParentId(row), position, positions);
    if (parent === undefined) orphans.push(position);
    parents[position] = parent ?? ROOT;
  });
  reportFaults(
    onError,
    'orphan',
    orphans.map((position) => ids[position]!),
    (list) =>
      `fromParentIds found no parent for ${list}. Such rows are kept as roots. Add the parent's row or clear the parent id.`,
    (id, index) => `${JSON.stringify(id)} (parent ${String(getParentId(kept[orphans[index]!]!))})`,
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
  const missing: number[] = [];
  const repeated = new Set<Id>();

  let index = 0;
  for (const row of rows) {
    const id = row == null ? undefined : getId(row);
    if (!isId(id)) missing.push(index);
    else if (positions.has(id)) repeated.add(id);
    else {
      positions.set(id, kept.length);
      kept.push(row);
      ids.push(id);
    }
    index++;
  }

  reportFaults(
    onError,
    'missing-id',
    missing,
    (list) =>
      `fromParentIds found no string or number id at index ${list}. Such rows are left out. Give each an id, or pass getId.`,
  );
  reportFaults(
    onError,
    'repeated-id',
    [...repeated],
    (list) =>
      `fromParentIds found more than one row with the id ${list}. Only the first is kept. Give each row its own id.`,
  );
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

/** Makes the earliest row of each cycle a root. Returns the rows of every cycle, each led by that root. */
function cutCycles(parents: Int32Array) {
  const members: number[] = [];
  const reachedFrom = new Int32Array(parents.length).fill(-1);

  for (let start = 0; start < parents.length; start++) {
    let at = start;
    while (at !== ROOT && reachedFrom[at] === -1) {
      reachedFrom[at] = start;
      at = parents[at]!;
    }
    // Meeting an earlier climb is harmless: that one ended at a root.
    if (at === ROOT || reachedFrom[at] !== start) continue;

    let earliest = at;
    for (let next = parents[at]!; next !== at; next = parents[next]!) earliest = Math.min(earliest, next);
    at = earliest;
    do {
      members.push(at);
      at = parents[at]!;
    } while (at !== earliest);
    parents[earliest] = ROOT;
  }
  return members;
}

function copyWithoutChildren(row: object): { children?: object[] } {
  const node = { ...row };
  // A column of that name, a count for instance, would be read as the node's children.
  if ('children' in node) delete node.children;
  return node;
}
