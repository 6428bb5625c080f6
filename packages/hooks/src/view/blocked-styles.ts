/**
 * Under `style-src 'self'` a browser ignores the `style` attributes of server HTML, and hydration does not
 * set them again. A style set by script is allowed, so this sets each once more.
 */
export function applyBlockedStyle(element: HTMLElement | null): void {
  const text = element?.getAttribute('style');
  if (element && text && !element.style.length) element.style.cssText = text;
}

/** Sets the styles of a tree, its rows and their cells. What is inside those is the app's, and stays under its policy. */
export function applyBlockedStylesFrom(element: Element | null): void {
  if (!element) return;
  applyBlockedStyle(element as HTMLElement);
  if (element.matches('[role="treeitem"], [aria-colindex]')) return;
  for (const child of element.children) applyBlockedStylesFrom(child);
}
