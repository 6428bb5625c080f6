import {
  get,
  useFormContext,
  useWatch,
  type Control,
  type FieldPath,
  type FieldValues,
} from 'react-hook-form';

/**
 * The value that the form would submit for a field. When the form drops a value, `useController` falls back
 * to the one at mount. A watch does not, but it misses a default that a field puts in silently as it mounts.
 */
export function useFieldValue<Values extends FieldValues, Output>(
  given: Control<Values, unknown, Output> | undefined,
  name: FieldPath<Values>,
) {
  const context = useFormContext<Values, unknown, Output>();
  const control = given ?? context?.control;
  if (!control)
    throw new TypeError(`Espalier: the field "${name}" needs \`control\`, or a FormProvider above it.`);
  useWatch({ control, name, exact: true });
  return { control, value: get(control._formValues, name) as unknown };
}
