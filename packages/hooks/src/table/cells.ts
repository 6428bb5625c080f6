import { isRightToLeft } from '../view/elements.ts';

const FOCUSABLE =
  ':is(a[href], button, input, select, textarea, [contenteditable], [tabindex]):not(:disabled, [data-part="label"])';

export const startOf = (cell: Element) => Number(cell.getAttribute('aria-colindex')) - 1;

export function cellsOf(row: Element): HTMLElement[] {
  return [...row.children].filter((child) => child.hasAttribute('aria-colindex')) as HTMLElement[];
}

/** The cell of a row that covers a column, if one does. */
export function cellAt(row: Element | null | undefined, column: number): HTMLElement | undefined {
  const cell = row ? cellsOf(row).findLast((it) => startOf(it) <= column) : undefined;
  return cell && column < startOf(cell) + Number(cell.getAttribute('aria-colspan') ?? 1) ? cell : undefined;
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
      if ((cell.getRootNode() as Document).activeElement === cell) return;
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
  for (const pinned of cellsOf(cell.parentElement!).filter(isStuck)) {
    const box = pinned.getBoundingClientRect();
    if ((pinned.dataset.pin === 'start') === isRightToLeft(cell)) right = Math.min(right, box.left);
    else left = Math.max(left, box.right);
  }
  const box = cell.getBoundingClientRect();
  const [before, beyond] = [box.left - left, box.right - right];
  // A cell that is wider than the room stays as it is while it fills that room.
  if (before < 0 && beyond < 0) viewport.scrollLeft += Math.max(before, beyond);
  else if (before > 0 && beyond > 0) viewport.scrollLeft += Math.min(before, beyond);
}
