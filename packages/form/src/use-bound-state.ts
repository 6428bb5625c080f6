import { useMemo } from 'react';
import type { FieldError } from 'react-hook-form';
import type { Id } from '../../core/src/interface/tree.ts';
import { bind } from '../../hooks/src/interface/field.ts';
import type { useFormField } from './use-form-field.ts';

type FormField = Pick<ReturnType<typeof useFormField>, 'field' | 'fieldState' | 'formState'>;

interface Shown<TIssue> {
  name: string;
  isRequired: boolean;
  error: FieldError | undefined;
  issues: readonly TIssue[];
  message: string | undefined;
  /** The rows to mark. */
  ids: readonly Id[];
}

/** The error to show. A wait that was cancelled or failed changes no value, so the form has not looked again. */
export function errorOf({ error }: FormField['fieldState'], { isBusy }: { isBusy: boolean }) {
  return error?.type === 'busy' && !isBusy ? undefined : error;
}

/** The state of a tree or a matrix, with what views and the app read of its field. */
export function useBoundState<TState extends object, TIssue>(
  state: TState,
  { field, fieldState, formState }: FormField,
  { name, isRequired, error, issues, message, ids }: Shown<TIssue>,
) {
  'use no memo'; // The form's state is read through getters, which also subscribe to it.
  const { invalid, isDirty, isTouched } = fieldState;
  const { submitCount } = formState;
  const { onBlur } = field;
  return useMemo(
    () =>
      bind(
        state,
        { name, isRequired, message, ids, submitCount, onBlur },
        { name, issues, fieldState: { invalid, isDirty, isTouched, error } },
      ),
    [state, name, isRequired, message, ids, submitCount, onBlur, issues, invalid, isDirty, isTouched, error],
  );
}
