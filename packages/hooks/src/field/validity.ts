import type { FieldValue, TreeFault } from './field-value.ts';

interface Judging {
  /** The faults that are known already. While there is one, the rules are not run. */
  known: readonly TreeFault[];
  validate: FieldValue['validate'];
  /** Why the value cannot be submitted while a rule takes its time. */
  busyText: string;
}

/**
 * Tells the browser whether a control's value is valid, through the input that stands in for the control.
 * Returns the function that makes it ignore a late verdict.
 */
export function keepValidity(
  standIn: HTMLInputElement,
  { known, validate, busyText }: Judging,
  onVerdict: (faults: readonly TreeFault[]) => void,
): () => void {
  let isCurrent = true;
  function tell(faults: readonly TreeFault[] | 'pending'): void {
    if (!isCurrent) return;
    if (faults === 'pending') return standIn.setCustomValidity(busyText);
    standIn.setCustomValidity(faults[0]?.message ?? '');
    onVerdict(faults);
  }

  if (known.length > 0 || !validate) tell(known);
  else validate(tell);
  return () => {
    isCurrent = false;
  };
}
