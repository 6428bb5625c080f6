import { without } from '../../../core/src/interface/model.ts';
import type { MatrixIssue, MatrixStore } from '../../../core/src/interface/store.ts';
import { NONE } from '../../../core/src/interface/tree.ts';
import { focusFault } from '../field/focus-fault.ts';

/** Focuses the first cell at fault. For an issue that names no node, that is the active row's cell in its column. */
export function focusCellFault(store: MatrixStore, [first]: readonly Partial<MatrixIssue>[]): void {
  const { matrix } = store;
  const check = first?.check ?? (first && matrix.checks[0]?.id);
  // Each id that is absent costs a walk of the tree.
  const absent = check === undefined ? undefined : matrix.columns.get(check)?.model.selection.idsNotInTree;
  store.checkToFocus = check;
  focusFault(store.engine, without(first?.ids ?? NONE, absent ?? NONE));
}
