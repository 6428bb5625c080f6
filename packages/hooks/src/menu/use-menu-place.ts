import type { RefObject } from 'react';
import { useOnDemand } from '../editing/use-on-demand.ts';
import { useLayoutEffect } from '../state/use-layout-effect.ts';
import { isElement, type MenuAnchor } from './menu-item.ts';

/** The module once anyone has fetched it, so that a menu has it in its first render. */
let loaded: typeof import('./place-menu.ts') | undefined;

async function load() {
  loaded = await import('./place-menu.ts');
  return loaded;
}

/** Fetches the code that places menus. Call it ahead of the first menu, which then opens in its final place. */
export function useMenuPlacing(isWanted: boolean) {
  return useOnDemand(load, isWanted) ?? loaded;
}

/** Puts a menu at its anchor at once, and inside the window as soon as the code for that is here. */
export function useMenuPlace(menuRef: RefObject<HTMLElement | null>, anchor: MenuAnchor): void {
  const placing = useMenuPlacing(true);
  // A point may be a new object on each render, so the effect depends on its numbers.
  const element = isElement(anchor) ? anchor : undefined;
  const { x, y } = isElement(anchor) ? { x: 0, y: 0 } : anchor;

  useLayoutEffect(() => {
    const menu = menuRef.current!;
    const { left, bottom } = element?.getBoundingClientRect() ?? { left: x, bottom: y };
    Object.assign(menu.style, { position: 'fixed', left: `${left}px`, top: `${bottom}px` });
    return placing?.placeMenu(menu, element ?? { x, y });
  }, [menuRef, placing, element, x, y]);
}
