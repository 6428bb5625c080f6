import type { Aim } from '../../../core/src/interface/editing.ts';
import type { Editor } from '../editing/editor.ts';
import { indexOfElement, isRightToLeft, rowElementsOf } from '../view/elements.ts';

const DEFAULT_INDENT = 20;

export interface Point {
  clientX: number;
  clientY: number;
}

/** Makes a reader of how far an x lies from a row's leading edge, in the row's own pixels, whatever scales it. */
function rulerOf(row: HTMLElement) {
  const box = row.getBoundingClientRect();
  const scale = box.width / row.offsetWidth || 1;
  const isFlipped = isRightToLeft(row);
  return { scale, isFlipped, measure: (x: number) => (isFlipped ? box.right - x : x - box.left) / scale };
}

/** Where a row's indent starts, and the width of one level. */
export function indentOf({ options }: Editor, row: HTMLElement): { start: number; step: number } {
  const box = row.querySelector('[data-part="indent"]')?.getBoundingClientRect();
  const { scale, isFlipped, measure } = rulerOf(row);
  const levels = Number(row.getAttribute('aria-level')) - 1;
  return {
    start: box ? measure(isFlipped ? box.right : box.left) : 0,
    step: box?.width && levels ? box.width / scale / levels : (options.indent ?? DEFAULT_INDENT),
  };
}

/** Tells a point in the tree's terms. Over no row, it counts as above or below the nearest. */
export function aimAt(editor: Editor, { clientX, clientY }: Point): Aim {
  const { body } = editor.view.scroller;
  let nearest: { element: HTMLElement; box: DOMRect; distance: number } | undefined;
  const elements = body ? rowElementsOf(body) : [];
  // A stuck row covers those that scroll under it, and comes before them.
  for (const element of elements) {
    const box = element.getBoundingClientRect();
    const distance = Math.max(0, box.top - clientY, clientY - box.bottom);
    if (!nearest || distance < nearest.distance) nearest = { element, box, distance };
  }
  if (!nearest) return { row: -1, along: 0, level: 1 };

  const { element, box, distance } = nearest;
  const along = (clientY - box.top) / box.height;
  const row = indexOfElement(element);
  // The levels to choose from are those of the row above the gap.
  const above = along < 0.5 ? elements.find((it) => indexOfElement(it) === row - 1) : undefined;
  const { start, step } = indentOf(editor, above ?? element);
  // The free space under the rows belongs to the top level.
  const isInFreeSpace = distance > box.height / 4;
  const level = isInFreeSpace ? 1 : Math.floor((rulerOf(element).measure(clientX) - start) / step);
  return { row, along, level };
}
