import { useImperativeHandle, useRef, type Ref } from 'react';

/**
 * Gives react-hook-form what it expects of an input: a way to focus it. With `shouldUseNativeValidation` it asks
 * by a message and a report, before it has stored the error, and then `report` is called.
 */
export function useFieldFocus(ref: Ref<unknown>, focus: () => void, report: () => void): void {
  const hasNativeMessage = useRef(false);
  useImperativeHandle(ref, () => ({
    focus,
    select: () => undefined,
    setCustomValidity(text: string): void {
      hasNativeMessage.current = Boolean(text);
    },
    reportValidity(): void {
      if (hasNativeMessage.current) report();
    },
  }));
}
