// The only module of the menus that imports Floating UI. It is loaded on demand.
import { autoUpdate, computePosition, flip, offset, shift, size } from '@floating-ui/react';
import { isElement, type MenuAnchor } from './menu-item.ts';

/** The room to leave at the window's edges, in pixels. */
const padding = 8;

function referenceOf(anchor: MenuAnchor) {
  if (isElement(anchor)) return anchor;
  const { x, y } = anchor;
  return {
    getBoundingClientRect: () => ({ x, y, left: x, right: x, top: y, bottom: y, width: 0, height: 0 }),
  };
}

/** Keeps a menu at its anchor and inside the window. Returns the function that stops. */
export function placeMenu(menu: HTMLElement, anchor: MenuAnchor): () => void {
  const reference = referenceOf(anchor);
  const middleware = [
    offset(2),
    flip({ padding }),
    shift({ padding, crossAxis: true }),
    size({
      padding,
      apply: ({ availableHeight }) =>
        menu.style.setProperty('--espalier-available-height', `${availableHeight}px`),
    }),
  ];
  async function update(): Promise<void> {
    const { x, y } = await computePosition(reference, menu, {
      placement: 'bottom-start',
      strategy: 'fixed',
      middleware,
    });
    Object.assign(menu.style, { left: `${Math.round(x)}px`, top: `${Math.round(y)}px` });
  }
  return autoUpdate(reference, menu, () => void update());
}
