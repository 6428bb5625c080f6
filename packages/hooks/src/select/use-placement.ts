import { autoUpdate, flip, offset, shift, size, useFloating } from '@floating-ui/react';
import { useCallback, useEffect, useMemo, useState, type CSSProperties } from 'react';
import { useLayoutEffect } from '../state/use-layout-effect.ts';
import { addListeners } from '../view/listeners.ts';
import { showInTopLayer } from '../view/top-layer.ts';
import { useLatest } from '../view/use-latest.ts';
import { createSteadyAnchor, watchVisibility } from './anchor.ts';
import type { ComboboxLink } from './combobox-link.ts';
import { raisePortals } from './raise-portals.ts';

/** The room kept from the edge of the screen, in pixels. */
const padding = 8;
/** The gap between the box and the popover, in pixels. */
const GAP = 4;
/** With less room than this on either side of the box, in pixels, the popover covers the box. */
const LEAST_HEIGHT = 200;

// Floating UI measures against the visual viewport: what is left of the window by zoom and a phone's keyboard.
const createMiddleware = () => [
  offset(GAP),
  flip({ padding }),
  size({
    padding,
    apply({ rects, availableHeight, elements: { floating } }) {
      const page = floating.ownerDocument.defaultView!;
      const { width = page.innerWidth, height = page.innerHeight } = page.visualViewport ?? {};
      const set = (name: string, pixels: number) => floating.style.setProperty(name, `${pixels}px`);
      set('--espalier-anchor-width', rects.reference.width);
      set('--espalier-available-width', width - 2 * padding);
      set(
        '--espalier-available-height',
        Math.min(Math.max(availableHeight, LEAST_HEIGHT), height - 2 * padding),
      );
    },
  }),
  shift({ padding, crossAxis: true }),
];

/** Floats the popover at its box and on the screen, and closes it when the box is scrolled out of sight. */
export function usePlacement(link: ComboboxLink, box: HTMLElement, close: () => void) {
  const anchor = useMemo(() => createSteadyAnchor(box, link.root ?? box), [box, link]);
  const [middleware] = useState(createMiddleware);
  const { refs, floatingStyles, isPositioned, update } = useFloating({
    strategy: 'fixed',
    placement: 'bottom-start',
    transform: false,
    whileElementsMounted: autoUpdate,
    middleware,
  });
  useLayoutEffect(() => refs.setPositionReference(anchor), [refs, anchor]);

  const { setFloating } = refs;
  const setPopover = useCallback(
    (element: HTMLElement | null) => {
      if (element) showInTopLayer(element);
      link.setPopover(element);
      setFloating(element);
    },
    [link, setFloating],
  );

  // The popover may have come to cover new chips. It makes way once the user turns to them.
  useEffect(() => {
    function catchUp(): void {
      anchor.release();
      update();
    }
    const stops = [
      addListeners(box, { focusin: catchUp }),
      addListeners(link.popover ?? box, {
        pointerleave(event: PointerEvent) {
          if (event.pointerType === 'mouse') catchUp();
        },
      }),
    ];
    return () => stops.forEach((stop) => stop());
  }, [link, box, anchor, update]);

  useEffect(() => raisePortals(box), [box]);

  const [isBoxVisible, setIsBoxVisible] = useState(true);
  const latestClose = useLatest(close);
  useEffect(() => {
    let wasVisible = false;
    return watchVisibility(box, (isVisible) => {
      setIsBoxVisible(isVisible);
      if (wasVisible && !isVisible && link.hasFocus) latestClose.current();
      wasVisible = isVisible;
    });
  }, [link, box, latestClose]);

  const style: CSSProperties = {
    // A popover is centred by default, with insets and margins.
    right: 'auto',
    bottom: 'auto',
    margin: 0,
    ...floatingStyles,
    // A popover that the app holds open comes back with its box.
    ...(!isBoxVisible && { visibility: 'hidden' }),
  };
  return { setPopover, isPositioned, style };
}
