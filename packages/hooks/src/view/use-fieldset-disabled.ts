import { useState } from 'react';
import { useLayoutEffect } from '../state/use-layout-effect.ts';

/** The fieldsets that can disable an element: those around it, but for one that has it in its first legend. */
function fieldsetsOver(element: Element | null): HTMLFieldSetElement[] {
  const fieldsets: HTMLFieldSetElement[] = [];
  let fieldset = element?.closest('fieldset');
  while (fieldset) {
    const legend = [...fieldset.children].find((child) => child.localName === 'legend');
    if (!legend?.contains(element)) fieldsets.push(fieldset);
    fieldset = fieldset.parentElement?.closest('fieldset');
  }
  return fieldsets;
}

/** Whether an element is inside a disabled fieldset, which disables only native controls by itself. */
export function useFieldsetDisabled(getElement: () => Element | null): boolean {
  const [isDisabled, setIsDisabled] = useState(false);

  useLayoutEffect(() => {
    const fieldsets = fieldsetsOver(getElement());
    if (fieldsets.length === 0 && !isDisabled) return;

    const read = () => setIsDisabled(fieldsets.some((fieldset) => fieldset.disabled));
    const observer = new MutationObserver(read);
    for (const fieldset of fieldsets) observer.observe(fieldset, { attributeFilter: ['disabled'] });
    read();
    return () => observer.disconnect();
  });

  return isDisabled;
}
