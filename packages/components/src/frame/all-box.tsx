import { useRef } from 'react';
import type { CheckState } from '../../../core/src/interface/model.ts';
import { flag, OUTSIDE_FORM, useLayoutEffect } from '../../../hooks/src/interface/view.ts';

interface Props {
  label: string;
  checkState: CheckState;
  canToggle: boolean;
  toggle(this: void): void;
  tabIndex?: number | undefined;
}

/** A native checkbox for all that the filter shows: of the whole tree, or of one column of a matrix. */
export function AllBox({ label, checkState, canToggle, toggle, tabIndex }: Props) {
  const input = useRef<HTMLInputElement>(null);
  // A click clears `indeterminate` even when the change is refused, so it is set on every render.
  useLayoutEffect(() => {
    input.current!.indeterminate = checkState === 'mixed';
  });

  return (
    <input
      {...OUTSIDE_FORM}
      ref={input}
      type="checkbox"
      aria-label={label}
      tabIndex={tabIndex}
      checked={checkState === true}
      disabled={!canToggle}
      onChange={(event) => {
        event.stopPropagation();
        toggle();
      }}
      data-part="select-all-box"
      data-checked={flag(checkState === true)}
      data-mixed={flag(checkState === 'mixed')}
    />
  );
}
