import type { Engine } from '../../entries/engine.ts';
import { createLockKeeper } from '../loading/locked-nodes.ts';
import type { Loads } from '../ports.ts';
import { narrowingThen } from '../selection/request.ts';
import type { ChangeDetails } from '../../model/changes.ts';
import type { Model } from '../../model/model.ts';
import type { Selection } from '../../model/selection/selection.ts';
import { sameLists, without, type ValueMode } from '../../model/selection/value.ts';
import type { Store } from '../../store/store.ts';
import { NONE, showId, type Id } from '../../tree/entry.ts';
import { changeCells } from './change-cells.ts';
import type { CheckColumn } from './check-column.ts';
import type { AnyCheck, MatrixValue } from './check.ts';
import {
  dropIds,
  Matrix,
  ownMatrixLists,
  sameMatrixLists,
  withSelections,
  type MatrixLists,
} from './matrix.ts';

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

/** A change, told by id so that it can wait for a load. */
export interface CellRequest {
  /** Without any, it is the whole tree. */
  ids?: readonly Id[] | undefined;
  /** Without one, it is every check. */
  check?: string | undefined;
  to: boolean | 'toggle';
  /** Reaches what the filter hides too, and drops the ids that the tree does not hold. */
  isClearing?: boolean;
}

declare module '../../model/state.ts' {
  interface State {
    /** A matrix's value, unless the app controls it. */
    matrixLists?: MatrixLists | undefined;
  }
}

/** Holds a matrix's value beside a tree's store, and is the one way to change it. Its changes wait for loads in the tree's queue. */
export class MatrixStore {
  /** The options that were last committed. */
  options: MatrixOptions;
  /** The value that the user last asked for, by which a form control tells their changes from the app's. */
  proposed: MatrixLists | undefined;
  /** The check whose cell takes the focus when a table next has it. */
  checkToFocus: string | undefined;
  readonly engine: Engine;
  readonly #initial: MatrixLists;
  /** The last committed matrix, with the changes that its owner has yet to answer, so that two actions in a row add up. */
  #current: Matrix | undefined;
  readonly #lockKeepers = new Map<string, Loads['keepLocks']>();

  constructor(engine: Engine, options: MatrixOptions) {
    this.engine = engine;
    this.options = options;
    this.#initial = ownMatrixLists(options.value === undefined ? options.defaultValue : null);
  }

  /** The matrix that actions work on. */
  get matrix(): Matrix {
    const { model } = this.engine.store;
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

  request({ ids, check, to, isClearing = false }: CellRequest): void {
    const { store, loading } = this.engine;
    const asked = store.model;
    if (asked.settings.isFrozen) return;
    const named = this.matrix.columnsNamed(check).map((column) => column.check.id);
    const load = loading.createLoader();

    const workOut = (ignoresUnloadedIds: boolean) => {
      const { model } = store;
      const { entries, missing = NONE } = ids ? model.index.findAll(ids) : {};
      const narrowing = isClearing ? undefined : narrowingThen(model, asked);
      // An id that the tree does not hold can leave the value, but not enter it.
      let next = dropIds(this.matrix, named, ({ model: { selection } }) =>
        isClearing ? selection.idsNotInTree : to === false ? without(missing, selection.lists.exclude) : NONE,
      );
      for (const id of named.filter((it) => next.columns.has(it))) {
        const outcome = changeCells(next, {
          column: next.columns.get(id)!,
          entries,
          to,
          narrowing,
          ignoresUnloadedIds,
        });
        // What a toggle means is settled by what the user saw. No later change turns it round.
        to = outcome.to;
        if ('toLoad' in outcome) return outcome;
        next = withSelections(next, outcome.selections);
      }
      return { next, missing, node: ids?.length === 1 ? entries![0]?.node : undefined };
    };

    const attempt = (ignoresUnloadedIds = false): Promise<boolean> | void => {
      const { index, settings } = store.model;
      if (settings.isFrozen) return;
      const paths = ids && loading.find(ids);
      if (paths) return paths;
      const { faults } = index;
      const outcome = workOut(ignoresUnloadedIds);
      if ('toLoad' in outcome) {
        const asksForPaths = outcome.onlyToFindIds && settings.loadPaths;
        return (asksForPaths ? loading.find(outcome.unloadedIds) : load(outcome)) ?? attempt(true);
      }
      const { next, missing, node } = outcome;
      // Columns that end up alike share their lists.
      const changed = [...next.lists].flatMap(([id, lists]) =>
        lists === this.matrix.lists.get(id) ? NONE : lists,
      );
      for (const { include } of new Set(changed)) index.auditIds(include);
      // A bad node that the change has run into must not enter the value.
      if (index.faults.length > faults.length) return attempt();
      if (missing.length && to)
        store.report(
          `Cannot select ${showId(missing[0])}: no loaded node has that id. Load its branch, or pass \`loadPaths\`.`,
        );
      const reason = ids ? (to ? 'select' : 'deselect') : to ? 'selectAll' : 'clear';
      this.#propose(this.#keepLocks(next), { reason, node, check });
    };

    if (asked.state.waiting.length) workOut(false);
    loading.run({ id: ids?.[0] ?? null, attempt });
  }

  /** Takes the ids that are certainly not in the tree out of every column. */
  prune(): void {
    const { matrix } = this;
    if (matrix.tree.settings.isFrozen) return;
    const next = dropIds(matrix, [...matrix.columns.keys()], ({ model }) => model.unknownIds());
    this.#propose(next, { reason: 'prune', node: undefined, check: undefined });
  }

  /** Goes back to the default, as a form reset does. Like a controlled input, a controlled matrix with none is its owner's to reset. */
  reset(): void {
    const { value, defaultValue } = this.options;
    if (value !== undefined && defaultValue === undefined) return;
    this.engine.loading.dropWaiting();
    const { matrix } = this;
    const next = new Matrix(matrix.tree, matrix.checks, ownMatrixLists(defaultValue, matrix.lists), matrix);
    this.#propose(next, { reason: 'reset', node: undefined, check: undefined });
  }

  /** Corrects each changed column for the locked nodes that were not loaded when their branch was checked. */
  #keepLocks(next: Matrix): Matrix {
    const kept = new Map<CheckColumn, Selection>();
    for (const [id, column] of next.tree.settings.isLazy ? next.columns : NONE) {
      const { selection } = column.model;
      const modelBefore = () => this.matrix.columns.get(id)!.model;
      if (selection.lists === modelBefore().selection.lists) continue;
      if (!this.#lockKeepers.has(id)) {
        const holder = {
          get model(): Model {
            return modelBefore();
          },
        };
        this.#lockKeepers.set(id, createLockKeeper(holder as Store));
      }
      const outcome = this.#lockKeepers.get(id)!({ selection });
      if ('selection' in outcome && outcome.selection !== selection) kept.set(column, outcome.selection);
    }
    return withSelections(next, kept);
  }

  #propose(next: Matrix, details: MatrixChangeDetails): void {
    if (sameMatrixLists(this.matrix.lists, next.lists, sameLists)) return;
    this.#current = next;
    this.proposed = details.reason === 'reset' ? undefined : next.lists;
    // The owner must render even if it refuses the change, for that render is its answer.
    this.engine.store.update({ matrixLists: this.options.value === undefined ? next.lists : new Map() });
    this.options.onValueChange?.(next.value, details);
  }
}
