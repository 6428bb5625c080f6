const ROW = '[data-part="row"]';
const TREE = '[role="tree"], [role="treegrid"]';

/** All that can be worked on its own: native controls, and elements that a role makes one. */
export const CONTROL = [
  'a[href], button, input, select, textarea, summary, [controls]',
  '[contenteditable]:not([contenteditable="false"])',
  '[role="button"], [role="switch"], [role="combobox"], [role="slider"]',
  '[tabindex]:is([role$="box"], [role="radio"], [role="link"], [role="tab"], [role="spinbutton"])',
].join(', ');

export const TOGGLE = '[data-part="toggle"]';
export const CHECKBOX = '[data-part="checkbox"]';

/** The tab index that each control had before it was taken out of the tab order. */
const ownTabIndexes = /* @__PURE__ */ new WeakMap<Element, string | null>();

export function treeElementOf(inner: Element | null): HTMLElement | null {
  return inner?.closest<HTMLElement>(TREE) ?? null;
}

/** The rendered rows, without those of a tree inside one of them. */
export function rowElementsOf(body: HTMLElement, selector = ROW): HTMLElement[] {
  const tree = treeElementOf(body);
  return [...body.querySelectorAll<HTMLElement>(selector)].filter((row) => treeElementOf(row) === tree);
}

export function indexOfElement(row: HTMLElement): number {
  return Number(row.dataset.index);
}

export function rowElementAt(body: HTMLElement | null, index: number): HTMLElement | undefined {
  return body ? rowElementsOf(body, `${ROW}[data-index="${index}"]`)[0] : undefined;
}

/** This tree's row around an event's target. React also bubbles events from portals, which are in no row. */
export function rowElementAround(
  body: HTMLElement | null,
  target: EventTarget | null,
): HTMLElement | undefined {
  const row = (target as Element | null)?.closest?.<HTMLElement>(ROW);
  return row && body?.contains(row) && treeElementOf(row) === treeElementOf(body) ? row : undefined;
}

/** Whether an event's target is in a part of a row, or of another element, that matches a selector. */
export function isInPart(row: Element, target: EventTarget, selector: string): boolean {
  const part = (target as Element).closest(selector);
  return part !== row && row.contains(part);
}

/** Leaves only the active row's controls in the tab order, so that Tab gets past the tree in a few steps. */
export function limitTabStops(body: HTMLElement, activeRow: HTMLElement | undefined): void {
  for (const control of body.querySelectorAll<HTMLElement>(CONTROL)) {
    const row = rowElementAround(body, control);
    const own = ownTabIndexes.get(control);
    if (row && row !== activeRow && row !== control && control.tabIndex >= 0) {
      ownTabIndexes.set(control, control.getAttribute('tabindex'));
      control.tabIndex = -1;
    } else if (row === activeRow && own !== undefined) {
      ownTabIndexes.delete(control);
      if (own === null) control.removeAttribute('tabindex');
      else control.setAttribute('tabindex', own);
    }
  }
}

export function isRightToLeft(element: Element): boolean {
  // jsdom does not work out the direction from the attribute in every version.
  return (
    getComputedStyle(element).direction === 'rtl' || element.closest('[dir]')?.getAttribute('dir') === 'rtl'
  );
}

/** The way that the key Left or Right points in an element: 1 along its lines of text, and -1 against them. */
export function directionOfArrow(key: string, element: Element): 1 | -1 {
  const forward = isRightToLeft(element) ? 'ArrowLeft' : 'ArrowRight';
  return key === forward ? 1 : -1;
}

/** The element that has focus, as seen from a node that may be in a shadow root. */
export function focusedElementNear(node: Node): Element | null {
  // Some controls, such as MUI's Select, replace an event's target with a plain object.
  return (node.getRootNode?.() as Document | ShadowRoot | undefined)?.activeElement ?? null;
}
