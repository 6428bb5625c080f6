import type { ViewController } from '../view/controller.ts';
import { rowElementAt } from '../view/elements.ts';
import type { Item } from '../view/items.ts';

/** Loads the next page of a branch when its "Load more" row comes into view. Returns the function that ends this. */
export function watchMoreRows(view: ViewController, items: readonly Item[]): () => void {
  const observers: IntersectionObserver[] = [];
  for (const { row } of items) {
    if (row.kind !== 'more') continue;
    const element = rowElementAt(view.scroller.body, row.index);
    if (!element || typeof IntersectionObserver === 'undefined') continue;
    const observer = new IntersectionObserver((entries) => {
      if (entries.some(({ isIntersecting }) => isIntersecting)) view.engine.loading.loadMore(row.parentId);
    });
    observer.observe(element);
    observers.push(observer);
  }
  return () => observers.forEach((observer) => observer.disconnect());
}
