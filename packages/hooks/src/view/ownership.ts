// Whose event is this? A row's, unless it happened in a control or a layer that the app has put there.
import type { TreeRow } from '../../../core/src/interface/model.ts';
import type { ViewController } from './controller.ts';
import { CHECKBOX, CONTROL, isInPart, TOGGLE } from './elements.ts';

/** What may open above a row while it stays inside it in the DOM. */
export const LAYER = 'dialog, [popover], [role$="dialog"], [role="menu"]';

/** These parts work the row, even if the app draws them with a control of its own. */
export const BOX_OR_TOGGLE = `${CHECKBOX}, ${TOGGLE}`;

const VIEW_ROOT = '[data-selection-mode]';

/** Any control but the row's own: its link, and the button of a status row. */
const APP_CONTROL = `:is(${CONTROL}, label):not([data-part="label"], [data-part="row-button"])`;

/**
 * Whether an event that reached `element` is someone else's: it happened in a control, a layer or another view
 * inside the element, or in a portal, from which React also bubbles events.
 */
export function belongsToOthers(element: Element, target: EventTarget | null): boolean {
  const inner = target as Element;
  // A web component shows only its host, and may have a control inside.
  if (!element.contains(inner) || inner.shadowRoot?.activeElement) return true;
  const isIn = (selector: string) => isInPart(element, inner, selector);
  if (isIn(`${LAYER}, ${VIEW_ROOT}`)) return true;
  return isIn(APP_CONTROL) && !isIn(BOX_OR_TOGGLE);
}

/** The row that an event is meant for, and its element. */
export function ownRowOf(
  view: ViewController,
  { target }: { target: EventTarget | null },
): { row: TreeRow; element: HTMLElement } | undefined {
  const hit = view.rowAround(target);
  return hit && !belongsToOthers(hit.element, target) ? hit : undefined;
}
