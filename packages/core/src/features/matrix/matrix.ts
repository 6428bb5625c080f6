import { Memo } from '../../model/memo.ts';
import type { Model } from '../../model/model.ts';
import type { Selection } from '../../model/selection/selection.ts';
import {
  EMPTY_LISTS,
  fromLists,
  kindOf,
  ownLists,
  sameLists,
  toLists,
  without,
  type Lists,
  type ValueMode,
} from '../../model/selection/value.ts';
import { selectionStage } from '../../model/stages.ts';
import { NONE, sameItems, showId, type Entry, type Id } from '../../tree/entry.ts';
import { boxStateOf, readColumn, type CheckColumn } from './check-column.ts';
import { findNeeds, isMatrixShaped, type AnyCheck, type MatrixValue } from './check.ts';

/** A matrix's value as lists of our own, by check id. */
export type MatrixLists = ReadonlyMap<string, Lists>;

/** `sameItems` for millions of ids. Apart from it, the engine sees only such lists here, and takes half the time. */
function sameIds(a: readonly Id[], b: readonly Id[]): boolean {
  if (a.length !== b.length) return false;
  for (let i = 0; i < a.length; i++) if (a[i] !== b[i]) return false;
  return true;
}

function ownPart(part: unknown, known: Lists | undefined): Lists {
  const { include, exclude } = toLists(part);
  const isKnown = known && sameIds(known.include, include) && sameIds(known.exclude, exclude);
  return isKnown ? known : ownLists(part, known);
}

/** Reads a value that the app holds. Known lists serve if they say the same, and so does a known whole. */
export function ownMatrixLists(value: unknown, known?: MatrixLists): MatrixLists {
  const parts = Object.entries(isMatrixShaped(value) ? (value ?? {}) : {});
  const read = parts.map(([id, part]) => [id, ownPart(part, known?.get(id))] as const);
  const isKnown = known?.size === read.length && read.every(([id, lists]) => known.get(id) === lists);
  return isKnown ? known : new Map(read);
}

/** Columns of cascading checks over one version of a tree. Like a model, it never changes. */
export class Matrix {
  readonly tree: Model;
  readonly checks: readonly AnyCheck[];
  /** It may hold ids of checks that are not here, as while the checks are loading. They stay in the value. */
  readonly lists: MatrixLists;
  readonly columns = new Map<string, CheckColumn>();
  readonly #needs: Map<string, string[]>;
  /** Whether any check locks cells of its own. */
  readonly #hasLocks: boolean;
  #value: MatrixValue<Id, ValueMode> | undefined;

  constructor(
    tree: Model,
    checks: readonly AnyCheck[],
    lists: MatrixLists,
    previous?: Matrix,
    prepared?: ReadonlyMap<string, Memo<Selection>>,
  ) {
    this.tree = tree;
    this.checks = checks;
    this.lists = lists;
    this.#needs = previous && previous.checks === checks ? previous.#needs : findNeeds(checks);
    this.#hasLocks = checks.some(({ isDisabled }) => isDisabled);
    for (const check of checks) {
      const { id } = check;
      this.columns.set(
        id,
        readColumn(tree, check, lists.get(id) ?? EMPTY_LISTS, previous?.columns.get(id), prepared?.get(id)),
      );
    }
    const isSameValue =
      previous?.lists === lists &&
      previous.tree.settings.valueMode === tree.settings.valueMode &&
      sameItems([...previous.columns.keys()], [...this.columns.keys()]);
    if (isSameValue) this.#value = previous.#value;
  }

  /** The value for the app to read, with a part for every check. It and each part keep their identity until they change. */
  get value(): MatrixValue<Id, ValueMode> {
    const kind = kindOf('checkbox', this.tree.settings.valueMode);
    return (this.#value ??= Object.fromEntries(
      [...new Set([...this.columns.keys(), ...this.lists.keys()])].map((id) => [
        id,
        this.columns.get(id)?.model.value ?? fromLists(this.lists.get(id)!, kind),
      ]),
    ) as MatrixValue<Id, ValueMode>);
  }

  /** The column of a check, or with no id every column. */
  columnsNamed(id?: string): CheckColumn[] {
    if (id === undefined) return [...this.columns.values()];
    const column = this.columns.get(id);
    if (!column)
      throw new TypeError(`Espalier: there is no check ${showId(id)}. Use one of the ids in \`checks\`.`);
    return [column];
  }

  /** The columns that must follow one: those that it needs when it is granted, and those that need it when it is taken away. */
  followersOf({ check: { id } }: CheckColumn, on: boolean): CheckColumn[] {
    if (on) return this.#needs.get(id)!.map((needed) => this.columns.get(needed)!);
    return this.columnsNamed().filter(({ check }) => this.#needs.get(check.id)!.includes(id));
  }

  /** Whether a cell cannot change: it is locked, or it is a leaf's and a locked cell would have to follow it. */
  isCellFixed(column: CheckColumn, entry: Entry): boolean {
    if (column.model.isLocked(entry)) return true;
    if (!this.#hasLocks || this.tree.index.isBranch(entry.node)) return false;
    const isOn = column.model.selection.stateOf(entry);
    return this.followersOf(column, !isOn).some(
      (other) => other.check.isDisabled && other.model.isLocked(entry) && boxStateOf(other, entry) === isOn,
    );
  }

  /** The ids that a reader gives for any column, each once. */
  idsOfColumns(read: (column: CheckColumn) => readonly Id[]): Id[] {
    return [...new Set(this.columnsNamed().flatMap(read))];
  }
}

/** Whether two values agree in every check. One that a value lacks is empty. */
export function sameMatrixLists(
  a: MatrixLists,
  b: MatrixLists,
  same: (a: Lists, b: Lists) => boolean,
): boolean {
  return [...new Set([...a.keys(), ...b.keys()])].every((id) =>
    same(a.get(id) ?? EMPTY_LISTS, b.get(id) ?? EMPTY_LISTS),
  );
}

/** A matrix with new selections for some of its columns. */
export function withSelections(matrix: Matrix, selections: ReadonlyMap<CheckColumn, Selection>): Matrix {
  if (!selections.size) return matrix;
  const lists = new Map(matrix.lists);
  const prepared = new Map<string, Memo<Selection>>();
  for (const [{ check, model }, selection] of selections) {
    lists.set(check.id, selection.lists);
    prepared.set(check.id, new Memo(selectionStage(model.index, selection.lists, model.settings), selection));
  }
  return new Matrix(matrix.tree, matrix.checks, lists, matrix, prepared);
}

/** A matrix in which some checks no longer list some ids. */
export function dropIds(
  matrix: Matrix,
  checkIds: readonly string[],
  unwantedOf: (column: CheckColumn) => readonly Id[],
): Matrix {
  const lists = new Map(matrix.lists);
  for (const [id, column] of matrix.columns) {
    const unwanted = checkIds.includes(id) ? unwantedOf(column) : NONE;
    const { include, exclude } = column.model.selection.lists;
    if (unwanted.length)
      lists.set(id, { include: without(include, unwanted), exclude: without(exclude, unwanted) });
  }
  return sameMatrixLists(lists, matrix.lists, sameLists)
    ? matrix
    : new Matrix(matrix.tree, matrix.checks, lists, matrix);
}
