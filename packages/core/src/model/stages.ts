import { sameItems } from '../tree/entry.ts';
import { readsAsRecorded, recordShape, type ShapeRecord } from './recheck/shape-record.ts';
import { finish } from '../tree/recursion.ts';
import { sameShape } from '../tree/same-shape.ts';
import type { Shape } from '../tree/structure.ts';
import { TreeIndex } from '../tree/tree-index.ts';
import type { ShownText } from './filter/filter.ts';
import type { Matches } from './filter/matches.ts';
import type { Memo, Stage } from './memo.ts';
import type { Ordering, Orders, TreeSort } from './order/sorter.ts';
import type { Rows } from './rows/rows.ts';
import { countRows, type RowSource, type Span } from './rows/spans.ts';
import { readValue } from './selection/read-value.ts';
import type { Selection } from './selection/selection.ts';
import type { Lists, TreeValue } from './selection/value.ts';
import type { Settings } from './settings.ts';
import type { State } from './state.ts';

/** What a view with columns adds to a model. It arrives with the view, so a plain tree ships none of that code. */
export interface Columns {
  /** The table that they belong to. */
  owner: symbol;
  searchOf(settings: Settings): ShownText;
  /** Gives `undefined` if the sort leaves the nodes as they are. */
  orderingOf(sort: TreeSort, settings: Settings, source: RowSource): Ordering | undefined;
  /** Whether the row header has text of its own for a node, which then needs no label. */
  namesRow(node: unknown): boolean;
  /** Which open branches end with a footer row. */
  hasFooter: ((node: unknown) => boolean) | undefined;
}

/** A version of the tree. A large one has a record only once the app has been seen to pass new functions. */
export interface Version {
  index: TreeIndex;
  record: ShapeRecord | undefined;
  needsRecord: boolean;
}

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

export function versionOf(index: TreeIndex, previous: Version | undefined): Version {
  const needsRecord = Boolean(previous?.needsRecord);
  return { index, needsRecord, record: index.isSmall || needsRecord ? recordShape(index) : undefined };
}

export function versionStage(
  settings: Settings,
  { edited, branches, revision, auditsAll, notFound }: State,
  previous: Memo<Version> | undefined,
  mayWait: boolean,
  onLateFault?: () => void,
): Stage<Version> {
  const { options, isLazy } = settings;
  const { getId, getChildren, hasChildren, getChildCount } = options as Partial<Shape>;
  const data = edited?.base === settings.data ? edited.data : settings.data;
  const outlook = { isPending: settings.isPending, loadsPaths: Boolean(options.loadPaths), notFound };
  const inputs = [data, branches, isLazy, revision, outlook.isPending, outlook.loadsPaths, notFound];
  // A new array of the same roots may mean that something below them was changed in place.
  const functions = [options.data, getId, getChildren, hasChildren, getChildCount];
  const old = previous?.value;

  return {
    inputs,
    functions,
    make() {
      // New roots of a large tree are trusted to share their unchanged nodes. A small one is simply read again.
      const from = old?.index.isSmall || data === old?.index.input.data ? 0 : 1;
      const isRelated =
        !!previous &&
        !previous.origin.isOutdated &&
        (!previous.check || !!previous.check.isDone) &&
        sameItems(
          [...functions.slice(from), isLazy, revision],
          [...previous.functions.slice(from), ...previous.inputs.slice(2, 4)],
        );
      const input = {
        data,
        branches,
        shape: settings,
        outlook,
        audit: auditsAll ? ('all' as const) : undefined,
        onLateFault,
      };
      return versionOf(new TreeIndex(input, old?.index, isRelated), old);
    },
    *holds(version) {
      version.needsRecord = !version.index.isSmall;
      return !!version.record && (yield* readsAsRecorded(version.index, settings, version.record));
    },
    mayWait: mayWait && !old?.index.isSmall,
  };
}

export function selectionStage(
  index: TreeIndex,
  lists: Lists,
  settings: Settings,
  previous?: Memo<Selection>,
): Stage<Selection> {
  const meaning = [lists, settings.valueMode, settings.valueKind, settings.cascade.down, settings.cascade.up];
  return {
    inputs: [index, ...meaning],
    make: () =>
      previous && sameItems(previous.inputs.slice(1), meaning) && sameShape(index, previous.value.index)
        ? previous.value.carry(index, previous.value.lists)
        : readValue(index, lists, settings),
  };
}

export function countsStage(source: RowSource, previous?: RowCounts): Stage<RowCounts> {
  return {
    inputs: [source.index, source.expansion, source.narrowing, source.hasFooter],
    make: () => ({ source, top: finish(countRows(source, previous)) }),
  };
}
