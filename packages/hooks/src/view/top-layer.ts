/**
 * Takes an element out of parents that clip or transform it. Unlike a portal it stays where it is in the DOM,
 * so it inherits the theme and is not inert in a modal dialog.
 */
export function showInTopLayer(element: HTMLElement): void {
  // The attribute hides the element, so it is set only where the element can be shown again.
  if (!element.showPopover || element.popover) return;
  element.popover = 'manual';
  element.showPopover();
}
