import type { FocusEvent, HTMLAttributes, KeyboardEvent } from 'react';
import type { TreeRow } from '../../../core/src/interface/model.ts';
import type { ViewController } from '../view/controller.ts';
import { directionOfArrow } from '../view/elements.ts';
import { onEscape } from '../view/escape.ts';
import { isComposing } from '../view/keys.ts';
import { hasOpenLayer, hideFromOuterLayers } from '../view/others-layers.ts';
import { belongsToOthers } from '../view/ownership.ts';
import { cellAt, cellsOf, controlIn, edgeOf, focusCell, showCell, startOf } from './cells.ts';

type Handlers = HTMLAttributes<HTMLElement>;
/** The indexes of the rows on the page, if the table has pages. */
type Page = readonly number[] | undefined;

/** Ends the claim on Escape of the control that has the focus. Only one has it at a time. */
let releaseEscape: (() => void) | undefined;

/**
 * Adds the cells of the W3C treegrid pattern to a view's keys. The view still moves between rows; while the
 * user is in a column, a row that gets focus hands it on to its cell there.
 */
export function createCellFocus(view: ViewController) {
  /** The column that Up and Down stay in, while the user is in one. */
  let column: number | undefined;

  const rowsIn = (part: 'head' | 'foot') => [...(edgeOf(view.scroller.body, part)?.children ?? [])];

  function enter(cell: HTMLElement): void {
    focusCell(cell);
    showCell(view.scroller.viewport, cell);
  }

  /** Goes to a cell and makes its column the user's. Returns whether there is such a cell. */
  function goToCell(cell: HTMLElement | undefined): boolean {
    if (!cell) return false;
    column = startOf(cell);
    enter(cell);
    return true;
  }

  /** Goes to a header's or footer's row, and stays in the user's column. Returns whether it has a cell there. */
  function goToEdgeRow(row: Element | undefined, fallbackColumn = 0): boolean {
    const cell = cellAt(row, column ?? fallbackColumn);
    if (cell) enter(cell);
    return cell !== undefined;
  }

  function goToRow(row: HTMLElement): void {
    column = undefined;
    row.focus({ preventScroll: true });
  }

  // Each function that takes a key returns whether it has used it. If not, the key is left to the view.

  /** The keys that move along a row, be it a header, a footer or one of the body. */
  function moveAlong(cell: HTMLElement, key: string, { isInBody }: { isInBody: boolean }): boolean {
    const row = cell.parentElement!;
    const cells = cellsOf(row);
    if (key === 'Home') return goToCell(cells[0]);
    if (key === 'End') return goToCell(cells.at(-1));
    if (key !== 'ArrowLeft' && key !== 'ArrowRight') return false;
    const next = cells.indexOf(cell) + directionOfArrow(key, cell);
    if (next < 0 && isInBody) goToRow(row);
    else goToCell(cells[next]);
    return true;
  }

  /** Up and Down in the body, where they lead out of it or along a page. */
  function moveAcrossRows({ index }: TreeRow, by: 1 | -1, isOnCell: boolean, page: Page): boolean {
    // The bars that a page repeats are not next to its rows in the whole table.
    const next = page ? page[page.indexOf(index) + by] : index + by;
    const leavesTop = by < 0 && (next === undefined || next < 0);
    if (leavesTop) return goToEdgeRow(rowsIn('head').at(-1));
    const leavesBottom = by > 0 && index === view.model.rows.count - 1;
    if (leavesBottom && isOnCell) return goToEdgeRow(rowsIn('foot')[0]);
    if (!page || next === undefined) return false;
    view.moveTo(next);
    return true;
  }

  function handleKeyOnRow(row: TreeRow, element: HTMLElement, key: string, page: Page): boolean {
    if (page && (key === 'Home' || key === 'End')) {
      view.moveTo(page.at(key === 'Home' ? 0 : -1)!);
      return true;
    }
    if (key !== 'ArrowLeft' && key !== 'ArrowRight') return false;
    const isClosedBranch = row.kind === 'node' && row.isBranch && !row.isExpanded;
    if (directionOfArrow(key, element) < 0 || isClosedBranch) return false;
    return goToCell(cellsOf(element)[0]);
  }

  function handleKeyOnCell(row: TreeRow, cell: HTMLElement, key: string): boolean {
    const isRowHeader = cell.getAttribute('role') === 'rowheader';
    if (key === 'Enter' && isRowHeader && row.kind === 'node' && row.isBranch) {
      view.engine.expanding.toggle(row.id);
      return true;
    }
    // The button of a status row is for the pointer. Enter on the row does the same.
    const mayHoldControl = !isRowHeader && row.kind !== 'error' && row.kind !== 'more';
    const control = mayHoldControl ? controlIn(cell) : null;
    if (control && (key === 'Enter' || key === 'F2')) {
      control.focus();
      return true;
    }
    return moveAlong(cell, key, { isInBody: true });
  }

  function handleKeyInBody(row: TreeRow, element: HTMLElement, event: KeyboardEvent, page: Page): boolean {
    const { key, target } = event;
    if (belongsToOthers(element, target)) return false;
    const cell = cellsOf(element).find((it) => it === target);
    if (key === 'ArrowUp') return moveAcrossRows(row, -1, cell !== undefined, page);
    if (key === 'ArrowDown') return moveAcrossRows(row, 1, cell !== undefined, page);
    return cell ? handleKeyOnCell(row, cell, key) : handleKeyOnRow(row, element, key, page);
  }

  function handleKeyInHeadOrFoot(cell: HTMLElement, key: string, page: Page): boolean {
    if (key !== 'ArrowUp' && key !== 'ArrowDown') return moveAlong(cell, key, { isInBody: false });
    const { count } = view.model.rows;
    const head = rowsIn('head');
    const position = head.indexOf(cell.parentElement!);
    const isInFoot = position < 0;

    if (isInFoot) {
      if (key === 'ArrowUp' && count > 0) view.moveTo(page?.at(-1) ?? count - 1);
    } else if (key === 'ArrowUp') {
      goToEdgeRow(head[position - 1], startOf(cell));
    } else if (position < head.length - 1) {
      goToEdgeRow(head[position + 1], startOf(cell));
    } else if (count > 0) {
      view.moveTo(page?.[0] ?? 0);
    }
    return true;
  }

  function handleKey(event: KeyboardEvent<HTMLElement>, page: Page): boolean {
    const target = event.target as HTMLElement;
    const hit = view.rowAround(target);
    const isOnEdgeCell = !hit && [...rowsIn('head'), ...rowsIn('foot')].includes(target.parentElement!);

    if (event.key === 'Tab') {
      column = undefined;
      // From these cells, the browser would stop on the tab stop of this same table. So it starts from there.
      const isOnBodyCell = hit && cellsOf(hit.element).includes(target);
      if (isOnEdgeCell || (isOnBodyCell && event.shiftKey)) view.focusInPlace();
      return false;
    }
    if (event.shiftKey || event.ctrlKey || event.metaKey || event.altKey) return false;
    if (hit) return handleKeyInBody(hit.row, hit.element, event, page);
    if (isOnEdgeCell) return handleKeyInHeadOrFoot(target, event.key, page);
    // An empty table has the focus itself.
    if (target !== event.currentTarget || !event.key.startsWith('Arrow')) return false;
    return goToCell(cellAt(rowsIn('head').at(-1), 0));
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
    if (!element) return;
    // A cell that is given the focus from elsewhere becomes the column that Up and Down stay in.
    const isInColumn = column !== undefined && cellAt(element, column) === target;
    if (cellsOf(element).includes(target) && !isInColumn) column = startOf(target);

    if (element === target && column !== undefined) {
      // A column may have been hidden since.
      const cell = cellAt(element, column) ?? cellsOf(element).at(-1);
      if (cell) focusCell(cell);
    } else if (belongsToOthers(element, target)) {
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
      if (isOurs && handleKey(event, page)) return event.preventDefault();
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
