import type { Model } from '../../model/model.ts';
import type { CascadingSelection } from '../../model/selection/cascading-selection.ts';
import {
  EMPTY_LISTS,
  fromLists,
  kindOf,
  ownLists,
  sameLists,
  type Lists,
  type ValueKind,
  type ValueMode,
} from '../../model/selection/value.ts';
import { sameItems, showId, type Entry, type Id } from '../../tree/entry.ts';
import { CheckColumn } from './check-column.ts';
import { findNeeds, isMatrixShaped, type AnyCheck, type MatrixValue } from './check.ts';

/** A matrix's value as lists of our own, by check id. */
export type MatrixLists = ReadonlyMap<string, Lists>;

/** Reads a value that the app holds. Known lists serve if they say the same, and so does a known whole. */
export function ownMatrixLists(value: unknown, known?: MatrixLists): MatrixLists {
  const parts = Object.entries(isMatrixShaped(value) ? (value ?? {}) : {});
  const read = parts.map(([id, part]) => [id, ownLists(part, known?.get(id))] as const);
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

  /** `previous` is an earlier matrix, and `workedOut` has the selections that an action has made. Both only save work. */
  constructor(
    tree: Model,
    checks: readonly AnyCheck[],
    lists: MatrixLists,
    previous?: Matrix,
    workedOut?: ReadonlyMap<string, CascadingSelection>,
  ) {
    this.tree = tree;
    this.checks = checks;
    this.lists = lists;
    this.#needs = previous && previous.checks === checks ? previous.#needs : findNeeds(checks);
    this.#hasLocks = checks.some(({ isDisabled }) => isDisabled);
    for (const check of checks) {
      const part = workedOut?.get(check.id) ?? lists.get(check.id) ?? EMPTY_LISTS;
      this.columns.set(check.id, new CheckColumn(tree, check, part, previous?.columns.get(check.id)));
    }
    const isSameValue =
      previous?.lists === lists &&
      previous.tree.settings.valueMode === tree.settings.valueMode &&
      sameItems([...previous.columns.keys()], [...this.columns.keys()]);
    if (isSameValue) this.#value = previous.#value;
  }

  /** The shape of each check's part of the value. */
  get valueKind(): ValueKind {
    return kindOf('checkbox', this.tree.settings.valueMode);
  }

  /** The value for the app to read, with a part for every check. It and each part keep their identity until they change. */
  get value(): MatrixValue<Id, ValueMode> {
    if (!this.#value) {
      const ids = [...new Set([...this.columns.keys(), ...this.lists.keys()])];
      const partOf = (id: string) =>
        this.columns.get(id)?.value ?? fromLists(this.lists.get(id)!, this.valueKind);
      this.#value = Object.fromEntries(ids.map((id) => [id, partOf(id)])) as MatrixValue<Id, ValueMode>;
    }
    return this.#value;
  }

  /** This matrix with new selections for some checks. */
  with(selections: ReadonlyMap<string, CascadingSelection>): Matrix {
    const lists = new Map(this.lists);
    for (const [id, selection] of selections) lists.set(id, selection.lists);
    return new Matrix(this.tree, this.checks, lists, this, selections);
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
    if (column.isLocked(entry)) return true;
    if (!this.#hasLocks || this.tree.index.isBranch(entry.node)) return false;
    const isOn = column.selection.stateOf(entry);
    return this.followersOf(column, !isOn).some(
      (other) => other.check.isDisabled && other.isLocked(entry) && other.boxStateOf(entry) === isOn,
    );
  }

  /** The ids that a reader gives for any column, each once. */
  idsOfColumns(read: (column: CheckColumn) => readonly Id[]): Id[] {
    return [...new Set(this.columnsNamed().flatMap(read))];
  }
}

/** Whether two values agree in every check. One that a value lacks is empty. */
export function sameMatrixLists(a: MatrixLists, b: MatrixLists): boolean {
  const ids = [...new Set([...a.keys(), ...b.keys()])];
  return ids.every((id) => sameLists(a.get(id) ?? EMPTY_LISTS, b.get(id) ?? EMPTY_LISTS));
}
