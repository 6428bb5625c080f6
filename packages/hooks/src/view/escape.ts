// Which layer takes Escape: the newest of the kit's open layers that holds the focus, and nothing around it.
import { focusedElementNear } from './elements.ts';
import { isComposing } from './keys.ts';
import { addCaptureListeners } from './listeners.ts';

/** Closes a layer. It gets the element that the key was pressed in, and returns whether it took the key. */
export type CloseLayer = (target: Element, event: KeyboardEvent) => boolean;

interface Layer {
  element: Element;
  close: CloseLayer;
}

/** The open layers of all windows, newest first. */
let layers: Layer[] = [];

/** Where in a layer a key was pressed. From the window, an event in a shadow root seems to come from its host. */
function targetIn({ element }: Layer, event: KeyboardEvent): Element | undefined {
  const candidates = [focusedElementNear(element), event.target as Element];
  // The target may also be the window, which is no node.
  return candidates.find((it) => it?.nodeType && element.contains(it)) ?? undefined;
}

/** Offers the key to each layer of a window in turn. Returns whether one took it. */
function closeNewestLayer(page: Window, event: KeyboardEvent): boolean {
  for (const layer of layers) {
    if (layer.element.ownerDocument.defaultView !== page) continue;
    const target = targetIn(layer, event);
    if (target && layer.close(target, event)) return true;
  }
  return false;
}

/** Opens a layer that takes Escape while the focus is in `element`. Returns the function that removes it. */
export function onEscape(element: Element, close: CloseLayer): () => void {
  const page = element.ownerDocument.defaultView!;
  const layer = { element, close };
  layers = [layer, ...layers];

  // Dialogs such as Radix's listen on the document as the key goes down. Only the window is ahead of that.
  const stop = addCaptureListeners(page, {
    keydown(event: KeyboardEvent) {
      if (event.key !== 'Escape' || isComposing(event)) return;
      if (!closeNewestLayer(page, event)) return;
      event.preventDefault();
      event.stopImmediatePropagation();
    },
  });
  return () => {
    layers = layers.filter((it) => it !== layer);
    stop();
  };
}
