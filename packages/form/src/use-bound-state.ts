// How a tree or a matrix is bound to a react-hook-form field. `useRegistration` comes before the state is made,
// since it gives the value, and `useBoundState` comes after.
import { useInsertionEffect, useMemo } from 'react';
import { get, type Control, type FieldValues } from 'react-hook-form';
import { fieldMessages } from '../../core/src/interface/messages.ts';
import type { TreeIssue } from '../../core/src/interface/rules.ts';
import { internalsOf } from '../../core/src/interface/store.ts';
import { NONE } from '../../core/src/interface/tree.ts';
import { bind, fieldValueOf } from '../../hooks/src/interface/field.ts';
import { useLocale } from '../../hooks/src/interface/view.ts';
import { keepFaultsFromNextError } from './tree/field-error.ts';
import { useFindableByParent } from './tree/mounted-fields.ts';
import { validatorsFor } from './tree/validators.ts';
import { useChecker, useCheckWith } from './use-checker.ts';
import { useFieldFocus } from './use-field-focus.ts';
import { useFormField } from './use-form-field.ts';

interface RegistrationOptions {
  control: Control | undefined;
  name: string;
  defaultValue: unknown;
  disabled: boolean | undefined;
  deps: string | string[] | undefined;
  shouldUnregister: boolean | undefined;
  /** Every `code` that an issue can have. */
  codes: readonly string[];
  /** Whether the app may set a part of the value by a path of its own. */
  hasParts: boolean;
}

/** Registers a field with its form. */
export function useRegistration<TIssue extends TreeIssue>(options: RegistrationOptions) {
  'use no memo'; // The form's state is read through getters, which also subscribe to it.
  const { deps, codes, hasParts, ...props } = options;
  const { name, defaultValue } = props;
  const { checker, broken } = useChecker<TIssue>();
  const rules = { deps, validate: validatorsFor(checker.check, codes) };
  const form = useFormField<FieldValues, string, FieldValues>({ ...props, rules }, !hasParts);
  useFindableByParent(form.control, name, checker.check);

  /** The value by which the form tells whether the field is dirty. */
  const readInitial = (): unknown => get(form.formState.defaultValues, name, defaultValue);
  return { ...form, name, checker, broken, readInitial };
}

/** What differs between a tree's field and a matrix's. */
interface FieldKind<TIssue> {
  isRequired: boolean;
  /** The rules that a value breaks. It is not asked while the field is disabled, or a change waits for a load. */
  findIssues(value: unknown): TIssue[] | Promise<TIssue[]>;
  /** The issues behind the form's error. It must be the same function on every render. */
  readError(
    this: void,
    error: unknown,
    value: unknown,
    broken: readonly TIssue[],
    fallback: string,
  ): readonly TIssue[];
}

/** The state of a tree or a matrix, with what views and the app read of its field. */
export function useBoundState<TState extends { isBusy: boolean }, TIssue extends TreeIssue>(
  state: TState,
  registration: ReturnType<typeof useRegistration<TIssue>>,
  kind: FieldKind<TIssue>,
) {
  'use no memo'; // The form's state is read through getters, which also subscribe to it.
  const { name, control, value, field, fieldState, formState, checker, broken } = registration;
  const { isRequired, readError } = kind;
  const { t } = useLocale(fieldMessages);
  const { store } = internalsOf(state).engine;

  useCheckWith(checker, async (checked) => {
    if (field.disabled) return [];
    // A change that waits for a load is not in the value yet, and a submit now would send the old one.
    if (store.state.waiting.length)
      return [{ code: 'busy', message: t('busy'), ids: [] } as TreeIssue as TIssue];
    return kind.findIssues(checked);
  });

  // A wait that was cancelled or failed changes no value, so the form has not looked again.
  const isOutdated = fieldState.error?.type === 'busy' && !state.isBusy;
  const error = isOutdated ? undefined : fieldState.error;
  const { issues, faults } = useMemo(() => {
    if (!error) return { issues: NONE, faults: NONE };
    const issues = readError(error, value, broken, t('invalid'));
    return { issues, faults: issues.length ? issues : [{ message: t('invalid') }] };
  }, [readError, error, value, broken, t]);
  useInsertionEffect(() => keepFaultsFromNextError(error));

  const focusOn = (found: readonly TIssue[]) => fieldValueOf(state).focusFault(found);
  useFieldFocus(
    field.ref,
    () => focusOn(readError(control.getFieldState(name).error, value, checker.lastIssues(), '')),
    () => focusOn(checker.lastIssues()),
  );

  const { invalid, isDirty, isTouched } = fieldState;
  const { submitCount } = formState;
  const { onBlur } = field;
  return useMemo(
    () =>
      bind(
        state,
        { name, isRequired, faults, submitCount, onBlur },
        { name, issues, fieldState: { invalid, isDirty, isTouched, error } },
      ),
    [state, name, isRequired, faults, submitCount, onBlur, issues, invalid, isDirty, isTouched, error],
  );
}
