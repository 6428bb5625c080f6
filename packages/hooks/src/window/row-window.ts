import { layOutByAdding, layOutEvenly, type FrameLayout } from './frame-layout.ts';
import { createScale } from './scale.ts';

/** Laying out uneven rows costs time for each, so only this many around the view are laid out. */
const FRAME_ROWS = 1000;
/** The frame is moved when the view comes this near to its edge. */
const FRAME_EDGE = 150;
/** The rows rendered beyond each end of the view. */
const OVERSCAN = 6;
/** A longer scroll is the scrollbar's, and is scaled. A shorter one moves the rows by just as many pixels. */
const JUMP = 3000;
/** The share of the whole height by which the scrollbar may be off, to spare a write of the scroll position. */
const TOLERATED_DRIFT = 1 / 500;
/** The most pixels at each end in which scrolling is never scaled. */
const MAX_UNSCALED_MARGIN = 1_000_000;
/** A smaller difference in a row's height, in pixels, is only rounding. */
const ROUNDING = 0.5;
const USUAL_ROW_HEIGHT = 32;
/** Stands in where there is no layout: on the server, in jsdom, and before the first one. */
const USUAL_VIEW_HEIGHT = 640;

/** A row, and how many pixels of it are scrolled out. */
export interface Anchor {
  index: number;
  offset: number;
}

/** The height that the row at an index was found to have. A hidden row has 0. */
export interface Measurement {
  index: number;
  size: number;
}

function medianSize(measurements: readonly Measurement[]): number {
  const sizes = measurements.map(({ size }) => size).sort((a, b) => a - b);
  return sizes[Math.floor(sizes.length / 2)]!;
}

/** Lays out rows of uneven height. The virtualizer takes over, for all views, once it is loaded. */
let layOutUnevenly = layOutByAdding;
let virtualizerLoad: Promise<unknown> | undefined;

/**
 * Knows where rows are and which are in view, for any number of them. It touches no DOM.
 *
 * The frame is a run of rows from `base`, laid out from `origin` pixels down. Moving the two is how
 * a million rows fit a short layout and the browser's height limit.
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
  #sizes = new Map<number, number>();
  /** The frame's layout, until the frame or a height changes. */
  #laidOut: FrameLayout | undefined;

  /** The window for another number or height of rows. This one stays as it is, since React may discard a render. */
  withRows(count: number, fixedHeight: number | undefined): RowWindow {
    if (count === this.#count && fixedHeight === this.#fixedHeight) return this;
    const next = Object.assign(new RowWindow(), this);
    if (fixedHeight === this.#fixedHeight) next.#sizes = this.#sizes;
    next.#count = count;
    next.#fixedHeight = fixedHeight;
    next.estimate = fixedHeight ?? this.estimate;
    next.#base = next.#baseAround(this.#base + FRAME_ROWS / 2);
    const rowsMovedUp = this.#base - next.#base;
    next.#origin = next.#base === 0 ? 0 : this.#origin - rowsMovedUp * next.estimate;
    return next;
  }

  /** Fetches the virtualizer if the rows differ in height. Nothing waits for it, and nothing fails without it. */
  loadVirtualizer(): void {
    if (this.#sizes.size === 0 || virtualizerLoad) return;
    virtualizerLoad = import('./virtualizer-layout.ts')
      .then((module) => {
        layOutUnevenly = module.layOutByVirtualizer;
      })
      .catch(() => undefined);
  }

  /** The height to scroll through. */
  get height(): number {
    const frameEnd = this.#origin + this.#frameHeight();
    return this.#holdsLastRow() ? frameEnd : Math.max(frameEnd, this.#scale().height);
  }

  /** The first and the last row to render. */
  get range(): [first: number, last: number] {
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
    return index < this.#base + this.#frameRows()
      ? this.#origin + this.#layout().startOf(index - this.#base)
      : this.height - this.sizeOf(index);
  }

  anchorAt(y: number): Anchor {
    const index = this.#base + this.#layout().indexAt(y - this.#origin);
    return { index, offset: this.#count === 0 ? 0 : y - this.startOf(index) };
  }

  /** Follows the user's scrolling. */
  scrolled(top: number): void {
    const distance = Math.abs(top - this.top);
    this.top = top;
    if (this.#count <= FRAME_ROWS) return;

    const scale = this.#scale();
    const isOutside = top < this.#origin || top > this.#origin + this.#frameHeight();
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
      Math.abs(proper - this.top) < scale.height * TOLERATED_DRIFT;
    this.#frameAround(anchor, mayStay ? this.top : proper);
  }

  /** Records the measured heights of some rows. Returns whether the layout changed. */
  measured(rows: readonly Measurement[]): boolean {
    const changed = rows.filter(
      ({ index, size }) => size > 0 && Math.abs(size - this.sizeOf(index)) > ROUNDING,
    );
    if (!changed.length) return false;

    const anchor = this.anchorAt(this.top);
    const { height } = this;
    const isAtEnd = this.top > 0 && this.top + this.viewHeight >= height;
    // The first rows to be measured tell what height to expect of the others.
    const isNewEstimate = changed.length === rows.length && this.#sizes.size === 0;
    if (isNewEstimate) this.estimate = medianSize(rows);
    for (const { index, size } of rows)
      if (size > 0 && size !== this.sizeOf(index)) this.#sizes.set(index, size);
    this.#laidOut = undefined;

    if (isNewEstimate) this.keep(anchor);
    else if (isAtEnd) this.#stayAtEnd(this.height - height);
    else this.#pin(anchor, this.top);
    return true;
  }

  /** Keeps the last row at the bottom as the rows grow. A frame that starts with the first row cannot move up. */
  #stayAtEnd(growth: number): void {
    if (this.#base > 0) this.#origin -= growth;
    else this.top += growth;
  }

  /** Follows the scrollbar to a position among all rows, as if none were scaled. */
  #jump(fullTop: number): void {
    const { height, top } = this;
    const index = Math.min(this.#count - 1, Math.floor(fullTop / this.estimate));
    this.#frameAround({ index, offset: fullTop - index * this.estimate }, top);
    // The scrollbar is in the user's hand, so the rows must fit it and not the other way round.
    this.top = top;
    if (this.#holdsLastRow()) this.#origin = height - this.#frameHeight();
  }

  #frameAround(anchor: Anchor, top: number): void {
    this.#base = this.#baseAround(anchor.index);
    this.#laidOut = undefined;
    this.#pin(anchor, top);
  }

  /** Lines up the frame so that a row is at the top of the view. The first row can only be at zero. */
  #pin({ index, offset }: Anchor, top: number): void {
    const within = this.#layout().startOf(index - this.#base) + offset;
    this.#origin = this.#base ? Math.max(this.estimate, top - within) : 0;
    this.top = this.#origin + within;
  }

  #baseAround(index: number): number {
    return Math.max(0, Math.min(index - FRAME_ROWS / 2, this.#count - FRAME_ROWS));
  }

  #frameRows(): number {
    return Math.min(this.#count, FRAME_ROWS);
  }

  #frameHeight(): number {
    return this.#layout().startOf(this.#frameRows());
  }

  #holdsLastRow(): boolean {
    return this.#base + FRAME_ROWS >= this.#count;
  }

  #scale() {
    const margin = Math.min(2 * FRAME_ROWS * this.estimate, MAX_UNSCALED_MARGIN);
    return createScale(this.#count * this.estimate, margin);
  }

  #layout(): FrameLayout {
    this.#laidOut ??=
      this.#sizes.size > 0
        ? layOutUnevenly(this.#frameRows(), (index) => this.sizeOf(this.#base + index))
        : layOutEvenly(this.#frameRows(), this.estimate);
    return this.#laidOut;
  }
}
