import type { FocusEvent, HTMLAttributes, KeyboardEvent } from 'react';
import type { TreeRow } from '../../../core/src/interface/model.ts';
import type { ViewController } from '../view/controller.ts';
import { isRightToLeft, treeElementOf } from '../view/elements.ts';
import { onEscape } from '../view/escape.ts';
import { isComposing } from '../view/keys.ts';
import { hasOpenLayer, hideFromOuterLayers } from '../view/others-layers.ts';
import { belongsToOthers } from '../view/ownership.ts';
import { cellAt, cellsOf, controlIn, focusCell, showCell, startOf } from './cells.ts';

type Handlers = HTMLAttributes<HTMLElement>;
/** The rows of the page, if the table has pages. */
type Page = readonly number[] | undefined;

/** Ends the claim on Escape of the control that has the focus. Only one has it at a time. */
let releaseEscape: (() => void) | undefined;

/**
 * Adds the cells of the W3C treegrid pattern to a view's keys. The view still moves between rows; while the
 * user is in a column, a row that gets focus hands it on to its cell there.
 */
export function createCellFocus(view: ViewController) {
  let column: number | undefined;

  const rowsIn = (part: 'head' | 'foot') => [
    ...(treeElementOf(view.scroller.body)?.querySelector(`:scope > [data-part="${part}"]`)?.children ?? []),
  ];

  /** Returns `false` if there is no such cell. */
  function goToCell(cell: HTMLElement | undefined, keepsColumn = false): void | false {
    if (!cell) return false;
    if (!keepsColumn) column = startOf(cell);
    focusCell(cell);
    showCell(view.scroller.viewport, cell);
  }

  function goToRow(row: HTMLElement): void {
    column = undefined;
    row.focus({ preventScroll: true });
  }

  /** The keys that move along a row, be it a header, a footer or one of the body. */
  function moveAlong(cell: HTMLElement, key: string, isInBody: boolean): void | false {
    const cells = cellsOf(cell.parentElement!);
    if (key === 'Home' || key === 'End') return goToCell(cells.at(key === 'Home' ? 0 : -1));
    if (key !== 'ArrowLeft' && key !== 'ArrowRight') return false;
    const next = cells.indexOf(cell) + ((key === 'ArrowRight') !== isRightToLeft(cell) ? 1 : -1);
    if (next < 0 && isInBody) goToRow(cell.parentElement!);
    else goToCell(cells[next]);
  }

  function inBody(row: TreeRow, element: HTMLElement, event: KeyboardEvent, page: Page): void | false {
    const { key, target } = event;
    const cell = cellsOf(element).find((it) => it === target);
    if (key === 'ArrowUp' || key === 'ArrowDown') {
      const isUp = key === 'ArrowUp';
      // The bars that a page repeats are not next to its rows in the whole table.
      const next = page ? page[page.indexOf(row.index) + (isUp ? -1 : 1)] : row.index + (isUp ? -1 : 1);
      if (isUp && (next ?? -1) < 0) return goToCell(cellAt(rowsIn('head').at(-1), column ?? 0), true);
      if (cell && !isUp && row.index === view.model.rows.count - 1)
        return goToCell(cellAt(rowsIn('foot')[0], column ?? 0), true);
      return page !== undefined && next !== undefined && view.moveTo(next);
    }
    if (!cell) {
      if (page && (key === 'Home' || key === 'End')) return view.moveTo(page.at(key === 'Home' ? 0 : -1)!);
      const isForward = key === (isRightToLeft(element) ? 'ArrowLeft' : 'ArrowRight');
      const opens = row.kind === 'node' && row.isBranch && !row.isExpanded;
      return isForward && !opens && goToCell(cellsOf(element)[0]);
    }

    const isRowHeader = cell.getAttribute('role') === 'rowheader';
    if (key === 'Enter' && isRowHeader && row.kind === 'node' && row.isBranch)
      return view.engine.expanding.toggle(row.id);
    const control = row.kind !== 'error' && row.kind !== 'more' && !isRowHeader && controlIn(cell);
    if (control && (key === 'Enter' || key === 'F2')) return control.focus();
    return moveAlong(cell, key, true);
  }

  function inHeadOrFoot(cell: HTMLElement, key: string, page: Page): void | false {
    if (key !== 'ArrowUp' && key !== 'ArrowDown') return moveAlong(cell, key, false);
    const row = cell.parentElement!;
    const { count } = view.model.rows;
    const head = rowsIn('head');
    const isInHead = head.includes(row);
    if (isInHead && (key === 'ArrowUp' || row !== head.at(-1))) {
      goToCell(cellAt(head[head.indexOf(row) + (key === 'ArrowUp' ? -1 : 1)], column ?? startOf(cell)), true);
    } else if (count && isInHead === (key === 'ArrowDown')) {
      view.moveTo(isInHead ? (page?.[0] ?? 0) : (page?.at(-1) ?? count - 1));
    }
  }

  /** Returns `false` for a key that is left to the view. */
  function handleKey(event: KeyboardEvent<HTMLElement>, page: Page): void | false {
    const target = event.target as HTMLElement;
    const hit = view.rowAround(target);
    const outerRow = hit
      ? undefined
      : [...rowsIn('head'), ...rowsIn('foot')].find((row) => row === target.parentElement);

    if (event.key === 'Tab') {
      column = undefined;
      // From a cell, the browser would stop on the tab stop of this same table. So it starts from there.
      const isInCell = hit ? cellsOf(hit.element).includes(target) : Boolean(outerRow);
      if (isInCell && (event.shiftKey || outerRow)) view.focusInPlace();
      return false;
    }
    if (event.shiftKey || event.ctrlKey || event.metaKey || event.altKey) return false;
    if (hit) return !belongsToOthers(hit.element, target) && inBody(hit.row, hit.element, event, page);
    if (outerRow) return inHeadOrFoot(target, event.key, page);
    // An empty table has the focus itself.
    return (
      target === event.currentTarget &&
      event.key.startsWith('Arrow') &&
      goToCell(cellAt(rowsIn('head').at(-1), 0))
    );
  }

  /** The cell around one of the app's controls, unless that has a list or a dialog open. */
  function cellToLeaveFor(target: Element): HTMLElement | undefined {
    const element = view.rowAround(target)?.element;
    if (!element || !belongsToOthers(element, target)) return undefined;
    const cell = cellsOf(element).find((it) => it.contains(target));
    return cell && !hasOpenLayer(cell, target) ? cell : undefined;
  }

  /** Escape leaves a control for its cell, unless the control has a use for the key. */
  function leaveControl(event: KeyboardEvent): void {
    const cell = cellToLeaveFor(event.target as Element);
    if (!cell || event.defaultPrevented) return;
    event.preventDefault();
    event.stopPropagation();
    goToCell(cell);
  }

  function handleFocus({ target }: FocusEvent<HTMLElement>): void {
    const element = view.rowAround(target)?.element;
    // A cell that is given the focus from elsewhere becomes the column that Up and Down stay in.
    if (
      element &&
      cellsOf(element).includes(target) &&
      (column === undefined || cellAt(element, column) !== target)
    )
      column = startOf(target);
    if (element === target && column !== undefined) {
      // A column may have been hidden since.
      const cell = cellAt(element, column) ?? cellsOf(element).at(-1);
      if (cell) focusCell(cell);
    } else if (element && belongsToOthers(element, target)) {
      column = undefined;
      // Unlike the kit's other layers, this one lets the control see the key first. `leaveControl` follows.
      releaseEscape?.();
      releaseEscape = onEscape(element, (focused, event) => {
        if (cellToLeaveFor(focused)) hideFromOuterLayers(event, element);
        return false;
      });
    }
  }

  return (base: Handlers, page: Page): Handlers => ({
    ...base,
    onKeyDown(event) {
      const isOurs = !event.defaultPrevented && !view.isDisabled && !isComposing(event.nativeEvent);
      if (isOurs && handleKey(event, page) !== false) return event.preventDefault();
      base.onKeyDown?.(event);
      if (isOurs && event.key === 'Escape') leaveControl(event);
    },
    onMouseDown(event) {
      const heading = (event.target as Element).closest('[role="columnheader"]');
      column = heading ? startOf(heading) : undefined;
      base.onMouseDown?.(event);
    },
    onFocus(event) {
      base.onFocus?.(event);
      handleFocus(event);
    },
    onBlur(event) {
      base.onBlur?.(event);
      releaseEscape?.();
      if (event.relatedTarget && !event.currentTarget.contains(event.relatedTarget)) column = undefined;
    },
  });
}
