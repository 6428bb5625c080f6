// Animates rows as branches open and close. The rows, the focus and the value are final from the first frame;
// only the picture catches up. It is loaded on demand.
import type { ViewController } from '../view/controller.ts';
import { motionsOf, type PlacedRow } from './motions.ts';

/** In milliseconds, for markup that has no `--espalier-duration`. */
const USUAL_DURATION = 120;
/** Rows travel further than an arrow turns, so they get more time. */
const SLOWER = 1.5;

const APPEAR = { opacity: [0, 1], translate: ['0 -6px', '0 0'] };

function durationAt(element: HTMLElement): number {
  if (matchMedia('(prefers-reduced-motion: reduce)').matches) return 0;
  const text = getComputedStyle(element).getPropertyValue('--espalier-duration').trim();
  return SLOWER * (text ? parseFloat(text) * (text.endsWith('ms') ? 1 : 1000) : USUAL_DURATION);
}

/** Where the rows are. Unlike a bounding box, an offset is not moved by an animation that is under way. */
function measure(view: ViewController, viewport: HTMLElement, body: HTMLElement) {
  const rows = [...body.querySelectorAll<HTMLElement>('[data-part="row"]:not([data-stuck])')];
  return {
    tops: new Map(rows.filter((row) => row.offsetParent === body).map((row) => [row, row.offsetTop])),
    height: body.offsetHeight,
    scrollTop: viewport.scrollTop,
    pageTop: viewport.getBoundingClientRect().top,
    filterKey: view.model.filter?.key,
  };
}

/** The branches that have opened or closed. One whose children have loaded opens a second time. */
function changesOf(records: MutationRecord[]): Map<Node, PlacedRow['change']> {
  const changes = new Map<Node, PlacedRow['change']>();
  for (const { target, attributeName, oldValue } of records) {
    const isOpen = (target as Element).getAttribute('aria-expanded') === 'true';
    if (attributeName === 'aria-expanded') changes.set(target, isOpen ? 'opened' : 'closed');
    if (attributeName === 'aria-busy' && oldValue && isOpen) changes.set(target, 'opened');
  }
  return changes;
}

/** Watches a view's rows until the signal ends it. */
export function animateRows(view: ViewController, signal: AbortSignal): void {
  const { viewport, body } = view.scroller;
  if (!viewport || !body?.animate || signal.aborted) return;
  let last = measure(view, viewport, body);
  let running: Animation[] = [];

  function stop(): void {
    for (const animation of running) animation.cancel();
    running = [];
  }

  const observer = new MutationObserver((records) => {
    const changes = changesOf(records);
    if (changes.size) stop();
    const before = last;
    const now = (last = measure(view, viewport, body));
    // A filter opens branches too, but it replaces the list rather than unfolds it.
    const duration = changes.size && now.filterKey === before.filterKey ? durationAt(body) : 0;
    if (!(duration > 0)) return;

    const scrolled = now.scrollTop - before.scrollTop;
    const rows = [...now.tops].filter(
      ([, top]) => Math.abs(now.pageTop + top - now.scrollTop) < 2 * innerHeight,
    );
    const placed = rows.map(([row, top]) => ({
      level: Number(row.getAttribute('aria-level')),
      wasLower: before.tops.has(row) ? before.tops.get(row)! - top + scrolled : undefined,
      change: changes.get(row),
    }));
    const timing = { duration, easing: 'ease-out' };
    running = motionsOf(
      placed,
      Math.max(viewport.clientHeight, Math.min(before.height, innerHeight)),
    ).flatMap((motion, at) =>
      motion
        ? rows[at]![0].animate(motion === 'appear' ? APPEAR : { translate: [`0 ${motion}px`, '0 0'] }, timing)
        : [],
    );

    // A height that starts too small would undo any scrolling, so it grows only where there has been none.
    const isStill = !now.scrollTop && !scrolled && now.pageTop === before.pageTop;
    const heights = [before, now].map(({ height }) => `${height}px`);
    const resizes = isStill && !viewport.hasAttribute('data-virtual');
    // Rows that slide in from below would otherwise bring up a scrollbar.
    running.push(body.animate({ overflowY: ['clip', 'clip'], ...(resizes && { height: heights }) }, timing));
  });
  observer.observe(body, {
    subtree: true,
    childList: true,
    attributeFilter: ['aria-expanded', 'aria-busy', 'style'],
    attributeOldValue: true,
  });

  // Whatever the user does next meets the rows in their final places.
  const finish = () => {
    stop();
    last = measure(view, viewport, body);
  };
  const followScroll = () => {
    last = { ...last, scrollTop: viewport.scrollTop, pageTop: viewport.getBoundingClientRect().top };
  };
  const options = { capture: true, passive: true, signal };
  for (const type of ['keydown', 'click', 'wheel']) viewport.addEventListener(type, finish, options);
  for (const target of [viewport, viewport.ownerDocument])
    target.addEventListener('scroll', followScroll, options);
  signal.addEventListener('abort', () => {
    observer.disconnect();
    stop();
  });
}
