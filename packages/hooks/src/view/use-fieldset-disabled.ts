import { useState } from 'react';
import { useLayoutEffect } from '../state/use-layout-effect.ts';

/** Whether an element is inside a disabled fieldset, which disables only native controls by itself. */
export function useFieldsetDisabled(getElement: () => Element | null): boolean {
  const [isDisabled, setIsDisabled] = useState(false);

  useLayoutEffect(() => {
    const fieldsets: HTMLFieldSetElement[] = [];
    for (let at = getElement()?.closest('fieldset'); at; at = at.parentElement?.closest('fieldset'))
      fieldsets.push(at);
    if (!fieldsets.length) return;

    const read = () => setIsDisabled(fieldsets.some((fieldset) => fieldset.disabled));
    const observer = new MutationObserver(read);
    for (const fieldset of fieldsets) observer.observe(fieldset, { attributeFilter: ['disabled'] });
    read();
    return () => observer.disconnect();
  });

  return isDisabled;
}
