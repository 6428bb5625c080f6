import { useEffect, useState } from 'react';
import {
  useController,
  useFormContext,
  useWatch,
  type FieldPath,
  type FieldValues,
  type UseControllerProps,
} from 'react-hook-form';

/**
 * `useController`, plus the value that the form would submit. That differs from `field.value` once the form drops
 * the value, as in a reset to values without it: `field.value` then falls back to what it was at mount.
 * With `exact` off, it also follows changes to paths inside the field.
 */
export function useFormField<Values extends FieldValues, Name extends FieldPath<Values>, Output>(
  props: UseControllerProps<Values, Name, Output>,
  exact = true,
) {
  const { name } = props;
  const context = useFormContext<Values, unknown, Output>();
  const control = props.control ?? context?.control;
  if (!control)
    throw new TypeError(`Espalier: the field "${name}" needs \`control\`, or a FormProvider above it.`);

  // Version 7.55 goes on watching the first name, as after a field array's `remove`, until `disabled` changes.
  const [naming, setNaming] = useState({ name, changes: 0 });
  if (naming.name !== name) setNaming({ name, changes: naming.changes + 1 });
  const { changes } = naming;
  const watched = useWatch({ control, name: [name], exact, disabled: changes % 2 ? false : undefined });

  // A list of names gives a new list each time that the form tells of a change.
  // Until then the watch lacks a `defaultValue`, which the field puts into the form silently.
  const [atMount] = useState(watched);
  const hasChanged = watched !== atMount;
  const isDropped = hasChanged && watched[0] === undefined;
  // Registering first stops `useController` from putting its fallback into the form.
  if (isDropped) control.register(name, props.rules);

  const controller = useController({ ...props, control });

  // Registering may have brought the form's default back, silently. Unregistering nothing has it tell its values.
  useEffect(() => {
    if (isDropped || changes) control.unregister([], { keepIsValid: true, keepDirty: true });
  }, [control, isDropped, changes]);

  return { ...controller, control, value: (hasChanged ? watched[0] : controller.field.value) as unknown };
}
