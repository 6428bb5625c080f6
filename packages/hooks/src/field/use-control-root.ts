import { useCallback, useId, useRef, useState } from 'react';
import { useLayoutEffect } from '../state/use-layout-effect.ts';
import { addListeners } from '../view/listeners.ts';

/**
 * Gives a control's root element what browsers give only to inputs: its `focus()` goes to the tab stop,
 * and a `<label>` names and focuses it. `findTabStop` must be the same function on every render.
 */
export function useControlRoot(findTabStop: (root: HTMLElement) => HTMLElement | null | undefined) {
  const rootRef = useRef<HTMLElement | null>(null);
  const [labelIds, setLabelIds] = useState('');
  const id = useId();

  const setRoot = useCallback(
    (root: HTMLElement | null) => {
      rootRef.current = root;
      if (!root) return;
      // An assignment would throw under Testing Library, which makes the inherited method read-only.
      Object.defineProperty(root, 'focus', {
        configurable: true,
        writable: true,
        value: (options?: FocusOptions) => findTabStop(root)?.focus(options),
      });
    },
    [findTabStop],
  );

  // eslint-disable-next-line react-hooks/exhaustive-deps -- Any render may have come with a new label.
  useLayoutEffect(() => {
    const root = rootRef.current;
    if (!root) return;
    const selector = `label[for=${JSON.stringify(root.id)}]`;
    const labels = root.id ? [...(root.getRootNode() as Document).querySelectorAll(selector)] : [];
    // A label around the control would make all of the control's text its name.
    const names = labels.filter((label) => !label.contains(root));
    const ids = names.map((label, i) => (label.id ||= id + i)).join(' ');
    if (ids !== labelIds) setLabelIds(ids);

    // Without a `for`, such a label hands each click to the first button or input that it holds.
    const around = root.closest('label:not([for])');
    around?.setAttribute('for', '');

    function click({ target, currentTarget, defaultPrevented }: MouseEvent): void {
      const isOnLabel = (target as Element).closest('label, a, button, input') === currentTarget;
      if (isOnLabel && !defaultPrevented && !root!.contains(target as Node)) root!.focus();
    }
    const stops = [...labels, around].map((label) => label && addListeners(label, { click }));
    return () => {
      around?.removeAttribute('for');
      stops.forEach((stop) => stop?.());
    };
  });

  return { rootRef, setRoot, labelIds };
}
