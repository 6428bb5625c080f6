import {
  useEffect,
  useId,
  useRef,
  useState,
  type ButtonHTMLAttributes,
  type FocusEvent,
  type KeyboardEvent,
  type MouseEvent,
} from 'react';
import { internalsOf, type BaseTreeState } from '../../../core/src/interface/store.ts';
import { useLayoutEffect } from '../state/use-layout-effect.ts';
import { focusedElementNear } from '../view/elements.ts';
import { useEscape } from '../view/escape.ts';
import { isTyping } from '../view/keys.ts';
import { addCaptureListeners } from '../view/listeners.ts';
import { useFieldsetDisabled } from '../view/use-fieldset-disabled.ts';
import { ComboboxLink } from './combobox-link.ts';

/** Whether the popover shows. */
export interface OpenOptions {
  /** Whether the popover is open, if the app controls that. */
  open?: boolean | undefined;
  defaultOpen?: boolean | undefined;
  onOpenChange?: ((open: boolean) => void) | undefined;
}

/** A W3C combobox whose popup is a dialog: focus really moves into it, and comes back when it closes. */
export function useCombobox(
  state: BaseTreeState,
  { open, defaultOpen = false, onOpenChange }: OpenOptions,
  searchable: boolean,
) {
  const { engine, model } = internalsOf(state);
  const [link] = useState(() => new ComboboxLink());
  const [ownOpen, setOwnOpen] = useState(defaultOpen);
  const isInDisabledFieldset = useFieldsetDisabled(() => link.root);
  const isDisabled = Boolean(model.settings.disabled) || isInDisabledFieldset;
  if (isDisabled && ownOpen) setOwnOpen(false);
  const isOpen = (open ?? ownOpen) && !isDisabled;
  const popoverId = useId();

  function setOpen(next: boolean): void {
    if (next === isOpen) return;
    setOwnOpen(next);
    onOpenChange?.(next);
  }

  function close(): void {
    link.combobox?.focus({ preventScroll: true });
    setOpen(false);
  }

  useLayoutEffect(() => {
    engine.views.add(link);
    return () => void engine.views.delete(link);
  }, [engine, link]);

  // A search that is out of sight would narrow the next visit for no reason that the user can see.
  const wasOpen = useRef(isOpen);
  useEffect(() => {
    if (wasOpen.current && !isOpen && searchable && typeof engine.store.model.givenFilter === 'string')
      engine.filtering.set('');
    wasOpen.current = isOpen;
  }, [engine, isOpen, searchable]);

  useEffect(() => {
    const { root } = link;
    const page = root?.ownerDocument.defaultView;
    if (!isOpen || !root || !page) return;
    // A tap on plain text moves no focus on a phone, so blur alone is not enough.
    const closeOutside = (event: Event) => event.composedPath().includes(root) || setOpen(false);
    // On the window and on the way down, ahead of any dialog that would close along with the popover.
    return addCaptureListeners(page, { pointerdown: closeOutside });
  });

  useEscape(
    isOpen && link.root?.ownerDocument.body,
    (target) => (link.hasFocus || target === link.root?.ownerDocument.body) && close(),
  );

  function handleKeyDown(event: KeyboardEvent): void {
    const { key, altKey } = event;
    const opens = ['ArrowDown', 'ArrowUp', 'Enter', ' '].includes(key);
    if (event.defaultPrevented || !(opens || isTyping(event))) return;
    // A letter is left alone: by the time it is typed, the search box has the focus and takes it.
    if (opens) event.preventDefault();
    if (altKey && key === 'ArrowUp') return setOpen(false);
    if (isOpen) return link.focus();
    link.prepare(true);
    setOpen(true);
  }

  const comboboxProps: ButtonHTMLAttributes<HTMLElement> = {
    type: 'button',
    role: 'combobox',
    disabled: isDisabled,
    'aria-haspopup': 'dialog',
    'aria-expanded': isOpen,
    'aria-controls': isOpen ? popoverId : undefined,
    'aria-readonly': model.settings.readOnly || undefined,
    onKeyDown: handleKeyDown,
    // Space picks a row on its way down. On its way up it would click here, and open the popover again.
    onKeyUp: (event) => event.key === ' ' && event.preventDefault(),
  };

  return {
    link,
    isOpen,
    isDisabled,
    popoverId,
    close,
    comboboxProps,
    /** For the box around the chips and the combobox, all of which opens and closes the popover. */
    controlProps: {
      onMouseDown: (event: MouseEvent) => event.preventDefault(),
      onClick(event: MouseEvent) {
        if (isDisabled || event.defaultPrevented) return;
        link.prepare((event.nativeEvent as PointerEvent).pointerType !== 'touch');
        setOpen(!isOpen);
      },
    },
    closeOnBlur({ currentTarget, target, relatedTarget }: FocusEvent<HTMLElement>) {
      // When the window loses focus, the element keeps it.
      if (!currentTarget.contains(relatedTarget) && focusedElementNear(target) !== target) setOpen(false);
    },
  };
}
