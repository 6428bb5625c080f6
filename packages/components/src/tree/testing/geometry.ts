/** The rows that can be seen, top to bottom, if they cover the view with no gap or overlap. */
export function seen(viewport: HTMLElement) {
  const view = viewport.getBoundingClientRect();
  const boxes = [...viewport.querySelectorAll('[data-part="row"]')]
    .map((it) => ({ name: it.getAttribute('aria-label'), box: it.getBoundingClientRect() }))
    .filter(({ box }) => box.bottom > view.top + 5 && box.top < view.bottom - 5);
  const isTight = boxes.every(({ box }, i) => Math.abs(box.top - (boxes[i - 1]?.box.bottom ?? box.top)) <= 1);
  const top = viewport.querySelector('[data-part="head"]')?.getBoundingClientRect().bottom ?? view.top;
  const covers = boxes[0] && boxes[0].box.top <= top + 6 && boxes.at(-1)!.box.bottom >= view.bottom - 6;
  return isTight && covers ? boxes.map(({ name }) => name) : [];
}

/** Waits until the browser has painted. */
export const frame = () =>
  new Promise((resolve) => requestAnimationFrame(() => requestAnimationFrame(resolve)));

/** Whether a click on the middle of the element would reach it. */
export function isOnTop(element: Element) {
  const { left, top, width, height } = element.getBoundingClientRect();
  return element.contains(document.elementFromPoint(left + width / 2, top + height / 2));
}
