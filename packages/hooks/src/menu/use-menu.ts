import { useEffect, useRef, type HTMLAttributes, type KeyboardEvent, type RefObject } from 'react';
import { fold } from '../../../core/src/interface/model.ts';
import { useLayoutEffect } from '../state/use-layout-effect.ts';
import { focusedElementNear } from '../view/elements.ts';
import { onEscape } from '../view/escape.ts';
import { isCharacter } from '../view/keys.ts';
import { showInTopLayer } from '../view/top-layer.ts';
import { WORD_PAUSE } from '../view/typeahead.ts';
import { onOutside, swallowTap } from './dismiss.ts';
import { isElement, type MenuAnchor } from './menu-item.ts';
import { useMenuPlace } from './use-menu-place.ts';

const itemsOf = (menu: HTMLElement) => [...menu.querySelectorAll<HTMLElement>('[role="menuitem"]')];

/** The options of `useMenu`. The `menu` of `useTreeEditing` has them. */
export interface MenuOptions {
  /** Where the menu opens. */
  anchor: MenuAnchor;
  /**
   * The item that takes the focus.
   * @default 'first'
   */
  startAt?: 'first' | 'last' | undefined;
  /** Asks the owner to unmount the menu. The focus is back where it was by then. */
  onClose: () => void;
}

/** What `useMenu` returns. */
export interface MenuParts {
  /** For the menu's element. Give each item `role="menuitem"` and `tabIndex={-1}`. */
  menuProps: HTMLAttributes<HTMLElement>;
  /** For that same element. */
  menuRef: RefObject<HTMLDivElement | null>;
  /** Gives the focus back and calls `onClose`. Call it when an item is chosen, ahead of the item's own work. */
  close(this: void): void;
}

/**
 * Gives markup of your own the place, focus and keys of a W3C menu. Call it in a component that is mounted only
 * while the menu is open.
 *
 * @example
 * ```tsx
 * const { menuProps, menuRef, close } = useMenu(menu);
 * return <div {...menuProps} ref={menuRef} aria-label={menu.label}>{items}</div>;
 * ```
 */
export function useMenu({ anchor, startAt, onClose }: MenuOptions): MenuParts {
  const menuRef = useRef<HTMLDivElement>(null);
  const opener = useRef<HTMLElement | null>(null);
  const typed = useRef({ text: '', at: 0 });

  useMenuPlace(menuRef, anchor);

  useLayoutEffect(() => {
    const menu = menuRef.current!;
    opener.current ??= focusedElementNear(menu) as HTMLElement | null;
    showInTopLayer(menu);
    (itemsOf(menu).at(startAt === 'last' ? -1 : 0) ?? menu).focus({ preventScroll: true });
  }, [startAt]);

  function close(): void {
    opener.current?.focus({ preventScroll: true });
    // A table's cell can take the focus only while it has it. Its row stands in.
    if (menuRef.current?.matches(':focus-within'))
      opener.current?.closest<HTMLElement>('[tabindex]')?.focus({ preventScroll: true });
    onClose();
  }

  // Nothing opens above a menu, so it may become the newest layer on each render.
  useLayoutEffect(() =>
    onEscape(menuRef.current!, () => {
      close();
      return true;
    }),
  );

  useEffect(() => {
    const menu = menuRef.current!;
    // A menu button closes its own menu, and would open it again if it were closed already.
    const hasButton = isElement(anchor) && anchor.hasAttribute('aria-haspopup');
    return onOutside('pointerdown', hasButton ? [menu, anchor] : [menu], ({ pointerType }: PointerEvent) => {
      if (pointerType === 'touch' || pointerType === 'pen') swallowTap(menu.ownerDocument.defaultView!);
      close();
    });
  });

  function findByLetter(items: HTMLElement[], at: number, { key, timeStamp }: KeyboardEvent) {
    const letter = fold(key);
    const text = (timeStamp - typed.current.at < WORD_PAUSE ? typed.current.text : '') + letter;
    typed.current = { text, at: timeStamp };
    const find = (prefix: string, from: number) =>
      [...items.slice(from), ...items].find((item) => fold(item.textContent).startsWith(prefix));
    // One letter again and again steps through the items that start with it.
    const isOneLetter = text.replaceAll(letter, '') === '';
    return isOneLetter ? find(letter, at + 1) : find(text, at);
  }

  function onKeyDown(event: KeyboardEvent<HTMLElement>): void {
    const { key } = event;
    // Tab goes on from the element that opened the menu.
    if (key === 'Tab') return close();
    if (event.ctrlKey || event.metaKey || event.altKey) return;

    const items = itemsOf(event.currentTarget);
    const at = items.indexOf(event.target as HTMLElement);
    if (key === 'Enter' || key === ' ') items[at]?.click();
    else if (key === 'ArrowDown') items[(at + 1) % items.length]?.focus();
    else if (key === 'ArrowUp') items.at(Math.max(at, 0) - 1)?.focus();
    else if (key === 'Home' || key === 'PageUp') items[0]?.focus();
    else if (key === 'End' || key === 'PageDown') items.at(-1)?.focus();
    else if (isCharacter(key)) findByLetter(items, at, event)?.focus();
    else if (!key.startsWith('Arrow')) return;
    event.preventDefault();
    event.stopPropagation();
  }

  const menuProps: HTMLAttributes<HTMLElement> = {
    role: 'menu',
    tabIndex: -1,
    onKeyDown,
    onContextMenu: (event) => event.preventDefault(),
    onPointerMove: ({ target }) =>
      (target as Element).closest<HTMLElement>('[role="menuitem"]')?.focus({ preventScroll: true }),
    onBlur({ currentTarget, relatedTarget }) {
      if (!relatedTarget || currentTarget.contains(relatedTarget)) return;
      // Focus that goes back to the opener, or to the row around it, is `close` at work.
      if (!relatedTarget.contains(opener.current)) onClose();
    },
  };
  return { menuProps, menuRef, close };
}
