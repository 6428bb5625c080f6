import { useEffect, useRef, type SyntheticEvent } from 'react';
import { useFormEvents } from '../field/use-form-events.ts';
import { radiosOf } from './radios.ts';

interface RadioFormOptions {
  /** The id of the group's fieldset. */
  id: string;
  /** The position of the option that a reset leaves checked, or -1. */
  resetIndex: number;
  /** Why the form may not be submitted, or an empty string. */
  validationMessage: string;
  /** A name that only holds the radios together, and is not to be submitted. */
  privateName: string | undefined;
  onReset(this: void): void;
  onRefused(this: void): void;
}

/** Keeps what the browser knows about a group of radios in step with what React knows. */
export function useRadioForm(options: RadioFormOptions) {
  const { id, resetIndex, validationMessage, privateName, onReset, onRefused } = options;
  const hasMessage = useRef(false);

  // React writes this attribute only on mount, so a reset would bring back whatever was checked then.
  function markDefault(group: HTMLElement | undefined): void {
    radiosOf(group).forEach((radio, index) => {
      if (radio.defaultChecked !== (index === resetIndex)) radio.defaultChecked = index === resetIndex;
    });
  }

  const {
    element: root,
    ref,
    isRefusal,
  } = useFormEvents<HTMLFieldSetElement>(id, {
    reset(group) {
      // After an action, React resets the form in the very commit that brings a new default, ahead of any effect.
      markDefault(group);
      // The state follows once the browser has reset the radios.
      setTimeout(onReset);
    },
    formdata(_, formData) {
      if (privateName) formData.delete(privateName);
    },
  });

  useEffect(() => {
    if (!root) return;
    markDefault(root);
    // A message that someone else has set, such as a form library, is not ours to clear.
    if (validationMessage || hasMessage.current)
      for (const radio of radiosOf(root)) radio.setCustomValidity(validationMessage);
    hasMessage.current = validationMessage !== '';
  });

  function onInvalid({ currentTarget: radio }: SyntheticEvent<HTMLElement>): void {
    if (isRefusal(radio)) return onRefused();
    // Unlike `checkValidity()`, `reportValidity()` goes on to focus the radio.
    setTimeout(() => {
      if (radio.matches(':focus')) onRefused();
    });
  }

  return { ref, onInvalid };
}
