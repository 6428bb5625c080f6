import { useEffect, useRef, type FocusEvent, type HTMLAttributes } from 'react';
import { focusedElementNear } from '../view/elements.ts';
import { addCaptureListeners } from '../view/listeners.ts';
import { useLatest } from '../view/use-latest.ts';
import type { ComboboxLink } from './combobox-link.ts';

interface Input {
  isOpen: boolean;
  setOpen(this: void, open: boolean): void;
  /** Tells the form that the focus has left the whole control. */
  onBlur: HTMLAttributes<HTMLElement>['onBlur'];
}

/**
 * Closes the popover when the focus or a press goes elsewhere. "Inside" means inside the control's React tree:
 * that takes in a menu which a row has portalled out, and holds in a closed shadow root, where the document's own
 * listeners see only the host.
 */
export function useLeaving(link: ComboboxLink, input: Input): HTMLAttributes<HTMLElement> {
  const latest = useLatest(input);
  /** The presses and moves of the focus that React has passed through the control. */
  const inside = useRef(new WeakSet<Event>());
  /** The element in a portal that took the focus, until the focus comes back. */
  const portalled = useRef<Element | undefined>(undefined);
  const isMouseDown = useRef(false);

  const { isOpen } = input;
  useEffect(() => {
    const page = link.root?.ownerDocument.defaultView;
    if (!isOpen || !page) return;
    let timer: ReturnType<typeof setTimeout>;
    function closeIfOutside(event: Event): void {
      // The window hears an event before React does.
      clearTimeout(timer);
      timer = setTimeout(() => {
        if (!inside.current.has(event)) latest.current.setOpen(false);
      });
    }
    const stop = addCaptureListeners(page, {
      // A tap on plain text moves no focus on a phone. A press beside a portalled menu dismisses only that.
      pointerdown(event: Event) {
        if (!portalled.current?.isConnected) closeIfOutside(event);
      },
      // A portalled menu that is removed with the focus in it sends no blur.
      focusin(event: Event) {
        if (portalled.current && !portalled.current.isConnected) closeIfOutside(event);
      },
    });
    return () => {
      stop();
      clearTimeout(timer);
      portalled.current = undefined;
    };
  }, [link, isOpen, latest]);

  function handleBlur(event: FocusEvent<HTMLElement>): void {
    const { currentTarget, relatedTarget } = event;
    const target = event.nativeEvent.target as Element;
    function leave(): void {
      latest.current.onBlur?.({ ...event, currentTarget, target } as typeof event);
      // When the window loses focus, the element keeps it.
      if (focusedElementNear(target) !== target) latest.current.setOpen(false);
    }
    function leaveIfOutside(focusIn: Event): void {
      if (!inside.current.has(focusIn)) leave();
    }

    if (currentTarget.contains(relatedTarget)) return;
    if (!isOpen) leave();
    // Only the next event tells whether the new element is in a portal of the control's.
    else if (relatedTarget) relatedTarget.addEventListener('focusin', leaveIfOutside, { once: true });
    else if (!isMouseDown.current) leave();
  }

  return {
    onBlur: handleBlur,
    onFocusCapture({ currentTarget, target, nativeEvent }) {
      inside.current.add(nativeEvent);
      portalled.current = currentTarget.contains(target) ? undefined : target;
    },
    onPointerDownCapture({ nativeEvent }) {
      inside.current.add(nativeEvent);
    },
    // A click on a portal's plain text drops the focus on the body, right after this event.
    onMouseDownCapture() {
      isMouseDown.current = true;
      setTimeout(() => {
        isMouseDown.current = false;
      });
    },
  };
}
