import { useEffect, useId, useRef, useState, useSyncExternalStore } from 'react';
import { matrixMessages } from '../../../core/src/interface/messages.ts';
import { countSelected, sameSets, without } from '../../../core/src/interface/model.ts';
import {
  sameMatrixLists,
  validateMatrix,
  type Matrix,
  type MatrixIssue,
  type MatrixLists,
  type MatrixStore,
} from '../../../core/src/interface/store.ts';
import { NONE, TOP, type Id } from '../../../core/src/interface/tree.ts';
import { useFormEvents } from '../field/use-form-events.ts';
import { MAX_INPUTS, OUT_OF_SIGHT, sendChange, type InputProps } from '../field/use-native-form.ts';
import type { TreeControlOptions } from '../field/use-tree-control.ts';
import { useLocale } from '../locale/locale-context.ts';
import { focusCellFault } from './focus-cell-fault.ts';
import type { MatrixInternals } from './matrix-state.ts';

interface MatrixFormOptions extends Pick<TreeControlOptions, 'name' | 'form' | 'required'> {
  /** Whether a form library validates it, which the browser must then not get ahead of. */
  isBound: boolean;
}

const subscribeToNothing = () => () => undefined;

/** The names that a native submit sends, each with its ids. */
function entriesOf({ lists, tree }: Matrix, name: string): [string, readonly Id[]][] {
  return [...lists].flatMap(([check, { include, exclude }]): [string, readonly Id[]][] =>
    tree.settings.valueMode === 'exceptions'
      ? [
          [`${name}.${check}.include`, include],
          [`${name}.${check}.exclude`, exclude],
        ]
      : [[`${name}.${check}`, include]],
  );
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
  const id = useId();
  const [refusals, setRefusals] = useState(0);
  const [shown, setShown] = useState<readonly MatrixIssue[]>(NONE);
  const found = useRef<readonly MatrixIssue[]>(NONE);

  const isServerMarkup = useSyncExternalStore(
    subscribeToNothing,
    () => false,
    () => true,
  );
  const all = name === undefined ? [] : entriesOf(matrix, name);
  const isLong = !isServerMarkup && all.reduce((sum, [, ids]) => sum + ids.length, 0) > MAX_INPUTS;
  const entries = new Map(isLong ? [] : all);

  const {
    element: standIn,
    ref,
    isRefusal,
  } = useFormEvents<HTMLInputElement>(id, {
    reset() {
      setRefusals(0);
      store.reset();
    },
    formdata(input, formData) {
      // The inputs lag behind until the next render, as when `onValueChange` submits the form.
      const latest = store.matrix;
      if (name === undefined || input.matches(':disabled') || (!isLong && latest.lists === lists)) return;
      const next = new Map(entriesOf(latest, name));
      for (const key of new Set([...entries.keys(), ...next.keys()])) {
        const ofOthers = without(formData.getAll(key) as string[], entries.get(key)?.map(String) ?? NONE);
        formData.delete(key);
        for (const id of [...ofOthers, ...(next.get(key) ?? NONE)]) formData.append(key, String(id));
      }
    },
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

  const refuse = () => setRefusals(refusals + 1);
  const inputs: (InputProps & { key: string })[] = [
    {
      ...{ 'data-part': 'validator' },
      key: id,
      ref,
      id,
      type: 'checkbox',
      form,
      disabled,
      tabIndex: -1,
      'aria-hidden': true,
      style: OUT_OF_SIGHT,
      onClick: (event) => event.stopPropagation(),
      onInvalid: (event) => isRefusal(event.currentTarget) && refuse(),
      // The browser focuses the first invalid control, then points a bubble at it, which goes when the focus does.
      onFocus(event) {
        if (!isRefusal(event.currentTarget)) refuse();
        setTimeout(() => focusCellFault(store, found.current));
      },
    },
    // Keyed by place, so that a new input comes last. One in the middle makes Chromium restyle the whole table.
    ...[...entries]
      .flatMap(([name, ids]) =>
        ids.map((id) => ({ type: 'hidden', name, value: String(id), form, disabled })),
      )
      .map((input, at) => ({ ...input, key: String(at) })),
  ];
  return { inputs, refusals, issues: shown };
}
