import { focusedElementNear, isRightToLeft, treeElementOf } from '../view/elements.ts';

const FOCUSABLE =
  ':is(a[href], button, input, select, textarea, [contenteditable], [tabindex]):not(:disabled, [data-part="label"])';

/** The first column that a cell covers, counted from 0. */
export const startOf = (cell: Element) => Number(cell.getAttribute('aria-colindex')) - 1;

/** The element around the header's rows or the footer's, beside the table's body. */
export function edgeOf(body: Element | null, part: 'head' | 'foot'): HTMLElement | undefined {
  return treeElementOf(body)?.querySelector<HTMLElement>(`:scope > [data-part="${part}"]`) ?? undefined;
}

export function cellsOf(row: Element): HTMLElement[] {
  return [...row.children].filter((child) => child.hasAttribute('aria-colindex')) as HTMLElement[];
}

/** The cell of a row that covers a column, if one does. */
export function cellAt(row: Element | null | undefined, column: number): HTMLElement | undefined {
  const cell = row ? cellsOf(row).findLast((it) => startOf(it) <= column) : undefined;
  if (!cell) return undefined;
  const span = Number(cell.getAttribute('aria-colspan') ?? 1);
  return column < startOf(cell) + span ? cell : undefined;
}

/** The first of the app's controls in a cell. */
export function controlIn(cell: Element): HTMLElement | null {
  return cell.querySelector<HTMLElement>(FOCUSABLE);
}

/** A body cell can take focus only while it has it, so that a click focuses its row. */
export function focusCell(cell: HTMLElement): void {
  if (!cell.hasAttribute('tabindex')) {
    cell.tabIndex = -1;
    const release = () => {
      // When the window loses focus, the cell keeps it.
      if (focusedElementNear(cell) === cell) return;
      cell.removeAttribute('tabindex');
      cell.removeEventListener('blur', release);
    };
    cell.addEventListener('blur', release);
  }
  cell.focus({ preventScroll: true });
}

/** Scrolls sideways until a cell is clear of the pinned ones. `scrollIntoView` knows nothing of those. */
export function showCell(viewport: HTMLElement | null, cell: HTMLElement): void {
  const isStuck = (it: HTMLElement) => getComputedStyle(it).position === 'sticky';
  if (!viewport || isStuck(cell)) return;
  let left = viewport.getBoundingClientRect().left + viewport.clientLeft;
  let right = left + viewport.clientWidth;
  const rightSide = isRightToLeft(cell) ? 'start' : 'end';
  for (const pinned of cellsOf(cell.parentElement!).filter(isStuck)) {
    const box = pinned.getBoundingClientRect();
    const side = pinned.dataset.pin === 'start' ? 'start' : 'end';
    if (side === rightSide) right = Math.min(right, box.left);
    else left = Math.max(left, box.right);
  }
  const box = cell.getBoundingClientRect();
  const toAlignLeft = box.left - left;
  const toAlignRight = box.right - right;
  // It takes the shorter way. A cell that is wider than the room stays as it is while it fills that room.
  if (toAlignLeft < 0 && toAlignRight < 0) viewport.scrollLeft += Math.max(toAlignLeft, toAlignRight);
  else if (toAlignLeft > 0 && toAlignRight > 0) viewport.scrollLeft += Math.min(toAlignLeft, toAlignRight);
}
