import type { KeyboardEvent } from 'react';
import { describeRow, type NodeRow, type TreeRow } from '../../../core/src/interface/model.ts';
import { nearestRowOf } from './active-row.ts';
import type { ViewController } from './controller.ts';
import { CHECKBOX, isRightToLeft } from './elements.ts';
import { extendSelection, press, selectRange, selectsMany, toggleCheck } from './gestures.ts';
import { isComposing, isShortcut, letterOf } from './keys.ts';
import { ownRowOf } from './ownership.ts';
import { follow, linkOf } from './pointer.ts';
import { createTypeahead } from './typeahead.ts';

/** The keys of the W3C tree view pattern. */
export function createKeyboard(view: ViewController) {
  const { expanding, selecting, loading } = view.engine;
  const typeahead = createTypeahead();

  function step(row: TreeRow, by: number, toggles: boolean): void {
    const next = describeRow(view.model, row.index + by);
    view.moveTo(row.index + by);
    if (next?.kind === 'more') loading.loadMore(next.parentId);
    if (toggles && next?.kind === 'node') toggleCheck(view, next);
  }

  function goToEnd(row: TreeRow, end: 'Home' | 'End', selects: boolean): void {
    const { rows } = view.model;
    const index = end === 'Home' ? 0 : rows.count - 1;
    view.moveTo(index);
    if (!selects || row.kind !== 'node') return;
    let last = index;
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
    else toggleCheck(view, row, element.querySelector(CHECKBOX) !== null);
  }

  function pressEnter(row: TreeRow, element: HTMLElement, event: KeyboardEvent): void {
    const link = linkOf(element);
    if (link) follow(link, event);
    else press(view, row, event);
  }

  /** Returns `false` for a key that is not the tree's. */
  function runCommand(row: TreeRow, element: HTMLElement, event: KeyboardEvent): void | false {
    const { key, shiftKey } = event;
    const isCommand = event.ctrlKey || event.metaKey;
    const isMany = selectsMany(view.model.settings);
    const { viewHeight, estimate } = view.scroller.window;
    const page = Math.max(1, Math.floor(Math.min(viewHeight, innerHeight) / estimate) - 1);

    switch (key) {
      case 'ArrowDown':
      case 'ArrowUp':
        return step(row, key === 'ArrowDown' ? 1 : -1, shiftKey && isMany);
      case 'PageDown':
      case 'PageUp':
        return !isCommand && view.moveTo(row.index + (key === 'PageDown' ? page : -page));
      case 'Home':
      case 'End':
        return goToEnd(row, key, isCommand && shiftKey && isMany);
      case 'ArrowRight':
      case 'ArrowLeft':
        if (isCommand) return false;
        view.focus();
        return (key === 'ArrowRight') !== isRightToLeft(element) ? goIn(row) : goOut(row);
      case '*':
        return openSiblings(row);
      case 'Enter':
        return pressEnter(row, element, event);
      case ' ':
        view.focus();
        return row.kind === 'node' ? pressSpace(row, element, event) : loading.loadMore(row.parentId);
      default:
        return (
          isCommand &&
          letterOf(event) === 'a' &&
          !shiftKey &&
          isMany &&
          selecting.request({ id: null, to: 'toggle' })
        );
    }
  }

  return function handleKeyDown(event: KeyboardEvent): void {
    const hit = ownRowOf(view, event);
    if (!hit || event.defaultPrevented || view.isDisabled || isComposing(event.nativeEvent)) return;
    const { row, element } = hit;
    const { key, timeStamp } = event;

    const isLetter = [...key].length === 1 && key !== '*' && !isShortcut(event);
    if (isLetter && (key !== ' ' || typeahead.continuesWithSpace(view.model, row.index, timeStamp))) {
      const index = typeahead.type(view.model, key, row.index, timeStamp);
      if (index >= 0) view.moveTo(index);
      event.preventDefault();
    } else if (!event.altKey && runCommand(row, element, event) !== false) {
      typeahead.reset();
      event.preventDefault();
    }
  };
}
