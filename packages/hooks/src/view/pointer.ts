import type { MouseEvent } from 'react';
import type { ViewController } from './controller.ts';
import { CHECKBOX, focusedElementNear, isInPart, TOGGLE } from './elements.ts';
import { extendSelection, press, selectsMany, toggleCheck, type Modifiers } from './gestures.ts';
import { BOX_OR_TOGGLE, ownRowOf } from './ownership.ts';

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
  if (!ownRowOf(view, event)) return;
  if (view.isDisabled || (event.shiftKey && selectsMany(view.model.settings))) event.preventDefault();
}

/** Handles a click on its way down, where what is clicked may cancel or stop it on its way up. */
export function handleLinkClick(view: ViewController, event: MouseEvent): void {
  const target = event.target as Element;
  // Radix's Checkbox is a button that stops its click inside a form.
  if (target.closest('button')?.closest(BOX_OR_TOGGLE)) return handleClick(view, event);
  const hit = view.rowAround(target);
  if (!hit || !linkOf(hit.element)?.contains(target)) return;
  // A modified click opens the link elsewhere, and this page stays as it is.
  if (isModified(event) || event.altKey) return;
  if (view.isDisabled || !press(view, hit.row, event)) event.preventDefault();
}

export function handleClick(view: ViewController, event: MouseEvent): void {
  const hit = ownRowOf(view, event);
  const target = event.target as Element;
  // The hidden input of such a checkbox reports each change of state as a click, made by no mouse button.
  if (!hit || view.isDisabled || (target.matches('input') && event.button === undefined)) return;
  const { row, element } = hit;
  const link = linkOf(element);

  // A screen reader's click moves no focus, and a link or a box must hand its own to the row.
  const focused = focusedElementNear(element);
  if (!element.contains(focused) || focused === link || focused!.closest(BOX_OR_TOGGLE))
    element.focus({ preventScroll: true });
  if (event.defaultPrevented || link?.contains(target)) return;

  if (row.kind === 'node' && row.isBranch && isInPart(element, target, TOGGLE)) {
    view.engine.expanding.toggle(row.id);
  } else if (row.kind === 'node' && isInPart(element, target, CHECKBOX)) {
    if (!(event.shiftKey && extendSelection(view, row))) toggleCheck(view, row, true);
  } else if (link && !(isModified(event) && view.model.settings.selectionMode === 'multiple')) {
    follow(link, event);
  } else {
    press(view, row, event);
  }
  // A button's click would count again on its way up, and a label's as a click on its input.
  if (target.closest('button, label') && !target.matches('input')) event.preventDefault();
}
