import type { CSSProperties } from 'react';
import {
  countSelected,
  createLimitTest,
  describeRow,
  matchedKeywords,
  safeHref,
  textOf,
  type Model,
  type SelectionMode,
  type TreeRow,
} from '../../../core/src/interface/model.ts';
import { sameFields, type Entry, type Id } from '../../../core/src/interface/tree.ts';
import type { RowWindow } from '../window/row-window.ts';
import { MAX_STUCK_ROWS, stuckRows } from '../window/sticky.ts';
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

interface Wanted {
  showBranchCounts: boolean | undefined;
  window: RowWindow;
  role: Item['role'];
  faults: ReadonlySet<Id>;
  isOrca: boolean;
  indexes: readonly number[] | undefined;
}

/** Counts what is selected inside a branch. Only in the full cascade does the count leave out the branch itself. */
function countInside(model: Model, entry: Entry) {
  const { min, max } = countSelected(model, entry);
  const { down, up } = model.settings.cascade;
  const isCascade = model.settings.selectionMode === 'checkbox' && down && up;
  return { count: min - Number(!isCascade && model.selection.stateOf(entry) === true), isExact: min === max };
}

/** The rows to render, top to bottom. The active one is always among them, so it never loses focus. */
export function listItems(
  view: ViewController,
  rendered: Rendered,
  { window, role, faults, indexes, isOrca, showBranchCounts }: Wanted,
): Item[] {
  const { model, isVirtual, isSticky, rowHeight, activeIndex, isDisabled } = rendered;
  const { rows, settings } = model;
  const stuck = isSticky ? stuckRows(rows, window) : new Map<number, number>();
  const [first, last] = isVirtual ? window.range : [0, rows.count - 1];
  const inView = indexes ?? Array.from({ length: last - first + 1 }, (_, i) => first + i);
  const wanted = indexes ?? [...new Set([...stuck.keys(), activeIndex, ...inView])].sort((a, b) => a - b);
  const currentIndex = nearestRowOf(model, model.currentId);
  const query = textOf(model.givenFilter);
  const isByWords = settings.match === 'words';
  const { maxSelected } = settings;
  const isOverLimit = maxSelected === undefined ? undefined : createLimitTest(model);
  let flowEnd = 0;

  function styleOf(index: number, level: number): CSSProperties {
    const style = { '--espalier-level': level - 1, ...(rowHeight && { height: rowHeight }) } as CSSProperties;
    if (isSticky) style.scrollMarginTop = Math.min(level - 1, MAX_STUCK_ROWS) * window.estimate;
    if (stuck.has(index)) {
      // Only stuck rows are in the flow, and a margin takes each to where it belongs.
      const marginTop = isVirtual ? window.startOf(index) - flowEnd : undefined;
      flowEnd = window.startOf(index) + window.sizeOf(index);
      const top = `calc(var(--espalier-sticky-top, 0px) + ${stuck.get(index)}px)`;
      return { ...style, position: 'sticky', top, marginTop, zIndex: 2 };
    }
    return isVirtual ? { ...style, position: 'absolute', top: window.startOf(index), insetInline: 0 } : style;
  }

  return wanted.flatMap((index) => {
    const row = describeRow(model, index);
    if (!row) return [];
    const isNode = row.kind === 'node';
    if (isNode) row.isDisabled ||= isDisabled;
    const entryOf = () => rows.at(index)!.entry!;
    const isMatch = isNode && row.isMatch && query !== '';
    const inside =
      showBranchCounts && isNode && row.isBranch && !row.isExpanded
        ? countInside(model, entryOf())
        : undefined;
    return {
      key: row.key,
      row,
      view,
      role,
      selectionMode: settings.selectionMode,
      style: styleOf(index, row.level),
      href: isNode && !row.isDisabled ? safeHref(settings.getHref?.(row.node)) : undefined,
      query: isMatch ? query : '',
      isByWords,
      keywords:
        isMatch && settings.options.getKeywords
          ? matchedKeywords(row.label, settings.getKeywords(row.node), query, isByWords).join(', ')
          : '',
      passedLimit: isNode && isOverLimit?.(entryOf()) ? maxSelected : undefined,
      selectedCount: inside?.count ?? 0,
      isCountExact: inside?.isExact ?? true,
      isTabStop: index === activeIndex && !isDisabled,
      isInvalid: isNode && faults.has(row.id),
      isStuck: stuck.has(index),
      precedesLoading: isNode && row.isBusy && describeRow(model, index + 1)?.kind === 'loading',
      isOrca,
      holdsCurrent: isNode && index === currentIndex && !row.isCurrent,
    };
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
