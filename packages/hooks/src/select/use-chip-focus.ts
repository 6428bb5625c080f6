import { useRef, type FocusEvent, type KeyboardEvent } from 'react';
import { useLayoutEffect } from '../state/use-layout-effect.ts';
import { focusedElementNear, isRightToLeft } from '../view/elements.ts';
import type { ComboboxLink } from './combobox-link.ts';

/** The chips' remove buttons, and last the combobox. */
function stopsOf({ combobox }: ComboboxLink, box: HTMLElement | null): HTMLElement[] {
  return box && combobox ? [...box.querySelectorAll<HTMLElement>('[data-part="chip-remove"]'), combobox] : [];
}

/** Moves focus along the chips, which have no tab stops, and keeps it when the chip that has it goes. */
export function useChipFocus(link: ComboboxLink, box: HTMLElement | null) {
  /** The position of the chip that has the focus, or -1. */
  const focusedIndex = useRef(-1);

  useLayoutEffect(() => {
    const { root } = link;
    if (focusedIndex.current < 0 || !root) return;
    const focused = focusedElementNear(root);
    const isLost = !focused || focused === root.ownerDocument.body;
    if (!isLost) return;
    const stops = stopsOf(link, box);
    const chips = stops.slice(0, -1);
    const successor = chips[focusedIndex.current] ?? chips.at(-1) ?? stops.at(-1);
    successor?.focus();
  });

  function handleKeyDown(event: KeyboardEvent<HTMLElement>): void {
    const stops = stopsOf(link, box);
    const index = stops.indexOf(event.target as HTMLElement);
    if (index < 0 || event.altKey || event.ctrlKey || event.metaKey) return;
    const isOnChip = index < stops.length - 1;
    const forward = isRightToLeft(event.currentTarget) ? -1 : 1;
    const moves: Record<string, number> = {
      ArrowLeft: index - forward,
      ArrowRight: index + forward,
      ArrowDown: stops.length - 1,
      Backspace: index - 1,
      Home: 0,
      End: stops.length - 1,
    };

    if (isOnChip && (event.key === 'Backspace' || event.key === 'Delete')) stops[index]!.click();
    else if (event.key in moves) stops[moves[event.key]!]?.focus();
    else return;
    event.preventDefault();
  }

  return {
    onKeyDown: handleKeyDown,
    onFocus({ target }: FocusEvent<HTMLElement>) {
      focusedIndex.current = target === link.combobox ? -1 : stopsOf(link, box).indexOf(target);
    },
    onBlur() {
      focusedIndex.current = -1;
    },
  };
}
