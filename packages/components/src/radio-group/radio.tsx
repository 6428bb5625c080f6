import { useId, type ComponentProps, type MouseEvent } from 'react';
import { flag } from '../../../hooks/src/interface/view.ts';
import type { RadioOption } from './options.ts';

interface RadioProps extends Pick<
  ComponentProps<'input'>,
  'name' | 'form' | 'required' | 'onChange' | 'onInvalid'
> {
  option: RadioOption;
  checked: boolean;
  disabled: boolean;
}

/** A press on a label blurs the focused radio before the click lands, which would count as leaving the group. */
function keepFocusInGroup(event: MouseEvent<HTMLElement>) {
  if (event.currentTarget.parentElement?.querySelector(':focus')) event.preventDefault();
}

/** One native radio with its label and description. */
export function Radio({ option, ...input }: RadioProps) {
  const id = useId();
  return (
    <label
      data-part="option"
      data-checked={flag(input.checked)}
      data-disabled={flag(input.disabled)}
      onMouseDown={keepFocusInGroup}
    >
      <input
        {...input}
        type="radio"
        data-part="radio"
        value={String(option.value)}
        aria-labelledby={`${id}label`}
        aria-describedby={option.description ? `${id}description` : undefined}
      />
      <span id={`${id}label`} data-part="label">
        {option.label}
      </span>
      {option.description ? (
        <span id={`${id}description`} data-part="description">
          {option.description}
        </span>
      ) : null}
    </label>
  );
}
