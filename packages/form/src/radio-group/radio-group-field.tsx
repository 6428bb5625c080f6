import {
  forwardRef,
  useImperativeHandle,
  useRef,
  type ForwardedRef,
  type ReactElement,
  type RefAttributes,
} from 'react';
import {
  type Control,
  type FieldPath,
  type FieldPathValue,
  type FieldValues,
  type RegisterOptions,
} from 'react-hook-form';
import {
  entryRadioOf,
  RadioGroup,
  radiosOf,
  type RadioGroupProps,
  type RadioValue,
} from '../../../components/src/interface/fields.ts';
import { companionsMessages, fieldMessages } from '../../../core/src/interface/messages.ts';
import { useLocale } from '../../../hooks/src/interface/view.ts';
import { useFormField } from '../use-form-field.ts';

/** The values that a field may take from an option. An untyped field takes any. */
type OptionValue<Value> = unknown extends Value ? RadioValue : Extract<Value, RadioValue>;

/** The props of {@link RadioGroupField}. */
export interface RadioGroupFieldProps<
  Values extends FieldValues = FieldValues,
  Name extends FieldPath<Values> = FieldPath<Values>,
  Output = Values,
> extends Omit<
  RadioGroupProps<OptionValue<FieldPathValue<Values, Name>>>,
  'name' | 'value' | 'defaultValue' | 'error' | 'required' | 'aria-required'
> {
  /** From `useForm`. It may be left out inside a `FormProvider`. */
  control?: Control<Values, unknown, Output>;
  /** The field's path in the form's values. */
  name: Name;
  /** The value to start with, if the form's `defaultValues` has none. */
  defaultValue?: FieldPathValue<Values, Name>;
  /** As for `register`, except that `required` accepts any option, `0`, `false` and `''` included. */
  rules?: Pick<RegisterOptions<Values, Name>, 'required' | 'validate' | 'deps' | 'onChange' | 'onBlur'>;
  /** Drops the value from the form when the field unmounts. */
  shouldUnregister?: boolean;
}

function RadioGroupFieldWithRef<Values extends FieldValues, Name extends FieldPath<Values>, Output>(
  props: RadioGroupFieldProps<Values, Name, Output>,
  ref: ForwardedRef<HTMLFieldSetElement>,
) {
  const { control, name, defaultValue, shouldUnregister, disabled, rules = {}, ...group } = props;
  const { required, validate, ...otherRules } = rules;
  const { t } = useLocale(companionsMessages);
  const invalidMessage = useLocale(fieldMessages).t('invalid');
  const isRequired = Boolean(typeof required === 'object' ? required.value : required);
  const ownMessage = typeof required === 'object' ? required.message : required;
  const requiredMessage = (typeof ownMessage === 'string' && ownMessage) || t('requiredOption');

  function isChoice(value: unknown): boolean {
    if (group.options.some((option) => option.value === value)) return true;
    // Its option may be among those that have yet to come.
    return Boolean(group.loading) && value != null && value !== '';
  }

  const {
    field,
    fieldState,
    formState,
    value = null,
  } = useFormField({
    control,
    name,
    defaultValue,
    shouldUnregister,
    disabled,
    rules: {
      ...otherRules,
      // The library's own `required` refuses false and ''. These keys give errors their usual types.
      validate: {
        required: (value) => !isRequired || isChoice(value) || requiredMessage,
        ...(typeof validate === 'function' ? { validate } : validate),
      },
    },
  });

  const rootRef = useRef<HTMLFieldSetElement>(null);
  useImperativeHandle(ref, () => rootRef.current!, []);
  useImperativeHandle(field.ref, () => ({
    focus: () => entryRadioOf(rootRef.current)?.focus(),
    reportValidity: () => entryRadioOf(rootRef.current)?.reportValidity(),
    setCustomValidity(message: string) {
      for (const radio of radiosOf(rootRef.current)) radio.setCustomValidity(message);
    },
  }));

  return (
    <RadioGroup
      {...group}
      ref={rootRef}
      name={name}
      value={value as OptionValue<FieldPathValue<Values, Name>> | null}
      disabled={field.disabled}
      aria-required={isRequired}
      // A new element has the message spoken again on each refused submit.
      error={
        fieldState.error && (
          <span key={formState.submitCount}>{fieldState.error.message || invalidMessage}</span>
        )
      }
      onValueChange={(value, details) => {
        field.onChange(value);
        group.onValueChange?.(value, details);
      }}
      onBlur={(event) => {
        field.onBlur();
        group.onBlur?.(event);
      }}
    />
  );
}

/**
 * A `RadioGroup` bound to a react-hook-form field, with its error message.
 *
 * @example
 * ```tsx
 * <RadioGroupField
 *   control={control}
 *   name="isPublic"
 *   label="Visibility"
 *   options={[{ value: true, label: 'Public' }, { value: false, label: 'Private' }]}
 *   rules={{ required: true }}
 * />
 * ```
 */
export const RadioGroupField = /* @__PURE__ */ forwardRef(RadioGroupFieldWithRef) as <
  Values extends FieldValues = FieldValues,
  Name extends FieldPath<Values> = FieldPath<Values>,
  Output = Values,
>(
  props: RadioGroupFieldProps<Values, Name, Output> & RefAttributes<HTMLFieldSetElement>,
) => ReactElement;
