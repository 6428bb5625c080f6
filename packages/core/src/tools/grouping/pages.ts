import type { Rows } from '../../model/rows/rows.ts';
import type { Span } from '../../model/rows/spans.ts';
import { isRowGroup } from './row-group.ts';

/** Adjacent rows that count towards a page's size, with the bars and footers that show beside them and do not count. */
interface Run {
  /** The number of counted rows before it. */
  before: number;
  firstRow: number;
  length: number;
  /** The bars of the open groups around it, and the footers that follow it. */
  bars: readonly number[];
  footers: number[];
}

/** Cuts the visible rows into pages. */
export interface Pages {
  /** The number of rows to share out. A closed or empty group counts as one, and an open group's bar as none. */
  total: number;
  count: number;
  /** The row indexes of a page, counted from 1. The bars of the groups that it continues come first. */
  indexesOf(page: number): number[];
  pageOf(index: number): number;
}

export function paginate(rows: Rows, pageSize: number): Pages {
  const runs: Run[] = [];
  let total = 0;

  function add(firstRow: number, length: number, bars: readonly number[]): void {
    runs.push({ before: total, firstRow, length, bars, footers: [] });
    total += length;
  }

  // It may recurse on the call stack, since groups nest only as deep as `groupBy` is long.
  // Groups are never sorted, so their order is the data's.
  function visit({ node, nodes, shown, inner, hasTail, size }: Span, firstRow: number, bars: number[]): void {
    const hasFooter = hasTail && nodes.length > 0 && Boolean(rows.source.hasFooter?.(node));
    if (isRowGroup(nodes[0])) {
      let row = firstRow;
      for (const position of shown ?? nodes.keys()) {
        const span = inner?.[position];
        if (span?.size) visit(span, row + 1, [...bars, row]);
        else add(row, 1, bars);
        row += 1 + (span?.size ?? 0);
      }
    } else {
      add(firstRow, size - Number(hasFooter), bars);
    }
    if (hasFooter) runs.at(-1)?.footers.push(firstRow + size - 1);
  }
  visit(rows.top, 0, []);

  return {
    total,
    count: Math.max(1, Math.ceil(total / pageSize)),
    indexesOf(page) {
      const indexes = new Set<number>();
      for (const { before, firstRow, length, bars, footers } of runs) {
        const from = Math.max(0, (page - 1) * pageSize - before);
        const to = Math.min(length, page * pageSize - before);
        if (from >= to) continue;
        for (const bar of bars) indexes.add(bar);
        for (let at = from; at < to; at++) indexes.add(firstRow + at);
        if (to === length) for (const footer of footers) indexes.add(footer);
      }
      return [...indexes];
    },
    pageOf(index) {
      const run = runs.find(
        ({ firstRow, length, footers }) => index < firstRow + length || footers.includes(index),
      );
      if (!run) return 1;
      // A bar goes with the first row of its run, and a footer with the last.
      const offset = Math.max(0, Math.min(index - run.firstRow, run.length - 1));
      return Math.floor((run.before + offset) / pageSize) + 1;
    },
  };
}
