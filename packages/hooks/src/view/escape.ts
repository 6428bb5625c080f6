// Which layer takes Escape: the newest of the kit's open layers that holds the focus, and nothing around it.
import { focusedElementNear } from './elements.ts';
import { isComposing } from './keys.ts';
import { addCaptureListeners } from './listeners.ts';

/** Closes a layer. It gets the element that the key was pressed in, and returns `false` to pass the key on. */
export type CloseLayer = (target: Element, event: KeyboardEvent) => unknown;

/** The open layers, newest first. Each returns whether it took the key. */
let layers: ((event: KeyboardEvent, heardIn: Window) => boolean)[] = [];

/** Opens a layer that takes Escape while the focus is in `element`. Returns the function that removes it. */
export function onEscape(element: Element, close: CloseLayer): () => void {
  const page = element.ownerDocument.defaultView!;
  function layer(event: KeyboardEvent, heardIn: Window): boolean {
    // From the window, an event in a shadow root seems to come from its host.
    const target = [focusedElementNear(element), event.target as Element].find(
      (it) => it?.nodeType && element.contains(it),
    );
    return heardIn === page && !!target && close(target, event) !== false;
  }
  layers = [layer, ...layers];

  // Dialogs such as Radix's listen on the document as the key goes down. Only the window is ahead of that.
  const stop = addCaptureListeners(page, {
    keydown(event: KeyboardEvent) {
      if (event.key !== 'Escape' || isComposing(event) || !layers.some((takes) => takes(event, page))) return;
      event.preventDefault();
      event.stopImmediatePropagation();
    },
  });
  return () => {
    layers = layers.filter((it) => it !== layer);
    stop();
  };
}
