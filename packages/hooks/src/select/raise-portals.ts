import { showInTopLayer } from '../view/top-layer.ts';

const LAYER_ROLE = '[role="tooltip"], [role="menu"], [role="listbox"], [role$="dialog"]';

/** Takes back what browsers give a popover. As the page's first cascade layer, it yields to all other styles. */
const RESET = `@layer espalier-raised { [data-espalier-raised] {
  inset: auto; width: auto; height: auto; margin: 0; border: 0; padding: 0;
  overflow: visible; color: inherit; background: none;
} }`;

/** The outermost elements that are placed against the window or the page, and so stay put in the top layer. */
function floatingIn(element: Element): HTMLElement[] {
  const { position } = getComputedStyle(element);
  if (position === 'static') return [...element.children].flatMap(floatingIn);
  const { offsetParent, ownerDocument } = element as HTMLElement;
  const floats = position === 'fixed' || (position === 'absolute' && offsetParent === ownerDocument.body);
  return floats ? [element as HTMLElement] : [];
}

/**
 * No z-index reaches above the top layer, so a tooltip or menu that a row portals out would open behind the popover.
 * Until the returned function is called, such layers join the top layer as they appear, and so lie above it.
 */
export function raisePortals(box: HTMLElement): () => void {
  const page = box.ownerDocument;
  if (!box.showPopover) return () => undefined;
  const reset = Object.assign(page.createElement('style'), { textContent: RESET });
  const portals: Element[] = [];
  const raised: HTMLElement[] = [];

  function isPortalled(added: Element): boolean {
    if (!added.isConnected || added.closest('[popover], dialog') || added.contains(box)) return false;
    if (added.parentElement === page.body) portals.push(added);
    return (
      portals.some((portal) => portal.contains(added)) ||
      added.matches(LAYER_ROLE) ||
      added.querySelector(LAYER_ROLE) !== null
    );
  }

  function raise(element: HTMLElement): void {
    if (!reset.isConnected) page.head.prepend(reset);
    // A content security policy may refuse the reset, and without it the layer would lose its place.
    if (!reset.sheet || element.matches('[popover], dialog') || !element.showPopover) return;
    element.toggleAttribute('data-espalier-raised', true);
    showInTopLayer(element);
    raised.push(element);
  }

  const observer = new MutationObserver((records) => {
    for (const node of records.flatMap(({ addedNodes }) => [...addedNodes]))
      if (node.nodeType === Node.ELEMENT_NODE && isPortalled(node as Element))
        floatingIn(node as Element).forEach(raise);
  });
  observer.observe(page.body, { childList: true, subtree: true });

  return () => {
    observer.disconnect();
    for (const element of raised) {
      element.removeAttribute('popover');
      element.removeAttribute('data-espalier-raised');
    }
    reset.remove();
  };
}
