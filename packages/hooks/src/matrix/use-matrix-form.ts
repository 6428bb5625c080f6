import { useEffect, useRef, useState } from 'react';
import { matrixMessages } from '../../../core/src/interface/messages.ts';
import { countSelected, sameSets } from '../../../core/src/interface/model.ts';
import {
  sameMatrixLists,
  validateMatrix,
  type Matrix,
  type MatrixIssue,
  type MatrixLists,
  type MatrixStore,
} from '../../../core/src/interface/store.ts';
import { NONE, TOP } from '../../../core/src/interface/tree.ts';
import { entriesOf, sendChange, useFormInputs } from '../field/use-form-inputs.ts';
import type { TreeControlOptions } from '../field/use-tree-control.ts';
import { useLocale } from '../locale/locale-context.ts';
import { focusCellFault } from './focus-cell-fault.ts';
import type { MatrixInternals } from './matrix-state.ts';

interface MatrixFormOptions extends Pick<TreeControlOptions, 'name' | 'form' | 'required'> {
  /** Whether a form library validates it, which the browser must then not get ahead of. */
  isBound: boolean;
}

/** Whether the user has just made this value. Each request counts once. */
function takeProposal(store: MatrixStore, lists: MatrixLists): boolean {
  const isProposed = store.proposed !== undefined && sameMatrixLists(store.proposed, lists, sameSets);
  if (isProposed) store.proposed = undefined;
  return isProposed;
}

/**
 * Makes a matrix a native form control, as `useNativeForm` does for a tree. The checks' rules stop a submit.
 * What they find is shown from the first refusal on or, with no form to refuse anything, from the first change.
 */
export function useMatrixForm(
  { store, matrix }: MatrixInternals,
  { name, form, required, isBound }: MatrixFormOptions,
) {
  const { t } = useLocale(matrixMessages);
  const { lists } = matrix;
  const { disabled, isFrozen } = matrix.tree.settings;
  const [shown, setShown] = useState<readonly MatrixIssue[]>(NONE);
  const found = useRef<readonly MatrixIssue[]>(NONE);

  const entriesIn = (it: Matrix) =>
    [...(name === undefined ? NONE : it.lists)].flatMap(([check, part]) =>
      entriesOf(`${name}.${check}`, part, it.tree.settings.valueMode === 'exceptions'),
    );
  const { inputs, standIn, refusals } = useFormInputs({
    form,
    disabled,
    entries: entriesIn(matrix),
    readEntries: () => entriesIn(store.matrix),
    reset: () => store.reset(),
    focus: () => focusCellFault(store, found.current),
  });

  // As with an input, the form hears of a change that was made here, and not of a new `value` or a reset.
  const hasChanged = useRef(false);
  useEffect(() => {
    if (!standIn || !takeProposal(store, lists)) return;
    hasChanged.current = true;
    if (name !== undefined) sendChange(standIn, name);
  }, [store, lists, name, standIn]);

  useEffect(() => {
    if (!standIn) return;
    let isCurrent = true;
    const issueOf = (code: 'busy' | 'required' | 'invalid') => [{ code, message: t(code), ids: [] }];
    function settle(issues: readonly MatrixIssue[]): void {
      if (!isCurrent) return;
      found.current = issues;
      standIn!.setCustomValidity(issues[0]?.message ?? '');
      const isShown = issues.length > 0 && (refusals > 0 || (hasChanged.current && !standIn!.form));
      setShown(isShown ? issues : NONE);
    }
    function check(): readonly MatrixIssue[] | Promise<MatrixIssue[]> {
      if (isBound || isFrozen) return NONE;
      // A change that waits for a load is not in the value yet, and a submit now would send the old one.
      if (matrix.tree.state.waiting.length) return issueOf('busy');
      const isMissing =
        required && matrix.columnsNamed().every(({ model }) => !countSelected(model, TOP).max);
      return isMissing ? issueOf('required') : validateMatrix(matrix, t);
    }

    const result = check();
    if (result instanceof Promise) {
      standIn.setCustomValidity(t('busy'));
      result.then(settle, (error: unknown) => {
        store.engine.store.report(error instanceof Error ? error : String(error));
        settle(issueOf('invalid'));
      });
    } else settle(result);
    return () => void (isCurrent = false);
  }, [store, matrix, standIn, required, isBound, isFrozen, refusals, t]);

  return { inputs, refusals, issues: shown };
}
