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
import { isOnNoticeButton } from './notice-button.ts';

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

/** Zoom and a phone's keyboard shrink the popover, and the row with the focus must stay in it. */
function useFocusKeptInView(controller: ViewController): void {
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
}

/** Shows the row that the popover opens on, once it has its place and it is known how many rows fit. */
function useStartRow({ link, controller, invalidIds, isPositioned }: Picking): void {
  const hasStarted = useRef(false);
  useEffect(() => {
    if (!isPositioned || hasStarted.current) return;
    hasStarted.current = true;
    const { store, expanding } = controller.engine;
    const { settings, selection, filter } = store.model;
    const wanted = link.takeWantedId() ?? invalidIds[0];
    const id = wanted ?? firstSelectedId(store.model) ?? selection.lists.include[0];
    if (id === undefined || filter) return;
    // One of many picks is no reason to open branches. The closed one that holds it is shown.
    if (wanted !== undefined || settings.selectionMode === 'single') expanding.uncover(id);
    if (controller.hasFocus) controller.focus(id);
    else controller.scrollTo(id, false);
  });
}

/**
 * The search box scrolls to the best match once. This keeps the very label that was typed in view while rows load
 * above it, until the user goes browsing. Returns the function to call when they do.
 */
function useExactMatchKeptInView({ model, controller }: Picking): () => void {
  const { rows, givenFilter } = model;
  const text = textOf(givenFilter);
  const browsedText = useRef('');
  useEffect(() => {
    if (text === browsedText.current) return;
    browsedText.current = controller.hasFocus ? text : '';
    if (text && !controller.hasFocus) return runInSlices(showExactMatch(controller));
  }, [controller, text, rows]);

  return () => {
    browsedText.current = text;
  };
}

/** Whether a key that is pressed on a row is meant for the search box. */
function editsSearch(event: KeyboardEvent): boolean {
  return event.key === 'Backspace' || isPasteKey(event) || (isTyping(event) && event.key !== '*');
}

/** What a tree does differently in a popover: where focus starts, what a click means, and when it is done. */
export function usePicking(picking: Picking) {
  const { link, controller, treeProps, searchable, close } = picking;
  const { store } = controller.engine;
  const findSearchBox = useCallback(() => (searchable ? link.searchBox : undefined), [link, searchable]);

  useLayoutEffect(() => link.attach(controller), [link, controller]);
  useLayoutEffect(() => {
    // A popover that the app has opened leaves the focus where it is.
    if (!link.hasFocus) return;
    const search = link.startsInSearch ? findSearchBox() : undefined;
    if (search) search.focus({ preventScroll: true });
    else controller.focus();
  }, [link, controller, findSearchBox]);

  useFocusKeptInView(controller);
  useStartRow(picking);
  const startBrowsing = useExactMatchKeptInView(picking);

  /** Runs the tree's own handler around a click or an Enter or Space on a row. */
  function pick<Event extends MouseEvent<HTMLElement> | KeyboardEvent<HTMLElement>>(
    event: Event,
    handle: ((event: Event) => void) | undefined,
  ): void {
    const isSpace = 'key' in event && event.key === ' ';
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
    if (!isPick || settings.selectionMode !== 'single' || store.model.value !== row.id) return;
    // On a row that was picked already, a space may have been part of a typed label.
    const mayBeTyping = isSpace && before === row.id;
    if (!mayBeTyping) close();
  }

  function handleTreeKey(event: KeyboardEvent<HTMLElement>): void {
    const { key } = event;
    if (key === 'Enter' || key === ' ') return pick(event, treeProps.onKeyDown);
    const hit = ownRowOf(controller, event);
    // A tree with no rows has the focus itself.
    const search = hit || event.target === event.currentTarget ? findSearchBox() : undefined;
    const leavesTop = key === 'ArrowUp' && (!hit || hit.row.index === 0);
    if (!search || !(leavesTop || editsSearch(event))) return treeProps.onKeyDown?.(event);
    // Any other key is left alone, and is typed once the box has the focus.
    if (leavesTop) event.preventDefault();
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
    onClick(event) {
      if (isOnNoticeButton(event)) controller.focus();
    },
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
