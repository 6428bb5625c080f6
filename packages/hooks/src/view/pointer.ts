import type { MouseEvent } from 'react';
import type { ViewController } from './controller.ts';
import { focusedElementNear, isInControl, partAround } from './elements.ts';
import { extendSelection, press, selectsMany, toggleCheck, type Modifiers } from './gestures.ts';

export function linkOf(row: HTMLElement): HTMLElement | null {
  return row.querySelector<HTMLElement>('[data-part="label"][href]');
}

const isModified = ({ ctrlKey, metaKey, shiftKey }: Modifiers) => ctrlKey || metaKey || shiftKey;

/** Clicks a link with the keys that are held, so that the browser or a router does what it would for the user. */
export function follow(link: HTMLElement, { ctrlKey, metaKey, shiftKey }: Modifiers): void {
  link.dispatchEvent(
    new globalThis.MouseEvent('click', { bubbles: true, cancelable: true, ctrlKey, metaKey, shiftKey }),
  );
}

/** Keeps a Shift click from selecting text as well as rows. */
export function handleMouseDown(view: ViewController, event: MouseEvent): void {
  const hit = view.rowAround(event.target);
  if (!hit || isInControl(hit.element, event.target)) return;
  if (view.isDisabled || (event.shiftKey && selectsMany(view.model.settings))) event.preventDefault();
}

/** Handles a click on a row's link on its way down, since a router's link cancels the event on its way up. */
export function handleLinkClick(view: ViewController, event: MouseEvent): void {
  const hit = view.rowAround(event.target);
  if (!hit || !linkOf(hit.element)?.contains(event.target as Node)) return;
  // A modified click opens the link elsewhere, and this page stays as it is.
  if (isModified(event) || event.altKey) return;
  if (view.isDisabled || !press(view, hit.row, event)) event.preventDefault();
}

export function handleClick(view: ViewController, event: MouseEvent): void {
  const hit = view.rowAround(event.target);
  if (!hit || view.isDisabled || isInControl(hit.element, event.target)) return;
  const { row, element } = hit;
  const link = linkOf(element);

  // A screen reader's click moves no focus, and a link must hand its own to the row.
  const focused = focusedElementNear(element);
  if (!element.contains(focused) || focused === link) element.focus({ preventScroll: true });
  if (event.defaultPrevented || link?.contains(event.target as Node)) return;

  if (row.kind === 'node' && row.isBranch && partAround(element, event.target, 'toggle')) {
    view.engine.expanding.toggle(row.id);
  } else if (row.kind === 'node' && partAround(element, event.target, 'checkbox')) {
    if (!(event.shiftKey && extendSelection(view, row))) toggleCheck(view, row, true);
  } else if (link && !(isModified(event) && view.model.settings.selectionMode === 'multiple')) {
    follow(link, event);
  } else {
    press(view, row, event);
  }
}
