import { useInsertionEffect, useMemo } from 'react';
import { get, type FieldValues } from 'react-hook-form';
import { matrixMessages } from '../../../core/src/interface/messages.ts';
import { sameSets, toLists, type IdOf, type ValueMode } from '../../../core/src/interface/model.ts';
import { isRequired } from '../../../core/src/interface/rules.ts';
import {
  isMatrixShaped,
  partOfValue,
  type MatrixIssue,
  type MatrixValue,
} from '../../../core/src/interface/store.ts';
import { NONE, type Id } from '../../../core/src/interface/tree.ts';
import {
  focusCellFault,
  matrixOf,
  useLocale,
  useTreeMatrix,
  type TreeMatrix,
  type TreeMatrixOptions,
} from '../../../hooks/src/interface/view.ts';
import { useFindableByParent } from '../tree/mounted-fields.ts';
import type { TreeFieldOptions, TreeFieldState } from '../tree/use-tree-field.ts';
import { toValidators } from '../tree/validators.ts';
import { errorOf, useBoundState } from '../use-bound-state.ts';
import { useChecker, useCheckWith } from '../use-checker.ts';
import { useFieldFocus } from '../use-field-focus.ts';
import { useFormField } from '../use-form-field.ts';
import { codesOfChecks, findMatrixIssues } from './find-matrix-issues.ts';
import { keepCellsFromNextError, matrixIssuesOf } from './matrix-issues.ts';

/** The options of `useTreeMatrixField`: those of `useTreeMatrix`, with the form in place of `value`. */
export interface TreeMatrixFieldOptions<
  Values extends FieldValues = FieldValues,
  TNode = unknown,
  TId extends Id = IdOf<TNode>,
  TValueMode extends ValueMode = 'leaves',
  Output = Values,
>
  extends
    Omit<TreeMatrixOptions<TNode, TId, TValueMode>, 'value'>,
    Pick<
      TreeFieldOptions<Values, TNode, TId, 'checkbox', TValueMode, Output>,
      'control' | 'name' | 'deps' | 'shouldUnregister'
    > {}

/** A matrix that is bound to a form field. A `TreeTable` shows its error and reports its blur. */
export interface TreeMatrixFieldState<TNode = unknown, TId extends Id = Id, TValue = unknown>
  extends TreeMatrix<TNode, TId, TValue>, Pick<TreeFieldState, 'name' | 'fieldState'> {
  /** What is behind the error: every broken rule, or else each message from a schema or `setError`. */
  readonly issues: readonly MatrixIssue<TId>[];
}

/**
 * `useTreeMatrix`, bound to one react-hook-form field. Beside a resolver, the checks' rules need `treeResolver`.
 *
 * @example
 * ```tsx
 * const matrix = useTreeMatrixField({ control, name: 'access', data, checks });
 * return <TreeTable state={matrix} columns={[{ id: 'label', header: 'Resource' }]} label="Permissions" />;
 * ```
 */
export function useTreeMatrixField<
  Values extends FieldValues,
  TNode,
  TId extends Id = IdOf<TNode>,
  TValueMode extends ValueMode = 'leaves',
  Output = Values,
>(
  options: TreeMatrixFieldOptions<Values, TNode, TId, TValueMode, Output>,
): TreeMatrixFieldState<TNode, TId, MatrixValue<TId, TValueMode>> {
  return useMatrixField(options as unknown as TreeMatrixFieldOptions) as never;
}

/**
 * A value in which each part that lists the default's ids is the default's own, so that the field is clean again.
 * It is a new object, since the form writes into it when one part is set.
 */
function withInitialParts(next: MatrixValue, initial: unknown): unknown {
  if (initial == null || !isMatrixShaped(initial)) return { ...next };
  const isInitial = (id: string) => sameSets(toLists(partOfValue(initial, id)), toLists(next[id]));
  const parts = Object.entries(next).map(([id, part]) => {
    const own = partOfValue(initial, id);
    return [id, own != null && Array.isArray(own) === Array.isArray(part) && isInitial(id) ? own : part];
  });
  return Object.keys({ ...initial, ...next }).every(isInitial) ? { ...initial } : Object.fromEntries(parts);
}

function useMatrixField(options: TreeMatrixFieldOptions): TreeMatrixFieldState {
  'use no memo'; // The form's state is read through getters, which also subscribe to it.
  const {
    control: given,
    name,
    deps,
    shouldUnregister,
    defaultValue,
    disabled,
    onValueChange,
    ...rest
  } = options;
  const { t } = useLocale(matrixMessages);
  const { checker, broken } = useChecker<MatrixIssue>();

  const { control, value, field, fieldState, formState } = useFormField(
    {
      control: given,
      name,
      defaultValue,
      disabled,
      shouldUnregister,
      rules: { deps, validate: toValidators(checker.check, codesOfChecks(rest.checks ?? NONE)) },
    },
    false,
  );
  useFindableByParent(control, name, checker.check);

  const matrix = useTreeMatrix({
    ...rest,
    disabled: field.disabled,
    value: (value ?? null) as MatrixValue | null,
    onValueChange(next, details) {
      field.onChange(withInitialParts(next, get(formState.defaultValues, name, defaultValue)));
      onValueChange?.(next, details);
    },
  });
  const { store } = matrixOf(matrix)!;

  useCheckWith(checker, (checked) => findMatrixIssues({ store, t, isDisabled: field.disabled }, checked));

  const error = errorOf(fieldState, matrix);
  const issues = useMemo(() => matrixIssuesOf(error, value, broken, t('invalid')), [error, value, broken, t]);
  useInsertionEffect(() => keepCellsFromNextError(error));

  useFieldFocus(
    field.ref,
    () =>
      focusCellFault(
        store,
        matrixIssuesOf(control.getFieldState(name).error, value, checker.lastIssues(), ''),
      ),
    () => focusCellFault(store, checker.lastIssues()),
  );

  const required = rest.checks.some(({ rules }) => isRequired(rules));
  const message = error && (issues[0]?.message ?? t('invalid'));
  const shown = { name, isRequired: required, error, issues, message, ids: NONE };
  return useBoundState(matrix, { field, fieldState, formState }, shown);
}
