import {
  useCallback,
  useId,
  useState,
  type AriaAttributes,
  type FieldsetHTMLAttributes,
  type FocusEvent,
  type HTMLAttributes,
  type InputHTMLAttributes,
  type ReactNode,
  type RefCallback,
} from 'react';
import { companionsMessages } from '../../../core/src/interface/messages.ts';
import { isOn, propsStartingWith } from '../field/passed-props.ts';
import { useControlRoot } from '../field/use-control-root.ts';
import { useLocale } from '../locale/locale-context.ts';
import { flag, idList, type PartProps } from '../view/attributes.ts';
import { useDistinctOptions, type RadioOption, type RadioValue } from './options.ts';
import { entryRadioOf } from './radios.ts';
import { useRadioForm } from './use-radio-form.ts';

/** The options of `useRadioGroup`. `aria-*` and `data-*` go to the root. */
export interface RadioGroupOptions<Value extends RadioValue = RadioValue> extends AriaAttributes {
  /** Names the group, on screen and for screen readers. `null` leaves that to a `<label htmlFor>` or `aria-*`. */
  label: ReactNode;
  /** The choices, in order. */
  options: readonly RadioOption<Value>[];
  /**
   * Says that the options have yet to come. Until they have, a value that none of them has still counts, and is submitted.
   * @default false
   */
  loading?: boolean;
  /** The chosen value, or `null` for none. Passing it makes the group controlled. */
  value?: Value | null;
  /**
   * The first value of an uncontrolled group, and the one that a form reset brings back.
   * @default null
   */
  defaultValue?: NoInfer<Value> | null;
  /** Called when the user chooses an option. */
  onValueChange?: (value: Value, details: { option: RadioOption<Value> }) => void;
  /** Called when focus leaves the group, not when it moves between options. */
  onBlur?: (event: FocusEvent<HTMLFieldSetElement>) => void;
  /** Help below the label. */
  description?: ReactNode;
  /** A message that marks the group as invalid. */
  error?: ReactNode;
  /**
   * With `false`, an error marks the group, and the form around it shows the message.
   * @default true
   */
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
  /** The root's id. A `<label>` with it as `htmlFor` names and focuses the group. */
  id?: string;
  /** Announces the group as required and leaves the checking to a form library. */
  'aria-required'?: boolean;
}

/** One option to render. */
export interface RadioItem<Value extends RadioValue = RadioValue> {
  /** The React key. */
  key: string;
  /** The option as it was given. */
  option: RadioOption<Value>;
  /** For its `<input>`. */
  inputProps: PartProps<InputHTMLAttributes<HTMLInputElement>>;
}

/** What `useRadioGroup` returns. */
export interface RadioGroupParts<Value extends RadioValue = RadioValue> {
  /** The options to render, without those that repeat a value. */
  items: RadioItem<Value>[];
  /** While `loading`, the words that say so. */
  loadingText: string | undefined;
  /** While the value's option has yet to come, the props of a hidden `<input>` that submits it. */
  hiddenInputProps: InputHTMLAttributes<HTMLInputElement> | undefined;
  /** The error to show, if any. */
  message: ReactNode;
  /** Changes with each refused submit. As the `key` of the message's element, it has the message spoken again. */
  messageKey: number;
  /** For the `<fieldset>` around it all. */
  rootProps: PartProps<FieldsetHTMLAttributes<HTMLFieldSetElement>>;
  /** For that same element. It makes labels, the element's `focus()` and a form's reset work. */
  rootRef: RefCallback<HTMLFieldSetElement>;
  /** For the `<legend>` that shows `label`. */
  labelProps: HTMLAttributes<HTMLElement>;
  /** For the element that shows `description`. */
  descriptionProps: HTMLAttributes<HTMLElement>;
  /** For the element that shows the message. */
  errorProps: HTMLAttributes<HTMLElement>;
}

/**
 * Makes native radios in markup of your own one form control, whose values keep their type, as `RadioGroup` is.
 *
 * @example
 * ```tsx
 * const group = useRadioGroup({ label: 'Size', name: 'size', options });
 * <fieldset {...group.rootProps} ref={group.rootRef}>
 *   <legend {...group.labelProps}>Size</legend>
 *   {group.items.map(({ key, option, inputProps }) => (
 *     <label key={key}><input {...inputProps} /> {option.label}</label>
 *   ))}
 * </fieldset>;
 * ```
 */
export function useRadioGroup<Value extends RadioValue>(
  props: RadioGroupOptions<Value>,
): RadioGroupParts<Value> {
  const { label, description, name, form, required, defaultValue = null } = props;
  const { disabled = false, readOnly = false, loading = false, showError = true } = props;
  const { t } = useLocale(companionsMessages);
  const id = useId();
  const ids = {
    root: props.id ?? `${id}root`,
    label: `${id}label`,
    description: `${id}description`,
    error: `${id}error`,
  };
  const { setRoot, labelIds } = useControlRoot(entryRadioOf);

  const options = useDistinctOptions(props.options);
  const indexOf = (value: Value | null) => options.findIndex((option) => option.value === value);
  const [ownValue, setOwnValue] = useState<Value | null>(defaultValue);
  const value = props.value === undefined ? ownValue : props.value;
  const checkedIndex = indexOf(value);
  const awaitsOption = loading && checkedIndex < 0 && value !== null && value !== '';

  // As on a text input, `required` does not hold for what the user cannot change.
  const mustChoose = Boolean(required) && !readOnly && !disabled && !awaitsOption;
  const requiredMessage = typeof required === 'string' ? required : t('requiredOption');
  const validationMessage = mustChoose && checkedIndex < 0 ? requiredMessage : '';
  const [refusals, setRefusals] = useState(0);
  if (refusals > 0 && !validationMessage) setRefusals(0);
  const fault = props.error || (refusals > 0 && validationMessage);
  const message = showError && fault ? fault : undefined;
  const isInvalid = Boolean(fault) || isOn(props['aria-invalid']);

  const { ref: setFormMember, onInvalid } = useRadioForm({
    id: ids.root,
    resetIndex: props.value === undefined ? indexOf(defaultValue) : checkedIndex,
    validationMessage,
    privateName: name ? undefined : id,
    onReset() {
      setOwnValue(defaultValue);
      setRefusals(0);
    },
    onRefused: () => setRefusals(refusals + 1),
  });

  const rootRef = useCallback(
    (element: HTMLFieldSetElement | null) => {
      setRoot(element);
      setFormMember(element);
    },
    [setRoot, setFormMember],
  );

  function choose(option: RadioOption<Value>): void {
    // Radios have no `readonly`. React undoes a change that the state does not follow.
    if (readOnly) return;
    if (props.value === undefined) setOwnValue(option.value);
    props.onValueChange?.(option.value, { option });
  }

  const itemOf = (option: RadioOption<Value>, index: number): RadioItem<Value> => ({
    key: `${typeof option.value} ${option.value}`,
    option,
    inputProps: {
      'data-part': 'radio',
      type: 'radio',
      name: name || id,
      form,
      value: String(option.value),
      checked: index === checkedIndex,
      disabled: disabled || Boolean(option.disabled),
      required: mustChoose,
      onChange: () => choose(option),
      onInvalid,
    },
  });

  const legendId = label == null ? undefined : ids.label;
  const nameIds = props['aria-label'] ? undefined : labelIds || legendId;

  return {
    items: options.map(itemOf),
    loadingText: loading ? t('loading') : undefined,
    hiddenInputProps: awaitsOption && name ? { type: 'hidden', name, form, value: String(value) } : undefined,
    message,
    messageKey: refusals,
    rootRef,
    rootProps: {
      ...propsStartingWith('aria-', props),
      ...propsStartingWith('data-', props),
      id: ids.root,
      form,
      disabled,
      role: 'radiogroup',
      'aria-labelledby': props['aria-labelledby'] ?? nameIds,
      'aria-describedby': idList(
        message && ids.error,
        props['aria-describedby'],
        description && ids.description,
      ),
      'aria-required': Boolean(required) || props['aria-required'] || undefined,
      'aria-readonly': readOnly || undefined,
      'aria-busy': loading || props['aria-busy'],
      'aria-invalid': isInvalid || undefined,
      'data-disabled': flag(disabled),
      'data-readonly': flag(readOnly),
      'data-invalid': flag(isInvalid),
      onBlur(event) {
        if (!event.currentTarget.contains(event.relatedTarget)) props.onBlur?.(event);
      },
    },
    labelProps: { id: ids.label },
    descriptionProps: { id: ids.description },
    errorProps: { id: ids.error, role: 'alert' },
  };
}
