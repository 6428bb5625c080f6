import { addListeners } from '../view/listeners.ts';

/** A phone's keyboard resizes and scrolls the page for about this long, in milliseconds. */
const KEYBOARD_SETTLES = 1000;

/**
 * The box as the popover sees it. It follows scrolling, but keeps its place and height when chips wrap or a message
 * comes or goes, so that the rows hold still under the pointer. `release` lets it catch up with the real box.
 */
export function createSteadyAnchor(box: HTMLElement, root: HTMLElement) {
  let height = box.offsetHeight;
  let offset = 0;
  let last: { top: number; rootHeight: number } | undefined;

  return {
    contextElement: box,
    release() {
      height = box.offsetHeight;
      offset = 0;
      last = undefined;
    },
    getBoundingClientRect() {
      const real = box.getBoundingClientRect();
      // In a centred dialog, a control that grows also moves up.
      if (last && last.rootHeight !== root.offsetHeight) offset += last.top - real.top;
      last = { top: real.top, rootHeight: root.offsetHeight };
      const { left, right, width } = real;
      const top = real.top + offset;
      // A transform may scale the box, which its offset height does not show.
      const scaled = box.offsetHeight > 0 ? (height * real.height) / box.offsetHeight : 0;
      return { x: left, y: top, left, right, width, top, bottom: top + scaled, height: scaled };
    },
  };
}

/**
 * Reports whether the box is in view, once and then on each change. Being pushed out by a phone's keyboard is no
 * change, since the user is typing in the popover. Returns the function that stops.
 */
export function watchVisibility(box: HTMLElement, report: (isVisible: boolean) => void): () => void {
  const page = box.ownerDocument.defaultView!;
  if (!page.IntersectionObserver) return () => undefined;
  let resizedAt = -Infinity;
  const observer = new page.IntersectionObserver((entries) => {
    const { isIntersecting } = entries.at(-1)!;
    if (isIntersecting || Date.now() - resizedAt > KEYBOARD_SETTLES) report(isIntersecting);
  });
  observer.observe(box);
  const stop = addListeners(page.visualViewport ?? page, {
    resize() {
      resizedAt = Date.now();
    },
  });
  return () => {
    observer.disconnect();
    stop();
  };
}
