import { useEffect, type ReactNode } from 'react';

/** What an option of a radio group can stand for. */
export type RadioValue = string | number | boolean;

/** One choice of a radio group. */
export interface RadioOption<Value extends RadioValue = RadioValue> {
  /** Comes back with its type. A native form submits it as text. */
  value: Value;
  /** Names the option. */
  label: ReactNode;
  /** A line of help below the label. */
  description?: ReactNode;
  /** Shows the option, but does not let the user choose it. */
  disabled?: boolean;
}

/** Leaves out, and reports, options that repeat a value: only one of them could ever show as chosen. */
export function useDistinctOptions<Value extends RadioValue>(options: readonly RadioOption<Value>[]) {
  const byValue = new Map<Value, RadioOption<Value>>();
  const repeated = new Set<string>();
  for (const option of options) {
    if (byValue.has(option.value)) repeated.add(JSON.stringify(option.value));
    else byValue.set(option.value, option);
  }

  const list = [...repeated].join(', ');
  useEffect(() => {
    if (!list) return;
    console.error(
      new Error(
        `RadioGroup: more than one option has the value ${list}, so only the first is shown. ` +
          'Give each option a value of its own.',
      ),
    );
  }, [list]);

  return [...byValue.values()];
}
