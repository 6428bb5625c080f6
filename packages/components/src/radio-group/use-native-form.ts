import { useEffect, useRef, type RefObject } from 'react';
import { addCaptureListeners } from '../../../hooks/src/interface/view.ts';
import { radiosOf } from './radios.ts';

interface NativeFormOptions {
  /** The position of the option that a reset leaves checked, or -1. */
  resetIndex: number;
  /** Why the form may not be submitted, or an empty string. */
  validationMessage: string;
  /** A name that only holds the radios together, and is not to be submitted. */
  privateName: string | undefined;
  onReset: () => void;
}

/** Keeps what the browser knows about a group of radios in step with what React knows. */
export function useNativeForm(rootRef: RefObject<HTMLFieldSetElement | null>, options: NativeFormOptions) {
  const latest = useRef(options);
  const hasMessage = useRef(false);

  useEffect(() => {
    latest.current = options;
    const { resetIndex, validationMessage } = options;
    radiosOf(rootRef.current).forEach((radio, index) => {
      // React writes this attribute only on mount, so a reset would bring back whatever was checked then.
      if (radio.defaultChecked !== (index === resetIndex)) radio.defaultChecked = index === resetIndex;
      // A message that someone else has set, such as a form library, is not ours to clear.
      if (validationMessage || hasMessage.current) radio.setCustomValidity(validationMessage);
    });
    hasMessage.current = validationMessage !== '';
  });

  useEffect(() => {
    const root = rootRef.current;
    if (!root) return;
    let timer: ReturnType<typeof setTimeout> | undefined;

    const onReset = (event: Event) => {
      if (event.target !== root.form) return;
      // Any later listener may still cancel the reset.
      timer = setTimeout(() => {
        if (!event.defaultPrevented) latest.current.onReset();
      });
    };
    const onFormData = (event: Event) => {
      const { privateName } = latest.current;
      if (privateName && event.target === root.form) (event as FormDataEvent).formData.delete(privateName);
    };

    // Not on the form itself: one that is named by `form` may mount after the group.
    const stopListening = addCaptureListeners(root.getRootNode(), { reset: onReset, formdata: onFormData });
    return () => {
      clearTimeout(timer);
      stopListening();
    };
  }, [rootRef]);
}
