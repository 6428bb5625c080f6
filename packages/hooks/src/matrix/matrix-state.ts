import type { CheckState } from '../../../core/src/interface/model.ts';
import {
  validateMatrix,
  type BaseTreeState,
  type CheckColumn,
  type LevelActions,
  type LoadingActions,
  type Matrix,
  type MatrixIssue,
  type MatrixStore,
  type MatrixTranslate,
  type SavedStateActions,
} from '../../../core/src/interface/store.ts';
import type { Id } from '../../../core/src/interface/tree.ts';
import { mergeFields } from '../state/merge-fields.ts';

/** A matrix at one moment, and the actions on it. Where `check` is left out, an action is about every check. */
export interface TreeMatrix<TNode = unknown, TId extends Id = Id, TValue = unknown>
  extends BaseTreeState<TNode, TId, TValue>, LoadingActions<TId>, LevelActions, SavedStateActions {
  /** Grants a check, and those that it implies, for one node or several. A branch takes with it what the filter shows. */
  select(this: void, id: TId | readonly TId[], check?: string): void;
  /** Takes a check away, and those that imply it. */
  deselect(this: void, id: TId | readonly TId[], check?: string): void;
  /** Grants a check for all that the filter shows, apart from locked cells. */
  selectAll(this: void, check?: string): void;
  /** Takes a check away everywhere, apart from locked cells. */
  clear(this: void, check?: string): void;
  /** What a cell shows. One that does not apply is not checked. */
  getCheckState(this: void, id: TId, check?: string): CheckState;
  /** Lists the rules that the value breaks, column by column. */
  validate(this: void): Promise<MatrixIssue<TId>[]>;
}

/** What tables and the form adapter need of a matrix's state. It is no part of the API. */
export interface MatrixInternals {
  store: MatrixStore;
  matrix: Matrix;
  /** What the state has in place of its tree's own fields. */
  fields: object;
}

const MATRIX = /* @__PURE__ */ Symbol.for('espalier.matrix');

/** The inside of a state, if it is a matrix's. */
export function matrixOf(state: unknown): MatrixInternals | undefined {
  return (state as { [MATRIX]?: MatrixInternals } | undefined)?.[MATRIX];
}

/** A tree's state as a matrix's. */
export function asMatrixState(tree: object, internals: MatrixInternals): TreeMatrix {
  return mergeFields(tree, internals.fields, { [MATRIX]: internals });
}

/** The actions of a matrix. They keep their identity. */
export function matrixActionsOf(store: MatrixStore) {
  return {
    select: (id, check) => store.request({ ids: [id].flat(), check, to: true }),
    deselect: (id, check) => store.request({ ids: [id].flat(), check, to: false }),
    selectAll: (check) => store.request({ check, to: true }),
    clear: (check) => store.clear(check),
    pruneValue: () => store.prune(),
  } satisfies Partial<TreeMatrix>;
}

/** The fields that read one matrix. */
export function matrixReadersOf(matrix: Matrix, t: MatrixTranslate) {
  let mixedIds: readonly Id[] | undefined;
  let unknownIds: readonly Id[] | undefined;
  let ambiguousIds: readonly Id[] | undefined;

  function getCheckState(id: Id, check?: string): CheckState {
    const entry = matrix.tree.index.find(id);
    const stateIn = (column: CheckColumn) =>
      entry ? column.boxStateOf(entry) : column.selection.lists.include.includes(id);
    const states = matrix.columnsNamed(check).map(stateIn);
    const [first = false, ...others] = states.filter((state) => state !== undefined);
    return others.every((state) => state === first) ? first : 'mixed';
  }

  const mixedIdsOf = ({ check, selection }: CheckColumn) =>
    selection.mixedIds().filter((id) => getCheckState(id, check.id) === 'mixed');

  return {
    getCheckState,
    validate: async () => validateMatrix(matrix, t),
    get value() {
      return matrix.value;
    },
    get mixedIds() {
      mixedIds ??= matrix.idsOfColumns(mixedIdsOf);
      return mixedIds;
    },
    get unknownIds() {
      unknownIds ??= matrix.idsOfColumns(({ selection }) => selection.unknownIds);
      return unknownIds;
    },
    get ambiguousIds() {
      ambiguousIds ??= matrix.idsOfColumns(({ selection }) => selection.ambiguousIds);
      return ambiguousIds;
    },
  };
}
