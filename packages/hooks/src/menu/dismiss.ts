import { addCaptureListeners } from '../view/listeners.ts';

/** Calls back for each event of a type that happens outside all the elements. Returns the function that stops. */
export function onOutside<TEvent extends Event>(
  type: string,
  elements: readonly [Element, ...Element[]],
  handle: (event: TEvent) => void,
): () => void {
  const root = elements[0].getRootNode();
  const stopHere = addCaptureListeners(root, {
    [type](event: TEvent) {
      const path = event.composedPath();
      if (!elements.some((element) => path.includes(element))) handle(event);
    },
  });
  // The page cannot see into a closed shadow root, so out there all of its host counts as inside.
  const { host } = root as Partial<ShadowRoot>;
  const stopAround = host && onOutside(type, [host], handle);
  return () => {
    stopHere();
    stopAround?.();
  };
}

/** Keeps a tap that has begun from focusing or clicking what is under it. */
export function swallowTap(page: Window): void {
  const swallow = (event: Event) => {
    event.preventDefault();
    event.stopPropagation();
    if (event.type === 'click') stop();
  };
  // A touch that scrolls or rests ends in no click.
  const end = () => stop();
  const stop = addCaptureListeners(page, {
    mousedown: swallow,
    click: swallow,
    pointercancel: end,
    pointerdown: end,
    keydown: end,
  });
}
