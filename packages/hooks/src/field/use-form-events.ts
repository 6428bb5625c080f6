import { useCallback, useInsertionEffect, useRef, useState } from 'react';
import { afterListeners } from '../view/after-listeners.ts';
import { addCaptureListeners } from '../view/listeners.ts';

type FormMember = HTMLInputElement | HTMLFieldSetElement;

interface FormListeners<TElement> {
  /** The form is about to be reset. The app's own handler has had its chance to cancel that. */
  reset(element: TElement, event: Event): void;
  /** The form's entries are being read. */
  formdata(element: TElement, formData: FormData): void;
}

/**
 * Hears the form of the element that has this `id` and the returned ref. It does so inside a hidden `Activity`
 * or `Suspense` too, where React drops refs and all effects but insertion effects, yet the inputs stay in the form.
 */
export function useFormEvents<TElement extends FormMember>(id: string, listeners: FormListeners<TElement>) {
  const [element, setElement] = useState<TElement>();
  const isSubmitting = useRef(false);
  const ref = useCallback((attached: TElement | null) => {
    if (attached) setElement(attached);
  }, []);

  // A listener that is added anew in the middle of an event misses it, as when another field's reset causes a render.
  const latest = useRef(listeners);
  useInsertionEffect(() => {
    latest.current = listeners;
  });

  useInsertionEffect(() => {
    // An element that has been hidden from the start has never reached its ref.
    const memberOf = (form: unknown) => {
      const member = element ?? (document.getElementById(id) as TElement | null);
      return form && member?.form === form ? member : undefined;
    };
    // Not on the form itself: one that is named by `form` may mount later.
    const page = element?.getRootNode() ?? document;
    return addCaptureListeners(page, {
      reset(event: Event) {
        const member = memberOf(event.target);
        if (!member) return;
        afterListeners(event, () => {
          if (!event.defaultPrevented) latest.current.reset(member, event);
        });
      },
      formdata({ target, formData }: FormDataEvent) {
        const member = memberOf(target);
        if (member) latest.current.formdata(member, formData);
      },
      click({ target }: Event) {
        const button = (target as Element).closest?.<HTMLButtonElement>('button, input');
        // Enter in a field clicks the submit button too.
        isSubmitting.current = button?.type === 'submit';
        setTimeout(() => {
          isSubmitting.current = false;
        });
      },
    });
  }, [element, id]);

  /**
   * Whether an `invalid` event is a refusal to show. `checkValidity()` fires the same event, and must show nothing.
   * `reportValidity()` gives itself away by moving the focus, which it cannot do to an input with no layout.
   */
  const isRefusal = (input: HTMLElement) => isSubmitting.current || !input.offsetWidth;

  return { element, ref, isRefusal };
}
