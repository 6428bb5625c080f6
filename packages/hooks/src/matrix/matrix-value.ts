import { without } from '../../../core/src/interface/model.ts';
import {
  validateMatrix,
  type Engine,
  type Matrix,
  type MatrixStore,
  type MatrixTranslate,
} from '../../../core/src/interface/store.ts';
import { NONE } from '../../../core/src/interface/tree.ts';
import type { FieldValue, TreeFault } from '../field/field-value.ts';
import { focusFault } from '../field/focus-fault.ts';
import { entriesOf, type FormEntries } from '../field/use-form-inputs.ts';

/** What a form needs of a matrix. */
export function matrixValueOf(
  engine: Engine,
  store: MatrixStore,
  matrix: Matrix,
  t: MatrixTranslate,
): FieldValue {
  return {
    parts: store.partsOf(matrix),
    entriesUnder: (name) => entriesOfChecks(name, matrix),
    latestEntriesUnder: (name) => entriesOfChecks(name, store.matrix),
    reset: () => store.reset(),
    focusFault: ([first]) => focusCell(engine, store, first),
    validate(tell) {
      const issues = validateMatrix(matrix, t);
      if (Array.isArray(issues)) return tell(issues);
      tell('pending');
      issues.then(tell, (error: unknown) => {
        engine.store.report(error instanceof Error ? error : String(error));
        tell([{ message: t('invalid') }]);
      });
    },
  };
}

function entriesOfChecks(name: string, { lists, valueKind }: Matrix): FormEntries {
  return [...lists].flatMap(([check, part]) => entriesOf(`${name}.${check}`, part, valueKind));
}

/** Focuses a fault's first cell. If it names no node, that is the active row's cell in its column. */
function focusCell(engine: Engine, store: MatrixStore, fault: TreeFault | undefined): void {
  const { checks, columns } = store.matrix;
  const check = fault && (fault.check ?? checks[0]?.id);
  const column = check === undefined ? undefined : columns.get(check);
  store.checkToFocus = check;
  // Each id that is absent would cost a walk of the tree.
  focusFault(engine, without(fault?.ids ?? NONE, column?.selection.idsNotInTree ?? NONE));
}
