import { useEffect, useRef, useState } from 'react';
import type { Engine } from '../../../core/src/interface/store.ts';
import { focusedElementNear } from '../view/elements.ts';
import { hasOpenLayer } from '../view/others-layers.ts';
import { useEscape } from '../view/use-escape.ts';
import type { ComboboxLink } from './combobox-link.ts';

/** Whether the popover shows. */
export interface OpenOptions {
  /** Whether the popover is open, if the app controls that. */
  open?: boolean | undefined;
  /**
   * Whether the popover starts open.
   * @default false
   */
  defaultOpen?: boolean | undefined;
  /** Called when the user opens or closes the popover. */
  onOpenChange?: ((open: boolean) => void) | undefined;
}

interface Input extends OpenOptions {
  /** The element that the popover hangs from. There is none on the server. */
  box: HTMLElement | null;
  isDisabled: boolean;
  searchable: boolean;
}

/** Opens and closes the popover. Closing it by key gives the focus back, and any closing ends the search. */
export function useOpenState(engine: Engine, link: ComboboxLink, input: Input) {
  const { open, defaultOpen = false, onOpenChange, box, isDisabled, searchable } = input;
  const [ownOpen, setOwnOpen] = useState(defaultOpen);
  if (isDisabled && ownOpen) setOwnOpen(false);
  const isOpen = (open ?? ownOpen) && !isDisabled && box !== null;

  function setOpen(next: boolean): void {
    if (next === isOpen) return;
    setOwnOpen(next);
    onOpenChange?.(next);
  }

  function close(): void {
    link.combobox?.focus({ preventScroll: true });
    setOpen(false);
  }

  // The focus is on the body when the element that had it has been removed.
  const body = box?.ownerDocument.body;
  useEscape(isOpen && body, (target) => {
    const { popover, hasFocus } = link;
    if (!hasFocus && target !== body) return false;
    if (hasFocus && popover && hasOpenLayer(popover, focusedElementNear(popover)!)) return false;
    close();
    return true;
  });

  // A search that is out of sight would narrow the next visit for no reason that the user can see.
  const wasOpen = useRef(isOpen);
  useEffect(() => {
    if (wasOpen.current && !isOpen && searchable && typeof engine.store.model.givenFilter === 'string')
      engine.filtering.set('');
    wasOpen.current = isOpen;
  }, [engine, isOpen, searchable]);

  return { isOpen, setOpen, close };
}
