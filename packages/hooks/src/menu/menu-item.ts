import type { MouseEvent, ReactNode } from 'react';

/** One choice in a menu. */
export interface MenuItem {
  /** The item's text. */
  label: string;
  /** Runs once the menu has given the focus back. */
  onSelect?: ((event: MouseEvent) => void) | undefined;
  /** Makes the item a link. */
  href?: string | undefined;
  /** Shows before the label. */
  icon?: ReactNode;
  /** The keys that do the same, in the form of `aria-keyshortcuts`, such as `Control+C`. It binds nothing. */
  shortcut?: string | undefined;
  /** A disabled item can be reached and read, but not chosen. */
  disabled?: boolean | undefined;
}

/** An item, a line between items, or a gap left by a condition. */
export type MenuEntry = MenuItem | 'separator' | false | null | undefined;

/** What a menu opens at: an element, or a point in the coordinates of `clientX` and `clientY`. */
export type MenuAnchor = Element | { x: number; y: number };

export function isElement(anchor: MenuAnchor): anchor is Element {
  return 'nodeType' in anchor;
}

/** Drops the gaps, and the separators that have nothing to separate. */
export function tidyEntries(entries: readonly MenuEntry[]): (MenuItem | 'separator')[] {
  const kept = entries
    .flatMap((entry) => entry || [])
    .filter((entry, i, all) => entry !== 'separator' || (i > 0 && all[i - 1] !== 'separator'));
  return kept.at(-1) === 'separator' ? kept.slice(0, -1) : kept;
}

/** A context menu that is to be shown. */
export interface OpenMenu {
  /** The accessible name. */
  label: string;
  /** The items, and the lines between them. */
  items: readonly (MenuItem | 'separator')[];
  /** Where it opens. */
  anchor: MenuAnchor;
  /** Closes it. */
  onClose(this: void): void;
}
