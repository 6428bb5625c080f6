import { sameItems } from '../tree/entry.ts';
import { finish } from '../tree/recursion.ts';
import { sameShape } from '../tree/same-shape.ts';
import type { TreeIndex } from '../tree/tree-index.ts';
import type { Matches } from './filter/matches.ts';
import type { Memo, Stage } from './memo.ts';
import type { Orders, TreeSort } from './order/sorter.ts';
import type { Rows } from './rows/rows.ts';
import { countRows, type RowSource, type Span } from './rows/spans.ts';
import { readValue } from './selection/read-value.ts';
import type { Selection } from './selection/selection.ts';
import type { Lists, TreeValue } from './selection/value.ts';
import type { Settings } from './settings.ts';
import type { Version } from './version.ts';

export interface RowCounts {
  source: RowSource;
  top: Span;
}

/** What each stage of a model gives. */
export interface StageValues {
  version: Version;
  selection: Selection;
  /** The value as a snapshot shows it, made when it is first read. */
  value: { lists: Lists; copy?: TreeValue };
  matches: Matches;
  predicateKey: object;
  review: Matches;
  reviewKey: object;
  sort: TreeSort;
  orders: Orders;
  counts: RowCounts;
  /** The counts as they last were with no filter. Clearing one starts from these, and counts nothing again. */
  unfiltered: RowCounts;
  rows: Rows;
}

export type Memos = { [Name in keyof StageValues]?: Memo<StageValues[Name]> | undefined };

export function selectionStage(
  index: TreeIndex,
  lists: Lists,
  settings: Settings,
  previous?: Memo<Selection>,
): Stage<Selection> {
  const meaning = [lists, settings.valueMode, settings.valueKind, settings.cascade.down, settings.cascade.up];
  return {
    inputs: [index, ...meaning],
    make() {
      if (!previous) return readValue(index, lists, settings);
      const [, ...previousMeaning] = previous.inputs;
      const old = previous.value;
      // New data with the same ids in the same places, as after a rename, leaves every mark where it is.
      const isSameInEffect = sameItems(previousMeaning, meaning) && sameShape(index, old.index);
      return isSameInEffect ? old.carry(index, old.lists) : readValue(index, lists, settings);
    },
  };
}

export function countsStage(source: RowSource, previous?: RowCounts): Stage<RowCounts> {
  return {
    inputs: [source.index, source.expansion, source.narrowing, source.hasFooter],
    make: () => ({ source, top: finish(countRows(source, previous)) }),
  };
}
