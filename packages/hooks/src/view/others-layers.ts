import { addCaptureListeners } from './listeners.ts';
import { LAYER } from './ownership.ts';

const OPENER = '[aria-expanded="true"]:is([aria-haspopup], [role="combobox"])';

/** Whether one of the app's menus, lists or dialogs is open inside `element`. Escape is then for that. */
export function hasOpenLayer(element: Element, target: Element): boolean {
  const around = target.closest(LAYER);
  return (
    (around !== element && element.contains(around)) ||
    element.querySelector(OPENER) !== null ||
    // A native popover leaves the focus on its button.
    [...element.querySelectorAll('[popover]')].some((it) => it.checkVisibility?.())
  );
}

/**
 * Lets a key travel down to `element` past the dialogs around it, which leave a key alone once it is handled.
 * The key only reads as handled on the way: cancelling it would be for good, and the control has yet to see it.
 */
export function hideFromOuterLayers(event: KeyboardEvent, element: Element): void {
  Object.defineProperty(event, 'defaultPrevented', { value: true, configurable: true });
  const stopListening = addCaptureListeners(element, {
    keydown: () => Reflect.deleteProperty(event, 'defaultPrevented'),
  });
  setTimeout(stopListening);
}
