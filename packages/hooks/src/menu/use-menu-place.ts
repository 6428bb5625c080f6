import type { RefObject } from 'react';
import { useOnDemand } from '../editing/use-on-demand.ts';
import { useLayoutEffect } from '../state/use-layout-effect.ts';
import type { MenuAnchor } from './menu-item.ts';

let loaded: typeof import('./place-menu.ts') | undefined;
const load = async () => (loaded = await import('./place-menu.ts'));

/** Fetches the code that places menus. Call it ahead of the first menu, which then opens in its final place. */
export function useMenuPlacing(isWanted: boolean) {
  return useOnDemand(load, isWanted) ?? loaded;
}

/** Puts a menu at its anchor at once, and inside the window as soon as the code for that is here. */
export function useMenuPlace(menuRef: RefObject<HTMLElement | null>, anchor: MenuAnchor): void {
  const placing = useMenuPlacing(true);
  const element = 'nodeType' in anchor ? anchor : undefined;
  const { x = 0, y = 0 } = anchor as { x?: number; y?: number };

  useLayoutEffect(() => {
    const menu = menuRef.current!;
    const { left = x, bottom = y } = element?.getBoundingClientRect() ?? {};
    Object.assign(menu.style, { position: 'fixed', left: `${left}px`, top: `${bottom}px` });
    return placing?.placeMenu(menu, element ?? { x, y });
  }, [menuRef, placing, element, x, y]);
}
