import { useEffect } from 'react';
import type { Control, FieldError, FieldPath, FieldValues } from 'react-hook-form';
import { ruleMessages } from '../../../core/src/interface/messages.ts';
import type {
  IdOf,
  Options,
  SelectionMode,
  TreeValue,
  ValueMode,
} from '../../../core/src/interface/model.ts';
import {
  idsInRules,
  isRequired,
  validateModel,
  type TreeIssue,
  type TreeRules,
} from '../../../core/src/interface/rules.ts';
import { internalsOf, type TreeOptions, type TreeState } from '../../../core/src/interface/store.ts';
import type { Id } from '../../../core/src/interface/tree.ts';
import { useLocale, useTreeState } from '../../../hooks/src/interface/view.ts';
import { isBackAt } from '../initial-value.ts';
import { useBoundState, useRegistration } from '../use-bound-state.ts';
import { issuesOf } from './field-error.ts';
import type { FittingName } from './field-name.ts';
import { codesOf } from './validators.ts';

/** The options of `useTreeField`: those of `useTreeState`, with the form in place of `value`. */
export interface TreeFieldOptions<
  Values extends FieldValues = FieldValues,
  TNode = unknown,
  TId extends Id = IdOf<TNode>,
  TMode extends SelectionMode = 'checkbox',
  TValueMode extends ValueMode = 'leaves',
  Output = Values,
> extends Omit<TreeOptions<TNode, TId, TMode, TValueMode>, 'value'> {
  /** From `useForm`. It may be left out inside a `FormProvider`. */
  control?: Control<Values, unknown, Output> | undefined;
  /** The field's path in the form's values. */
  name: FieldPath<NoInfer<Values>>;
  /** What the selection must satisfy. Beside a resolver, they need `treeResolver`. */
  rules?: TreeRules<NoInfer<TId>, NoInfer<TreeValue<TId, TMode, TValueMode>>> | undefined;
  /** Other fields to validate when this one changes. */
  deps?: FieldPath<NoInfer<Values>> | FieldPath<NoInfer<Values>>[] | undefined;
  /** Drops the value from the form when the field unmounts. */
  shouldUnregister?: boolean | undefined;
}

/** A tree state that is bound to a form field. Any view shows its error and reports its blur. */
export interface TreeFieldState<TNode = unknown, TId extends Id = Id, TValue = unknown> extends TreeState<
  TNode,
  TId,
  TValue
> {
  /** The field's path in the form's values. */
  readonly name: string;
  /** As in `useController`. */
  readonly fieldState: {
    invalid: boolean;
    isDirty: boolean;
    isTouched: boolean;
    error?: FieldError | undefined;
  };
  /** What is behind the error: every broken rule, or else each message from a schema or `setError`. */
  readonly issues: readonly TreeIssue<TId>[];
}

/**
 * `useTreeState`, bound to a react-hook-form field. It defaults to checkbox mode, and drives any of the views.
 *
 * @example
 * ```tsx
 * const field = useTreeField({ control, name: 'industries', data, rules: { required: true, max: 5 } });
 * return <Tree state={field} label="Industries" />;
 * ```
 */
export function useTreeField<
  Values extends FieldValues,
  TNode,
  TId extends Id = IdOf<TNode>,
  TMode extends SelectionMode = 'checkbox',
  TValueMode extends ValueMode = 'leaves',
  Output = Values,
  Name extends FieldPath<Values> = FieldPath<Values>,
  GotId extends Id = never,
>(
  options: TreeFieldOptions<Values, TNode, TId, TMode, TValueMode, Output> &
    FittingName<Values, Name, TNode, TId, GotId, TMode, TValueMode>,
): TreeFieldState<TNode, TId, TreeValue<TId, TMode, TValueMode>> {
  return useField(options as unknown as LooseOptions) as never;
}

type LooseOptions = TreeFieldOptions<FieldValues, unknown, Id, SelectionMode, ValueMode>;

function useField(options: LooseOptions): TreeFieldState {
  'use no memo'; // The form's state is read through getters, which also subscribe to it.
  const { control, name, rules, deps, shouldUnregister, defaultValue, disabled, onValueChange, ...rest } =
    options;
  const { t } = useLocale(ruleMessages);
  const registration = useRegistration({
    control,
    name,
    defaultValue,
    disabled,
    deps,
    shouldUnregister,
    codes: codesOf(rules),
    hasParts: false,
  });
  const { field, value, readInitial } = registration;

  const tree = useTreeState({
    ...(rest as Options),
    selectionMode: rest.selectionMode ?? 'checkbox',
    disabled: field.disabled,
    value: (value ?? null) as Options['value'],
    onValueChange(next, details) {
      const initial = readInitial();
      field.onChange(isBackAt(initial, store.model, details.reason) ? initial : next);
      onValueChange?.(next, details);
    },
  });
  const { store, loading } = internalsOf(tree).engine;

  // The browser can judge a rule about an unloaded node only once it knows where that node is.
  useEffect(() => loading.fetchNodes(idsInRules(rules ?? {})));

  return useBoundState(tree, registration, {
    isRequired: isRequired(rules),
    readError: issuesOf,
    findIssues(checked) {
      const withChecked = { ...store.model.options, value: (checked ?? null) as Options['value'] };
      return validateModel(store.derive(withChecked, store.state), rules ?? {}, t);
    },
  });
}
