import { lastAtMost, pathTo, TOP, type Entry, type Place } from '../../tree/entry.ts';
import type { Sorter } from '../order/sorter.ts';
import type { RowSource, Span } from './spans.ts';

/** How a span's children are laid out. Worked out when the branch is first shown. */
interface Layout {
  /** The sorter's order of all the children. The layout is made anew when that changes. */
  sorted: Uint32Array | undefined;
  /** The children's positions from top to bottom, or `undefined` for data order. */
  order: Uint32Array | readonly number[] | undefined;
  /** The number of children that are shown. */
  count: number;
  /** By rank, the row within the span at which each child starts. Not needed while none of them is open. */
  starts: Uint32Array | undefined;
}

/** What is at one row: a child of `parent`, or with no `entry` the status row after the children. */
export interface Slot {
  parent: Place;
  entry: Entry | undefined;
  /** Its place from the top among the siblings that are shown. An entry's `position` is its place in the data. */
  rank: number;
  /** The number of those siblings. */
  count: number;
  /** Whether more siblings are still to be loaded. */
  isOpenEnded: boolean;
}

/** The visible rows. No flat list is kept: a row is found by descending through the counts. */
export class Rows {
  readonly source: RowSource;
  readonly sorter: Sorter | undefined;
  readonly top: Span;
  readonly #layouts: WeakMap<Span, Layout>;

  constructor(source: RowSource, top: Span, sorter: Sorter | undefined, previous?: Rows) {
    this.source = source;
    this.sorter = sorter;
    this.top = top;
    this.#layouts = previous ? previous.#layouts : new WeakMap();
  }

  get count(): number {
    return this.top.size;
  }

  /** What is at a row. */
  at(row: number): Slot | undefined {
    if (!Number.isInteger(row) || row < 0 || row >= this.count) return undefined;
    let parent: Place = TOP;
    let span: Span | undefined = this.top;
    let rowInSpan = row;
    while (span) {
      const layout = this.#layoutOf(span);
      const { count, starts } = layout;
      const isOpenEnded = span.hasTail && !this.source.hasFooter?.(span.node);
      if (span.hasTail && rowInSpan === span.size - 1)
        return { parent, entry: undefined, rank: count, count, isOpenEnded };

      const rank = starts ? lastAtMost(starts, rowInSpan) : rowInSpan;
      const entry = this.source.index.child(parent, positionAt(layout.order, rank));
      const start = startOf(layout, rank);
      if (rowInSpan === start) {
        // A node that the app has taken out in place has no row, until the rows are counted again.
        return entry.node === undefined ? undefined : { parent, entry, rank, count, isOpenEnded };
      }
      rowInSpan -= start + 1;
      parent = entry;
      span = span.inner?.[entry.position];
    }
    return undefined;
  }

  /** The row of a node, or -1 if it is hidden. */
  indexOf(entry: Entry): number {
    let row = -1;
    let span: Span | undefined = this.top;
    for (const { position } of pathTo(entry)) {
      if (!span) return -1;
      const layout = this.#layoutOf(span);
      const rank = layout.order ? layout.order.indexOf(position) : position;
      if (rank < 0) return -1;
      row += 1 + startOf(layout, rank);
      span = span.inner?.[position];
    }
    return row;
  }

  /** The span of a branch that is visible and open. */
  spanOf(place: Place): Span | undefined {
    let span: Span | undefined = this.top;
    for (const { position } of pathTo(place)) span = span?.inner?.[position];
    return span;
  }

  /** The row of the status row that ends a branch, or -1 if it has none. */
  indexOfTail(place: Place): number {
    const span = this.spanOf(place);
    if (!span?.hasTail) return -1;
    const branchRow = place.parent ? this.indexOf(place) : -1;
    return branchRow + span.size;
  }

  /** The node itself if it is visible, or else its nearest visible ancestor. */
  nearestVisible(entry: Entry): Entry | undefined {
    let visible: Entry | undefined;
    let span: Span | undefined = this.top;
    for (const step of pathTo(entry)) {
      if (!span || (span.shown && !span.shown.includes(step.position))) break;
      visible = step;
      span = span.inner?.[step.position];
    }
    return visible;
  }

  /** The nodes of the rows from `first` to `last`. Their entries are not kept, so a long run is cheap. */
  *entries(first = 0, last = Infinity): Generator<Entry> {
    const { index } = this.source;
    const stack = [{ parent: TOP as Place, span: this.top, layout: this.#layoutOf(this.top), rank: 0 }];
    let row = 0;
    while (stack.length > 0 && row <= last) {
      const frame = stack[stack.length - 1]!;
      const { parent, span, layout } = frame;
      if (frame.rank === layout.count) {
        if (span.hasTail) row++;
        stack.pop();
        continue;
      }
      const position = positionAt(layout.order, frame.rank);
      frame.rank++;
      const inner = span.inner?.[position];
      const size = 1 + (inner?.size ?? 0);
      if (row + size <= first) {
        row += size;
        continue;
      }
      const node = span.nodes[position];
      const entry = { node, id: index.getId(node), parent, position, level: parent.level + 1 };
      if (row >= first) yield entry;
      row++;
      if (inner) stack.push({ parent: entry, span: inner, layout: this.#layoutOf(inner), rank: 0 });
    }
  }

  /** The positions of a node's children from top to bottom, or `undefined` if that is all of them in data order. */
  orderOf(node: unknown, nodes: readonly unknown[], shown: readonly number[] | undefined): Layout['order'] {
    const sorted = this.sorter?.(node, nodes);
    if (!sorted || !shown) return sorted ?? shown;
    const kept = new Set(shown);
    return sorted.filter((position) => kept.has(position));
  }

  #layoutOf(span: Span): Layout {
    const { node, nodes, shown } = span;
    const sorted = this.sorter?.(node, nodes);
    const known = this.#layouts.get(span);
    if (known && known.sorted === sorted) return known;

    const order = this.orderOf(node, nodes, shown);
    const count = (order ?? nodes).length;
    const layout = { sorted, order, count, starts: findStarts(span, order, count) };
    this.#layouts.set(span, layout);
    return layout;
  }
}

function positionAt(order: Layout['order'], rank: number): number {
  return order ? order[rank]! : rank;
}

function startOf({ starts }: Layout, rank: number): number {
  return starts ? starts[rank]! : rank;
}

function findStarts({ inner }: Span, order: Layout['order'], count: number): Layout['starts'] {
  if (!inner) return undefined;
  const starts = new Uint32Array(count);
  let row = 0;
  for (let rank = 0; rank < count; rank++) {
    starts[rank] = row;
    row += 1 + (inner[positionAt(order, rank)]?.size ?? 0);
  }
  return starts;
}
