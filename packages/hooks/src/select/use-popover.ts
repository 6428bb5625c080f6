import { autoUpdate, flip, offset, shift, size, useFloating } from '@floating-ui/react';
import { useCallback } from 'react';
import { showInTopLayer } from '../view/elements.ts';

/** The room kept from the edge of the window, in pixels. */
const MARGIN = 8;

/** Floats an element under another. */
export function usePopover(anchor: HTMLElement | null) {
  const { refs, floatingStyles, isPositioned } = useFloating({
    elements: { reference: anchor },
    strategy: 'fixed',
    placement: 'bottom-start',
    transform: false,
    whileElementsMounted: autoUpdate,
    middleware: [
      offset(4),
      flip({ padding: MARGIN }),
      shift({ padding: MARGIN }),
      size({
        padding: MARGIN,
        apply({ rects, availableHeight, elements: { floating } }) {
          floating.style.setProperty('--espalier-anchor-width', `${rects.reference.width}px`);
          floating.style.setProperty('--espalier-available-height', `${availableHeight}px`);
        },
      }),
    ],
  });

  const { setFloating } = refs;
  const setPopover = useCallback(
    (element: HTMLElement | null) => {
      if (element) showInTopLayer(element);
      setFloating(element);
    },
    [setFloating],
  );

  // A popover is centred by default, with insets and margins.
  return { setPopover, isPositioned, style: { right: 'auto', bottom: 'auto', margin: 0, ...floatingStyles } };
}
