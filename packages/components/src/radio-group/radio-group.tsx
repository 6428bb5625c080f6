import {
  forwardRef,
  useId,
  useImperativeHandle,
  useRef,
  useState,
  type CSSProperties,
  type FocusEvent,
  type ForwardedRef,
  type ReactElement,
  type ReactNode,
  type RefAttributes,
} from 'react';
import { companionsMessages } from '../../../core/src/interface/messages.ts';
import { flag, idList, useLocale } from '../../../hooks/src/interface/view.ts';
import { useDistinctOptions, type RadioOption, type RadioValue } from './options.ts';
import { Radio } from './radio.tsx';
import { useNativeForm } from './use-native-form.ts';

/** The props of {@link RadioGroup}. */
export interface RadioGroupProps<Value extends RadioValue = RadioValue> {
  /** Names the group, on screen and for screen readers. */
  label: ReactNode;
  options: readonly RadioOption<Value>[];
  /** The chosen value, or `null` for none. Passing it makes the group controlled. */
  value?: Value | null;
  /** The first value of an uncontrolled group, and the one that a form reset brings back. */
  defaultValue?: NoInfer<Value> | null;
  /** Called when the user chooses an option. */
  onValueChange?: (value: Value, details: { option: RadioOption<Value> }) => void;
  /** Called when focus leaves the group, not when it moves between options. */
  onBlur?: (event: FocusEvent<HTMLFieldSetElement>) => void;
  /** How many options stand in a row. Anything but a positive whole number means one. */
  columns?: number;
  /** Help below the label. */
  description?: ReactNode;
  /** A message that marks the group as invalid. */
  error?: ReactNode;
  /** Stops a native form from being submitted with no choice. A string replaces the built-in message. */
  required?: boolean | string;
  disabled?: boolean;
  /** The choice can be focused and is submitted, but cannot be changed. */
  readOnly?: boolean;
  /** The name under which a native form submits the value. */
  name?: string;
  /** The id of the form, for a group that stands outside it. */
  form?: string;
  id?: string;
  className?: string;
  style?: CSSProperties;
  /** Announces the group as required and leaves the checking to a form library. */
  'aria-required'?: boolean;
}

function RadioGroupWithRef<Value extends RadioValue>(
  props: RadioGroupProps<Value>,
  ref: ForwardedRef<HTMLFieldSetElement>,
) {
  const { label, description, name, form, required, columns = 1, defaultValue = null } = props;
  const { disabled = false, readOnly = false } = props;
  const { t, dir } = useLocale(companionsMessages);
  const id = useId();
  const rootRef = useRef<HTMLFieldSetElement>(null);
  useImperativeHandle(ref, () => rootRef.current!, []);

  const options = useDistinctOptions(props.options);
  const indexOf = (value: Value | null) => options.findIndex((option) => option.value === value);
  const [ownValue, setOwnValue] = useState<Value | null>(defaultValue);
  const checkedIndex = indexOf(props.value === undefined ? ownValue : props.value);

  // As on a text input, `required` does not hold for what the user cannot change.
  const mustChoose = Boolean(required) && !readOnly && !disabled;
  const requiredMessage = typeof required === 'string' ? required : t('requiredOption');
  const validationMessage = mustChoose && checkedIndex < 0 ? requiredMessage : '';
  const [wasRefused, setWasRefused] = useState(false);
  if (wasRefused && !validationMessage) setWasRefused(false);
  const error = props.error || (wasRefused && validationMessage);

  useNativeForm(rootRef, {
    resetIndex: props.value === undefined ? indexOf(defaultValue) : checkedIndex,
    validationMessage,
    privateName: name ? undefined : id,
    onReset() {
      setOwnValue(defaultValue);
      setWasRefused(false);
    },
  });

  function choose(option: RadioOption<Value>) {
    // Radios have no `readonly`. React undoes a change that the state does not follow.
    if (readOnly) return;
    if (props.value === undefined) setOwnValue(option.value);
    props.onValueChange?.(option.value, { option });
  }

  const columnCount = Number.isInteger(columns) ? Math.max(1, Math.min(columns, options.length)) : 1;

  return (
    <fieldset
      ref={rootRef}
      id={props.id}
      className={props.className}
      style={props.style}
      dir={dir}
      form={form}
      disabled={disabled}
      role="radiogroup"
      aria-labelledby={`${id}label`}
      aria-describedby={idList(error && `${id}error`, description && `${id}description`)}
      aria-required={Boolean(required) || props['aria-required'] || undefined}
      aria-readonly={readOnly || undefined}
      aria-invalid={error ? true : undefined}
      data-espalier="radio-group"
      data-part="root"
      data-disabled={flag(disabled)}
      data-readonly={flag(readOnly)}
      data-invalid={flag(error)}
      onBlur={(event) => {
        if (!event.currentTarget.contains(event.relatedTarget)) props.onBlur?.(event);
      }}
    >
      <legend id={`${id}label`} data-part="title">
        {label}
      </legend>
      {description ? (
        <div id={`${id}description`} data-part="description">
          {description}
        </div>
      ) : null}
      <div data-part="options" style={{ '--espalier-columns': columnCount } as CSSProperties}>
        {options.map((option, index) => (
          <Radio
            key={`${typeof option.value} ${option.value}`}
            option={option}
            name={name || id}
            form={form}
            checked={index === checkedIndex}
            disabled={disabled || Boolean(option.disabled)}
            required={mustChoose}
            onChange={() => choose(option)}
            onInvalid={() => setWasRefused(true)}
          />
        ))}
      </div>
      {error ? (
        <div id={`${id}error`} data-part="error" role="alert">
          {error}
        </div>
      ) : null}
    </fieldset>
  );
}

/**
 * One choice out of a few, as native radios. Values keep their type.
 *
 * @example
 * ```tsx
 * <RadioGroup
 *   label="Keep backups for"
 *   name="days"
 *   options={[{ value: 7, label: 'A week' }, { value: 30, label: 'A month' }]}
 *   defaultValue={7}
 * />
 * ```
 */
export const RadioGroup = /* @__PURE__ */ forwardRef(RadioGroupWithRef) as <Value extends RadioValue>(
  props: RadioGroupProps<Value> & RefAttributes<HTMLFieldSetElement>,
) => ReactElement;
