import type { HTMLAttributes, KeyboardEvent, PointerEvent as ReactPointerEvent } from 'react';
import { directionOfArrow, isRightToLeft } from '../view/elements.ts';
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
const SCROLL_EDGE = 40;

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
    const stopSwallowing = addCaptureListeners(page, { click: (click: Event) => click.stopPropagation() });
    setTimeout(stopSwallowing);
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
    return true;
  });
}

/** Scrolls sideways by as much as the pointer is inside one of the view's edges. */
function scrollNearEdges(viewport: Element, clientX: number): void {
  const { left, right } = viewport.getBoundingClientRect();
  const intoLeft = Math.max(0, left + SCROLL_EDGE - clientX);
  const intoRight = Math.max(0, clientX - (right - SCROLL_EDGE));
  viewport.scrollLeft += intoRight - intoLeft;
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
      scrollNearEdges(viewport, clientX);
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

/** Returns whether the key is one of a heading's. */
function handleKey(event: KeyboardEvent<HTMLElement>, column: Column, actions: ColumnActions): boolean {
  const { key, shiftKey, altKey, currentTarget: cell } = event;
  const isSideways = key === 'ArrowLeft' || key === 'ArrowRight';
  const selectAllBox = cell.querySelector<HTMLElement>('[data-part="select-all-box"]');

  if (isSideways && shiftKey) {
    actions.move(column, actions.neighbourOf(column, directionOfArrow(key, cell)));
  } else if (isSideways && altKey && actions.canResize(column)) {
    actions.resize(column, directionOfArrow(key, cell) * RESIZE_STEP, measure(cell));
  } else if (key === 'Delete' && actions.canHide(column)) {
    const cells = headingsBeside(cell);
    const successor = cells[cells.indexOf(cell) + 1] ?? cells.at(-2);
    successor?.focus({ preventScroll: true });
    actions.setHidden(column, true);
  } else if (key === ' ' && selectAllBox) {
    selectAllBox.click();
  } else if ((key === 'Enter' || key === ' ') && actions.canSort(column)) {
    actions.sort(column, shiftKey);
  } else {
    return false;
  }
  return true;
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
      if (event.target === event.currentTarget && handleKey(event, column, actions)) event.preventDefault();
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
      const isOnRight = isRightToLeft(cell) ? isAtStart : !isAtStart;
      const sign = isOnRight ? 1 : -1;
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
