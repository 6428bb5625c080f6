import type { FieldValues } from 'react-hook-form';
import { matrixMessages } from '../../../core/src/interface/messages.ts';
import type { IdOf, ValueMode } from '../../../core/src/interface/model.ts';
import { isRequired } from '../../../core/src/interface/rules.ts';
import {
  faultOfMatrixValue,
  validateMatrix,
  type MatrixIssue,
  type MatrixValue,
} from '../../../core/src/interface/store.ts';
import { NONE, type Id } from '../../../core/src/interface/tree.ts';
import {
  matrixOf,
  useLocale,
  useTreeMatrix,
  type TreeMatrix,
  type TreeMatrixOptions,
} from '../../../hooks/src/interface/view.ts';
import { withInitialParts } from '../initial-value.ts';
import type { TreeFieldOptions, TreeFieldState } from '../tree/use-tree-field.ts';
import { codesOf } from '../tree/validators.ts';
import { useBoundState, useRegistration } from '../use-bound-state.ts';
import { matrixIssuesOf } from './matrix-issues.ts';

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

function useMatrixField(options: TreeMatrixFieldOptions): TreeMatrixFieldState {
  'use no memo'; // The form's state is read through getters, which also subscribe to it.
  const { control, name, deps, shouldUnregister, defaultValue, disabled, onValueChange, ...rest } = options;
  const { t } = useLocale(matrixMessages);
  const ownCodes = (rest.checks ?? NONE).flatMap(({ rules }) => codesOf(rules));
  const registration = useRegistration<MatrixIssue>({
    control,
    name,
    defaultValue,
    disabled,
    deps,
    shouldUnregister,
    codes: [...codesOf(), 'implies', ...ownCodes],
    hasParts: true,
  });
  const { field, value, readInitial } = registration;

  const matrix = useTreeMatrix({
    ...rest,
    disabled: field.disabled,
    value: (value ?? null) as MatrixValue | null,
    onValueChange(next, details) {
      field.onChange(withInitialParts(store.matrix, readInitial()));
      onValueChange?.(next, details);
    },
  });
  const { store } = matrixOf(matrix)!;

  return useBoundState(matrix, registration, {
    isRequired: rest.checks.some(({ rules }) => isRequired(rules)),
    readError: matrixIssuesOf,
    findIssues(checked) {
      const { tree, checks } = store.matrix;
      const isMisshapen = faultOfMatrixValue(checked, tree.settings.valueMode) !== undefined;
      if (isMisshapen) return [{ code: 'invalid', message: t('invalid'), ids: [] }];
      return validateMatrix(store.derive(tree, { checks, value: checked ?? null }), t);
    },
  });
}
