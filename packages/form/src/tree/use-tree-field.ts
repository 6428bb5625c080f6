import { useEffect, useInsertionEffect, useMemo } from 'react';
import { get, type Control, type FieldError, type FieldPath, type FieldValues } from 'react-hook-form';
import { ruleMessages } from '../../../core/src/interface/messages.ts';
import {
  sameSets,
  toLists,
  type IdOf,
  type Options,
  type SelectionMode,
  type TreeValue,
  type ValueMode,
} from '../../../core/src/interface/model.ts';
import { idsInRules, isRequired, type TreeIssue, type TreeRules } from '../../../core/src/interface/rules.ts';
import { internalsOf, type TreeOptions, type TreeState } from '../../../core/src/interface/store.ts';
import { NONE, type Id } from '../../../core/src/interface/tree.ts';
import { focusFault } from '../../../hooks/src/interface/field.ts';
import { useLocale, useTreeState } from '../../../hooks/src/interface/view.ts';
import { errorOf, useBoundState } from '../use-bound-state.ts';
import { useChecker, useCheckWith } from '../use-checker.ts';
import { useFieldFocus } from '../use-field-focus.ts';
import { useFormField } from '../use-form-field.ts';
import { issuesOf, keepIdsFromNextError } from './field-error.ts';
import type { FittingName } from './field-name.ts';
import { findIssues } from './find-issues.ts';
import { useFindableByParent } from './mounted-fields.ts';
import { toValidators } from './validators.ts';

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
  const {
    control: given,
    name,
    rules,
    deps,
    shouldUnregister,
    defaultValue,
    disabled,
    onValueChange,
    ...rest
  } = options;
  const { t } = useLocale(ruleMessages);
  const { checker, broken } = useChecker<TreeIssue>();

  const { control, value, field, fieldState, formState } = useFormField({
    control: given,
    name,
    defaultValue,
    disabled,
    shouldUnregister,
    rules: { deps, validate: toValidators(checker.check, rules) },
  });
  useFindableByParent(control, name, checker.check);

  const tree = useTreeState({
    ...(rest as Options),
    selectionMode: rest.selectionMode ?? 'checkbox',
    disabled: field.disabled,
    value: (value ?? null) as Options['value'],
    onValueChange(next, details) {
      // The same ids in the default's order make the field clean again.
      const initial: unknown = get(formState.defaultValues, name, defaultValue);
      const isInitial =
        initial !== undefined && typeof initial === typeof next && sameSets(toLists(initial), toLists(next));
      field.onChange(isInitial ? initial : next);
      onValueChange?.(next, details);
    },
  });
  const { engine } = internalsOf(tree);

  useCheckWith(checker, (checked) => findIssues({ engine, rules, t, isDisabled: field.disabled }, checked));

  const error = errorOf(fieldState, tree);
  const { message, ids, issues } = useMemo(() => {
    const issues = error ? issuesOf(error, value, broken, t('invalid')) : NONE;
    const ids = issues.flatMap((issue) => issue.ids);
    return { message: error && (issues[0]?.message ?? t('invalid')), ids, issues };
  }, [error, value, broken, t]);
  useInsertionEffect(() => keepIdsFromNextError(error));

  const focusOn = (faults: readonly TreeIssue[]) =>
    focusFault(
      engine,
      faults.flatMap((issue) => issue.ids),
    );
  useFieldFocus(
    field.ref,
    () => focusOn(issuesOf(control.getFieldState(name).error, value, checker.lastIssues(), '')),
    () => focusOn(checker.lastIssues()),
  );

  // The browser can judge a rule about an unloaded node only once it knows where that node is.
  useEffect(() => engine.loading.fetchNodes(idsInRules(rules ?? {})));

  const shown = { name, isRequired: isRequired(rules), error, issues, message, ids };
  return useBoundState(tree, { field, fieldState, formState }, shown);
}
