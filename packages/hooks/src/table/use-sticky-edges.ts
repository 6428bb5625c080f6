import { useLayoutEffect } from '../state/use-layout-effect.ts';
import type { ViewController } from '../view/controller.ts';
import { edgeOf } from './cells.ts';

/** Keeps stuck rows and the focused row clear of the sticky header and footer, whatever their heights. */
export function useStickyEdges({ scroller }: ViewController, hasFoot: boolean): void {
  useLayoutEffect(() => {
    const { viewport, body } = scroller;
    if (!viewport || typeof ResizeObserver === 'undefined') return;
    const head = edgeOf(body, 'head');
    const foot = edgeOf(body, 'foot');
    const observer = new ResizeObserver(() => {
      const top = `${head?.offsetHeight ?? 0}px`;
      const bottom = `${foot?.offsetHeight ?? 0}px`;
      viewport.style.setProperty('--espalier-sticky-top', top);
      viewport.style.setProperty('scroll-padding-block', `${top} ${bottom}`);
    });
    for (const edge of [head, foot]) if (edge) observer.observe(edge);
    return () => observer.disconnect();
  }, [scroller, hasFoot]);
}
