import { useState } from 'react';
import { useLayoutEffect } from '../state/use-layout-effect.ts';
import type { ViewController } from '../view/controller.ts';
import { addListeners } from '../view/listeners.ts';
import { belongsToOthers } from '../view/ownership.ts';

/** Keeps the keys and right clicks that may be for editing while its code is on the way. */
export function useHeldEvents(view: ViewController, isWaiting: boolean, hasMenu: boolean): Event[] {
  const [held] = useState<Event[]>([]);
  useLayoutEffect(() => {
    const { viewport } = view.scroller;
    if (!isWaiting || !viewport) return;
    const hold = (event: Event) => {
      const hit = view.rowAround(event.target);
      if (hit && belongsToOthers(hit.element, event.target)) return;
      held.push(event);
      // The other keys do no harm if the browser has them too.
      if (hasMenu && event.type === 'contextmenu') event.preventDefault();
    };
    return addListeners(viewport, { keydown: hold, contextmenu: hold });
  }, [view, isWaiting, hasMenu, held]);
  return held;
}
