import type { CSSProperties } from 'react';
import { describeRow, textOf, type SelectionMode, type TreeRow } from '../../../core/src/interface/model.ts';
import { safeHref } from '../../../core/src/interface/store.ts';
import { sameFields, type Id } from '../../../core/src/interface/tree.ts';
import { MAX_STUCK_ROWS, stuckRows } from '../window/sticky.ts';
import { nearestRowOf } from './active-row.ts';
import type { Rendered, ViewController } from './controller.ts';

/** A row to render. Pass it to `useTreeRow`. It keeps its identity while nothing about it changes. */
export interface TreeItem<TNode = unknown, TId extends Id = Id> {
  /** The React key. */
  readonly key: string;
  readonly row: TreeRow<TNode, TId>;
}

/** An item with all that its row depends on, in values that can be compared. */
export interface Item extends TreeItem {
  view: ViewController;
  role: 'treeitem' | 'row';
  selectionMode: SelectionMode;
  style: CSSProperties;
  href: string | undefined;
  /** The filter text, if it is to be highlighted in this row. */
  query: string;
  isTabStop: boolean;
  isInvalid: boolean;
  isStuck: boolean;
  /** Whether the next row already tells that this branch is loading. */
  precedesLoading: boolean;
  /** Whether the current node is hidden inside this row's branch. */
  holdsCurrent: boolean;
}

interface Wanted {
  role: Item['role'];
  faults: ReadonlySet<Id>;
  indexes: readonly number[] | undefined;
}

/** The rows to render, top to bottom. The active one is always among them, so it never loses focus. */
export function listItems(
  view: ViewController,
  rendered: Rendered,
  { role, faults, indexes }: Wanted,
): Item[] {
  const { model, isVirtual, isSticky, rowHeight, activeIndex, isDisabled } = rendered;
  const { window } = view.scroller;
  const { rows, settings } = model;
  const stuck = isSticky ? stuckRows(rows, window) : new Map<number, number>();
  const [first, last] = isVirtual ? window.range : [0, rows.count - 1];
  const inView = indexes ?? Array.from({ length: last - first + 1 }, (_, i) => first + i);
  const wanted = indexes ?? [...new Set([...stuck.keys(), activeIndex, ...inView])].sort((a, b) => a - b);
  const currentIndex = nearestRowOf(model, model.currentId);
  const query = textOf(model.givenFilter);
  let flowEnd = 0;

  function styleOf(index: number, level: number): CSSProperties {
    const style = { '--espalier-level': level - 1, height: rowHeight } as CSSProperties;
    const below = (pixels: number) => `calc(var(--espalier-sticky-top, 0px) + ${pixels}px)`;
    if (isSticky) style.scrollMarginTop = Math.min(level - 1, MAX_STUCK_ROWS) * window.estimate;
    if (stuck.has(index)) {
      // Only stuck rows are in the flow, and a margin takes each to where it belongs.
      const marginTop = isVirtual ? window.startOf(index) - flowEnd : undefined;
      flowEnd = window.startOf(index) + window.sizeOf(index);
      return { ...style, position: 'sticky', top: below(stuck.get(index)!), marginTop, zIndex: 2 };
    }
    return isVirtual ? { ...style, position: 'absolute', top: window.startOf(index), insetInline: 0 } : style;
  }

  return wanted.flatMap((index) => {
    const row = describeRow(model, index);
    if (!row) return [];
    const isNode = row.kind === 'node';
    if (isNode) row.isDisabled ||= isDisabled;
    return {
      key: row.key,
      row,
      view,
      role,
      selectionMode: settings.selectionMode,
      style: styleOf(index, row.level),
      href: isNode && !row.isDisabled ? safeHref(settings.getHref?.(row.node)) : undefined,
      query: isNode && row.isMatch ? query : '',
      isTabStop: index === activeIndex && !isDisabled,
      isInvalid: isNode && faults.has(row.id),
      isStuck: stuck.has(index),
      precedesLoading: isNode && row.isBusy && describeRow(model, index + 1)?.kind === 'loading',
      holdsCurrent: isNode && index === currentIndex && !row.isCurrent,
    };
  });
}

/** Makes a function that swaps each item for an equal one from its last call, so that `memo` can skip its row. */
export function createItemCache(): (items: Item[]) => Item[] {
  let known = new Map<string, Item>();
  const isNested = (key: string) => key === 'row' || key === 'style';
  return (items) => {
    const stable = items.map((item) => {
      const old = known.get(item.key);
      const isSame =
        old &&
        sameFields(old, item, isNested) &&
        sameFields(old.row, item.row) &&
        sameFields(old.style, item.style);
      return isSame ? old : item;
    });
    known = new Map(stable.map((item) => [item.key, item]));
    return stable;
  };
}
