import { useId, type MouseEvent } from 'react';
import type { RadioItem } from '../../../hooks/src/interface/radio-group.ts';
import { flag } from '../../../hooks/src/interface/view.ts';

/** A press on a label blurs the focused radio before the click lands, which would count as leaving the group. */
function keepFocusInGroup(event: MouseEvent<HTMLElement>) {
  if (event.currentTarget.parentElement?.querySelector(':focus')) event.preventDefault();
}

/** One native radio with its label and description. */
export function Radio({ item }: { item: RadioItem }) {
  const { option, inputProps } = item;
  const id = useId();
  return (
    <label
      data-part="option"
      data-checked={flag(inputProps.checked)}
      data-disabled={flag(inputProps.disabled)}
      onMouseDown={keepFocusInGroup}
    >
      <input
        {...inputProps}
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
