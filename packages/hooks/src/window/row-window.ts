import { Virtualizer } from '@tanstack/react-virtual';
import { createScale } from './scale.ts';

/** The virtualizer's cost grows with its count, so it lays out only this many rows around the view. */
const FRAME_ROWS = 1000;
/** The frame is moved when the view comes this near to its edge. */
const FRAME_EDGE = 150;
const OVERSCAN = 6;
/** A longer scroll is the scrollbar's, and is scaled. A shorter one moves the rows by just as many pixels. */
const JUMP = 3000;
const USUAL_ROW_HEIGHT = 32;
/** Stands in where there is no layout: on the server, in jsdom, and before the first one. */
const USUAL_VIEW_HEIGHT = 640;

/** A row, and how many pixels of it are scrolled out. */
export interface Anchor {
  index: number;
  offset: number;
}

const ignore = () => undefined;

/**
 * Knows where rows are and which are in view, for any number of them. It touches no DOM.
 *
 * The frame is a run of rows from `base`, laid out from `origin` pixels down. Moving the two is how
 * a million rows fit the virtualizer and the browser's height limit.
 */
export class RowWindow {
  /** The scroll position that the layout assumes. After any change, the view must be brought to it. */
  top = 0;
  viewHeight = USUAL_VIEW_HEIGHT;
  /** The height of a row that has not been measured. */
  estimate = USUAL_ROW_HEIGHT;
  #count = 0;
  #fixedHeight: number | undefined;
  #base = 0;
  #origin = 0;
  /** Measured heights by row index. One that an edit has made stale is put right when its row is next shown. */
  readonly #sizes = new Map<number, number>();
  #sizesVersion = 0;
  #laidOut = '';
  readonly #virtualizer = new Virtualizer<Element, Element>(this.#options());

  setRows(count: number, fixedHeight: number | undefined): void {
    if (fixedHeight !== this.#fixedHeight) this.#sizes.clear();
    this.#count = count;
    this.#fixedHeight = fixedHeight;
    this.estimate = fixedHeight ?? this.estimate;
    const base = this.#baseAround(this.#base + FRAME_ROWS / 2);
    this.#origin = base ? this.#origin - (this.#base - base) * this.estimate : 0;
    this.#base = base;
  }

  /** The height to scroll through. */
  get height(): number {
    const frameEnd = this.#origin + this.#layout().getTotalSize();
    return this.#holdsLastRow() ? frameEnd : Math.max(frameEnd, this.#scale().height);
  }

  /** The first and the last row to render. */
  get range(): [number, number] {
    const first = this.anchorAt(this.top).index - OVERSCAN;
    const last = this.anchorAt(this.top + this.viewHeight).index + OVERSCAN;
    return [Math.max(this.#base, first), Math.min(this.#base + this.#frameRows() - 1, last)];
  }

  sizeOf(index: number): number {
    return this.#sizes.get(index) ?? this.estimate;
  }

  /** Where a row starts. One outside the frame is put somewhere out of sight on its own side. */
  startOf(index: number): number {
    if (index < this.#base) return Math.max(0, this.#origin - (this.#base - index) * this.estimate);
    const start = this.#layout().measurementsCache[index - this.#base]?.start;
    return start === undefined ? this.height - this.sizeOf(index) : this.#origin + start;
  }

  anchorAt(y: number): Anchor {
    const item = this.#count ? this.#layout().getVirtualItemForOffset(y - this.#origin) : undefined;
    return item
      ? { index: this.#base + item.index, offset: y - this.#origin - item.start }
      : { index: 0, offset: 0 };
  }

  /** Follows the user's scrolling. */
  scrolled(top: number): void {
    const distance = Math.abs(top - this.top);
    this.top = top;
    if (this.#count <= FRAME_ROWS) return;

    const scale = this.#scale();
    const isOutside = top < this.#origin || top > this.#origin + this.#layout().getTotalSize();
    if (isOutside || (scale.isScaled && distance > JUMP)) return this.#jump(scale.toFull(top));

    const anchor = this.anchorAt(top);
    const lastShown = this.anchorAt(top + this.viewHeight).index;
    const isNearEdge =
      (this.#base > 0 && anchor.index < this.#base + FRAME_EDGE) ||
      (!this.#holdsLastRow() && lastShown > this.#base + FRAME_ROWS - FRAME_EDGE);
    if (isNearEdge) this.keep(anchor);
  }

  /** Puts a row at the top of the view. Writing the scroll position ends a fling, so that is avoided if possible. */
  keep(anchor: Anchor): void {
    const scale = this.#scale();
    const proper = scale.toScrolled(anchor.index * this.estimate + anchor.offset);
    const mayStay =
      !scale.isNearEnd(this.top) &&
      !scale.isNearEnd(proper) &&
      Math.abs(proper - this.top) < scale.height / 500;
    this.#frameAround(anchor, mayStay ? this.top : proper);
  }

  /** Records the measured heights of some rows. Returns whether the layout changed. */
  measured(sizes: readonly (readonly [index: number, size: number])[]): boolean {
    const changed = sizes.filter(([index, size]) => size > 0 && Math.abs(size - this.sizeOf(index)) > 0.5);
    if (!changed.length) return false;

    const anchor = this.anchorAt(this.top);
    const { height } = this;
    const isAtEnd = this.top > 0 && this.top + this.viewHeight >= height;
    const middle = sizes.map(([, size]) => size).sort((a, b) => a - b)[sizes.length >> 1]!;
    const isNewNorm = changed.length === sizes.length && !this.#sizes.size;
    if (isNewNorm) this.estimate = middle;
    for (const [index, size] of sizes)
      if (size > 0 && size !== this.sizeOf(index)) this.#sizes.set(index, size);
    this.#sizesVersion++;

    if (isNewNorm) this.keep(anchor);
    else if (!isAtEnd) this.#pin(anchor, this.top);
    else if (this.#base) this.#origin -= this.height - height;
    else this.top += this.height - height;
    return true;
  }

  #jump(fullTop: number): void {
    const { height, top } = this;
    const index = Math.min(this.#count - 1, Math.floor(fullTop / this.estimate));
    this.#frameAround({ index, offset: fullTop - index * this.estimate }, top);
    // The scrollbar is in the user's hand, so the rows must fit it and not the other way round.
    this.top = top;
    if (this.#holdsLastRow()) this.#origin = height - this.#layout().getTotalSize();
  }

  #frameAround(anchor: Anchor, top: number): void {
    this.#base = this.#baseAround(anchor.index);
    this.#pin(anchor, top);
  }

  /** Lines up the frame so that a row is at the top of the view. The first row can only be at zero. */
  #pin({ index, offset }: Anchor, top: number): void {
    const within = (this.#layout().measurementsCache[index - this.#base]?.start ?? 0) + offset;
    this.#origin = this.#base ? Math.max(this.estimate, top - within) : 0;
    this.top = this.#origin + within;
  }

  #baseAround(index: number): number {
    return Math.max(0, Math.min(index - FRAME_ROWS / 2, this.#count - FRAME_ROWS));
  }

  #frameRows(): number {
    return Math.min(this.#count, FRAME_ROWS);
  }

  #holdsLastRow(): boolean {
    return this.#base + FRAME_ROWS >= this.#count;
  }

  #scale() {
    return createScale(this.#count * this.estimate, Math.min(2 * FRAME_ROWS * this.estimate, 1_000_000));
  }

  /** The virtualizer, up to date. With rows of one height, every frame has the same layout. */
  #layout(): Virtualizer<Element, Element> {
    const base = this.#sizes.size ? this.#base : 0;
    const wanted = `${this.#frameRows()} ${this.estimate} ${base} ${this.#sizes.size} ${this.#sizesVersion}`;
    if (wanted !== this.#laidOut) {
      this.#laidOut = wanted;
      this.#virtualizer.setOptions(this.#options());
      this.#virtualizer.measure();
      this.#virtualizer.getTotalSize();
    }
    return this.#virtualizer;
  }

  /** It gets no element: the scroll position that it would read and correct is not the frame's. */
  #options() {
    return {
      count: this.#frameRows(),
      estimateSize: (index: number) => this.sizeOf(this.#base + index),
      getScrollElement: () => null,
      scrollToFn: ignore,
      observeElementRect: ignore,
      observeElementOffset: ignore,
    };
  }
}
