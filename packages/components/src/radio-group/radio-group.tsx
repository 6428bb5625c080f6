import {
  forwardRef,
  type CSSProperties,
  type ForwardedRef,
  type ReactElement,
  type RefAttributes,
} from 'react';
import {
  useRadioGroup,
  type RadioGroupOptions,
  type RadioValue,
} from '../../../hooks/src/interface/radio-group.ts';
import { useLocale } from '../../../hooks/src/interface/view.ts';
import { useRootRef } from '../frame/use-root-ref.ts';
import { BusyIndicator } from '../progress-bar/busy-indicator.tsx';
import { Radio } from './radio.tsx';

/** The props of {@link RadioGroup}. It also takes `aria-*` and `data-*`. */
export interface RadioGroupProps<Value extends RadioValue = RadioValue> extends RadioGroupOptions<Value> {
  /**
   * How many options stand in a row. Anything but a positive whole number means one.
   * @default 1
   */
  columns?: number;
  className?: string;
  style?: CSSProperties;
}

function RadioGroupWithRef<Value extends RadioValue>(
  props: RadioGroupProps<Value>,
  ref: ForwardedRef<HTMLFieldSetElement>,
) {
  const { label, description, columns = 1, className, style } = props;
  const { dir } = useLocale();
  const group = useRadioGroup(props);
  const { items, loadingText, message, messageKey } = group;
  const { rootProps, rootRef, labelProps, descriptionProps, errorProps, hiddenInputProps } = group;
  const { setRoot } = useRootRef(rootRef, ref);
  const columnCount = Number.isInteger(columns) ? Math.max(1, Math.min(columns, items.length)) : 1;

  return (
    <fieldset
      {...rootProps}
      ref={setRoot}
      className={className}
      style={style}
      dir={dir}
      data-espalier="radio-group"
      data-part="root"
    >
      {label != null && (
        <legend {...labelProps} data-part="title">
          {label}
        </legend>
      )}
      {description ? (
        <div {...descriptionProps} data-part="description">
          {description}
        </div>
      ) : null}
      <div data-part="options" style={{ '--espalier-columns': columnCount } as CSSProperties}>
        {items.map((item) => (
          <Radio key={item.key} item={item} />
        ))}
      </div>
      {loadingText && <BusyIndicator label={loadingText} />}
      {hiddenInputProps && <input {...hiddenInputProps} />}
      {message && (
        <div key={messageKey} {...errorProps} data-part="error">
          {message}
        </div>
      )}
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
