import type { KeyboardEvent } from 'react';
import { describeRow, type NodeRow, type TreeRow } from '../../../core/src/interface/model.ts';
import { nearestRowOf } from './active-row.ts';
import type { ViewController } from './controller.ts';
import { CHECKBOX, directionOfArrow } from './elements.ts';
import { extendSelection, press, selectRange, selectsMany, toggleCheck } from './gestures.ts';
import { isCharacter, isComposing, isShortcut, letterOf } from './keys.ts';
import { ownRowOf } from './ownership.ts';
import { follow, linkOf } from './pointer.ts';
import { createTypeahead } from './typeahead.ts';

const hasCommandKey = ({ ctrlKey, metaKey }: KeyboardEvent) => ctrlKey || metaKey;

/** The keys of the W3C tree view pattern. */
export function createKeyboard(view: ViewController) {
  const { expanding, selecting, loading } = view.engine;
  const typeahead = createTypeahead();

  function step(row: TreeRow, by: 1 | -1, { shiftKey }: KeyboardEvent): void {
    const next = describeRow(view.model, row.index + by);
    view.moveTo(row.index + by);
    if (next?.kind === 'more') loading.loadMore(next.parentId);
    if (next?.kind === 'node' && shiftKey && selectsMany(view.model.settings)) toggleCheck(view, next);
  }

  /** How far Page Up and Page Down go: the rows that fit, less one. */
  function rowsPerPage(): number {
    const { viewHeight, estimate } = view.scroller.window;
    return Math.max(1, Math.floor(Math.min(viewHeight, innerHeight) / estimate) - 1);
  }

  /** Goes to the first or the last row. With Ctrl and Shift, it selects the rows on the way. */
  function goToEnd(row: TreeRow, end: number, event: KeyboardEvent): void {
    const { rows, settings } = view.model;
    view.moveTo(end);
    const selects = hasCommandKey(event) && event.shiftKey && selectsMany(settings);
    if (!selects || row.kind !== 'node') return;
    // The last rows may be status rows, which have no node.
    let last = end;
    while (last > row.index && !rows.at(last)?.entry) last--;
    selectRange(view, row.id, rows.at(last)?.entry?.id ?? row.id);
  }

  function goIn(row: TreeRow): void {
    if (row.kind !== 'node' || !row.isBranch) return;
    if (!row.isExpanded) expanding.setOpen([row.id], true);
    else if (view.model.rows.at(row.index + 1)?.parent.id === row.id) view.moveTo(row.index + 1);
  }

  function goOut(row: TreeRow): void {
    if (row.kind === 'node' && row.isExpanded) expanding.setOpen([row.id], false);
    else if (row.parentId !== null) view.moveTo(nearestRowOf(view.model, row.parentId));
  }

  function openSiblings(row: TreeRow): void {
    const { index, rows } = view.model;
    const { parent } = rows.at(row.index)!;
    const { nodes, shown } = rows.spanOf(parent)!;
    const siblings = shown?.map((position) => nodes[position]) ?? nodes;
    expanding.setOpen(siblings.filter((node) => index.isBranch(node)).map(index.getId), true);
    view.focus();
  }

  function pressSpace(row: NodeRow, element: HTMLElement, event: KeyboardEvent): void {
    const { selectionMode } = view.model.settings;
    if (selectionMode === 'none') return pressEnter(row, element, event);
    if (event.shiftKey && extendSelection(view, row)) return;
    if (selectionMode === 'single' && !event.ctrlKey) selecting.request({ id: row.id, to: true });
    else toggleCheck(view, row, { reachesThrough: element.querySelector(CHECKBOX) !== null });
  }

  function pressEnter(row: TreeRow, element: HTMLElement, event: KeyboardEvent): void {
    const link = linkOf(element);
    if (link) follow(link, event);
    else press(view, row, event);
  }

  function isSelectAll(event: KeyboardEvent): boolean {
    const isCommandA = hasCommandKey(event) && letterOf(event) === 'a' && !event.shiftKey;
    return isCommandA && selectsMany(view.model.settings);
  }

  /** Returns whether the key is one of the tree's. */
  function runCommand(row: TreeRow, element: HTMLElement, event: KeyboardEvent): boolean {
    const { key } = event;
    switch (key) {
      case 'ArrowDown':
      case 'ArrowUp':
        step(row, key === 'ArrowDown' ? 1 : -1, event);
        return true;
      case 'PageDown':
      case 'PageUp':
        if (hasCommandKey(event)) return false;
        view.moveTo(key === 'PageDown' ? row.index + rowsPerPage() : row.index - rowsPerPage());
        return true;
      case 'Home':
      case 'End':
        goToEnd(row, key === 'Home' ? 0 : view.model.rows.count - 1, event);
        return true;
      case 'ArrowRight':
      case 'ArrowLeft':
        if (hasCommandKey(event)) return false;
        view.focus();
        if (directionOfArrow(key, element) > 0) goIn(row);
        else goOut(row);
        return true;
      case '*':
        openSiblings(row);
        return true;
      case 'Enter':
        pressEnter(row, element, event);
        return true;
      case ' ':
        view.focus();
        if (row.kind === 'node') pressSpace(row, element, event);
        else loading.loadMore(row.parentId);
        return true;
      default:
        if (!isSelectAll(event)) return false;
        selecting.request({ id: null, to: 'toggle', staysAtLimit: true });
        return true;
    }
  }

  function isTypeahead(row: TreeRow, event: KeyboardEvent): boolean {
    const { key, timeStamp } = event;
    if (!isCharacter(key) || key === '*' || isShortcut(event)) return false;
    return key !== ' ' || typeahead.continuesWithSpace(view.model, row.index, timeStamp);
  }

  return function handleKeyDown(event: KeyboardEvent): void {
    const hit = ownRowOf(view, event);
    if (!hit || event.defaultPrevented || view.isDisabled || isComposing(event.nativeEvent)) return;
    const { row, element } = hit;

    if (isTypeahead(row, event)) {
      const index = typeahead.type(view.model, event.key, row.index, event.timeStamp);
      if (index >= 0) view.moveTo(index);
      event.preventDefault();
    } else if (!event.altKey && runCommand(row, element, event)) {
      typeahead.reset();
      event.preventDefault();
    }
  };
}
