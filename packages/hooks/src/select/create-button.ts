import type { ButtonHTMLAttributes, KeyboardEvent } from 'react';
import type { PartProps } from '../view/attributes.ts';
import type { ViewController } from '../view/controller.ts';
import { isComposing, isTyping } from '../view/keys.ts';
import { ownRowOf } from '../view/ownership.ts';
import type { ComboboxLink } from './combobox-link.ts';
import type { CreateOffer } from './use-creating.ts';

const BUTTON = '[data-part="create"]';

/** The button under the rows that makes a node of the search text. */
export function createButtonProps(
  offer: CreateOffer,
  link: ComboboxLink,
  view: ViewController,
): PartProps<ButtonHTMLAttributes<HTMLElement>> {
  return {
    'data-part': 'create',
    type: 'button',
    'aria-disabled': offer.isBusy || undefined,
    children: offer.label,
    onClick() {
      // The button is about to go.
      link.searchBox?.focus();
      offer.run();
    },
    onKeyDown(event) {
      if (event.key === 'ArrowUp' && !event.altKey) {
        event.preventDefault();
        if (view.model.rows.count) view.moveTo(view.model.rows.count - 1);
        else link.searchBox?.focus();
      } else if (isTyping(event) || event.key === 'Backspace') {
        link.searchBox?.focus();
      }
    },
  };
}

/** Down past the last row goes to the create button. With no rows, Enter in the search box presses it. */
export function handleCreateKey(
  event: KeyboardEvent,
  offer: CreateOffer,
  link: ComboboxLink,
  view: ViewController,
): void {
  const { key, target } = event;
  const { count } = view.model.rows;
  const { searchBox } = link;
  const isInEmptySearch = target === searchBox && !count;
  if (isComposing(event.nativeEvent) || event.shiftKey || event.altKey) return;

  if (key === 'ArrowDown' && (isInEmptySearch || ownRowOf(view, event)?.row.index === count - 1)) {
    link.popover?.querySelector<HTMLElement>(BUTTON)?.focus();
  } else if (key === 'Enter' && isInEmptySearch) {
    // The filter may be behind the box, and half a word must not become a node.
    if (searchBox.value.trim() === offer.text) offer.run();
  } else {
    return;
  }
  event.preventDefault();
  event.stopPropagation();
}
