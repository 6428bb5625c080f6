import type { ChangeDetails, ListChangeDetails } from '../../model/changes.ts';
import type { Model } from '../../model/model.ts';
import type { CascadingSelection } from '../../model/selection/cascading-selection.ts';
import type { MissingBranches } from '../../model/selection/selection.ts';
import { gained, type ValueMode } from '../../model/selection/value.ts';
import type { Store } from '../../store/store.ts';
import type { Id } from '../../tree/entry.ts';
import type { Loads } from '../ports.ts';
import type { Attempt, PartChange, Plan, Selecting, ValuePart } from '../selection/selection-feature.ts';
import { CellChanges } from './change-cells.ts';
import type { CheckColumn } from './check-column.ts';
import { headerOf, type AnyCheck, type MatrixValue } from './check.ts';
import { Matrix, ownMatrixLists, sameMatrixLists, type MatrixLists } from './matrix.ts';

/** The second argument of a matrix's `onValueChange`. */
export interface MatrixChangeDetails<TNode = unknown> extends ChangeDetails<TNode> {
  /** The id of the check that was acted on, if there was just one. Others may have followed it. */
  check: string | undefined;
}

/** The options that a matrix has besides those of its tree. */
export interface MatrixOptions {
  checks: readonly AnyCheck[];
  value?: unknown;
  defaultValue?: unknown;
  onValueChange?: ((value: MatrixValue<Id, ValueMode>, details: MatrixChangeDetails) => void) | undefined;
}

/** A change to some cells. */
export interface CellRequest {
  /** Without any, it is the whole tree. */
  ids?: readonly Id[] | undefined;
  /** Without one, it is every check. */
  check?: string | undefined;
  to: Attempt['to'];
}

/** One check's part of the value. */
export interface ColumnPart extends ValuePart {
  model: CheckColumn;
}

/** What a matrix uses of its tree. */
interface TreeParts {
  store: Store;
  loading: Loads;
  selecting: Selecting;
}

/** One step of an action, done for each column that the action names. */
type Step = (cells: CellChanges, column: CheckColumn, attempt: Attempt) => MissingBranches | undefined;

const changeColumn: Step = (cells, column) => cells.change(column);

/** An id that the tree does not hold can leave the value, but not enter it. */
const dropNamedIds: Step = (cells, column, { to, missingIds }) =>
  cells.drop(column, (selection, scope) =>
    selection.drop(to === false ? selection.includedAmong(missingIds) : [], scope),
  );

const dropAllIds: Step = (cells, column) =>
  cells.drop(column, (selection, scope) => selection.dropAll(scope));

const dropUnknownIds: Step = (cells, column) =>
  cells.drop(column, (selection, scope) => selection.drop(selection.unknownIds, scope));

declare module '../../model/state.ts' {
  interface State {
    /** A matrix's value, unless the app controls it. */
    matrixLists?: MatrixLists | undefined;
  }
}

/** Holds a matrix's value beside a tree's store. Its changes run through that tree's pipeline. */
export class MatrixStore {
  /** The options that were last committed. */
  options: MatrixOptions;
  /** The check whose cell takes the focus when a table next has it. */
  checkToFocus: string | undefined;
  readonly #tree: TreeParts;
  readonly #initial: MatrixLists;
  /** The last committed matrix, with the changes that its owner has yet to answer, so that two actions in a row add up. */
  #current: Matrix | undefined;
  readonly #userChanges = new Map<string, ValuePart['userChanges']>();

  constructor(tree: TreeParts, options: MatrixOptions) {
    this.#tree = tree;
    this.options = options;
    this.#initial = ownMatrixLists(options.value === undefined ? options.defaultValue : null);
  }

  /** The matrix that actions work on. */
  get matrix(): Matrix {
    const { model } = this.#tree.store;
    const last = this.#current ?? this.derive(model, this.options);
    return (this.#current = last.tree === model ? last : new Matrix(model, last.checks, last.lists, last));
  }

  /** The matrix of some options, for a render. It changes nothing here until it is committed. */
  derive(tree: Model, { checks, value }: MatrixOptions): Matrix {
    const last = this.#current;
    const lists =
      value === undefined ? (tree.state.matrixLists ?? this.#initial) : ownMatrixLists(value, last?.lists);
    const isSame = last?.tree === tree && last.checks === checks && last.lists === lists;
    const matrix = isSame ? last : new Matrix(tree, checks, lists, last);
    // The first matrix is read once, however often React tries the first render.
    this.#current ??= matrix;
    return matrix;
  }

  /** Takes the owner's answer. What the owner did not take over is dropped. */
  commit(options: MatrixOptions, matrix: Matrix): void {
    this.options = options;
    this.#current = matrix;
  }

  /** The parts of a matrix's value, one for each check. */
  partsOf(matrix: Matrix): ColumnPart[] {
    return matrix.columnsNamed().map((column) => this.#partOf(column));
  }

  request(request: CellRequest): void {
    this.#run(request, [dropNamedIds, changeColumn]);
  }

  /** Clears all but the locked cells, whatever the filter shows. Ids that the tree does not hold go too. */
  clear(check?: string): void {
    this.#run({ check, to: false, ignoresFilter: true }, [dropAllIds, changeColumn]);
  }

  /** Takes the ids that are certainly not in the tree out of every column. */
  prune(): void {
    this.#run({ to: false, reason: 'prune' }, [dropUnknownIds]);
  }

  /** Goes back to the default, as a form reset does. Like a controlled input, a controlled matrix with none is its owner's to reset. */
  reset(): void {
    const { value, defaultValue } = this.options;
    if (value !== undefined && defaultValue === undefined) return;
    this.#tree.loading.dropWaiting();
    for (const userChanges of this.#userChanges.values()) userChanges.forget();
    const { matrix } = this;
    const lists = ownMatrixLists(defaultValue, matrix.lists);
    if (sameMatrixLists(matrix.lists, lists)) return;
    const next = new Matrix(matrix.tree, matrix.checks, lists, matrix);
    this.#handOver(next, { reason: 'reset', node: undefined, check: undefined });
  }

  #run(
    { check, ...request }: CellRequest & { reason?: 'prune'; ignoresFilter?: boolean },
    steps: Step[],
  ): void {
    const checkIds = this.matrix.columnsNamed(check).map((column) => column.check.id);
    this.#tree.selecting.run<ColumnPart>({
      ...request,
      plan: (attempt) => this.#plan(checkIds, steps, attempt),
      propose: (changes, details) => this.#propose(changes, { ...details, check }),
    });
  }

  #plan(checkIds: readonly string[], steps: Step[], attempt: Attempt): Plan<ColumnPart> {
    const { matrix } = this;
    // A check may have gone while the change waited for a load.
    const columns = checkIds.flatMap((id) => matrix.columns.get(id) ?? []);
    const cells = new CellChanges(matrix, attempt);
    const settledTo = () => (cells.to === 'toggle' ? undefined : cells.to);
    for (const step of steps) {
      for (const column of columns) {
        const missing = step(cells, column, attempt);
        if (missing) return { ...missing, to: settledTo() };
      }
    }
    const changes = [...cells.selections].map(([column, next]) => ({ part: this.#partOf(column), next }));
    return { changes, to: settledTo() };
  }

  #propose(changes: PartChange<ColumnPart>[], details: MatrixChangeDetails): void {
    const selections = changes.map(
      ({ part, next }) => [part.model.check.id, next as CascadingSelection] as const,
    );
    const next = this.matrix.with(new Map(selections));
    const isVetoed = this.#tree.store.options.onBeforeChange?.(eventOf(next, changes, details)) === false;
    if (!isVetoed) this.#handOver(next, details);
  }

  #handOver(next: Matrix, details: MatrixChangeDetails): void {
    this.#current = next;
    // The owner must render even if it refuses the change, for that render is its answer.
    this.#tree.store.update({
      matrixLists: this.options.value === undefined ? next.lists : new Map(),
      otherValues: [...next.lists.values()],
    });
    this.options.onValueChange?.(next.value, details);
  }

  #partOf(column: CheckColumn): ColumnPart {
    const userChanges = this.#userChanges.get(column.check.id) ?? this.#tree.selecting.trackUserChanges();
    this.#userChanges.set(column.check.id, userChanges);
    return { model: column, userChanges, name: headerOf(column.check) };
  }
}

/** What `onBeforeChange` is told. `added` and `removed` gather the ids of all checks, when they are read. */
function eventOf(
  next: Matrix,
  changes: PartChange[],
  details: MatrixChangeDetails,
): ListChangeDetails & { type: 'value'; next: unknown } {
  const pairs = changes.map(({ part, next }) => ({ before: part.model.selection.lists, after: next.lists }));
  return {
    ...details,
    type: 'value',
    next: next.value,
    get added() {
      return [...new Set(pairs.flatMap(({ before, after }) => gained(before, after)))];
    },
    get removed() {
      return [...new Set(pairs.flatMap(({ before, after }) => gained(after, before)))];
    },
  };
}
