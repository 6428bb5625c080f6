import type { MouseEvent } from 'react';
import { describeRow, type Model, type TreeRow } from '../../../core/src/interface/model.ts';
import type { Engine, ViewHandle } from '../../../core/src/interface/store.ts';
import type { Id } from '../../../core/src/interface/tree.ts';
import { Scroller, type Layout } from '../window/scroller.ts';
import { activeRowAt, findActiveRow, nearestRowOf, type ActiveRow } from './active-row.ts';
import {
  focusedElementNear,
  indexOfElement,
  limitTabStops,
  rowElementAround,
  rowElementAt,
  treeElementOf,
} from './elements.ts';

/** What a render settled on, for the event handlers that follow it. */
export interface Rendered extends Layout {
  activeIndex: number;
  isDisabled: boolean;
}

/** A row to bring into view with the next render. Without an id, it is the active row. */
interface Target {
  id?: Id | undefined;
  takesFocus?: boolean;
  movesPage: boolean;
  /** Whether a paged view has been asked for the row's page. */
  hasTurned?: boolean;
}

/** One view's focus and scroll position. They live outside the tree's state, so they re-render only the view. */
export class ViewController implements ViewHandle {
  readonly engine: Engine;
  readonly scroller: Scroller;
  /** Where a range of selected rows starts. */
  rangeStart: Id | undefined;
  /** Keys and right clicks that came while the editing code was loading, for it to act on. */
  readonly heldEvents: Event[] = [];
  #rendered: Rendered | undefined;
  #active: ActiveRow | undefined;
  #target: Target | undefined;
  /** A target that could not be scrolled to, since the view was hidden. */
  #postponed: Target | undefined;
  /** Whether React has hidden the view, as `<Activity>` and `<Suspense>` do. */
  #isHidden = false;
  #turnTo: ((index: number) => void) | undefined;
  #hasFocus = false;
  #version = 0;
  readonly #listeners = new Set<() => void>();

  /** Set by editing. It is offered each click on a linked row, and returns whether it has dealt with it. */
  takeLinkClick: ((row: TreeRow, event: MouseEvent) => boolean) | undefined;

  constructor(engine: Engine) {
    this.engine = engine;
    this.scroller = new Scroller(this.render);
  }

  subscribe = (listener: () => void): (() => void) => {
    this.#listeners.add(listener);
    return () => this.#listeners.delete(listener);
  };

  getVersion = (): number => this.#version;

  /** Renders the view again. */
  render = (): void => {
    this.#version++;
    for (const listener of this.#listeners) listener();
  };

  setViewport = (element: HTMLElement | null): void => {
    this.scroller.viewport = element;
  };

  setBody = (element: HTMLElement | null): void => {
    this.scroller.body = element;
  };

  /** A paged view passes the function that turns to the page of a row. */
  setPager(turnTo: ((index: number) => void) | undefined): void {
    this.#turnTo = turnTo;
  }

  /** The model that is on screen. */
  get model(): Model {
    return this.#rendered?.model ?? this.engine.store.model;
  }

  get isDisabled(): boolean {
    return this.#rendered?.isDisabled ?? false;
  }

  get hasFocus(): boolean {
    return this.#hasFocus;
  }

  activeIndexIn(model: Model): number {
    return findActiveRow(model, this.#active);
  }

  /** The row around an event's target, and its element. */
  rowAround(target: EventTarget | null): { row: TreeRow; element: HTMLElement } | undefined {
    const element = rowElementAround(this.scroller.body, target);
    const row = element && describeRow(this.model, indexOfElement(element));
    return row && { row, element };
  }

  /** Focuses the row at an index, and brings it into view. */
  moveTo(index: number): void {
    this.#active = activeRowAt(this.model, Math.max(0, Math.min(index, this.model.rows.count - 1)));
    if (this.#active) this.#turnTo?.(this.#active.index);
    this.focus();
  }

  focus(id?: Id): void {
    if (this.#isHidden) this.#findShownView()?.focus(id);
    else this.#aim({ id, takesFocus: true, movesPage: true });
  }

  scrollTo(id: Id, movesPage = true): void {
    // A focus that is on its way scrolls there too.
    if (!this.#target?.takesFocus) this.#aim({ id, movesPage });
  }

  /** Follows focus that the user has put into a row. */
  onFocus(target: EventTarget): void {
    const { body } = this.scroller;
    const element = rowElementAround(body, target);
    this.#hasFocus = Boolean(element) || target === treeElementOf(body);
    if (!element) return;
    const index = indexOfElement(element);
    this.#active = activeRowAt(this.model, index);
    if (index !== this.#rendered?.activeIndex) this.render();
  }

  onBlur(target: Element): void {
    // When the window loses focus, the row keeps it.
    if (focusedElementNear(target) !== target) this.#hasFocus = false;
  }

  /** Gives the active row focus where it is, in view or not. */
  focusInPlace(): void {
    const { body } = this.scroller;
    const row = rowElementAt(body, this.#rendered?.activeIndex ?? 0);
    (row ?? treeElementOf(body))?.focus({ preventScroll: true });
  }

  /** Lets the state's actions reach this view. Returns the function that ends this. */
  register(): () => void {
    const { views } = this.engine;
    views.add(this);
    return () => views.delete(this);
  }

  /** Starts following the DOM. Returns the function that ends this. */
  connect(): () => void {
    const disconnect = this.scroller.connect();
    this.#isHidden = false;
    return () => {
      this.#isHidden = true;
      disconnect();
    };
  }

  /** Called after each render, before it is painted. */
  committed(rendered: Rendered): void {
    const { body } = this.scroller;
    this.#rendered = rendered;
    const isSettled = this.scroller.committed(rendered);
    if (!body) return;

    if (this.#hasFocus) {
      this.#active = activeRowAt(rendered.model, rendered.activeIndex) ?? this.#active;
      this.#recoverFocus(body, rendered);
    }
    limitTabStops(body, rowElementAt(body, rendered.activeIndex));
    if (this.scroller.viewport?.clientHeight) {
      this.#target ??= this.#postponed;
      this.#postponed = undefined;
    }
    if (this.#target) this.#reach(this.#target, rendered, isSettled);
  }

  #findShownView(): ViewHandle | undefined {
    const isHidden = (view: ViewHandle) => view instanceof ViewController && view.#isHidden;
    return [...this.engine.views].find((view) => !isHidden(view));
  }

  /** A row that is removed takes the focus with it, and no event says so. An empty tree holds it until it has rows. */
  #recoverFocus(body: HTMLElement, { activeIndex }: Rendered): void {
    const focused = focusedElementNear(body);
    const isLost = !focused || focused === body.ownerDocument.body;
    const hasFirstRows = focused === treeElementOf(body) && activeIndex >= 0;
    if (isLost || hasFirstRows) this.focusInPlace();
  }

  #aim(target: Target): void {
    this.#target = target;
    this.render();
  }

  /** Takes one step towards a target: its page, the tab stop, the window, then the scroll. Most need a render. */
  #reach(target: Target, { model, activeIndex, isPaged }: Rendered, isSettled: boolean): void {
    const { scroller } = this;
    // The branches that were opened to show the target have yet to be rendered.
    if (target.id !== undefined && model.state !== this.engine.store.state) return;

    const found = nearestRowOf(model, target.id);
    const isOffPage = isPaged && found >= 0 && !rowElementAt(scroller.body, found);
    if (isOffPage && !target.hasTurned) {
      target.hasTurned = true;
      this.#turnTo?.(found);
      return this.render();
    }
    const index = found < 0 || isOffPage ? activeIndex : found;
    // The tab stop follows, unless that would take it from a row that the user is on.
    if (index !== activeIndex && (target.takesFocus || !this.#hasFocus)) {
      this.#active = activeRowAt(model, index);
      return this.render();
    }

    if (target.takesFocus) this.focusInPlace();
    if (index >= 0) {
      const isInWindow = scroller.approach(index);
      if (!isInWindow || !isSettled) return;
    }
    this.#target = undefined;
    if (!scroller.viewport?.clientHeight) this.#postponed = { ...target, takesFocus: false };
    const emptyTree = target.takesFocus ? treeElementOf(scroller.body) : null;
    const element = rowElementAt(scroller.body, index) ?? emptyTree;
    if (element) scroller.show(element, target.movesPage);
  }
}
