import { lastAtMost, pathTo, TOP, type Entry, type Place } from '../../tree/entry.ts';
import type { Sorter } from '../order/sorter.ts';
import type { RowSource, Span } from './spans.ts';

/** How a span's children are laid out. Worked out when the branch is first shown. */
interface Layout {
  /** The order of all the children, which the rest was worked out from. */
  sorted: Uint32Array | undefined;
  /** The children's positions from top to bottom, or `undefined` for data order. */
  order: Uint32Array | readonly number[] | undefined;
  count: number;
  /** The row at which each child starts, if any of them is open. */
  starts: Uint32Array | undefined;
}

/** What is at one row: a child of `parent`, or with no `entry` the status row after the children. */
export interface Slot {
  parent: Place;
  entry: Entry | undefined;
  /** Its rank among the siblings that are shown, and their number. */
  rank: number;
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

  at(row: number): Slot | undefined {
    if (!Number.isInteger(row) || row < 0 || row >= this.count) return undefined;
    let parent: Place = TOP;
    for (let span: Span | undefined = this.top; span;) {
      const { order, count, starts } = this.#layoutOf(span);
      const isOpenEnded = span.hasTail && !this.source.hasFooter?.(span.node);
      if (span.hasTail && row === span.size - 1)
        return { parent, entry: undefined, rank: count, count, isOpenEnded };

      const rank = starts ? lastAtMost(starts, row) : row;
      const entry = this.source.index.child(parent, order ? order[rank]! : rank);
      row -= (starts ? starts[rank]! : rank) + 1;
      // A node that the app has taken out in place has no row, until the rows are counted again.
      if (row < 0) return entry.node === undefined ? undefined : { parent, entry, rank, count, isOpenEnded };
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
      const { order, starts } = this.#layoutOf(span);
      const rank = order ? order.indexOf(position) : position;
      if (rank < 0) return -1;
      row += 1 + (starts ? starts[rank]! : rank);
      span = span.inner?.[position];
    }
    return row;
  }

  /** The span of a branch that is visible and open. */
  spanOf(place: Place): Span | undefined {
    return pathTo(place).reduce<Span | undefined>((span, { position }) => span?.inner?.[position], this.top);
  }

  /** The row of the status row that ends a branch, or -1 if it has none. */
  indexOfTail(place: Place): number {
    const span = this.spanOf(place);
    return span?.hasTail ? (place.parent ? this.indexOf(place) : -1) + span.size : -1;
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
    for (let frame = stack[0]; frame && row <= last; frame = stack[stack.length - 1]) {
      const { parent, span, layout } = frame;
      if (frame.rank === layout.count) {
        row += Number(span.hasTail);
        stack.pop();
        continue;
      }
      const position = layout.order ? layout.order[frame.rank++]! : frame.rank++;
      const inner = span.inner?.[position];
      const size = 1 + (inner?.size ?? 0);
      if (row + size <= first) {
        row += size;
        continue;
      }
      const node = span.nodes[position];
      const entry = { node, id: index.getId(node), parent, position, level: parent.level + 1 };
      if (row++ >= first) yield entry;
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
    let layout = this.#layouts.get(span);
    if (!layout || layout.sorted !== sorted) {
      this.#layouts.set(span, (layout = { sorted, ...layOut(span, this.orderOf(node, nodes, shown)) }));
    }
    return layout;
  }
}

function layOut({ nodes, inner }: Span, order: Layout['order']) {
  const count = (order ?? nodes).length;
  const starts = inner && new Uint32Array(count);
  for (let rank = 0, row = 0; starts && rank < count; rank++) {
    starts[rank] = row;
    row += 1 + (inner[order ? order[rank]! : rank]?.size ?? 0);
  }
  return { order, count, starts };
}
