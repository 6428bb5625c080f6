import {
  useCallback,
  useEffect,
  useRef,
  type HTMLAttributes,
  type KeyboardEvent,
  type MouseEvent,
} from 'react';
import { findBestMatch, textOf, type Model } from '../../../core/src/interface/model.ts';
import { runInSlices } from '../../../core/src/interface/store.ts';
import { finish, type Id, type Work } from '../../../core/src/interface/tree.ts';
import { useLayoutEffect } from '../state/use-layout-effect.ts';
import { firstSelectedId } from '../view/active-row.ts';
import type { ViewController } from '../view/controller.ts';
import { focusedElementNear, isInPart, TOGGLE } from '../view/elements.ts';
import { toggleCheck } from '../view/gestures.ts';
import { isPasteKey, isTyping } from '../view/keys.ts';
import { ownRowOf } from '../view/ownership.ts';
import type { ComboboxLink } from './combobox-link.ts';

interface Picking {
  model: Model;
  link: ComboboxLink;
  controller: ViewController;
  treeProps: HTMLAttributes<HTMLElement>;
  invalidIds: readonly Id[];
  searchable: boolean;
  isPositioned: boolean;
  close(this: void): void;
}

function* showExactMatch(view: ViewController): Work<void> {
  const best = yield* findBestMatch(view.model);
  if (best?.isExact && !view.hasFocus) view.scrollTo(best.entry.id, false);
}

/** What a tree does differently in a popover: where focus starts, what a click means, and when it is done. */
export function usePicking(picking: Picking) {
  const { model, link, controller, treeProps, invalidIds, searchable, isPositioned, close } = picking;
  const { store, expanding } = controller.engine;
  const findSearchBox = useCallback(() => (searchable ? link.searchBox : undefined), [link, searchable]);

  useLayoutEffect(() => link.attach(controller), [link, controller]);
  useLayoutEffect(() => {
    // A popover that the app has opened leaves the focus where it is.
    if (!link.hasFocus) return;
    const search = link.startsInSearch ? findSearchBox() : undefined;
    if (search) search.focus({ preventScroll: true });
    else controller.focus();
  }, [link, controller, findSearchBox]);

  // Zoom and a phone's keyboard shrink the popover, and the row with the focus must stay in it.
  useEffect(() => {
    const { viewport } = controller.scroller;
    if (!viewport || typeof ResizeObserver === 'undefined') return;
    let height = viewport.clientHeight;
    const observer = new ResizeObserver(() => {
      const focused = focusedElementNear(viewport);
      if (viewport.clientHeight < height && ownRowOf(controller, { target: focused })) controller.focus();
      height = viewport.clientHeight;
    });
    observer.observe(viewport);
    return () => observer.disconnect();
  }, [controller]);

  // Only now is it known how many rows fit.
  const hasArrived = useRef(false);
  useEffect(() => {
    if (!isPositioned || hasArrived.current) return;
    hasArrived.current = true;
    const { settings, selection, filter } = store.model;
    const wanted = link.takeWantedId() ?? invalidIds[0];
    const id = wanted ?? firstSelectedId(store.model) ?? selection.lists.include[0];
    if (id === undefined || filter) return;
    // One of many picks is no reason to open branches. The closed one that holds it is shown.
    if (wanted !== undefined || settings.selectionMode === 'single') expanding.uncover(id);
    if (controller.hasFocus) controller.focus(id);
    else controller.scrollTo(id, false);
  });

  // The search box scrolls to the best match once. The very label that was typed is also kept in view
  // while rows load above it, until the user goes browsing.
  const { rows, givenFilter } = model;
  const text = textOf(givenFilter);
  const browsedText = useRef('');
  const startBrowsing = () => void (browsedText.current = text);
  useEffect(() => {
    if (text === browsedText.current) return;
    browsedText.current = controller.hasFocus ? text : '';
    if (text && !controller.hasFocus) return runInSlices(showExactMatch(controller));
  }, [controller, text, rows]);

  /** Runs the tree's own handler around a click or an Enter or Space on a row. */
  function pick<Event extends MouseEvent<HTMLElement> | KeyboardEvent<HTMLElement>>(
    event: Event,
    handle: ((event: Event) => void) | undefined,
    isSpace = false,
  ): void {
    const { row, element } = ownRowOf(controller, event) ?? {};
    const isPick =
      element &&
      row?.kind === 'node' &&
      row.isSelectable &&
      !event.defaultPrevented &&
      !isInPart(element, event.target, TOGGLE);
    const { settings, value: before } = store.model;

    // In a list of options a plain click adds to the choice. It must not throw the rest away.
    if (isPick && settings.selectionMode === 'multiple' && !event.shiftKey && !isSpace) {
      toggleCheck(controller, row);
      event.preventDefault();
    }
    handle?.(event);
    // A space may also have been part of a typed label.
    const isDone = isPick && settings.selectionMode === 'single' && store.model.value === row.id;
    if (isDone && !(isSpace && before === row.id)) close();
  }

  function handleTreeKey(event: KeyboardEvent<HTMLElement>): void {
    const { key } = event;
    if (key === 'Enter' || key === ' ') return pick(event, treeProps.onKeyDown, key === ' ');
    const hit = ownRowOf(controller, event);
    // A tree with no rows has the focus itself.
    const search = hit || event.target === event.currentTarget ? findSearchBox() : undefined;
    const isAtTop = key === 'ArrowUp' && !hit?.row.index;
    if (!search || !(isAtTop || key === 'Backspace' || isPasteKey(event) || (isTyping(event) && key !== '*')))
      return treeProps.onKeyDown?.(event);
    // The key is typed once the box has the focus.
    if (isAtTop) event.preventDefault();
    search.focus();
    search.setSelectionRange(search.value.length, search.value.length);
  }

  const popoverProps: HTMLAttributes<HTMLElement> = {
    // A click between the controls then keeps the focus inside.
    tabIndex: -1,
    onWheel: startBrowsing,
    onPointerDown: startBrowsing,
    onKeyDown(event) {
      if (!event.currentTarget.contains(event.target as Node)) return;
      if (event.altKey && event.key === 'ArrowUp') {
        event.preventDefault();
        close();
      } else if (event.target === event.currentTarget && event.key === 'ArrowDown') {
        event.preventDefault();
        controller.focus();
      } else if (event.target === findSearchBox() && event.key === 'ArrowDown' && event.defaultPrevented) {
        // The search box has sent the focus to the rows. A match is a better start than its ancestor.
        controller.focus(finish(findBestMatch(controller.model))?.entry.id);
      }
    },
    // Retry and Cancel go away when they are used, and would take the focus with them.
    onClick: (event) =>
      (event.nativeEvent.target as Element).closest('[data-part="notice"] button') && controller.focus(),
  };

  return {
    popoverProps,
    treeProps: {
      ...treeProps,
      onKeyDown: handleTreeKey,
      onClick: (event) => pick(event, treeProps.onClick),
    } satisfies HTMLAttributes<HTMLElement>,
  };
}
