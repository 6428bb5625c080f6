import { sameRules, type Model } from '../../../core/src/interface/model.ts';
import type { Id } from '../../../core/src/interface/tree.ts';
import { applyBlockedStyle, applyBlockedStylesFrom } from '../view/blocked-styles.ts';
import { indexOfElement, rowElementsOf, treeElementOf } from '../view/elements.ts';
import { addListeners } from '../view/listeners.ts';
import { RowWindow, type Anchor } from './row-window.ts';
import { stuckRows } from './sticky.ts';

/** How the rows of one render are laid out. */
export interface Layout {
  model: Model;
  isVirtual: boolean;
  isSticky: boolean;
  rowHeight: number | undefined;
  /** Whether the view chose its rows itself, as a paged table does. The window then knows nothing of them. */
  isPaged: boolean;
}

/** The row at the top of the view. A status row has no id. */
type TopRow = Anchor & { id: Id | undefined };

/** Keeps a scrolling element and a row window in step. */
export class Scroller {
  /** The window of the rows on screen. It is replaced when their number changes. */
  window = new RowWindow();
  viewport: HTMLElement | null = null;
  body: HTMLElement | null = null;
  /** Called once the rows are measured, when it may move the view before anything is painted. */
  onSettle: (() => void) | undefined;
  #layout: Layout | undefined;
  /** The signature of what was last rendered, to tell whether a scroll needs a render. */
  #shown: string | undefined;
  /** The top row as of the last render or scroll. */
  #anchor: TopRow | undefined;
  #observer: ResizeObserver | undefined;
  #observed = new Set<HTMLElement>();
  readonly #render: () => void;

  constructor(render: () => void) {
    this.#render = render;
  }

  /** Starts following the element. Returns the function that ends this. */
  connect(): () => void {
    const { viewport } = this;
    if (!viewport) return () => undefined;
    applyBlockedStyle(viewport);
    applyBlockedStylesFrom(treeElementOf(this.body));
    const stopListening = addListeners(viewport, { scroll: () => this.#followScroll() });

    let frame = 0;
    if (typeof ResizeObserver !== 'undefined') {
      // Rendering inside the callback would resize observed rows, which browsers report as a loop.
      this.#observer = new ResizeObserver(() => {
        cancelAnimationFrame(frame);
        frame = requestAnimationFrame(() => this.#settle());
      });
      this.#observer.observe(viewport);
    }
    return () => {
      stopListening();
      this.#observer?.disconnect();
      this.#observed.clear();
      if (frame) cancelAnimationFrame(frame);
    };
  }

  /** Called after each render. Returns whether the layout stands, rather than needing another render. */
  committed(layout: Layout): boolean {
    const before = this.#layout?.model;
    const { model } = layout;
    this.#layout = layout;
    this.window = this.window.withRows(model.rows.count, layout.rowHeight);
    this.#shown = this.#signature();
    if (before && before.rows !== model.rows && !layout.isPaged) this.#followRows(model, before);
    return this.#settle();
  }

  /** Brings a row near enough to be rendered in its place. Returns whether it already is. */
  approach(index: number): boolean {
    const { window } = this;
    const [first, last] = window.range;
    if (!this.#layout?.isVirtual || (index >= first && index <= last)) return true;
    const rowsAbove = index < first ? 0 : Math.floor(window.viewHeight / window.estimate) - 1;
    this.moveTo(index - Math.max(0, rowsAbove));
    return !this.#renderIfChanged();
  }

  /** Scrolls a rendered row into view by the shortest way, and with `movesPage` the page too. */
  show(row: HTMLElement, movesPage: boolean): void {
    const { viewport, body } = this;
    if (!viewport || !body) return;
    // In a closed `<details>` a row has a place, but `scrollIntoView` does nothing.
    if (movesPage && row.checkVisibility?.() !== false) {
      row.scrollIntoView?.({ block: 'nearest', inline: 'nearest', behavior: 'instant' });
    } else {
      const heightAroundRows = viewport.scrollHeight - body.offsetHeight;
      const withRowAtBottom = row.offsetTop + row.offsetHeight + heightAroundRows - viewport.clientHeight;
      const withRowAtTop = row.offsetTop - (parseFloat(getComputedStyle(row).scrollMarginTop) || 0);
      viewport.scrollTop = Math.min(withRowAtTop, Math.max(withRowAtBottom, viewport.scrollTop));
    }
    this.#followScroll();
  }

  /** The top row as it is now, since the scroll event comes a frame after the scrolling. */
  readAnchor(): TopRow {
    this.#readPosition();
    return this.#findAnchor();
  }

  /** Puts a row at the top of the view, less `offset` pixels of it. */
  moveTo(index: number, offset = 0): void {
    this.window.keep({ index: Math.max(0, index), offset });
    this.#writePosition();
  }

  #followScroll(): void {
    this.#readPosition();
    this.#renderIfChanged();
  }

  /** Holds the view still when rows come or go above it. A new filter or order starts from the top. */
  #followRows(model: Model, before: Model): void {
    const anchor = this.#anchor;
    if (!anchor || (anchor.index === 0 && anchor.offset === 0)) return;
    const isNewOrder = typeof model.sort !== 'function' && !sameRules(model.sort, before.sort);
    if (isNewOrder || model.filter?.key !== before.filter?.key) return this.moveTo(0);
    // Among rows in the normal flow, the browser holds the view still itself.
    if (!this.#layout?.isVirtual) return;

    const entryIn = ({ index }: Model) => (anchor.id === undefined ? undefined : index.recall(anchor.id));
    const entry = entryIn(model);
    const hasMoved = entry?.parent.id !== entryIn(before)?.parent.id;
    const visible = entry && !hasMoved ? model.rows.nearestVisible(entry) : undefined;
    const index = visible ? model.rows.indexOf(visible) : Math.min(anchor.index, model.rows.count - 1);
    // With as many rows as before they were only rearranged, and following one would drag the view along.
    if (model.rows.count !== before.rows.count) this.moveTo(index, anchor.offset);
  }

  /** Reads the scroll position and the rows' heights. Returns whether the layout stands. */
  #settle(): boolean {
    this.#readPosition();
    this.#measure();
    this.onSettle?.();
    return !this.#renderIfChanged();
  }

  #readPosition(): void {
    const { viewport, window } = this;
    // A hidden element reports zeros, and is where it was when it shows again.
    if (!viewport?.clientHeight) return;
    window.viewHeight = viewport.clientHeight;
    if (Math.abs(viewport.scrollTop - window.top) < 1) return;
    window.scrolled(viewport.scrollTop);
    if (window.top !== viewport.scrollTop) this.#writePosition();
  }

  #measure(): void {
    const layout = this.#layout;
    if (!layout || !this.body) return;
    const rows = layout.rowHeight === undefined && !layout.isPaged ? rowElementsOf(this.body) : [];
    this.#observeOnly(rows);

    const { top } = this.window;
    // Unlike a bounding box, the offset height is not scaled by a transform.
    const measurements = rows.map((row) => ({ index: indexOfElement(row), size: row.offsetHeight }));
    const hasChanged = this.window.measured(measurements);
    if (!hasChanged) return;
    if (!layout.isVirtual) {
      // Rows in the normal flow have not moved: only the window's idea of them has.
      this.window.top = top;
      return;
    }
    if (this.window.top !== top) this.#writePosition();
    // Any row may have a new place, which the signature would not show.
    this.#shown = undefined;
    this.window.loadVirtualizer();
  }

  #observeOnly(rows: readonly HTMLElement[]): void {
    const observer = this.#observer;
    if (!observer) return;
    const wanted = new Set(rows);
    for (const row of this.#observed) if (!wanted.has(row)) observer.unobserve(row);
    for (const row of wanted) if (!this.#observed.has(row)) observer.observe(row);
    this.#observed = wanted;
  }

  #writePosition(): void {
    const { viewport, body, window } = this;
    if (!viewport || !body) return;
    // The position may lie beyond the height that React last rendered.
    if (this.#layout?.isVirtual) body.style.height = `${window.height}px`;
    if (Math.abs(viewport.scrollTop - window.top) >= 1)
      viewport.scrollTo?.({ top: window.top, behavior: 'instant' });
    if (viewport.clientHeight) window.top = viewport.scrollTop;
  }

  /** Renders if the rows to show, or their places, have changed. Returns whether it did. */
  #renderIfChanged(): boolean {
    this.#anchor = this.#findAnchor();
    if (this.#signature() === this.#shown) return false;
    this.#render();
    return true;
  }

  #findAnchor(): TopRow {
    const anchor = this.window.anchorAt(this.window.top);
    return { ...anchor, id: this.#layout?.model.rows.at(anchor.index)?.entry?.id };
  }

  /** All that a scroll or a resize can change of a render, as a text to compare. */
  #signature(): string {
    const { window } = this;
    const layout = this.#layout;
    const virtual = layout?.isVirtual && {
      range: window.range,
      start: window.startOf(window.range[0]),
      height: window.height,
    };
    const stuck = layout?.isSticky && [...stuckRows(layout.model.rows, window)];
    // A view that shows again may have a row to scroll to.
    const isHidden = !this.viewport?.clientHeight;
    return JSON.stringify({ virtual, stuck, isHidden });
  }
}
