import type { HTMLAttributes, KeyboardEvent, PointerEvent as ReactPointerEvent } from 'react';
import { isRightToLeft } from '../view/elements.ts';
import { onEscape } from '../view/escape.ts';
import { addCaptureListeners } from '../view/listeners.ts';
import { belongsToOthers } from '../view/ownership.ts';
import type { Column } from './column.ts';
import type { ColumnActions } from './use-column-actions.ts';

/** A press that moves fewer pixels than this is a click. */
const DRAG_DISTANCE = 5;
/** The pixels that one key press adds to a column. */
const RESIZE_STEP = 16;
/** How near the side of the view a dragged heading scrolls it, in pixels. */
const EDGE = 40;

const headingsBeside = (cell: Element) => [...cell.parentElement!.children] as HTMLElement[];
const measure = (cell: Element) => headingsBeside(cell).map(({ offsetWidth }) => offsetWidth);

interface Drag {
  move(event: PointerEvent, distance: number): void;
  end(isCancelled: boolean): void;
}

/** Follows a press from when it has moved until it is let go or Escape is pressed. */
function follow(
  { currentTarget: element, clientX, pointerId }: ReactPointerEvent<HTMLElement>,
  drag: Drag,
): void {
  const page = element.ownerDocument;
  let hasMoved = false;
  let isCancelled = false;

  function release(event: PointerEvent): void {
    if (event.pointerId !== pointerId) return;
    stopListening();
    stopEscape();
    if (!hasMoved) return;
    if (!isCancelled) drag.end(event.type === 'pointercancel');
    // The click that ends a drag must not sort. If there is one, it comes in this same task.
    setTimeout(addCaptureListeners(page, { click: (click: Event) => click.stopPropagation() }));
  }

  const stopListening = addCaptureListeners(page, {
    pointermove(event: PointerEvent) {
      if (event.pointerId !== pointerId || isCancelled) return;
      hasMoved ||= Math.abs(event.clientX - clientX) >= DRAG_DISTANCE;
      if (hasMoved) drag.move(event, event.clientX - clientX);
    },
    pointerup: release,
    pointercancel: release,
  });
  const stopEscape = onEscape(page.body, () => {
    if (!hasMoved || isCancelled) return false;
    isCancelled = true;
    drag.end(true);
  });
}

function startMove(event: ReactPointerEvent<HTMLElement>, column: Column, actions: ColumnActions): void {
  const cell = event.currentTarget;
  const peers = actions.peers(column);
  const cells = headingsBeside(cell);
  const viewport = cell.closest('[data-part="viewport"]')!;
  let target: HTMLElement | undefined;
  if (peers.length < 2) return;

  const mark = (next: HTMLElement | undefined) => {
    target?.removeAttribute('data-column-drop');
    target = next;
    target?.setAttribute(
      'data-column-drop',
      cells.indexOf(target) < cells.indexOf(cell) ? 'before' : 'after',
    );
  };
  follow(event, {
    move({ clientX }) {
      cell.setAttribute('data-column-dragging', '');
      const view = viewport.getBoundingClientRect();
      viewport.scrollLeft +=
        Math.max(0, clientX - view.right + EDGE) - Math.max(0, view.left + EDGE - clientX);
      const under = cells.find((other) => {
        const { left, right } = other.getBoundingClientRect();
        return clientX >= left && clientX < right && peers.includes(other.dataset.column!);
      });
      mark(under === cell ? undefined : under);
    },
    end(isCancelled) {
      if (!isCancelled) actions.move(column, target?.dataset.column);
      cell.removeAttribute('data-column-dragging');
      mark(undefined);
    },
  });
}

function handleKey(event: KeyboardEvent<HTMLElement>, column: Column, actions: ColumnActions): void | false {
  const { key, shiftKey, altKey, currentTarget: cell } = event;
  if (key === 'ArrowLeft' || key === 'ArrowRight') {
    const step = (key === 'ArrowRight') !== isRightToLeft(cell) ? 1 : -1;
    if (shiftKey) return actions.move(column, actions.neighbourOf(column, step));
    return altKey && actions.canResize(column) && actions.resize(column, step * RESIZE_STEP, measure(cell));
  }
  if (key === 'Delete' && actions.canHide(column)) {
    const cells = headingsBeside(cell);
    (cells[cells.indexOf(cell) + 1] ?? cells.at(-2))?.focus({ preventScroll: true });
    return actions.setHidden(column, true);
  }
  const box = key === ' ' && cell.querySelector<HTMLElement>('[data-part="select-all-box"]');
  if (box) return box.click();
  return (key === 'Enter' || key === ' ') && actions.canSort(column) && actions.sort(column, shiftKey);
}

/** The handlers of a column's heading: a click sorts and a drag moves it. Keys also resize and hide it. */
export function headingHandlers(column: Column, actions: ColumnActions): HTMLAttributes<HTMLElement> {
  return {
    onClick(event) {
      if (belongsToOthers(event.currentTarget, event.target)) return;
      // A column bar inside a group's row must not also close the group.
      event.preventDefault();
      const isOnResizer = (event.target as HTMLElement).dataset.part === 'resizer';
      if (!isOnResizer && actions.canSort(column)) actions.sort(column, event.shiftKey);
    },
    onPointerDown(event) {
      if (event.button === 0 && !belongsToOthers(event.currentTarget, event.target))
        startMove(event, column, actions);
    },
    onKeyDown(event) {
      if (event.target === event.currentTarget && handleKey(event, column, actions) !== false)
        event.preventDefault();
    },
  };
}

/** The handlers of a heading's edge. `isAtStart` is for a column pinned to the end, which grows the other way. */
export function resizerHandlers(
  column: Column,
  actions: ColumnActions,
  isAtStart: boolean,
): HTMLAttributes<HTMLElement> {
  return {
    onDoubleClick: () => actions.resetWidth(column),
    onPointerDown(event) {
      if (event.button !== 0) return;
      event.stopPropagation();
      const handle = event.currentTarget;
      const cell = handle.parentElement!;
      const measured = measure(cell);
      // In a scaled dialog, a pixel of the pointer's is not one of the column's.
      const scale = cell.offsetWidth / cell.getBoundingClientRect().width || 1;
      const sign = isAtStart === isRightToLeft(cell) ? 1 : -1;
      follow(event, {
        move(_event, distance) {
          handle.setAttribute('data-resizing', '');
          actions.resize(column, sign * scale * distance, measured);
        },
        end(isCancelled) {
          handle.removeAttribute('data-resizing');
          if (isCancelled) actions.resize(column, 0, measured);
        },
      });
    },
  };
}
