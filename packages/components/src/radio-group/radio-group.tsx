import {
  forwardRef,
  useId,
  useImperativeHandle,
  useState,
  type AriaAttributes,
  type CSSProperties,
  type FocusEvent,
  type ForwardedRef,
  type ReactElement,
  type ReactNode,
  type RefAttributes,
} from 'react';
import { companionsMessages } from '../../../core/src/interface/messages.ts';
import { isOn, propsStartingWith, useControlRoot } from '../../../hooks/src/interface/field.ts';
import { flag, idList, useLocale } from '../../../hooks/src/interface/view.ts';
import { useDistinctOptions, type RadioOption, type RadioValue } from './options.ts';
import { Radio } from './radio.tsx';
import { entryRadioOf } from './radios.ts';
import { useNativeForm } from './use-native-form.ts';

/** The props of {@link RadioGroup}. It also takes `aria-*` and `data-*`. */
export interface RadioGroupProps<Value extends RadioValue = RadioValue> extends AriaAttributes {
  /** Names the group, on screen and for screen readers. `null` leaves that to a `<label htmlFor>` or `aria-*`. */
  label: ReactNode;
  /** The choices, in order. */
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
  /** With `false`, an error marks the group, and the form around it shows the message. */
  showError?: boolean;
  /** Stops a native form from being submitted with no choice. A string replaces the built-in message. */
  required?: boolean | string;
  /** Makes the group inert. */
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
  const { disabled = false, readOnly = false, showError = true } = props;
  const { t, dir } = useLocale(companionsMessages);
  const id = useId();
  const rootId = props.id ?? `${id}root`;
  const { rootRef, setRoot, labelIds } = useControlRoot(entryRadioOf);
  useImperativeHandle(ref, () => rootRef.current as HTMLFieldSetElement, [rootRef]);

  const options = useDistinctOptions(props.options);
  const indexOf = (value: Value | null) => options.findIndex((option) => option.value === value);
  const [ownValue, setOwnValue] = useState<Value | null>(defaultValue);
  const checkedIndex = indexOf(props.value === undefined ? ownValue : props.value);

  // As on a text input, `required` does not hold for what the user cannot change.
  const mustChoose = Boolean(required) && !readOnly && !disabled;
  const requiredMessage = typeof required === 'string' ? required : t('requiredOption');
  const validationMessage = mustChoose && checkedIndex < 0 ? requiredMessage : '';
  const [refusals, setRefusals] = useState(0);
  if (refusals && !validationMessage) setRefusals(0);
  const fault = props.error || (refusals > 0 && validationMessage);
  const error = showError && fault;
  const isInvalid = Boolean(fault) || isOn(props['aria-invalid']);

  const { ref: formRef, onInvalid } = useNativeForm({
    id: rootId,
    resetIndex: props.value === undefined ? indexOf(defaultValue) : checkedIndex,
    validationMessage,
    privateName: name ? undefined : id,
    onReset() {
      setOwnValue(defaultValue);
      setRefusals(0);
    },
    onRefused: () => setRefusals(refusals + 1),
  });

  useImperativeHandle(formRef, () => rootRef.current as HTMLFieldSetElement, [rootRef]);

  function choose(option: RadioOption<Value>) {
    // Radios have no `readonly`. React undoes a change that the state does not follow.
    if (readOnly) return;
    if (props.value === undefined) setOwnValue(option.value);
    props.onValueChange?.(option.value, { option });
  }

  const columnCount = Number.isInteger(columns) ? Math.max(1, Math.min(columns, options.length)) : 1;

  return (
    <fieldset
      {...propsStartingWith('aria-', props)}
      {...propsStartingWith('data-', props)}
      ref={setRoot}
      id={rootId}
      className={props.className}
      style={props.style}
      dir={dir}
      form={form}
      disabled={disabled}
      role="radiogroup"
      aria-labelledby={
        props['aria-labelledby'] ??
        idList(!props['aria-label'] && (labelIds || (label != null && `${id}label`)))
      }
      aria-describedby={idList(
        error && `${id}error`,
        props['aria-describedby'],
        description && `${id}description`,
      )}
      aria-required={Boolean(required) || props['aria-required'] || undefined}
      aria-readonly={readOnly || undefined}
      aria-invalid={isInvalid || undefined}
      data-espalier="radio-group"
      data-part="root"
      data-disabled={flag(disabled)}
      data-readonly={flag(readOnly)}
      data-invalid={flag(isInvalid)}
      onBlur={(event) => {
        if (!event.currentTarget.contains(event.relatedTarget)) props.onBlur?.(event);
      }}
    >
      {label != null && (
        <legend id={`${id}label`} data-part="title">
          {label}
        </legend>
      )}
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
            onInvalid={onInvalid}
          />
        ))}
      </div>
      {error ? (
        <div key={refusals} id={`${id}error`} data-part="error" role="alert">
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
