import type { CSSProperties } from 'react';
import {
  countSelected,
  createLimitTest,
  describeRow,
  matchedKeywords,
  safeHref,
  textOf,
  type Model,
  type NodeRow,
  type SelectionMode,
  type TreeRow,
} from '../../../core/src/interface/model.ts';
import { sameFields, type Entry, type Id } from '../../../core/src/interface/tree.ts';
import type { RowWindow } from '../window/row-window.ts';
import { MAX_STUCK_ROWS, stuckRows, type StuckRows } from '../window/sticky.ts';
import { nearestRowOf } from './active-row.ts';
import type { Rendered, ViewController } from './controller.ts';

/** A row to render. Pass it to `useTreeRow`. It keeps its identity while nothing about it changes. */
export interface TreeItem<TNode = unknown, TId extends Id = Id> {
  /** The React key. */
  readonly key: string;
  /** The row to show. */
  readonly row: TreeRow<TNode, TId>;
  /** The filter text if it matched this row, and otherwise empty. */
  readonly query: string;
  /** Whether that text is matched word by word. */
  readonly isByWords: boolean;
}

/** An item with all that its row depends on, in values that can be compared. */
export interface Item extends TreeItem {
  view: ViewController;
  role: 'treeitem' | 'row';
  selectionMode: SelectionMode;
  style: CSSProperties;
  href: string | undefined;
  isTabStop: boolean;
  isInvalid: boolean;
  isStuck: boolean;
  /** Whether the next row already tells that this branch is loading. */
  precedesLoading: boolean;
  /** Whether the current node is hidden inside this row's branch. */
  holdsCurrent: boolean;
  isOrca: boolean;
  /** The keywords by which the filter found the row, where its label does not tell. */
  keywords: string;
  /** `maxSelected`, if checking this row would pass it. */
  passedLimit: number | undefined;
  /** The number selected inside a closed branch, if the view shows it, and whether loads may add to it. */
  selectedCount: number;
  isCountExact: boolean;
}

export interface ItemOptions {
  showBranchCounts: boolean | undefined;
  window: RowWindow;
  role: Item['role'];
  faults: ReadonlySet<Id>;
  isOrca: boolean;
  indexes: readonly number[] | undefined;
}

const NO_COUNT = { selectedCount: 0, isCountExact: true };

/** Counts what is selected inside a branch. */
function countInside(model: Model, entry: Entry): Pick<Item, 'selectedCount' | 'isCountExact'> {
  const { min, max } = countSelected(model.selection, entry);
  const { selectionMode, cascade } = model.settings;
  // The full cascade counts only leaves. Any other count includes the branch itself.
  const isFullCascade = selectionMode === 'checkbox' && cascade.down && cascade.up;
  const includesBranch = !isFullCascade && model.selection.stateOf(entry) === true;
  return { selectedCount: includesBranch ? min - 1 : min, isCountExact: min === max };
}

/** The indexes of the rows in the window, the stuck ones and the active one, which thus never loses focus. */
function indexesToRender({ model, isVirtual, activeIndex }: Rendered, window: RowWindow, stuck: StuckRows) {
  const [first, last] = isVirtual ? window.range : [0, model.rows.count - 1];
  const indexes = new Set([...stuck.keys(), activeIndex]);
  for (let index = first; index <= last; index++) indexes.add(index);
  return [...indexes].sort((a, b) => a - b);
}

/** Makes the function that gives each row its style. Call that for the rows from top to bottom. */
function createRowStyles({ isVirtual, isSticky, rowHeight }: Rendered, window: RowWindow, stuck: StuckRows) {
  /** Where the last stuck row ends. */
  let flowEnd = 0;

  return function styleOf({ index, level }: TreeRow): CSSProperties {
    const depth = level - 1;
    const style: CSSProperties & { '--espalier-level': number } = { '--espalier-level': depth };
    if (rowHeight) style.height = rowHeight;
    if (isSticky) style.scrollMarginTop = Math.min(depth, MAX_STUCK_ROWS) * window.estimate;
    if (stuck.has(index)) {
      // In a virtual view only stuck rows are in the flow, and a margin takes each to where it belongs.
      const marginTop = isVirtual ? window.startOf(index) - flowEnd : undefined;
      flowEnd = window.startOf(index) + window.sizeOf(index);
      const top = `calc(var(--espalier-sticky-top, 0px) + ${stuck.get(index)}px)`;
      return { ...style, position: 'sticky', top, marginTop, zIndex: 2 };
    }
    return isVirtual ? { ...style, position: 'absolute', top: window.startOf(index), insetInline: 0 } : style;
  };
}

/** The rows to render, top to bottom. */
export function listItems(
  view: ViewController,
  rendered: Rendered,
  { window, role, faults, indexes, isOrca, showBranchCounts }: ItemOptions,
): Item[] {
  const { model, isSticky, activeIndex, isDisabled } = rendered;
  const { rows, settings } = model;
  const { selectionMode, maxSelected } = settings;
  const stuck: StuckRows = isSticky ? stuckRows(rows, window) : new Map();
  const styleOf = createRowStyles(rendered, window, stuck);
  const currentIndex = nearestRowOf(model, model.currentId);
  const query = textOf(model.givenFilter);
  const isByWords = settings.match === 'words';
  const isOverLimit = maxSelected === undefined ? undefined : createLimitTest(model);
  const entryOf = (row: NodeRow) => rows.at(row.index)!.entry!;

  /** All that a status row needs. */
  function plainItem(row: TreeRow): Item {
    return {
      key: row.key,
      row,
      view,
      role,
      selectionMode,
      isByWords,
      isOrca,
      style: styleOf(row),
      isTabStop: row.index === activeIndex && !isDisabled,
      isStuck: stuck.has(row.index),
      href: undefined,
      query: '',
      keywords: '',
      passedLimit: undefined,
      isInvalid: false,
      precedesLoading: false,
      holdsCurrent: false,
      ...NO_COUNT,
    };
  }

  function keywordsOf(row: NodeRow): string {
    if (!settings.options.getKeywords) return '';
    return matchedKeywords(row.label, settings.getKeywords(row.node), query, isByWords).join(', ');
  }

  function nodeItem(row: NodeRow): Item {
    if (isDisabled) row.isDisabled = true;
    const isMatch = row.isMatch && query !== '';
    const showsCount = showBranchCounts && row.isBranch && !row.isExpanded;
    return {
      ...plainItem(row),
      href: row.isDisabled ? undefined : safeHref(settings.getHref?.(row.node)),
      query: isMatch ? query : '',
      keywords: isMatch ? keywordsOf(row) : '',
      passedLimit: isOverLimit?.(entryOf(row)) ? maxSelected : undefined,
      isInvalid: faults.has(row.id),
      precedesLoading: row.isBusy && describeRow(model, row.index + 1)?.kind === 'loading',
      holdsCurrent: row.index === currentIndex && !row.isCurrent,
      ...(showsCount ? countInside(model, entryOf(row)) : NO_COUNT),
    };
  }

  return (indexes ?? indexesToRender(rendered, window, stuck)).flatMap((index) => {
    const row = describeRow(model, index);
    if (!row) return [];
    return row.kind === 'node' ? nodeItem(row) : plainItem(row);
  });
}

/** Swaps each item for an equal one that is on screen, so that `memo` can skip its row. */
export function reuseItems(items: Item[], shown: readonly Item[] = []): Item[] {
  const known = new Map(shown.map((item) => [item.key, item]));
  return items.map((item) => {
    const old = known.get(item.key);
    const isSame =
      old &&
      sameFields(old, item, (key) => key === 'row' || key === 'style') &&
      sameFields(old.row, item.row) &&
      sameFields(old.style, item.style);
    return isSame ? old : item;
  });
}
