import type { MouseEvent } from 'react';
import type { TreeRow } from '../../../core/src/interface/model.ts';
import type { ViewController } from './controller.ts';
import { CHECKBOX, focusedElementNear, isInPart, TOGGLE } from './elements.ts';
import { extendSelection, press, selectsMany, toggleCheck, type Modifiers } from './gestures.ts';
import { BOX_OR_TOGGLE, ownRowOf } from './ownership.ts';

export function linkOf(row: HTMLElement): HTMLElement | null {
  return row.querySelector<HTMLElement>('[data-part="label"][href]');
}

export const isModified = ({ ctrlKey, metaKey, shiftKey }: Modifiers) => ctrlKey || metaKey || shiftKey;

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

/** A screen reader's click moves no focus, and a link or a box must hand its own to the row. */
function focusClickedRow(element: HTMLElement): void {
  const focused = focusedElementNear(element);
  const isInRow = focused !== null && element.contains(focused);
  if (!isInRow || focused === linkOf(element) || focused.closest(BOX_OR_TOGGLE))
    element.focus({ preventScroll: true });
}

/** Handles a click on a row's link ahead of the link, which may cancel or stop it. */
function clickLink(view: ViewController, row: TreeRow, element: HTMLElement, event: MouseEvent): void {
  if (!event.defaultPrevented && view.takeLinkClick?.(row, event)) {
    // Neither the browser nor the app's link component may follow the link.
    event.preventDefault();
    event.stopPropagation();
    focusClickedRow(element);
    return;
  }
  // Any other modified click opens the link elsewhere, and this page stays as it is.
  if (isModified(event) || event.altKey) return;
  const mayFollow = !view.isDisabled && press(view, row, event);
  if (!mayFollow) event.preventDefault();
}

function clickBesideLink(view: ViewController, row: TreeRow, link: HTMLElement, event: MouseEvent): void {
  if (view.takeLinkClick?.(row, event)) return;
  if (isModified(event) && view.model.settings.selectionMode === 'multiple') press(view, row, event);
  else follow(link, event);
}

/** Handles those clicks on their way down that may never come up again. */
export function handleClickCapture(view: ViewController, event: MouseEvent): void {
  const target = event.target as Element;
  // Radix's Checkbox is a button that stops its click inside a form.
  if (target.closest('button')?.closest(BOX_OR_TOGGLE)) return handleClick(view, event);
  const hit = view.rowAround(target);
  if (hit && linkOf(hit.element)?.contains(target)) clickLink(view, hit.row, hit.element, event);
}

export function handleClick(view: ViewController, event: MouseEvent): void {
  const hit = ownRowOf(view, event);
  const target = event.target as Element;
  // The hidden input of Radix's Checkbox reports each change of state as a click, made by no mouse button.
  const isEcho = target.matches('input') && event.button === undefined;
  if (!hit || view.isDisabled || isEcho) return;
  const { row, element } = hit;
  const link = linkOf(element);

  focusClickedRow(element);
  // A click on the link itself was handled on its way down.
  if (event.defaultPrevented || link?.contains(target)) return;

  if (row.kind === 'node' && row.isBranch && isInPart(element, target, TOGGLE)) {
    view.engine.expanding.toggle(row.id);
  } else if (row.kind === 'node' && isInPart(element, target, CHECKBOX)) {
    const hasExtended = event.shiftKey && extendSelection(view, row);
    if (!hasExtended) toggleCheck(view, row, { reachesThrough: true });
  } else if (link) {
    clickBesideLink(view, row, link, event);
  } else {
    press(view, row, event);
  }
  // A button's click would count again on its way up, and a label's as a click on its input.
  if (target.closest('button, label') && !target.matches('input')) event.preventDefault();
}
